import type * as z from "zod/mini";
import type { UserError } from "../user-error.ts";
import type { Config } from "./config.ts";
import { configSchema } from "./schema.ts";
import { YamlFile } from "./yaml-file.ts";

/** Reads a configuration file, or throws a `UserError` that gives the line of its first fault. */
export function parseConfig(bytes: Buffer, file: string, directory: string): Config {
  const yaml = new YamlFile(file, bytes);
  const result = configSchema.safeParse(yaml.value() ?? {});
  if (!result.success) throw firstFault(result.error.issues, yaml);

  const { entries, load_paths: loadPaths, ruby, rails_env: railsEnv, rules = [], ...rest } = result.data;
  const { exclude = [], standalone = [], loaders = {}, resolve = {}, severity = {} } = rest;
  const located = rules.map((rule, index) => ({ ...rule, line: yaml.lineOf(["rules", index]) }));

  const names = new Set<string>();
  for (const { name, line } of located) {
    if (names.has(name)) throw yaml.error(line, `Two rules are named "${name}". Give each a name of its own.`);
    names.add(name);
  }
  return {
    directory,
    file,
    entries,
    loadPaths,
    exclude,
    ruby,
    railsEnv,
    standalone,
    loaders,
    resolve,
    severity,
    rules: located,
  };
}

function firstFault(issues: readonly z.core.$ZodIssue[], yaml: YamlFile): UserError {
  // A misspelt key also makes the right one seem missing, so it is the better thing to report.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) {
    const key = unknown.keys[0] ?? "";
    return yaml.error(yaml.lineOf([...unknown.path, key]), `Unknown key "${key}". ${unknown.message}`);
  }
  const { path = [], message = "is not valid" } = issues[0] ?? {};
  return yaml.error(yaml.lineOf(path), `${subjectOf(path)} ${message}.`);
}

function subjectOf(path: readonly PropertyKey[]): string {
  const key = path.findLast((step) => typeof step === "string");
  if (key === undefined) return "The configuration";
  if (key === "rules") return "This rule";
  return key === path.at(-1) ? `"${key}"` : `An item of "${key}"`;
}
