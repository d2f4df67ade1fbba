import type { GemfileEntry } from "../../../project/bundle.ts";
import { flatten, optionsOf, Sym, Table, textOf, textsOf, truthOf, type Value } from "../../ruby/values.ts";

/** What the blocks around a `gem` line, or its own options, say about the gem. */
export interface GemLineOptions {
  groups: Value[];
  platforms: Value[];
  /** The results of `install_if`. */
  conditions: Value[];
  path?: string;
}

export const NO_OPTIONS: GemLineOptions = { groups: [], platforms: [], conditions: [] };

/** Bundler adds the options of nested blocks together. Only `path` replaces the outer one. */
export function merged(
  outer: GemLineOptions,
  { groups = [], platforms = [], conditions = [], path }: Partial<GemLineOptions>,
): GemLineOptions {
  return {
    groups: [...outer.groups, ...flatten(groups)],
    platforms: [...outer.platforms, ...flatten(platforms)],
    conditions: [...outer.conditions, ...conditions],
    path: path ?? outer.path,
  };
}

/** The values of the options with these names, as `require: false` or as `"require" => false`. */
export function optionsIn(args: readonly Value[], ...names: string[]): Value[] {
  const table = args.at(-1);
  if (!(table instanceof Table)) return [];
  const keys = names.flatMap((name) => [new Sym(name), name]);
  return keys.filter((key) => table.has(key)).map((key) => table.get(key));
}

/** When `Bundler.require` loads a gem, and what it loads. `required` holds its `require:` option, if it has one. */
export function loadingOf(
  name: string,
  { groups, platforms, conditions }: GemLineOptions,
  required: Value[],
): Pick<GemfileEntry, "groups" | "features" | "conditional"> {
  const choices = flatten(required).flatMap(optionsOf);
  const isIncluded = [runsOn(platforms), ...conditions.map(truthOf)];
  const isKnown = [...groups, ...flatten(required)].every((value) => textOf(value) ?? isFlag(value));
  const names = textsOf(groups.flatMap(optionsOf));
  const features = choices.flatMap((choice) => textOf(choice) ?? (truthOf(choice) === false ? [] : name));
  const isByName = required.length === 0 || choices.some((choice) => choice === true || choice === undefined);
  return {
    // A group that is computed may be the default one.
    groups: groups.length === 0 || groups.includes(undefined) ? [...names, "default"] : names,
    features: isIncluded.includes(false) ? [] : isByName && features.length <= 1 ? undefined : features,
    conditional: !isKnown || isIncluded.includes(undefined),
  };
}

function isFlag(value: Value): boolean {
  return value === null || typeof value === "boolean";
}

/** The replay simulates CRuby on any system, so `:jruby` never applies, while `:windows` or `:mri_31` may. */
function runsOn(platforms: Value[]): boolean | undefined {
  const names = platforms.map((platform) => textOf(platform) ?? "");
  if (names.length === 0 || names.some((name) => /^(ruby|mri)$/.test(name))) return true;
  return names.every((name) => /^(jruby|truffleruby|rbx|maglev)/.test(name)) ? false : undefined;
}
