import type { AddedMethod } from "./catalog.ts";
import { holdsOnAll, holdsOnAny, readData, type Rubies, type VersionedNames } from "./data-format.ts";
import { RowIndex } from "./row-index.ts";

type CoreStatus = "always" | "sometimes" | "never";

/** The constants and methods that need no require, on a set of Ruby versions. */
export class Core {
  readonly #rubies: readonly string[];
  readonly #data = readData("core");
  readonly #constants = indexByVersion(this.#data.constants);
  readonly #methods = indexByVersion(this.#data.methods);
  readonly #commonMethodNames = indexByVersion(this.#data.commonMethodNames);

  constructor(rubies: readonly string[]) {
    this.#rubies = rubies;
  }

  ancestors(module: string): string[] {
    const { ancestors } = this.#data;
    return Object.hasOwn(ancestors, module) ? (ancestors[module]?.match(/\S+/g) ?? []) : [];
  }

  constant(fullName: string): CoreStatus {
    const [, scope = "", name = ""] = /^(.+)::(\w+)$/.exec(fullName) ?? [];
    if (scope === "Object") return this.constant(name);
    const inherited = this.ancestors(scope).flatMap((ancestor) => this.#constants.find(`${ancestor}::`, name));
    return this.#availability([...this.#constants.findPath(fullName, "::"), ...inherited]);
  }

  method({ owner, name, singleton }: AddedMethod): CoreStatus {
    const lineage = (module: string): string[] => [module, ...this.ancestors(module)];
    const instanceSide = (module: string): string[] => lineage(module).map((each) => `${each}#`);
    const isClass = lineage(owner).includes("BasicObject");
    // Singleton methods pass down from superclasses, but not from included modules.
    const superclasses = this.ancestors(owner).filter((each) => lineage(each).includes("BasicObject"));
    const prefixes = singleton
      ? [...[owner, ...superclasses].map((each) => `${each}.`), ...instanceSide(isClass ? "Class" : "Module")]
      : [...instanceSide(owner), ...(isClass ? [] : instanceSide("Object"))];
    return this.#availability(prefixes.flatMap((prefix) => this.#methods.find(prefix, name)));
  }

  commonMethodName(name: string): CoreStatus {
    return this.#availability(this.#commonMethodNames.find("", name));
  }

  // The data keeps a name in every later Ruby, so the entry with the oldest version includes the versions of the rest.
  #availability(found: readonly Rubies[]): CoreStatus {
    if (found.some((versions) => holdsOnAll(versions, this.#rubies))) return "always";
    return found.some((versions) => holdsOnAny(versions, this.#rubies)) ? "sometimes" : "never";
  }
}

function indexByVersion(names: VersionedNames): RowIndex<Rubies> {
  const index = new RowIndex<Rubies>();
  for (const [versions, rows] of Object.entries(names)) index.add(rows, versions);
  return index;
}
