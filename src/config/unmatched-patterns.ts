import type { Config, DependencyRule } from "./config.ts";
import { pathMatcher } from "./path-matcher.ts";
import { targetMatcher, type Target } from "./target-matcher.ts";

/**
 * Notes on the patterns of `forbid` and `layers` rules that match nothing, since a misspelt path turns a rule off.
 * A forbidden library that nothing requires gets no note, because that is what the rule is meant to achieve.
 */
export function unmatchedPatterns(config: Config, paths: readonly string[], libraries: readonly Target[]): string[] {
  const rules = config.rules.filter((rule) => rule.type !== "budget");
  if (rules.length === 0) return [];

  const targets: Target[] = [
    ...paths.map((id) => ({ id, feature: /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] })),
    ...libraries,
  ];
  const matchesNoFile = (pattern: string): boolean => !paths.some(pathMatcher(config, [pattern]));
  const matchesNoTarget = (pattern: string): boolean => !targets.some(targetMatcher(config, [pattern]));
  const isPath = (pattern: string): boolean =>
    /\.rb$|^(lib|app|\.\.)\//.test(pattern) || (pattern.includes("/") && !matchesNoFile(pattern.replace(/\/.*/s, "")));

  const unmatchedIn = (rule: DependencyRule): Record<string, string[]> => ({
    ...(rule.type === "forbid"
      ? { from: (rule.from ?? []).filter(matchesNoFile), forbid: rule.forbid.filter(isPath).filter(matchesNoTarget) }
      : { layers: rule.layers.flat().filter(matchesNoTarget) }),
    except: rule.except.flatMap(({ from = [], to = [] }) => [
      ...from.filter(matchesNoFile),
      ...to.filter(matchesNoTarget),
    ]),
  });

  return rules.flatMap((rule) =>
    Object.entries(unmatchedIn(rule)).flatMap(([key, patterns]) =>
      patterns.map(
        (pattern) => `In the rule \`${rule.name}\`, \`${key}: ${pattern}\` matches nothing. Correct or remove it.`,
      ),
    ),
  );
}
