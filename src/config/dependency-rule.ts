import { memoize } from "../collections.ts";
import type { Config, DependencyRule, ForbidRule, LayersRule } from "./config.ts";
import { pathMatcher } from "./path-matcher.ts";
import { targetMatcher, type Target } from "./target-matcher.ts";

export type { Target };
export { unmatchedPatterns } from "./unmatched-patterns.ts";

/** What a `forbid` or `layers` rule means, for the static check and for a trace alike. */
export interface CompiledRule {
  rule: DependencyRule;
  /** Whether the rule restricts this file at all. */
  covers(file: string): boolean;
  forbids(file: string, target: Target): boolean;
  /** Files of one group are forbidden the same targets, so they can share a search. */
  groupOf(file: string): string;
}

interface Restriction {
  group: string;
  forbids(target: Target): boolean;
}

type Restrictions = (file: string) => Restriction | undefined;

export function compileRule(rule: DependencyRule, config: Config): CompiledRule {
  const restrictions = rule.type === "forbid" ? forbidding(rule, config) : layering(rule, config);
  const restrictionOf = memoize(withExceptions(restrictions, rule, config));
  return {
    rule,
    covers: (file) => restrictionOf(file) !== undefined,
    forbids: (file, target) => restrictionOf(file)?.forbids(target) ?? false,
    groupOf: (file) => restrictionOf(file)?.group ?? "",
  };
}

function forbidding(rule: ForbidRule, config: Config): Restrictions {
  const isCovered = pathMatcher(config, rule.from ?? ["**"]);
  const patterns = rule.forbid.map((pattern, index) => ({ index, matches: targetMatcher(config, [pattern]) }));
  return (file) => {
    if (!isCovered(file)) return undefined;
    // "Nothing may depend on this folder" does not keep the folder's own files from one another.
    const binding = rule.from ? patterns : patterns.filter(({ matches }) => !matches({ id: file }));
    if (binding.length === 0) return undefined;
    return {
      group: binding.map(({ index }) => index).join(),
      forbids: (target) => binding.some(({ matches }) => matches(target)),
    };
  };
}

function layering(rule: LayersRule, config: Config): Restrictions {
  const layers = rule.layers.map((patterns) => targetMatcher(config, patterns));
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

function withExceptions(restrictions: Restrictions, rule: DependencyRule, config: Config): Restrictions {
  const exceptions = rule.except.map(({ from, to }, index) => ({
    index,
    appliesTo: from ? pathMatcher(config, from) : () => true,
    allows: to && targetMatcher(config, to),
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
