import { memoize } from "../collections.ts";
import type { AddedMethod, Feature } from "./catalog.ts";
import type { Features, NameKind } from "./features.ts";
import { isFeatureNamedAfter, UNIVERSAL_OWNERS } from "./names.ts";
import { RowIndex } from "./row-index.ts";

/** What people require to get a feature, where that is not the first part of its name, as `erb` is for `erb/util`. */
const MAIN_FEATURES = new Map([
  ["psych", "yaml"],
  ["net/protocol", "net/http"],
  ["random/formatter", "securerandom"],
  ["rexml", "rexml/document"],
]);

const isStandard = (feature: Feature): boolean => feature.id.startsWith("stdlib:");

/** Finds the features that define a name, starting with the one that a person would normally require. */
export class Providers {
  readonly #features: Features;

  constructor(features: Features) {
    this.#features = features;
  }

  readonly ofConstant = memoize((fullName: string): Feature[] => {
    const owners = this.#named(this.#index("constants").findPath(fullName, "::"));
    if (owners.length === 0) return [];
    const mainFeatures = owners.flatMap((owner) => this.#mainFeature(owner) ?? []);
    const scores = (feature: Feature): number[] => [
      namesakeRank(feature, fullName),
      mainFeatures.includes(feature) ? 0 : 1,
    ];
    return [...new Set([...rank([...mainFeatures, ...owners], scores), ...this.indirect(fullName)])];
  });

  /** Another library's constants are recorded only two levels deep, so `A::B::C` is looked up as `A::B`. */
  readonly indirect = memoize((fullName: string): Feature[] =>
    this.#named(this.#index("borrowed").findPath(fullName.split("::", 2).join("::"), "::")),
  );

  readonly ofGlobal = memoize((name: string) => rank(this.#named(this.#index("globals").find("", name)), () => []));

  readonly ofMethod = memoize((name: string): { feature: Feature; method: AddedMethod }[] => {
    const given = (feature: Feature): AddedMethod[] => feature.methods.filter((method) => method.name === name);
    const scores = (feature: Feature): number[] => [Math.min(...given(feature).map(narrowness))];
    return rank(this.#named(this.#index("methods").find("", name)), scores).flatMap((owner) => {
      const features = new Set([this.#mainFeature(owner) ?? owner, owner]);
      return [...features].flatMap((feature) => given(owner).map((method) => ({ feature, method })));
    });
  });

  readonly #index = memoize((kind: NameKind) => {
    const index = new RowIndex<string>();
    // A method is looked up by its name alone.
    const prefix = kind === "methods" ? "" : undefined;
    for (const [feature, rows] of this.#features.rows(kind)) index.add(rows, feature, prefix);
    return index;
  });

  #mainFeature(feature: Feature): Feature | undefined {
    if (!isStandard(feature)) return undefined;
    const library = feature.name.replace(/\/.*/, "");
    const main = this.#features.get(MAIN_FEATURES.get(feature.name) ?? MAIN_FEATURES.get(library) ?? library);
    return main === feature || main?.mayLoad.includes(feature.id) ? main : undefined;
  }

  #named(names: readonly string[]): Feature[] {
    return names.flatMap((name) => this.#features.get(name) ?? []);
  }
}

/** People write `digest` for `Digest::MD5`, but `active_support/concern` for `ActiveSupport::Concern`. */
function namesakeRank(feature: Feature, constant: string): number {
  const scopes = constant.split("::").map((_, index, parts) => parts.slice(0, index + 1).join("::"));
  const depth = scopes.findIndex((scope) => isFeatureNamedAfter(feature.name, scope));
  if (depth < 0) return scopes.length;
  return isStandard(feature) ? depth : -depth;
}

/**
 * Lower for a method that more objects get: `object/blank` adds `blank?` to every object, `date/blank` only to dates.
 */
function narrowness({ owner }: AddedMethod): number {
  if (UNIVERSAL_OWNERS.includes(owner)) return 0;
  return owner.includes("::") ? 2 : 1;
}

/** The standard library first, then the lowest scores, then whatever loads least. */
function rank(features: Feature[], scores: (feature: Feature) => number[]): Feature[] {
  return [...new Set(features)]
    .map((feature) => ({ feature, key: [isStandard(feature) ? 0 : 1, ...scores(feature), feature.mayLoad.length] }))
    .sort((a, b) => a.key.map((score, index) => score - (b.key[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ feature }) => feature);
}
