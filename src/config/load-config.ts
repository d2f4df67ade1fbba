import path from "node:path";
import { UserError } from "../user-error.ts";
import { defaultConfig, type Config } from "./config.ts";

export const CONFIG_NAMES = [".require-diff.yml", ".require-diff.yaml"] as const;
export const MAX_CONFIG_BYTES = 2 ** 20;
const NEAR_MISS = /^(\.github\/|\.?config\/)?[._]?requires?[-_. ]?diff(rc|(\.config)?\.ya?ml(\.ya?ml|\.txt)?)$/i;

export interface ConfigFile {
  name: string;
  bytes: Buffer;
}

/** Flags and inputs, which replace keys of the file. Paths are relative to the analysed folder. */
export interface Overrides {
  entries?: string[];
  loadPaths?: string[];
  /** Every file must require what it uses. */
  standalone?: boolean;
}

/** The configuration file among a folder's files, if it has one. */
export function configPathIn(directory: string, files: { has(path: string): boolean }): string | undefined {
  const [found, another] = CONFIG_NAMES.map((name) => path.posix.join(directory, name)).filter((name) =>
    files.has(name),
  );
  if (another !== undefined) throw new UserError(`Both ${found ?? ""} and ${another} exist. Keep one of them.`);
  return found;
}

/** A file that looks meant as the configuration, such as `require-diff.yml` or `.github/.require_diff.yml`. */
export function misnamedConfigIn(directory: string, files: Iterable<string>): string | undefined {
  const prefix = directory === "" ? "" : `${directory}/`;
  return [...files].find((file) => file.startsWith(prefix) && NEAR_MISS.test(file.slice(prefix.length)));
}

export async function loadConfig(directory: string, file?: ConfigFile, overrides: Overrides = {}): Promise<Config> {
  // The YAML and schema libraries take as long to load as a whole small run, so they load on demand.
  const config = file
    ? (await import("./parse-config.ts")).parseConfig(file.bytes, file.name, directory)
    : defaultConfig(directory);
  if (overrides.entries?.length) config.entries = overrides.entries;
  if (overrides.loadPaths?.length) config.loadPaths = overrides.loadPaths;
  if (overrides.standalone) config.standalone = ["**"];
  return config;
}
