import { closure } from "../collections.ts";
import type { GemReader, GemRequirement } from "../gems/gem.ts";
import type { Bundle } from "./bundle.ts";
import type { Package } from "./package.ts";
import { joinPath } from "./paths.ts";
import type { Project } from "./project.ts";
import { type FoundGems, type GemDeclarer, ProjectGems } from "./project-gems.ts";

/** Opens the gems of each entry. A bundle that no entry runs in, such as that of a documentation site, is left alone. */
export async function findGems(project: Project, reader: GemReader): Promise<ProjectGems> {
  const { entries, otherEntries, config } = project.layout;
  const files = [joinPath(config.directory, "*"), ...[...entries, ...otherEntries].map(({ file }) => file)];
  const declarers = new Set(files.flatMap((file) => project.gemDeclarerOf(file) ?? []));
  const found = [...declarers].map(async (declarer): Promise<[GemDeclarer, FoundGems]> => [
    declarer,
    await ("root" in declarer ? ofLibrary(declarer, project, reader) : ofApplication(declarer, project, reader)),
  ]);
  return new ProjectGems(new Map(await Promise.all(found)));
}

async function ofApplication(bundle: Bundle, project: Project, reader: GemReader): Promise<FoundGems> {
  const { revision, ruby } = project.layout;
  if (bundle.lockfile === undefined) {
    const dependencies = await reader.readRequired(revision, bundle.folder, published(bundle.gems, project), ruby);
    return { dependencies, isWholeBundle: false };
  }
  const { gems, problem } = await reader.readLocked(revision, bundle.lockfile);
  const dependencies = gems.filter(({ name }) => !project.buildsGem(name));
  return { dependencies, isWholeBundle: problem === undefined, problem: sentence(bundle, problem) };
}

/** A library's users get its runtime dependencies only. A lockfile, where there is one, gives their versions. */
async function ofLibrary(library: Package, project: Project, reader: GemReader): Promise<FoundGems> {
  const { revision, ruby } = project.layout;
  const required = published(
    library.gemspecs.flatMap(({ requirements }) => requirements),
    project,
  );
  const bundle = project.bundleOf(joinPath(library.root, "*"));
  const names = required.map(({ name }) => name);
  const locked = bundle?.lockfile === undefined ? undefined : await reader.readLocked(revision, bundle.lockfile, names);
  const isLocked = ({ name }: { name: string }): boolean => locked?.gems.some((gem) => gem.name === name) ?? false;
  const unlocked = required.filter((gem) => !isLocked(gem));
  const others = unlocked.length > 0 ? await reader.readRequired(revision, library.root, unlocked, ruby) : [];
  const gems = [...(locked?.gems ?? []), ...others.filter((gem) => !isLocked(gem))];
  return { dependencies: gems.filter(({ name }) => !project.buildsGem(name)), isWholeBundle: false };
}

/** Replaces each gem that the repository builds by that gem's dependencies, since its own code is already analysed. */
function published(requirements: readonly GemRequirement[], project: Project): GemRequirement[] {
  const gemspecs = project.layout.packages.flatMap((owner) => owner.gemspecs);
  const all = closure(requirements, (required) =>
    gemspecs.filter(({ name }) => name === required.name).flatMap((gemspec) => gemspec.requirements),
  );
  return [...all].filter(({ name }) => name !== "bundler" && !project.buildsGem(name));
}

function sentence({ lockfile = "" }: Bundle, problem: string | undefined): string | undefined {
  return problem && `\`${lockfile}\` ${problem}, so its gems were not read.`;
}
