// Prints the JSON Schema of .require-diff.yml. Usage: config-schema.ts > docs/require-diff.schema.json
import * as z from "zod/mini";
import { configSchema } from "../src/config/schema.ts";

type Schema = z.core.JSONSchema.BaseSchema;

/**
 * The reader accepts a single item for a list, a bare number and a key with no value, so an editor must not flag them.
 */
function forgiving(schema: Schema): Schema {
  const { orOne, orNumber, description, ...rest } = schema;
  for (const key of ["items", "additionalProperties"] as const) {
    const child = rest[key];
    if (typeof child === "object") rest[key] = forgiving(child as Schema);
  }
  if (rest.properties) {
    const properties = Object.entries(rest.properties) as [string, Schema][];
    rest.properties = Object.fromEntries(properties.map(([key, value]) => [key, orNothing(forgiving(value))]));
  }
  if (orOne) return { description, anyOf: [rest, rest.items as Schema] };
  return orNumber ? { description, anyOf: [rest, { type: "number", minimum: 0 }] } : { description, ...rest };
}

function orNothing({ description, ...rest }: Schema): Schema {
  return { description, anyOf: [...(rest.anyOf ?? [rest]), { type: "null" }] };
}

const { $schema, ...generated } = z.toJSONSchema(configSchema, { io: "input", target: "draft-7" });
const schema = { $schema, title: ".require-diff.yml", ...forgiving(generated), type: ["object", "null"] };
console.log(JSON.stringify(schema, null, 2));
