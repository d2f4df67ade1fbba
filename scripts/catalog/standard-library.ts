import type { Feature } from "../../src/catalog/catalog.ts";
import { attribute } from "./attribute.ts";
import { nativeRuby } from "./native-ruby.ts";
import { mainFile, observeCore, type Observation } from "./observation.ts";
import { isPublicStandardFeature, isStray, LINKED_EXTENSIONS, TOOLS } from "./public-features.ts";
import { ask, withSavedAnswers, type Ruby } from "./ruby.ts";
import { isBare, type Share } from "./share.ts";
import { survey } from "./survey.ts";

/** The standard library of one version of Ruby. */
export interface Release {
  version: string;
  core: Observation;
  /** Every feature that can be required, or could be on an older version. */
  files: Set<string>;
  shares: Map<string, Share>;
}

export async function describeRelease(ruby: Ruby, previous: Release | undefined): Promise<Release> {
  const core = await observeCore(ruby);
  const listed = (await ask(ruby, "library", TOOLS)).flat().filter((name) => !isStray(name));
  const files = new Set([...(previous?.files ?? LINKED_EXTENSIONS), ...listed].sort());
  const names = [...files].filter((name) => isPublicStandardFeature(name));
  const shares = attribute(await survey(ruby, names), core);
  if (previous) carryOver(shares, previous.shares);
  else await describeWithoutRubyGems(shares);
  return { version: ruby.version, core, files, shares };
}

/** `monitor` and `rbconfig` are loaded from the start only because RubyGems is, so they are not built in. */
async function describeWithoutRubyGems(shares: Map<string, Share>): Promise<void> {
  const ruby = withSavedAnswers(nativeRuby("none"));
  const preloaded = [...shares].filter(([name, share]) => share.builtIn && !name.startsWith("rubygems"));
  const found = await survey(ruby, new Map(preloaded).keys());
  for (const [name, share] of attribute(found, await observeCore(ruby))) {
    const observation = found.get(name);
    if (observation && mainFile(observation)) shares.set(name, { ...share, loadedByRubyGems: true });
  }
}

function carryOver(shares: Map<string, Share>, previous: Map<string, Share>): void {
  for (const [name, old] of previous) {
    const share = shares.get(name);
    // The WebAssembly builds lack some native extensions.
    if (!share || (share.builtIn && old.loadedByRubyGems)) shares.set(name, old);
    else if (share.builtIn && share.constants.length === 0) share.constants = old.constants;
    // What is left of a library that was taken out, such as `cgi/util` in 4.0, only warns of that.
    else if (isBare(share) && !isBare(old)) share.hasEffect &&= old.hasEffect;
  }
  for (const [name, share] of shares) {
    // What has become built in is still there after the require, although no file loads for it.
    const nowBuiltIn = previous.get(name)?.loads.filter((loaded) => shares.get(loaded)?.builtIn) ?? [];
    shares.set(name, { ...share, loads: [...new Set([...share.loads, ...nowBuiltIn])] });
  }
}

/** Reads `bundled_gems.rb` of every version, since the later ones forget the gems that left first. */
export async function findBundledGems(rubies: Ruby[]): Promise<(feature: string) => Feature["bundledGem"]> {
  const gems = new Map<string, Feature["bundledGem"]>();
  for (const ruby of rubies) {
    for (const [key = "", name = "", announced = ""] of await ask(ruby, "bundled_gems")) {
      const version = announced.split(".", 2).join(".");
      // What was announced for 3.5 came as 4.0.
      const skipped = version > (rubies[0]?.version ?? "") && rubies.find((later) => later.version >= version);
      gems.set(key, { name, since: skipped ? skipped.version : version });
    }
  }
  return (feature) => gems.get(feature.split("/", 2).join("-")) ?? gems.get(feature.replace(/\/.*/, ""));
}
