import type { Config } from "./config.ts";
import { globMatcher, pathMatcher } from "./path-matcher.ts";

/** Something that a file depends on. */
export interface Target {
  /** A path from the repository's root, `stdlib:FEATURE` or `gem:FEATURE`. */
  id: string;
  /** The gem that it belongs to, where that is known. */
  gem?: string;
  /** For a file of the repository, its name on the load path. */
  feature?: string;
}

export type TargetMatcher = (target: Target) => boolean;

const ORIGIN = /^(?:stdlib|gem):/;

/** Matches a target by its path, its feature or its gem. */
export function targetMatcher(config: Config, patterns: readonly string[]): TargetMatcher {
  const matchesPath = pathMatcher(config, patterns);
  const libraries = patterns.map(libraryMatcher);
  return ({ id, gem, feature }) => {
    if (ORIGIN.test(id)) return libraries.some((matches) => matches(id.replace(ORIGIN, ""), gem));
    return matchesPath(id) || libraries.some((matches) => matches(feature, gem));
  };
}

function libraryMatcher(pattern: string): (feature?: string, gem?: string) => boolean {
  // A library is `stdlib:` on one Ruby and `gem:` on the next, so that prefix is ignored in a pattern.
  const name = pattern.replace(ORIGIN, "").replace(/(?<!\*)\.rb$/, "");
  const matches = globMatcher(name);
  const gemName = /^[\w.-]+$/.test(name) ? letters(name) : undefined;
  return (feature, gem) => {
    if (gem !== undefined && matches(gem)) return true;
    if (feature === undefined) return false;
    if (gemName !== undefined && isNamedAfter(feature, gemName)) return true;
    return matches(feature) || matches(feature.replace(/\/.*/s, ""));
  };
}

/** Gems spell their names and their features differently: activesupport has active_support, and net-http net/http. */
function isNamedAfter(feature: string, gemName: string): boolean {
  let spelt = "";
  return feature.split("/").some((segment) => (spelt += letters(segment)) === gemName);
}

function letters(name: string): string {
  return name.replace(/[-_]/g, "").toLowerCase();
}
