import { parseMethod } from "../../src/catalog/names.ts";
import { append } from "../../src/collections.ts";
import type { Observation } from "./observation.ts";

/**
 * Subclasses inherit class methods, so `Random::Base.alphanumeric` is called as `Random.alphanumeric`. This gives the
 * other names by which an added method can be called.
 */
export function inheritedCopies(observations: Observation[]): (key: string) => string[] {
  const modules = new Map(observations.flatMap((observation) => [...observation.modules]));
  const subclasses = new Map<string, string[]>();
  for (const [name, { ancestors }] of modules) {
    // There are hundreds of exception classes, and what libraries add to them is called by those libraries alone.
    if (ancestors.includes("Exception")) continue;
    for (const ancestor of ancestors) if (modules.get(ancestor)?.isClass) append(subclasses, ancestor, name);
  }
  return (key) => {
    const { owner, name, singleton } = parseMethod(key);
    if (!singleton) return [];
    // Every class inherits from `Object`, the project's own ones too.
    if (owner === "Object" || owner === "BasicObject") return [`Class#${name}`];
    return (subclasses.get(owner) ?? []).map((subclass) => `${subclass}.${name}`);
  };
}

/** The superclass of each library class of up to two levels, where that is not `Object`. */
export function superclassesIn(observations: Iterable<Observation>, core: Observation): Map<string, string> {
  const modules = new Map([core, ...observations].flatMap((observation) => [...observation.modules]));
  return new Map(
    [...modules].flatMap(([name, { ancestors }]) => {
      const superclass = ancestors.find((ancestor) => modules.get(ancestor)?.isClass) ?? "Object";
      const isWanted = superclass !== "Object" && !core.modules.has(name) && name.split("::").length <= 2;
      return isWanted ? [[name, superclass] as const] : [];
    }),
  );
}
