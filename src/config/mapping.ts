import { closest } from "fastest-levenshtein";
import * as z from "zod";

/** A mapping that takes only the keys of `shape`, and answers any other with the nearest of them. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `Did you mean "${closest(issue.keys[0]?.toLowerCase() ?? "", known)}"? The keys here are ${known.join(", ")}.`
        : `must be a mapping with keys among ${known.join(", ")}`,
  });
}

export function oneOf<const Values extends readonly string[]>(values: Values): z.ZodType<Values[number]> {
  return z.enum(values, { error: `must be one of ${values.join(", ")}` });
}
