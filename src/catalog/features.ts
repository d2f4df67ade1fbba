import { memoize } from "../collections.ts";
import type { Feature } from "./catalog.ts";
import {
  expand,
  holdsOnAll,
  holdsOnAny,
  readData,
  rowsWhere,
  type FeatureData,
  type Rows,
  type VersionedNames,
} from "./data-format.ts";
import { formerLibraryOf } from "./former-libraries.ts";
import { parseMethod } from "./names.ts";

export type NameKind = "constants" | "borrowed" | "globals" | "methods";

const isOfActiveSupport = (name: string): boolean => name.startsWith("active_support");

export function featureId(name: string): string {
  return `${isOfActiveSupport(name) ? "gem" : "stdlib"}:${name}`;
}

/** The catalogued features. Each one's data for the supported Rubies is merged when it is first asked for. */
export class Features {
  readonly #rubies: readonly string[];
  readonly #formerLibrary: typeof formerLibraryOf;

  constructor(rubies: readonly string[], formerLibrary = formerLibraryOf) {
    this.#rubies = rubies;
    this.#formerLibrary = formerLibrary;
  }

  readonly get = memoize((name: string): Feature | undefined => {
    const { features } = readData(isOfActiveSupport(name) ? "active-support" : "stdlib");
    const data = Object.hasOwn(features, name) ? features[name] : undefined;
    return data && this.#merge(name, data);
  });

  /** One kind of name, for every feature that has any. */
  rows(kind: NameKind): [feature: string, rows: Rows][] {
    const all = [readData("stdlib"), readData("active-support")].flatMap(({ features }) => Object.entries(features));
    return all.filter(([, data]) => data[kind]).map(([name, data]) => [name, this.#onAnyRuby(data[kind])]);
  }

  #onAnyRuby(names: VersionedNames | undefined): Rows {
    return rowsWhere(names, (versions) => holdsOnAny(versions, this.#rubies));
  }

  #merge(name: string, data: FeatureData): Feature {
    const union = (names: VersionedNames | undefined): string[] => expand(this.#onAnyRuby(names));
    const former = this.#formerLibrary(name);
    return {
      id: featureId(name),
      name,
      constants: [...union(data.constants), ...union(data.borrowed)],
      globals: union(data.globals),
      methods: union(data.methods).map(parseMethod),
      loads: expand(rowsWhere(data.loads, (versions) => holdsOnAll(versions, this.#rubies))).map(featureId),
      mayLoad: [...union(data.loads), ...(data.mayLoad ?? [])].map(featureId),
      hasEffect: holdsOnAny(data.hasEffect, this.#rubies),
      builtIn: holdsOnAll(data.builtIn, this.#rubies),
      ...(former && !former.kept && { bundledGem: former }),
    };
  }
}
