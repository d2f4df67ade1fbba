import type { FormerLibrary } from "../../src/catalog/catalog.ts";
import { libraryOf } from "../../src/catalog/names.ts";
import { attribute } from "./attribute.ts";
import { superclassesIn } from "./inheritance.ts";
import { installRuby, nativeRuby } from "./native-ruby.ts";
import { mainFile, observeCore, type Observation } from "./observation.ts";
import { isPublicStandardFeature, isStray, TOOLS } from "./public-features.ts";
import { ask, withSavedAnswers, type Ruby } from "./ruby.ts";
import { isBare, type Share } from "./share.ts";
import { survey } from "./survey.ts";

/** The standard library of one version of Ruby. */
export interface Release {
  version: string;
  core: Observation;
  /** Every feature that can be required, with the bundled gem that holds it, or "" if it needs no gem. */
  files: Map<string, string>;
  shares: Map<string, Share>;
  /** The features of which this version or an earlier one has built in some part, such as `io/wait` in 3.2. */
  movedToCore: Set<string>;
  superclasses: Map<string, string>;
  /** From `bundled_gems.rb`: the version in which each gem stopped, or will stop, being a default gem. */
  announcements: Map<string, string>;
}

export async function describeRelease(version: string, previous: Release | undefined): Promise<Release> {
  const command = installRuby(version);
  const ruby = withSavedAnswers(nativeRuby("shipped", command));
  const pairs = (rows: string[][]): Map<string, string> => new Map(rows.map(([key = "", value = ""]) => [key, value]));

  const core = await observeCore(ruby);
  const files = pairs((await ask(ruby, "library", TOOLS)).filter(([name = ""]) => !isStray(name)));
  // `require "set"` still works once `Set` is built in and no file has that name.
  const names = new Set([...files.keys(), ...(previous?.shares.keys() ?? [])]);
  const found = await survey(ruby, [...names].filter((name) => isPublicStandardFeature(name)).sort());
  const shares = attribute(found, core);
  await describeWithoutRubyGems(withSavedAnswers(nativeRuby("none", command)), shares);
  const movedToCore = new Set(previous ? [...previous.movedToCore, ...featuresMovedToCore(previous, core)] : []);
  if (previous) carryOver(shares, previous.shares, movedToCore);
  const announcements = pairs(await ask(ruby, "bundled_gems"));
  return {
    version,
    core,
    files,
    shares,
    movedToCore,
    superclasses: superclassesIn(found.values(), core),
    announcements,
  };
}

/** `monitor` and `rbconfig` are loaded from the start only because RubyGems is, so they are not built in. */
async function describeWithoutRubyGems(ruby: Ruby, shares: Map<string, Share>): Promise<void> {
  const preloaded = [...shares].filter(([name, share]) => share.builtIn && !name.startsWith("rubygems"));
  const found = await survey(ruby, new Map(preloaded).keys());
  for (const [name, share] of attribute(found, await observeCore(ruby))) {
    const observation = found.get(name);
    if (observation && mainFile(observation)) shares.set(name, share);
  }
}

function featuresMovedToCore(previous: Release, core: Observation): string[] {
  const isNewInCore = (kind: "constants" | "methods", name: string): boolean =>
    core[kind].has(name) && !previous.core[kind].has(name);
  return [...previous.shares]
    .filter(
      ([, { constants, methods }]) =>
        constants.some((name) => isNewInCore("constants", name)) || methods.some((key) => isNewInCore("methods", key)),
    )
    .map(([name]) => name);
}

function carryOver(shares: Map<string, Share>, previous: Map<string, Share>, movedToCore: Set<string>): void {
  for (const [name, share] of shares) {
    const old = previous.get(name);
    if (!old) continue;
    if (share.builtIn && share.constants.length === 0) share.constants = old.constants;
    // What is left of a library that was removed, such as `cgi/util` in 4.0, only prints a warning.
    else if (isBare(share)) share.hasEffect &&= old.hasEffect;
    // `socket` stopped loading `io/wait` when `IO#wait_readable` was built in, so code that counted on it still works.
    const nowBuiltIn = old.loads.filter((loaded) => movedToCore.has(loaded) || shares.get(loaded)?.builtIn);
    share.loads = [...new Set([...share.loads, ...nowBuiltIn])];
  }
}

/** The libraries that have become gems of their own, by the start of their features' names. */
export function findBundledGems(releases: Release[]): Record<string, FormerLibrary> {
  // Later versions no longer list the gems that left first.
  const announced = new Map(releases.flatMap(({ announcements }) => [...announcements]));
  const libraries = new Map<string, FormerLibrary>();
  for (const { version, files } of releases) {
    const inRuby = new Set([...files].filter(([, gem]) => gem === "").map(([feature]) => libraryOf(feature)));
    for (const [feature, name] of files) {
      const library = libraryOf(feature);
      if (inRuby.has(library) || libraries.has(library)) continue;
      libraries.set(library, { name, since: announced.get(name) ?? version });
    }
  }
  const seen = new Set([...libraries.values()].map(({ name }) => name));
  for (const [name, since] of announced) if (!seen.has(name)) libraries.set(name, { name, since });
  return Object.fromEntries([...libraries].sort(([a], [b]) => (a < b ? -1 : 1)));
}
