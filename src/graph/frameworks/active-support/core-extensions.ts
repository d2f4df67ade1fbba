import { type Idioms, methodsOf } from "../../idioms/idiom.ts";
import { negate } from "../../idioms/strings.ts";
import { constantIn } from "../../replay/constants.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { List, Pathname, Sym, Table, textOf, type Value } from "../../ruby/values.ts";

/** What ActiveSupport adds to Ruby's own classes, as far as it decides what loads. */
export const CORE_EXTENSIONS: Idioms = {
  "Object#blank?": ({ self }) => isBlank(self),
  "Object#present?": ({ self }) => negate(isBlank(self)),
  "Object#presence": ({ self }) => (isBlank(self) === undefined ? undefined : isBlank(self) ? null : self),
  ...methodsOf("String#", textOf, {
    "constantize safe_constantize": (name, { run }) =>
      name
        .split("::")
        .filter(Boolean)
        .reduce<Value>(
          (owner, part) => (owner instanceof RubyModule ? constantIn(run, owner, part) : undefined),
          run.object,
        ),
  }),
};

function isBlank(value: Value): boolean | undefined {
  if (value === null || typeof value === "boolean") return value !== true;
  if (typeof value === "string") return value.trim() === "";
  if (value instanceof List) return value.items.length > 0 ? false : !value.isOpen || undefined;
  if (value instanceof Table) return value.pairs.length > 0 ? false : undefined;
  return value instanceof Sym || value instanceof Pathname ? false : undefined;
}
