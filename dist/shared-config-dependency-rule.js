import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  targetMatcher
} from "./shared-config-target-matcher.js";
import {
  pathMatcher
} from "./shared-config-path-matcher.js";

// src/config/unmatched-patterns.ts
function unmatchedPatterns(config, files, outsideIds) {
  const rules = config.rules.filter((rule) => rule.type !== "budget");
  if (rules.length === 0) return [];
  const paths = [...files];
  const targets = [
    ...paths.map((id) => ({ id, feature: /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] })),
    ...[...outsideIds].map((id) => ({ id }))
  ];
  const matchesNoFile = (pattern) => !paths.some(pathMatcher(config, [pattern]));
  const matchesNoTarget = (pattern) => !targets.some(targetMatcher(config, [pattern]));
  const isPath = (pattern) => /\.rb$|^(lib|app|\.\.)\//.test(pattern) || pattern.includes("/") && !matchesNoFile(pattern.replace(/\/.*/s, ""));
  const unmatchedIn = (rule) => ({
    ...rule.type === "forbid" ? { from: (rule.from ?? []).filter(matchesNoFile), forbid: rule.forbid.filter(isPath).filter(matchesNoTarget) } : { layers: rule.layers.flat().filter(matchesNoTarget) },
    except: rule.except.flatMap(({ from = [], to = [] }) => [
      ...from.filter(matchesNoFile),
      ...to.filter(matchesNoTarget)
    ])
  });
  return rules.flatMap(
    (rule) => Object.entries(unmatchedIn(rule)).flatMap(
      ([key, patterns]) => patterns.map(
        (pattern) => `In the rule \`${rule.name}\`, \`${key}: ${pattern}\` matches nothing. Correct or remove it.`
      )
    )
  );
}

// src/config/dependency-rule.ts
function compileRule(rule, config) {
  const restrictions = rule.type === "forbid" ? forbidding(rule, config) : layering(rule, config);
  const restrictionOf = remembered(withExceptions(restrictions, rule, config));
  return {
    rule,
    covers: (file) => restrictionOf(file) !== void 0,
    forbids: (file, target) => restrictionOf(file)?.forbids(target) ?? false,
    groupOf: (file) => restrictionOf(file)?.group ?? ""
  };
}
function forbidding(rule, config) {
  const isCovered = pathMatcher(config, rule.from ?? ["**"]);
  const patterns = rule.forbid.map((pattern, index) => ({ index, matches: targetMatcher(config, [pattern]) }));
  return (file) => {
    if (!isCovered(file)) return void 0;
    const binding = rule.from ? patterns : patterns.filter(({ matches }) => !matches({ id: file }));
    if (binding.length === 0) return void 0;
    return {
      group: binding.map(({ index }) => index).join(),
      forbids: (target) => binding.some(({ matches }) => matches(target))
    };
  };
}
function layering(rule, config) {
  const layers = rule.layers.map((patterns) => targetMatcher(config, patterns));
  const layerOf = (target) => layers.findIndex((matches) => matches(target));
  return (file) => {
    const own = layerOf({ id: file });
    if (own <= 0) return void 0;
    return {
      group: String(own),
      forbids: (target) => {
        const layer = layerOf(target);
        return layer >= 0 && layer < own;
      }
    };
  };
}
function withExceptions(restrictions, rule, config) {
  const exceptions = rule.except.map(({ from, to }, index) => ({
    index,
    appliesTo: from ? pathMatcher(config, from) : () => true,
    allows: to && targetMatcher(config, to)
  }));
  return (file) => {
    const restriction = restrictions(file);
    const granted = exceptions.filter(({ appliesTo }) => appliesTo(file));
    if (!restriction || granted.some(({ allows }) => !allows)) return void 0;
    return {
      group: `${restriction.group}/${granted.map(({ index }) => index).join()}`,
      forbids: (target) => restriction.forbids(target) && !granted.some(({ allows }) => allows?.(target))
    };
  };
}
function remembered(restrictions) {
  const known = /* @__PURE__ */ new Map();
  return (file) => {
    if (!known.has(file)) known.set(file, restrictions(file));
    return known.get(file);
  };
}

export {
  unmatchedPatterns,
  compileRule
};
