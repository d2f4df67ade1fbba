// What a report says about gems, in any format.
import { groupBy, uniqueBy } from "../collections.ts";
import {
  comesOrGoes,
  gemGroups,
  growthOf,
  isBump,
  isLocal,
  isRoutine,
  shrinks,
  type GemGroup,
} from "../compare/gem-groups.ts";
import type { EntryChange, GemChange, Report } from "../compare/report.ts";
import { isOnBothSides, type Direction, type EntryGroup } from "./entry-groups.ts";
import { withoutTracedGems } from "./trace/outline.ts";
import { count, numeral } from "./wording.ts";

/**
 * The entries whose gems change, most changes first. An entry is grouped under another that already lists all its
 * changes.
 */
export function entriesByGems(report: Report): EntryGroup[] {
  const { command, entries } = withoutTracedGems(report);
  const changed = command === "check" ? [] : entries.filter((entry) => isOnBothSides(entry) && entry.gems?.length);
  const groups: { entries: EntryGroup; listed: Set<string> }[] = [];
  for (const entry of changed.sort((a, b) => (b.gems?.length ?? 0) - (a.gems?.length ?? 0))) {
    const facts = (entry.gems ?? []).map((gem) => `${gem.name} ${comesOrGoes(gem)} ${Math.sign(growthOf([gem]))}`);
    const group = groups.find(({ listed }) => facts.every((fact) => listed.has(fact)));
    if (group) group.entries.push(entry);
    else groups.push({ entries: [entry], listed: new Set(facts) });
  }
  return groups.map((group) => group.entries);
}

/** Routine updates come last, after what only development and tests load. Otherwise the largest change comes first. */
export function gemGroupsOf({ gems = [] }: EntryChange): GemGroup[] {
  const size = (group: GemGroup): number => Math.abs(growthOf(group));
  const rank = (group: GemGroup): number => (isRoutine(group) ? 2 : Number(isLocal(group[0].cause)));
  return gemGroups(gems).sort((a, b) => rank(a) - rank(b) || size(b) - size(a));
}

/**
 * The report without the lines that only require a gem which has a row of its own. Replacing `require "clouds/east"`
 * with `require "clouds"` is then shown as the gem's growth, and not as one file in and one file out.
 */
export function withoutGemRequires(report: Report): Report {
  const entries = report.entries.map((entry) => {
    const features = new Set(isOnBothSides(entry) ? entry.gems?.flatMap((gem) => gem.features ?? []) : []);
    const rest = (direction: Direction): Partial<EntryChange> => {
      const byKind = groupBy(entry[`${direction}By`], ({ nodes }) => nodes.every((id) => features.has(id)));
      const listed = new Set(byKind.get(true)?.flatMap(({ nodes }) => nodes));
      return {
        [direction]: entry[direction].filter((id) => !listed.has(id)),
        [`${direction}By`]: byKind.get(false) ?? [],
      };
    };
    return features.size === 0 ? entry : { ...entry, ...rest("added"), ...rest("removed") };
  });
  return { ...report, entries };
}

/** For the headline, as in "2 more gems load, 1 gem updated (+42 files)". A gem counts once, at its largest change. */
export function gemHeadline(report: Report): string[] {
  const all = entriesByGems(report).flatMap((group) => group.flatMap(({ gems = [] }) => gems));
  const largestFirst = all.sort((a, b) => Math.abs(growthOf([b])) - Math.abs(growthOf([a])));
  return all.length > 0 ? [gemSummary(uniqueBy(largestFirst, ({ name }) => name))] : [];
}

export function gemSummary(gems: readonly GemChange[]): string {
  const come = gems.filter((gem) => comesOrGoes(gem) && gem.after?.files).length;
  const gone = gems.filter((gem) => comesOrGoes(gem) && !gem.after?.files).length;
  // An update often brings several gems that only replace Ruby's own copies. They would hide how many were updated.
  const updated = (gems.some(isBump) ? gems.filter(isBump) : gems.filter((gem) => gem.replacesLibrary)).length;
  const parts = [
    come > 0 && count(come, "more gem loads", "more gems load"),
    gone > 0 && count(gone, "gem no longer loads", "gems no longer load"),
    updated > 0 && count(updated, "gem changes version", "gems change version"),
  ].filter((part) => part !== false);

  const growth = growthOf(gems);
  const files = count(Math.abs(growth), "file");
  if (parts.length > 0) return parts.join(", ") + (growth === 0 ? "" : ` (${growth > 0 ? "+" : "−"}${files})`);
  if (growth === 0) return count(gems.length, "gem loads other files", "gems load other files");
  const word = growth > 0 ? "more" : "fewer";
  return count(Math.abs(growth), `${word} gem file loads`, `${word} gem files load`);
}

/** As in "1.0.0 → 1.1.0, 12 → 30 files". `show` escapes a version, which a pull request chooses. */
export function gemChangeText(gem: GemChange, show: (version: string) => string): string {
  const { before, after } = gem;
  if (before?.files && after?.files) {
    const versions = [...new Set([before.version, after.version])].map(show).join(" → ");
    const files = before.files === after.files ? "still" : `${numeral(before.files)} →`;
    return `${versions}, ${files} ${count(after.files, "file")}`;
  }
  const { version = "", files = 0 } = (after?.files ? after : before) ?? {};
  if (gem.replacesLibrary) return after ? `Ruby's own copy → ${show(version)}` : `${show(version)} → Ruby's own copy`;
  return `${show(version)}, ${count(files, "file")}, ${after?.files ? "newly" : "no longer"} loaded`;
}

/** The line to show for a gem: the lockfile's for a new version, and otherwise the one that requires it, on its side. */
export function gemOrigin(gem: GemChange): Pick<GemChange, "lockedAt" | "cause"> & { direction: Direction } {
  const { lockedAt, cause } = gem;
  if (lockedAt && (isBump(gem) || gem.replacesLibrary)) return { lockedAt, direction: "added" };
  return { cause, direction: shrinks(gem) ? "removed" : "added" };
}
