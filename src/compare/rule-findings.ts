import { RULE_CHECKS } from "../checks/all-checks.ts";
import type { Finding } from "../checks/finding.ts";
import { uniqueBy } from "../collections.ts";
import { changedDrafts, findingsOf, worstFirst } from "./findings.ts";
import type { Pair } from "./pair.ts";

/**
 * A change is checked against the base's rules as well as its own, so it cannot pass by removing the rule that it
 * breaks.
 */
export async function ruleFindings(pair: Pair): Promise<Finding[]> {
  const configs = uniqueBy([pair.head.config, pair.base.config], (config) => JSON.stringify(config));
  const verdicts: Finding[][] = [];
  for (const config of configs.filter(({ rules, packwerk }) => rules.length > 0 || packwerk)) {
    const { base, head } = await pair.under(config);
    verdicts.push(findingsOf(changedDrafts(RULE_CHECKS, base, head)));
  }

  // Both may report the same breach: under different rule names, or from different files if one of them excludes a
  // file.
  const [first = [], second = []] = verdicts;
  const isOutranked = (finding: Finding, rivals: Finding[]): boolean =>
    rivals.some((rival) => isSameBreach(finding, rival) && better(rival, finding) === rival);
  const kept = second.filter((finding) => !isOutranked(finding, first));
  return [...first.filter((finding) => !isOutranked(finding, kept)), ...kept];
}

/** Two findings are the same breach if the chain of one is the end of the chain of the other. */
function isSameBreach(a: Finding, b: Finding): boolean {
  if (!a.chain || !b.chain || a.status !== b.status || a.target !== b.target) return false;
  const length = Math.min(a.chain.length, b.chain.length);
  const [endOfA, endOfB] = [a.chain, b.chain].map((hops) =>
    hops
      .slice(-length)
      .map(({ file, line }) => [file, line])
      .join(),
  );
  return endOfA === endOfB;
}

/** The more severe, then the one that starts nearer to the target, then the first. */
function better(a: Finding, b: Finding): Finding | undefined {
  if (a.severity !== b.severity) return worstFirst([a, b])[0];
  return (b.chain?.length ?? 0) < (a.chain?.length ?? 0) ? b : a;
}
