import type { Config } from "./config.ts";
import { configSchema } from "./schema.ts";
import { YamlFile } from "./yaml-file.ts";

/** Reads a configuration file, or throws a `UserError` that gives the line of its first mistake. */
export function parseConfig(bytes: Buffer, file: string, directory: string): Config {
  const yaml = new YamlFile(file, bytes);
  const { entries, load_paths: loadPaths, ruby, rails_env: railsEnv, rules = [], ...rest } = yaml.parse(configSchema);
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
    usesPackwerk: rest.packwerk,
  };
}
