import type { GemfileEntry } from "../../../project/bundle.ts";
import type { Idioms } from "../../idioms/idiom.ts";
import { follow, link } from "../../replay/loader.ts";
import type { Run, Site } from "../../replay/run.ts";
import { absolutePathOf } from "../../ruby/disk.ts";
import { flatten, optionsOf, Pathname, textOf, type Value } from "../../ruby/values.ts";

export const BUNDLER: Idioms = {
  "Bundler.require": requireGroups,
  "Bundler.root": ({ run }) => {
    const bundle = run.project.bundleOf(run.fileLoad.file);
    return bundle && new Pathname(absolutePathOf(bundle.folder));
  },
};

/** In `Bundler.require(:default, ENV["RACK_ENV"])`, the first group is certain, and the second may be any. */
function requireGroups({ run, args }: Site): Value {
  const certain = args.length === 0 ? ["default"] : flatten(args).map(textOf);
  const possible = flatten(args).flatMap(optionsOf).map(textOf);
  for (const gem of run.project.bundleOf(run.fileLoad.file)?.gems ?? []) {
    if (gem.groups.some((group) => certain.includes(group))) {
      if (gem.conditional) run.conditionally(() => requireGem(run, gem));
      else requireGem(run, gem);
    } else if (possible.some((group) => group === undefined || gem.groups.includes(group))) {
      run.conditionally(() => requireGem(run, gem, gem.groups));
    }
  }
  return undefined;
}

function requireGem(run: Run, { name, features, file, line }: GemfileEntry, groups?: string[]): Value {
  const resolve = (feature: string): string | undefined => {
    const found = run.context.resolver.resolve({ feature, isExact: false, from: run.fileLoad.file, ...run.loadPath });
    return found.is === "file" || found.is === "outside" ? found.id : undefined;
  };
  const exists = (feature: string): boolean =>
    run.gems.fileOf(feature) !== undefined || resolve(feature)?.startsWith("gem:") === false;

  // With no `require:` option, Bundler tries "rack-cors", then "rack/cors", and ignores it if neither exists.
  for (const feature of features ?? [[name, name.replaceAll("-", "/")].find(exists) ?? name]) {
    const id = resolve(feature);
    if (id === undefined) continue;
    follow(run, Object.assign(link(run, "require", id, feature), { declaredAt: { file, line }, groups }));
  }
  return undefined;
}
