import { attribute } from "./attribute.ts";
import { filesLoadedByRails, nativeRuby } from "./native-ruby.ts";
import { mainFile, observeCore } from "./observation.ts";
import { isPublicActiveSupportFeature } from "./public-features.ts";
import { ask, withSavedAnswers } from "./ruby.ts";
import type { Share } from "./share.ts";
import type { Release } from "./standard-library.ts";
import { survey } from "./survey.ts";

export interface ActiveSupport {
  version: string;
  shares: Map<string, Share>;
  loadedByRails: string[];
}

export async function describeActiveSupport(native: Release): Promise<ActiveSupport> {
  const ruby = withSavedAnswers(nativeRuby("installed"));
  const [version = "", ...files] = (await ask(ruby, "gem_library", "activesupport")).flat();
  const names = files.filter((name) => isPublicActiveSupportFeature(name)).sort();
  // Installing Rails brings newer versions of some standard libraries. Their names must not be credited to
  // ActiveSupport.
  const standard = [...native.shares].filter(([, share]) => !share.builtIn).map(([name]) => name);
  const found = await survey(ruby, [...standard, ...names], "active_support");
  const shares = attribute(found, await observeCore(ruby), native.shares);
  const booted = new Set(await filesLoadedByRails());
  return {
    version,
    shares,
    loadedByRails: [...found].filter(([, seen]) => booted.has(mainFile(seen) ?? "-")).map(([name]) => name),
  };
}
