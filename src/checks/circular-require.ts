import { uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { Link } from "../graph/links.ts";
import type { Cycle } from "../graph/replay/log.ts";
import { type DraftFinding, counterparts, hopOf, isNew, type Other, type CheckInput } from "./check.ts";

/** Long cycles that share a file are reported once, since there can be thousands of them. */
const MAX_SHORT_CYCLE = 6;

export function circularRequires({ analysis, other }: CheckInput): DraftFinding[] {
  const reported = new Set<Link>();
  const inLongCycles = new Set<string>();
  const drafts: DraftFinding[] = [];
  for (const cycle of analysis.cycles()) {
    if (cycle.length > MAX_SHORT_CYCLE && inLongCycles.has(cycle.closing.to)) continue;
    const hops = cycle.links().map((link) => analysis.links.find(link) ?? link);
    const blamed = other ? changedHop(hops, other) : hops.at(-1);
    if (!blamed || reported.has(blamed)) continue;
    reported.add(blamed);
    const files = hops.map(({ from }) => from);
    if (cycle.length > MAX_SHORT_CYCLE) for (const file of files) inLongCycles.add(file);

    const start = hops.indexOf(blamed) + 1;
    drafts.push({
      kind: "circular-require",
      file: blamed.from,
      line: blamed.line,
      feature: blamed.feature,
      target: blamed.to,
      message: explain(hops, analysis),
      chain: [...hops.slice(start), ...hops.slice(0, start)].map((link) => hopOf(link, other)),
      identity: files.sort(),
    });
  }
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}

/**
 * The link of a cycle that is missing from the other revision, or that is under a condition there which prevents the
 * cycle.
 */
function changedHop(hops: readonly Link[], other: Other): Link | undefined {
  const added = hops.findLast((link) => isNew(link, other));
  if (added) return added;
  const unguarded = hops.findLast(
    (link) => !link.isGuarded && counterparts(link, other).every(({ isGuarded }) => isGuarded),
  );
  const files = new Set(hops.map(({ from }) => other.idOf(from)));
  const isSame = ({ length, links }: Cycle): boolean =>
    length === files.size && links().every(({ from }) => files.has(from));
  return unguarded && !other.analysis.cycles().some(isSame) ? unguarded : undefined;
}

function explain(hops: readonly Link[], analysis: Analysis): string {
  if (hops.length === 1) return "The file requires itself, which only makes Ruby warn. Delete the line.";
  const files = new Set(hops.map(({ from }) => from));
  const miss = analysis
    .absences()
    .find(({ need }) => files.has(need.file) && need.providers.some((id) => files.has(id)));
  const consequence = miss
    ? `That leaves \`${miss.need.name}\` undefined at \`${miss.need.file}:${miss.need.line}\`, which raises \`NameError\`.`
    : "Ruby skips the file that is still loading, so the others run with only part of it defined.";
  const autoload = hops.find(({ kind }) => kind === "constant");
  const way = autoload
    ? `, as \`${autoload.from}:${autoload.line}\` triggers the autoload of \`${autoload.feature}\``
    : "";
  const advice = autoload
    ? "Do not require a file that is autoloaded, or define the constant before the require."
    : "Remove one of the requires, or move it into the method that needs it.";
  return `These ${hops.length} files load one another${way}. ${consequence} ${advice}`;
}
