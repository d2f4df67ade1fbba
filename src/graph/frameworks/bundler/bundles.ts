import { groupBy, once } from "../../../collections.ts";
import { parseLockfile } from "../../../gems/lockfile.ts";
import { GemProblem } from "../../../gems/release.ts";
import type { Bundle } from "../../../project/bundle.ts";
import { mayBeGeneratorTemplate, roleOf } from "../../../project/file-roles.ts";
import { baseName, folderOf, joinPath } from "../../../project/paths.ts";
import type { Layout } from "../../../project/project.ts";
import { readSmallText } from "../../../project/small-text.ts";
import type { ReplayContext } from "../../replay/run.ts";
import { Gemfile } from "./gemfile.ts";

const LOCKFILES = new Map([
  ["Gemfile", "Gemfile.lock"],
  ["gems.rb", "gems.locked"],
]);

/** The bundle of each folder that has a Gemfile. */
export async function readBundles(layout: Layout, newContext: () => ReplayContext): Promise<Map<string, Bundle>> {
  const { revision, tree, isExcluded } = layout;
  const isGemfile = (path: string): boolean =>
    LOCKFILES.has(baseName(path)) &&
    roleOf(path) === "tooling" &&
    tree.file(path) !== undefined &&
    !isExcluded(path) &&
    !mayBeGeneratorTemplate(path);

  const context = once(newContext);
  const bundles = new Map<string, Bundle>();
  for (const path of [...revision.files.keys()].filter(isGemfile)) {
    bundles.set(folderOf(path), await readBundle(path, context()));
  }
  return bundles;
}

async function readBundle(path: string, context: ReplayContext): Promise<Bundle> {
  const { revision, tree } = context.project.layout;
  const gemfile = new Gemfile(context, path);

  const inRealFile = <Place extends { file: string }>(place: Place): Place => ({
    ...place,
    file: tree.file(place.file) ?? place.file,
  });
  const [gems, gaps] = [gemfile.gems.map(inRealFile), gemfile.gaps.map(inRealFile)];

  const folder = folderOf(path);
  const lockfile = tree.file(joinPath(folder, LOCKFILES.get(baseName(path)) ?? ""));
  const lockText = lockfile === undefined ? undefined : await readSmallText(revision, lockfile);
  const locked = Array.from(lockText?.matchAll(/^ {4}([\w.-]+) \(/gm) ?? [], ([, name = ""]) => name);
  return { folder, gems, ruby: gemfile.ruby, lockfile, locked, dependencies: dependenciesIn(lockText), gaps };
}

function dependenciesIn(lockText: string | undefined): Bundle["dependencies"] {
  if (lockText === undefined) return undefined;
  try {
    const specs = groupBy(parseLockfile(lockText).specs, ({ name }) => name);
    return new Map([...specs].map(([name, builds]) => [name, builds.flatMap(({ dependencies }) => dependencies)]));
  } catch (error) {
    if (error instanceof GemProblem) return undefined;
    throw error;
  }
}
