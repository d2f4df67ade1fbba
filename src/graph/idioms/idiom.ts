import type { Idiom, Site } from "../replay/run.ts";
import type { Value } from "../ruby/values.ts";

/**
 * Our own implementations of the methods that affect loading. A key names an owner and any number of its methods, as in
 * `"File.dirname"` or `"Array#map collect"`. An idiom takes precedence over a Ruby definition in the same owner.
 */
export type Idioms = Record<string, Idiom>;

/** Registers idioms under one prefix, and passes each one its receiver with the right type. */
export function methodsOf<Self>(
  prefix: string,
  receiverOf: (value: Value) => Self | undefined,
  methods: Record<string, (self: Self, site: Site) => Value>,
): Idioms {
  return Object.fromEntries(
    Object.entries(methods).map(([names, method]): [string, Idiom] => [
      prefix + names,
      (site) => {
        const self = receiverOf(site.self);
        return self === undefined ? undefined : method(self, site);
      },
    ]),
  );
}

export function instanceOf<Self>(type: abstract new (...args: never[]) => Self): (value: Value) => Self | undefined {
  return (value) => (value instanceof type ? value : undefined);
}

/** By a method's name, and then by the prefix of its owner. */
export function indexIdioms(tables: readonly Idioms[]): Map<string, Map<string, Idiom>> {
  const index = new Map<string, Map<string, Idiom>>();
  for (const [key, idiom] of tables.flatMap((table) => Object.entries(table))) {
    const [, prefix = "", names = ""] = /^([^#.]*[#.])(.+)$/.exec(key) ?? [];
    for (const name of names.split(" "))
      index.set(name, (index.get(name) ?? new Map<string, Idiom>()).set(prefix, idiom));
  }
  return index;
}
