import { groupBy, uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { isRequire, type Link } from "../graph/links.ts";
import type { Rerun } from "../graph/replay/log.ts";
import { isOutside } from "../graph/require-graph.ts";
import { isInGem } from "../project/paths.ts";
import { type DraftFinding, hopOf, isNew, type CheckInput } from "./check.ts";
import { stableConditionsOf } from "./stable-conditions.ts";

export function doubleLoads({ analysis, other }: CheckInput): DraftFinding[] {
  const inOneProcess = analysis.hosts.flatMap((host) => [
    // If both lines use `load` without a condition, the file is meant to run twice.
    ...host.log.reruns.filter(({ first, second }) => first && (runsOnce(first) || runsOnce(second))),
    ...guardedReruns(host, analysis),
  ]);
  const inOneFile = analysis.logs
    .flatMap(({ reruns }) => reruns)
    .filter(({ first, second }) => first?.from === second.from && first.when === "eager" && second.when === "eager")
    .filter(({ first, second }) => first && (runsOnce(first) || runsOnce(second)));
  const drafts = [...inOneProcess, ...inOneFile].flatMap(({ first, second }: Rerun): DraftFinding[] => {
    if (!first) return [];
    const blamed = !second.call || (isNew(first, other) && !isNew(second, other)) ? first : second;
    const rest = blamed === first ? second : first;
    return [
      {
        kind: "double-load",
        file: blamed.from,
        line: blamed.line,
        feature: blamed.feature,
        target: second.to,
        message: `\`${second.to}\` runs twice, here and from \`${rest.from}:${rest.line}\`, so its constants are redefined and its effects repeated. ${adviceFor(first, second)}`,
        chain: [first, second].map((link) => hopOf(link, other)),
        identity: [second.to],
      },
    ];
  });
  return uniqueBy(drafts, ({ target }) => target);
}

function runsOnce({ kind }: Link): boolean {
  return kind !== "load" && kind !== "eval";
}

/** Neither load is certain, but both run under the same condition, such as `if defined?(Rake)`. */
function guardedReruns(host: EntryReplay, analysis: Analysis): Rerun[] {
  const isOwnFile = (id: string): boolean => !isOutside(id) && !isInGem(id);
  const loaded = new Set(host.log.links.filter(({ kind, to }) => kind === "load" && isOwnFile(to)).map(({ to }) => to));
  const links = host.log.links.filter((link) => loaded.has(link.to) && link.call && link.when !== "lazy");
  const conditionOf = (link: Link): string | undefined => {
    const conditions = [...host.chainTo(link.from), link].map((hop) => stableConditionsOf(hop, analysis));
    return conditions.includes(undefined) ? undefined : [...new Set(conditions.flat())].sort().join();
  };
  const guarded = uniqueBy(links, ({ from, line, to }) => `${from}:${line} ${to}`).filter(conditionOf);
  return [...groupBy(guarded, (link) => `${link.to} ${conditionOf(link) ?? ""}`).values()].flatMap(
    ([first, ...rest]) => {
      const second = rest.find((link) => first && !(runsOnce(first) && runsOnce(link)));
      return second ? [{ first, second }] : [];
    },
  );
}

function adviceFor(first: Link, second: Link): string {
  if (isRequire(first) && isRequire(second)) {
    return "Before Ruby 3.1, a file that is required by two paths counts as two files. Use one path.";
  }
  return runsOnce(first) || runsOnce(second)
    ? "`require` does not skip a file that `load` ran, and `load` never skips one. Use `require` in both places."
    : "`load` runs a file every time, and both lines run under the same condition. Delete one of them.";
}
