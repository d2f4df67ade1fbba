import type { GemfileEntry } from "../../project/gemfile.ts";
import { joinPath } from "../../project/paths.ts";
import type { Idioms } from "../idioms/idiom.ts";
import { follow, link } from "../replay/loader.ts";
import type { Run, Site } from "../replay/run.ts";
import { absolutePathOf } from "../ruby/disk.ts";
import { flatten, optionsOf, Pathname, textOf, type Value } from "../ruby/values.ts";

export const BUNDLER: Idioms = {
  "Bundler.require": requireGroups,
  "Bundler.root": ({ run }) => {
    const bundle = run.stage.project.bundleOf(run.activation.file);
    return bundle && new Pathname(absolutePathOf(bundle.folder));
  },
};

/** A group that is named at run time, as Rails names its environment, may be any of them. */
function requireGroups({ run, args }: Site): Value {
  const { project } = run.stage;
  const bundle = project.bundleOf(run.activation.file);
  const groups = args.length === 0 ? ["default"] : flatten(args).map(textOf);
  const possible = flatten(args).flatMap(optionsOf).map(textOf);
  const ownGems = (bundle?.gemspecs ?? []).flatMap(({ folder, file, line }) =>
    project.packageOf(joinPath(folder, "*")).gemspecs.map(({ name }): GemfileEntry => ({
      name,
      constraints: [],
      file,
      line,
      groups: ["default"],
      conditional: false,
    })),
  );
  for (const gem of [...ownGems, ...(bundle?.gems ?? [])]) {
    const isNamed = gem.groups.some((group) => groups.includes(group));
    if (isNamed && !gem.conditional) requireGem(run, gem);
    else if (isNamed) run.perhaps(() => requireGem(run, gem));
    else if (possible.some((group) => group === undefined || gem.groups.includes(group)))
      run.perhaps(() => requireGem(run, gem, gem.groups));
  }
  return undefined;
}

/** With no `require:` option, Bundler tries the gem's name, and then the same with slashes for its dashes. */
function requireGem(run: Run, { name, features, file, line }: GemfileEntry, groups?: string[]): Value {
  const { resolver } = run.stage;
  const resolve = (feature: string): string | undefined => {
    const found = resolver.resolve({ feature, isExact: false, from: run.activation.file, ...run.loadPath });
    return found.is === "file" || found.is === "outside" ? found.id : undefined;
  };
  const nested = name.replaceAll("-", "/");
  const isNested = resolve(name)?.startsWith("gem:") && resolve(nested)?.startsWith("gem:") === false;
  for (const feature of features ?? [isNested ? nested : name]) {
    const id = resolve(feature);
    if (id !== undefined)
      follow(run, Object.assign(link(run, "require", id, feature), { declaredAt: { file, line }, groups }));
  }
  return undefined;
}
