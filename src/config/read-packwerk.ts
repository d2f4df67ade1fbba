import path from "node:path";
import * as z from "zod/mini";
import type { Packwerk, PackwerkPackage } from "./config.ts";
import { globMatcher } from "./path-matcher.ts";
import { UserError } from "../user-error.ts";
import { listOf, text } from "./values.ts";
import { YamlFile } from "./yaml-file.ts";

/** The files of the folder under analysis, by their paths from that folder. */
export interface Folder {
  paths: readonly string[];
  read(path: string): Promise<{ name: string; bytes: Buffer }>;
}

const DEFAULT_EXCLUDE = ["{bin,node_modules,script,tmp,vendor}/**/*"];
const NO_PACKAGES_HERE = /(^|\/)(node_modules|vendor\/bundle|\.[^/]+)\//;

const texts = z.nullish(listOf(text));
const MUST_BE_MAPPING = { error: "must be a mapping" };

// Packwerk's extensions add keys of their own to these files, so unknown keys are allowed.
const settingsSchema = z.object(
  { include: texts, exclude: texts, package_paths: texts, custom_associations: texts, associations_exclude: texts },
  MUST_BE_MAPPING,
);
const packageSchema = z.object({ enforce_dependencies: z.optional(z.unknown()), dependencies: texts }, MUST_BE_MAPPING);
const violationSchema = z.object({ violations: texts, files: texts }, MUST_BE_MAPPING);
const todoSchema = z.record(z.string(), z.record(z.string(), violationSchema, MUST_BE_MAPPING), MUST_BE_MAPPING);

/** Reads `packwerk.yml`, and each `package.yml` with its `package_todo.yml`. */
export async function readPackwerk(folder: Folder): Promise<Packwerk> {
  const present = new Set(folder.paths);
  const read = async <Value>(file: string, schema: z.ZodMiniType<Value>): Promise<Value | undefined> => {
    if (!present.has(file)) return undefined;
    const { name, bytes } = await folder.read(file);
    return new YamlFile(name, bytes).parse(schema);
  };

  const settings = await read("packwerk.yml", settingsSchema);
  const patterns = (settings?.package_paths ?? ["**"]).map((glob) => globMatcher(path.posix.join(glob, "package.yml")));
  const isPackage = (file: string): boolean =>
    path.posix.basename(file) === "package.yml" &&
    !NO_PACKAGES_HERE.test(file) &&
    patterns.some((matches) => matches(file));
  const files = folder.paths.filter(isPackage);
  if (files.length === 0) {
    throw new UserError("`packwerk: true` is set, but there is no package.yml. Add one, or remove the key.");
  }

  const packages = files.map(async (file): Promise<PackwerkPackage> => {
    const name = path.posix.dirname(file);
    const declared = await read(file, packageSchema);
    const todo = await read(path.posix.join(name, "package_todo.yml"), todoSchema);
    const listed = Object.values(todo ?? {}).flatMap((constants) => Object.entries(constants));
    return {
      name,
      enforcesDependencies: ["true", "yes", "on", "strict"].includes(String(declared?.enforce_dependencies)),
      dependencies: declared?.dependencies ?? [],
      todo: Object.fromEntries(
        listed.flatMap(([constant, { violations, files }]) =>
          violations?.includes("dependency") ? [[constant, files ?? []]] : [],
        ),
      ),
    };
  });
  const root: PackwerkPackage = { name: ".", enforcesDependencies: false, dependencies: [], todo: {} };
  const depth = ({ name }: PackwerkPackage): number => (name === "." ? 0 : name.length);
  return {
    packages: [...(await Promise.all(packages)), root].sort((a, b) => depth(b) - depth(a)),
    include: settings?.include ?? ["**"],
    exclude: settings?.exclude ?? DEFAULT_EXCLUDE,
    customAssociations: settings?.custom_associations ?? [],
    associationsExclude: settings?.associations_exclude ?? [],
  };
}
