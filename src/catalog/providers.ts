import type { AddedMethod, Feature } from "./catalog.ts";
import type { Features, NameKind } from "./features.ts";
import { isNamesake, UNIVERSAL_OWNERS } from "./names.ts";
import { RowIndex } from "./row-index.ts";

/** What people require to get a feature, where the names do not show it as they do for `erb` and `erb/util`. */
const FRONT_DOORS = new Map([
  ["psych", "yaml"],
  ["net/protocol", "net/http"],
  ["random/formatter", "securerandom"],
  ["rexml", "rexml/document"],
]);

const isStandard = (feature: Feature): boolean => feature.id.startsWith("stdlib:");

/** Which features give a name, with the one that a person would write first. */
export class Providers {
  readonly #features: Features;
  readonly #indexes = new Map<string, RowIndex<string>>();
  readonly #ofConstant = new Map<string, Feature[]>();
  readonly #ofMethod = new Map<string, { feature: Feature; method: AddedMethod }[]>();

  constructor(features: Features) {
    this.#features = features;
  }

  ofConstant(fullName: string): Feature[] {
    return remember(this.#ofConstant, fullName, () => {
      const owners = this.#named(this.#index("constants").findPath(fullName, "::"));
      if (owners.length === 0) return [];
      const borrowers = this.#named(this.#index("borrowed").findPath(fullName, "::"));
      const scopes = fullName.split("::").map((_, index, parts) => parts.slice(0, index + 1).join("::"));
      const namesakeRank = (feature: Feature): number => {
        const depth = scopes.findIndex((scope) => isNamesake(feature.name, scope));
        // People write `digest` for `Digest::MD5`, but `active_support/concern` for `ActiveSupport::Concern`.
        return depth < 0 ? scopes.length : isStandard(feature) ? depth : -depth;
      };
      const frontDoors = owners.flatMap((owner) => this.#frontDoor(owner) ?? []);
      const scores = (feature: Feature): number[] => [namesakeRank(feature), frontDoors.includes(feature) ? 0 : 1];
      return [...new Set([...rank([...frontDoors, ...owners], scores), ...borrowers])];
    });
  }

  ofGlobal(name: string): Feature[] {
    return rank(this.#named(this.#index("globals").find("", name)), () => []);
  }

  ofMethod(name: string): { feature: Feature; method: AddedMethod }[] {
    return remember(this.#ofMethod, name, () => {
      const given = (feature: Feature): AddedMethod[] => feature.methods.filter((method) => method.name === name);
      const owners = rank(this.#named(this.#index("methods").find("", name)), (feature) => [
        Math.min(...given(feature).map(narrowness)),
      ]);
      return owners.flatMap((owner) => {
        const door = this.#frontDoor(owner);
        const features = door && door !== owner ? [door, owner] : [owner];
        return features.flatMap((feature) => given(owner).map((method) => ({ feature, method })));
      });
    });
  }

  #frontDoor(feature: Feature): Feature | undefined {
    if (!isStandard(feature)) return undefined;
    const library = feature.name.replace(/\/.*/, "");
    const door = this.#features.get(FRONT_DOORS.get(feature.name) ?? FRONT_DOORS.get(library) ?? library);
    return door === feature || door?.mayLoad.includes(feature.id) ? door : undefined;
  }

  #named(names: readonly string[]): Feature[] {
    return names.flatMap((name) => this.#features.get(name) ?? []);
  }

  #index(kind: NameKind): RowIndex<string> {
    return remember(this.#indexes, kind, () => {
      const index = new RowIndex<string>();
      for (const [feature, rows] of this.#features.rows(kind)) {
        // A method is looked up by its name alone.
        index.add(kind === "methods" ? rows.map((row) => row.slice(row.indexOf(" "))) : rows, feature);
      }
      return index;
    });
  }
}

/** `object/blank` gives `blank?` to every object, and `date/blank` to dates alone. */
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

function remember<Value>(memory: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = memory.get(key) ?? compute();
  memory.set(key, value);
  return value;
}
