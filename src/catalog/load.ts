import { memoize, once } from "../collections.ts";
import type { Catalog } from "./catalog.ts";
import { Core } from "./core.ts";
import { expand, readData, RUBIES } from "./data-format.ts";
import { featureId, Features } from "./features.ts";
import { formerLibraryOf } from "./former-libraries.ts";
import { Providers } from "./providers.ts";
import { RowIndex } from "./row-index.ts";

const catalogs = new Map<string, Catalog>();

const standardFiles = once(() => {
  const index = new RowIndex<true>();
  index.add(readData("stdlib").files, true);
  return index;
});

const standardFilesInLowerCase = once(
  () => new Map(expand(readData("stdlib").files).map((name) => [name.toLowerCase(), name])),
);

const superclasses = once(() => {
  const index = new RowIndex<string>();
  for (const [superclass, rows] of Object.entries(readData("stdlib").subclasses)) index.add(rows, superclass);
  return index;
});

/**
 * The catalogue for a project that supports Ruby from `lowest`, up to but not including `below`. Both are
 * "MAJOR.MINOR". A range that has no catalogued version gets the nearest one.
 */
export function catalogFor(lowest: string | undefined, below?: string): Catalog {
  const isAllowed = (ruby: string): boolean => below === undefined || ordinal(ruby) < ordinal(below);
  const first = Math.max(
    0,
    RUBIES.findLastIndex((ruby) => ordinal(ruby) <= ordinal(lowest ?? "")),
  );
  const key = `${first} ${below ?? ""}`;
  const rubies = RUBIES.slice(first).filter((ruby, index) => index === 0 || isAllowed(ruby));
  const catalog = catalogs.get(key) ?? createCatalog(rubies, isAllowed);
  catalogs.set(key, catalog);
  return catalog;
}

function ordinal(version: string): number {
  const [, major = 0, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) * 1000 + Number(minor);
}

function createCatalog(rubies: readonly string[], isAllowed: (ruby: string) => boolean): Catalog {
  const formerLibrary: Catalog["formerLibrary"] = (feature) => {
    const library = formerLibraryOf(feature);
    return library && isAllowed(library.since) ? library : undefined;
  };
  const features = new Features(rubies, formerLibrary);
  const providers = new Providers(features);
  const core = once(() => new Core(rubies));
  const loadedByRails = once(() => expand(readData("active-support").loadedByRails).map(featureId));
  return {
    rubies,
    feature: (name) => features.get(name),
    isStandard: (name) => standardFiles().findPath(name, "/").length > 0,
    standardSpellingOf: (name) => standardFilesInLowerCase().get(name.toLowerCase()),
    formerLibrary,
    coreConstant: (fullName) => core().constant(fullName),
    coreMethod: (method) => core().method(method),
    coreAncestors: (fullName) => core().ancestors(fullName),
    superclassOf: (fullName) => superclasses().findPath(fullName, "::")[0],
    isCommonMethodName: memoize((name) => {
      const availability = core().commonMethodName(name);
      // `to_set` joined the core in 3.2, and before that a call to it means that `set` is needed.
      return availability === "sometimes" ? providers.ofMethod(name).length === 0 : availability === "always";
    }),
    constantProviders: (fullName) => providers.ofConstant(fullName),
    indirectProviders: (fullName) => providers.indirect(fullName),
    globalProviders: (name) => providers.ofGlobal(name),
    methodProviders: (name) => providers.ofMethod(name),
    get loadedByRails() {
      return loadedByRails();
    },
  };
}
