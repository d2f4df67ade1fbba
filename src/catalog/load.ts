import { memoize, once } from "../collections.ts";
import type { Catalog } from "./catalog.ts";
import { Core } from "./core.ts";
import { expand, readData, RUBIES } from "./data-format.ts";
import { featureId, Features } from "./features.ts";
import { Providers } from "./providers.ts";
import { RowIndex } from "./row-index.ts";

const catalogFrom = memoize((first: number) => createCatalog(RUBIES.slice(first)));

const standardFiles = once(() => {
  const index = new RowIndex<true>();
  index.add(readData("stdlib").files, true);
  return index;
});

/** The catalogue for a project that supports `lowestRuby` and later. A version out of range means the nearest one. */
export function catalogFor(lowestRuby: string | undefined): Catalog {
  const lowest = ordinal(lowestRuby ?? "");
  const first = RUBIES.findLastIndex((ruby) => ordinal(ruby) <= lowest);
  return catalogFrom(Math.max(first, 0));
}

function ordinal(version: string): number {
  const [, major = 0, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) * 1000 + Number(minor);
}

function createCatalog(rubies: readonly string[]): Catalog {
  const features = new Features(rubies);
  const providers = new Providers(features);
  const core = once(() => new Core(rubies));
  const loadedByRails = once(() => expand(readData("active-support").loadedByRails).map(featureId));
  return {
    rubies,
    feature: (name) => features.get(name),
    isStandard: (name) => standardFiles().findPath(name, "/").length > 0,
    coreConstant: (fullName) => core().constant(fullName),
    coreMethod: (method) => core().method(method),
    coreAncestors: (fullName) => core().ancestors(fullName),
    isCommonMethodName: memoize((name) => {
      const availability = core().commonMethodName(name);
      // `to_set` joined the core in 3.2, and until then it is the sign of `set`.
      return availability === "sometimes" ? providers.ofMethod(name).length === 0 : availability === "always";
    }),
    constantProviders: (fullName) => providers.ofConstant(fullName),
    globalProviders: (name) => providers.ofGlobal(name),
    methodProviders: (name) => providers.ofMethod(name),
    get loadedByRails() {
      return loadedByRails();
    },
  };
}
