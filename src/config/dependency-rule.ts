import { memoize } from "../collections.ts";
import type { Config, DependencyRule, ForbidRule, LayersRule } from "./config.ts";
import { pathMatcher } from "./path-matcher.ts";
import { targetMatcher, type Target, type TargetMatcher } from "./target-matcher.ts";

export type { Target };

/** What a `forbid` or `layers` rule means. The static check and the check of a trace share it. */
export interface CompiledRule {
  rule: DependencyRule;
  /** Whether the rule restricts this file at all. */
  covers(file: string): boolean;
  forbids(file: string, target: Target): boolean;
  /** The same targets are forbidden to all files of one group, so one search serves them all. */
  groupOf(file: string): string;
}

interface Restriction {
  group: string;
  forbids(target: Target): boolean;
}

type Restrictions = (file: string) => Restriction | undefined;

/** Matches patterns against the files that a rule applies to, and against what they depend on. */
interface Matchers {
  files(patterns: readonly string[]): (file: string) => boolean;
  targets(patterns: readonly string[]): TargetMatcher;
}

/** `pathsTo` gives a file's real path and its paths through symbolic links. A pattern may match any of them. */
export function compileRule(
  rule: DependencyRule,
  config: Config,
  pathsTo = (file: string): readonly string[] => [file],
): CompiledRule {
  const matchers: Matchers = {
    files: (patterns) => {
      const matches = pathMatcher(config, patterns);
      return (file) => pathsTo(file).some(matches);
    },
    targets: (patterns) => {
      const matches = targetMatcher(config, patterns);
      return (target) => pathsTo(target.id).some((id) => matches({ ...target, id }));
    },
  };
  const restrictions = rule.type === "forbid" ? forbidding(rule, matchers) : layering(rule, matchers);
  const restrictionOf = memoize(withExceptions(restrictions, rule, matchers));
  return {
    rule,
    covers: (file) => restrictionOf(file) !== undefined,
    forbids: (file, target) => restrictionOf(file)?.forbids(target) ?? false,
    groupOf: (file) => restrictionOf(file)?.group ?? "",
  };
}

function forbidding(rule: ForbidRule, matchers: Matchers): Restrictions {
  const isCovered = matchers.files(rule.from ?? ["**"]);
  const patterns = rule.forbid.map((pattern, index) => ({ index, matches: matchers.targets([pattern]) }));
  return (file) => {
    if (!isCovered(file)) return undefined;
    // With `forbid: lib/old` and no `from`, the files in `lib/old` may still use one another.
    const applying = rule.from ? patterns : patterns.filter(({ matches }) => !matches({ id: file }));
    if (applying.length === 0) return undefined;
    return {
      group: applying.map(({ index }) => index).join(),
      forbids: (target) => applying.some(({ matches }) => matches(target)),
    };
  };
}

function layering(rule: LayersRule, matchers: Matchers): Restrictions {
  const layers = rule.layers.map((patterns) => matchers.targets(patterns));
  const layerOf = (target: Target): number => layers.findIndex((matches) => matches(target));
  return (file) => {
    const own = layerOf({ id: file });
    if (own <= 0) return undefined;
    return {
      group: String(own),
      forbids: (target) => {
        const layer = layerOf(target);
        return layer >= 0 && layer < own;
      },
    };
  };
}

function withExceptions(restrictions: Restrictions, rule: DependencyRule, matchers: Matchers): Restrictions {
  const exceptions = rule.except.map(({ from, to }, index) => ({
    index,
    appliesTo: from ? matchers.files(from) : () => true,
    allows: to && matchers.targets(to),
  }));
  return (file) => {
    const restriction = restrictions(file);
    const granted = exceptions.filter(({ appliesTo }) => appliesTo(file));
    if (!restriction || granted.some(({ allows }) => !allows)) return undefined;
    return {
      group: `${restriction.group}/${granted.map(({ index }) => index).join()}`,
      forbids: (target) => restriction.forbids(target) && !granted.some(({ allows }) => allows?.(target)),
    };
  };
}
