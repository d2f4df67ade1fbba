import fs from "node:fs";
import { Ajv } from "ajv";

// The package's index loads 400 MB of descriptions; one is enough.
const description = JSON.parse(fs.readFileSync("node_modules/@octokit/openapi/generated/api.github.com.json", "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false });

function resolved(node) {
  if (!node.$ref) return node;
  return node.$ref
    .split("/")
    .slice(1)
    .reduce((parent, key) => parent[key], description);
}

const operations = Object.entries<object>(description.paths)
  .flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method: method.toUpperCase(),
      variables: template.split("{").length,
      pattern: new RegExp(`^${template.replace(/\{([^}]+)\}/g, (_, name) => `(?<${name.replace(/-/g, "_")}>[^/]+)`)}$`),
      operation,
    })),
  )
  .sort((a, b) => a.variables - b.variables);

/** Finds the documented operation that a request calls. Throws where the request departs from its description. */
export function checkRequest(method: string, pathname: string, query: URLSearchParams, body: unknown) {
  const found = operations.find((candidate) => candidate.method === method && candidate.pattern.test(pathname));
  if (!found) throw new Error(`GitHub has no ${method} ${pathname}`);
  const { operation, pattern } = found;
  const inPath = Object.entries(pattern.exec(pathname)!.groups ?? {});
  const parameters: Record<string, string> = Object.fromEntries([
    ...inPath.map(([name, value]) => [name, decodeURIComponent(value)]),
    ...query,
  ]);

  const documented = (operation.parameters ?? []).map(resolved);
  for (const [name, value] of Object.entries(parameters)) {
    const schema = documented.find((parameter) => parameter.name === name)?.schema;
    if (!schema) throw new Error(`${operation.operationId} has no parameter ${name}`);
    check(resolved(schema), schema.type === "integer" ? Number(value) : value, name);
  }
  const schema = operation.requestBody?.content["application/json"].schema;
  if (schema) check((operation.strict ??= { ...resolved(schema), additionalProperties: false }), body, "body");
  else if (body !== undefined) throw new Error(`${operation.operationId} takes no body`);
  return { id: operation.operationId as string, parameters };
}

function check(schema, value: unknown, name: string) {
  if (!ajv.validate(schema, value)) throw new Error(ajv.errorsText(ajv.errors, { dataVar: name }));
}

/** One of the description's own example responses. */
export function example(name: string) {
  return structuredClone(description.components.examples[name].value);
}
