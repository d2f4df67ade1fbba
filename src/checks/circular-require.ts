import { uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { Link } from "../graph/links.ts";
import { type Claim, hopOf, isNew, type Subject } from "./check.ts";

/** Long cycles that share a file are one tangle, and listing each way round it would bury the reader. */
const MAX_SHORT_CYCLE = 6;

export function circularRequires({ analysis, other }: Subject): Claim[] {
  const reported = new Set<Link>();
  const entangled = new Set<string>();
  const claims: Claim[] = [];
  for (const cycle of analysis.cycles()) {
    if (cycle.length > MAX_SHORT_CYCLE && entangled.has(cycle.closing.to)) continue;
    const hops = cycle.links().map((link) => analysis.links.find(link) ?? link);
    const blamed = other ? hops.findLast((link) => isNew(link, other)) : hops.at(-1);
    if (!blamed || reported.has(blamed)) continue;
    reported.add(blamed);
    const files = hops.map(({ from }) => from);
    if (cycle.length > MAX_SHORT_CYCLE) for (const file of files) entangled.add(file);

    const start = hops.indexOf(blamed) + 1;
    claims.push({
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
  return uniqueBy(claims, ({ identity }) => identity?.join());
}

function explain(hops: readonly Link[], analysis: Analysis): string {
  if (hops.length === 1) return "The file requires itself, which only makes Ruby warn. Delete the line.";
  const files = new Set(hops.map(({ from }) => from));
  const casualty = analysis
    .absences()
    .find(({ need }) => files.has(need.file) && need.providers.some((id) => files.has(id)));
  const consequence = casualty
    ? `That leaves \`${casualty.need.name}\` undefined at \`${casualty.need.file}:${casualty.need.line}\`, which raises \`NameError\`.`
    : "Ruby skips the file that is still loading, so the others run with only part of it defined.";
  const autoload = hops.find(({ kind }) => kind === "constant");
  const way = autoload
    ? `, as \`${autoload.from}:${autoload.line}\` fires the autoload of \`${autoload.feature}\``
    : "";
  const advice = autoload
    ? "Leave an autoloaded file to its autoload, or define the constant before the require."
    : "Drop one of the requires, or move it into the method that needs it.";
  return `These ${hops.length} files load one another${way}. ${consequence} ${advice}`;
}
