import { closest } from "fastest-levenshtein";
import * as z from "zod/mini";

/** A mapping that takes only the keys of `shape`, and suggests the closest of them for any other key. */
export function mapping<Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> {
  const known = Object.keys(shape);
  const strict = z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `Did you mean "${closest(issue.keys[0]?.toLowerCase() ?? "", known)}"? The keys here are ${known.join(", ")}.`
        : `must be a mapping with keys among ${known.join(", ")}`,
  });
  return z.pipe(
    z.transform((value) => withoutBlanks(value, known)),
    strict,
  );
}

/** Commenting out a key's last item leaves the key with no value. That counts as leaving it out. */
function withoutBlanks(value: unknown, known: readonly string[]): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([name, item]) => item !== null || !known.includes(name)));
}

/** A key that may be left out. Editors show its description. */
export function key<Value extends z.ZodMiniType>(value: Value, description: string): z.ZodMiniOptional<Value> {
  return z.optional(value).check(z.describe(description));
}

export function oneOf<const Values extends readonly string[]>(values: Values): z.ZodMiniType<Values[number]> {
  const given = (input: unknown): string => (typeof input === "string" ? `, not "${input}"` : "");
  return z.enum(values, { error: ({ input }) => `must be one of ${values.join(", ")}${given(input)}` });
}
