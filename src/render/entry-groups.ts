import type { EntryChange, Report } from "../compare/report.ts";
import type { NodeId } from "../graph/require-graph.ts";

export type Direction = "added" | "removed";

/** An entry, followed by the other entries whose change is the same or a subset of it. */
export type EntryGroup = [EntryChange, ...EntryChange[]];

/** The largest change first. One line can change what dozens of entries load, and is listed only once. */
export function entryGroups(report: Report, direction: Direction): EntryGroup[] {
  const groups: { entries: EntryGroup; listed: Set<string> }[] = [];
  for (const entry of largestFirst(report, direction)) {
    // The lines are compared first because that is faster: entries that load the same files usually differ in their
    // lines.
    const facts = [...entry[`${direction}By`].map(({ file, line }) => `${file}:${line}`), ...entry[direction]];
    const group = groups.find(({ listed }) => facts.every((fact) => listed.has(fact)));
    if (group) group.entries.push(entry);
    else groups.push({ entries: [entry], listed: new Set(facts) });
  }
  return groups.map(({ entries }) => entries);
}

/** Whether both revisions have the entry. A new or deleted entry does not change what existing programs load. */
export function isOnBothSides({ before, after }: EntryChange): boolean {
  return before !== undefined && after !== undefined;
}

/** The files that start or stop loading with no known line as their cause. */
export function unexplained(entry: EntryChange, direction: Direction): NodeId[] {
  const explained = new Set(entry[`${direction}By`].flatMap((cause) => cause.nodes));
  return entry[direction].filter((id) => !explained.has(id));
}

function largestFirst({ command, entries }: Report, direction: Direction): EntryChange[] {
  const moved = command === "check" ? [] : entries.filter((entry) => entry[direction].length > 0);
  const nearness = (entry: EntryChange): number => sharedFolders(entry.entry, entry[`${direction}By`][0]?.file ?? "");
  return moved.sort(
    (a, b) =>
      Number(isOnBothSides(b)) - Number(isOnBothSides(a)) ||
      b[direction].length - a[direction].length ||
      nearness(b) - nearness(a),
  );
}

function sharedFolders(one: string, other: string): number {
  const folders = other.split("/");
  return one.split("/").findIndex((folder, index, all) => index === all.length - 1 || folder !== folders[index]);
}
