import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  YamlFile,
  listOf,
  nullish,
  object,
  optional,
  record,
  string,
  text,
  unknown
} from "./config.shared.js";
import {
  globMatcher
} from "./picomatch.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import "./yaml.shared.js";
import "./esbuild-helpers.shared.js";

// src/config/read-packwerk.ts
import path from "node:path";
var DEFAULT_EXCLUDE = ["{bin,node_modules,script,tmp,vendor}/**/*"];
var NO_PACKAGES_HERE = /(^|\/)(node_modules|vendor\/bundle|\.[^/]+)\//;
var texts = nullish(listOf(text));
var MUST_BE_MAPPING = { error: "must be a mapping" };
var settingsSchema = object(
  { include: texts, exclude: texts, package_paths: texts, custom_associations: texts, associations_exclude: texts },
  MUST_BE_MAPPING
);
var packageSchema = object({ enforce_dependencies: optional(unknown()), dependencies: texts }, MUST_BE_MAPPING);
var violationSchema = object({ violations: texts, files: texts }, MUST_BE_MAPPING);
var todoSchema = record(string(), record(string(), violationSchema, MUST_BE_MAPPING), MUST_BE_MAPPING);
async function readPackwerk(folder) {
  const present = new Set(folder.paths);
  const read = async (file, schema) => {
    if (!present.has(file)) return void 0;
    const { name, bytes } = await folder.read(file);
    return new YamlFile(name, bytes).parse(schema);
  };
  const settings = await read("packwerk.yml", settingsSchema);
  const patterns = (settings?.package_paths ?? ["**"]).map((glob) => globMatcher(path.posix.join(glob, "package.yml")));
  const isPackage = (file) => path.posix.basename(file) === "package.yml" && !NO_PACKAGES_HERE.test(file) && patterns.some((matches) => matches(file));
  const files = folder.paths.filter(isPackage);
  if (files.length === 0) {
    throw new UserError("`packwerk: true` is set, but there is no package.yml. Add one, or remove the key.");
  }
  const packages = files.map(async (file) => {
    const name = path.posix.dirname(file);
    const declared = await read(file, packageSchema);
    const todo = await read(path.posix.join(name, "package_todo.yml"), todoSchema);
    const listed = Object.values(todo ?? {}).flatMap((constants) => Object.entries(constants));
    return {
      name,
      enforcesDependencies: ["true", "yes", "on", "strict"].includes(String(declared?.enforce_dependencies)),
      dependencies: declared?.dependencies ?? [],
      todo: Object.fromEntries(
        listed.flatMap(
          ([constant, { violations, files: files2 }]) => violations?.includes("dependency") ? [[constant, files2 ?? []]] : []
        )
      )
    };
  });
  const root = { name: ".", enforcesDependencies: false, dependencies: [], todo: {} };
  const depth = ({ name }) => name === "." ? 0 : name.length;
  return {
    packages: [...await Promise.all(packages), root].sort((a, b) => depth(b) - depth(a)),
    include: settings?.include ?? ["**"],
    exclude: settings?.exclude ?? DEFAULT_EXCLUDE,
    customAssociations: settings?.custom_associations ?? [],
    associationsExclude: settings?.associations_exclude ?? []
  };
}
export {
  readPackwerk
};
