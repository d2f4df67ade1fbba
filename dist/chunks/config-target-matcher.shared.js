import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  globMatcher,
  pathMatcher
} from "./picomatch.shared.js";

// src/config/target-matcher.ts
var ORIGIN = /^(?:stdlib|gem):/;
function targetMatcher(config, patterns) {
  const matchesPath = pathMatcher(config, patterns);
  const libraries = patterns.map(libraryMatcher);
  return ({ id, gem, feature }) => {
    if (ORIGIN.test(id)) return libraries.some((matches) => matches(id.replace(ORIGIN, ""), gem));
    return matchesPath(id) || libraries.some((matches) => matches(feature, gem));
  };
}
function libraryMatcher(pattern) {
  const name = pattern.replace(ORIGIN, "").replace(/(?<!\*)\.rb$/, "");
  const matches = globMatcher(name);
  const gemName = /^[\w.-]+$/.test(name) ? letters(name) : void 0;
  return (feature, gem) => {
    if (gem !== void 0 && matches(gem)) return true;
    if (feature === void 0) return false;
    if (gemName !== void 0 && isNamedAfter(feature, gemName)) return true;
    return matches(feature) || matches(feature.replace(/\/.*/s, ""));
  };
}
function isNamedAfter(feature, gemName) {
  let spelt = "";
  return feature.split("/").some((segment) => (spelt += letters(segment)) === gemName);
}
function letters(name) {
  return name.replace(/[-_]/g, "").toLowerCase();
}

export {
  targetMatcher
};
