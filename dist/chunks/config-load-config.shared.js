import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  UserError
} from "./user-error.shared.js";

// src/config/load-config.ts
import path from "node:path";

// src/config/config.ts
function defaultConfig(directory = "") {
  return { directory, exclude: [], standalone: [], loaders: {}, resolve: {}, severity: {}, rules: [] };
}

// src/config/load-config.ts
var CONFIG_NAMES = [".require-diff.yml", ".require-diff.yaml"];
var MAX_CONFIG_BYTES = 2 ** 20;
var NEAR_MISS = /^(\.github\/|\.?config\/)?[._]?requires?[-_. ]?diff(rc|(\.config)?\.ya?ml(\.ya?ml|\.txt)?)$/i;
function configPathIn(directory, files) {
  const [found, another] = CONFIG_NAMES.map((name) => path.posix.join(directory, name)).filter(
    (name) => files.has(name)
  );
  if (another !== void 0) throw new UserError(`Both ${found ?? ""} and ${another} exist. Keep one of them.`);
  return found;
}
function misnamedConfigIn(directory, files) {
  const prefix = directory === "" ? "" : `${directory}/`;
  return [...files].find((file) => file.startsWith(prefix) && NEAR_MISS.test(file.slice(prefix.length)));
}
async function loadConfig(directory, file, overrides = {}) {
  const config = file ? (await import("./config-parse-config.js")).parseConfig(file.bytes, file.name, directory) : defaultConfig(directory);
  if (overrides.entries?.length) config.entries = overrides.entries;
  if (overrides.loadPaths?.length) config.loadPaths = overrides.loadPaths;
  if (overrides.standalone) config.standalone = ["**"];
  return config;
}

export {
  CONFIG_NAMES,
  MAX_CONFIG_BYTES,
  configPathIn,
  misnamedConfigIn,
  loadConfig
};
