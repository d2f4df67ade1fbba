import { uniqueBy } from "../collections.ts";
import { isRequire } from "../graph/links.ts";
import type { Rerun } from "../graph/replay/log.ts";
import { type Claim, hopOf, isNew, type Subject } from "./check.ts";

export function doubleLoads({ analysis, other }: Subject): Claim[] {
  const inOneProcess = analysis.hosts.flatMap(({ log }) => log.reruns);
  const inOneFile = analysis.logs
    .flatMap(({ reruns }) => reruns)
    .filter(({ first, second }) => first?.from === second.from && first.when === "eager" && second.when === "eager");
  const claims = [...inOneProcess, ...inOneFile].flatMap(({ first, second }: Rerun): Claim[] => {
    // Two `load`s say that the file is meant to run twice.
    if (!first || [first, second].every(({ kind }) => kind === "load" || kind === "eval")) return [];
    const blamed = !second.call || (isNew(first, other) && !isNew(second, other)) ? first : second;
    const rest = blamed === first ? second : first;
    const cause =
      isRequire(first) && isRequire(second)
        ? "Before Ruby 3.1, a file that is required by two paths counts as two. Use one path."
        : "`load` and `require` do not know of each other. Use `require` in both places.";
    return [
      {
        kind: "double-load",
        file: blamed.from,
        line: blamed.line,
        feature: blamed.feature,
        target: second.to,
        message: `\`${second.to}\` runs twice, here and from \`${rest.from}:${rest.line}\`, so its constants are redefined and its effects repeated. ${cause}`,
        chain: [first, second].map((link) => hopOf(link, other)),
        identity: [second.to],
      },
    ];
  });
  return uniqueBy(claims, ({ target }) => target);
}
