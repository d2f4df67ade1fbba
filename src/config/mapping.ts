import { closest } from "fastest-levenshtein";
import * as z from "zod";

/** A mapping that takes only the keys of `shape`, and answers any other with the nearest of them. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const known = Object.keys(shape);
  const strict = z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `Did you mean "${closest(issue.keys[0]?.toLowerCase() ?? "", known)}"? The keys here are ${known.join(", ")}.`
        : `must be a mapping with keys among ${known.join(", ")}`,
  });
  return z.preprocess((value) => withoutBlanks(value, known), strict);
}

/** Commenting out a key's last item leaves the key with no value, which sets nothing. */
function withoutBlanks(value: unknown, known: readonly string[]): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([key, item]) => item !== null || !known.includes(key)));
}

export function oneOf<const Values extends readonly string[]>(values: Values): z.ZodType<Values[number]> {
  const given = (input: unknown): string => (typeof input === "string" ? `, not "${input}"` : "");
  return z.enum(values, { error: ({ input }) => `must be one of ${values.join(", ")}${given(input)}` });
}
