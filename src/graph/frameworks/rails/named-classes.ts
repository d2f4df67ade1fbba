import { type Call, type Code, literalText } from "../../../parse/code.ts";
import { keywordOf } from "../../../project/declarations.ts";
import { camelize } from "../../ruby/inflection.ts";

// Rails code often names a class without writing its constant: `has_many :invoices`, `"Invoice".constantize`.

export const ASSOCIATIONS: readonly string[] = ["belongs_to", "has_one", "has_many", "has_and_belongs_to_many"];
export const CONSTANTIZERS: readonly string[] = ["constantize", "safe_constantize"];

/**
 * An application can change how words are inflected, so every usual singular is tried, and the classes that exist
 * decide between them: `leaves` may be `Leave` or `Leaf`.
 */
const SINGULARS: [plural: RegExp, singular: string][] = [
  [/s$/, ""],
  [/ies$/, "y"],
  [/z?es$/, ""],
  [/es$/, ""],
  [/es$/, "is"],
  [/ves$/, "f"],
  [/ves$/, "fe"],
  [/ices$/, "ex"],
  [/ices$/, "ix"],
  [/i$/, "us"],
  [/a$/, "um"],
  [/a$/, "on"],
  [/ice$/, "ouse"],
  [/people$/, "person"],
  [/men$/, "man"],
  [/(?<=child)ren$|(?<=ox)en$/, ""],
  [/$/, ""],
];

/**
 * The full names that an association's class may have, in the order in which Active Record tries them. `owner` is the
 * class that declares it, and `around` are the `with_options` calls that it is written in.
 */
export function classesOfAssociation(call: Call, owner: string, around: readonly Call[]): string[] {
  const option = (name: string): Code | undefined =>
    [call, ...around].map((each) => keywordOf(each, name)).find((value) => value !== undefined);
  const polymorphic = option("polymorphic");
  if (polymorphic && !(polymorphic.is === "literal" && !polymorphic.value)) return [];

  const given = option("class_name") ?? option("source_type");
  const word = literalText(given ?? option("source") ?? call.args[0]);
  if (word === undefined) return [];
  const isSingular = call.name === "belongs_to" || call.name === "has_one";
  const words = isSingular ? [word] : SINGULARS.flatMap(([end, to]) => (end.test(word) ? word.replace(end, to) : []));
  return (given ? [word] : words.map(camelize)).flatMap((name) => placesToLook(name, owner));
}

export function classOfConstantize({ on }: Call): string | undefined {
  return on?.is === "literal" ? literalText(on)?.replace(/^::/, "") : undefined;
}

/** Serializers also have a `has_many`, which names no model. A module counts, since it may be a model's concern. */
export function mayBeModel(file: string, kind: string | undefined, ancestors: readonly string[]): boolean {
  const isModelBase = (name: string): boolean => /^ActiveRecord::Base$|ApplicationRecord$|^Mongoid::/.test(name);
  return kind === "module" || ancestors.some(isModelBase) || /(^|\/)models\//.test(file);
}

/** In `Shop::Order`, `Item` is `Shop::Order::Item`, `Shop::Item` or `Item`, even without a `module Shop` around it. */
function placesToLook(name: string, owner: string): string[] {
  if (name.startsWith("::")) return [name.slice(2)];
  const path = owner.split("::").filter(Boolean);
  const nested = path.map((_, index) => [...path.slice(0, path.length - index), name].join("::"));
  // `Shop::User` with `belongs_to :user` means the top-level `User`, if there is one.
  return path.at(-1) === name ? [name, ...nested] : [...nested, name];
}
