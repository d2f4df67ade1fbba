import type { Revision } from "../git/revision.ts";
import { mayBeGeneratorTemplate } from "./file-roles.ts";
import { type Gemfile, lockedGems, readGemfile } from "./gemfile.ts";
import type { Bundle } from "./package.ts";
import { baseName, folderOf, joinPath } from "./paths.ts";
import { readSmallText } from "./small-text.ts";
import type { Sources } from "./sources.ts";

const LOCK_FILES: Record<string, string> = { Gemfile: "Gemfile.lock", "gems.rb": "gems.locked" };

/** The bundle of each folder that has a Gemfile. */
export async function readBundles(files: string[], revision: Revision, sources: Sources): Promise<Map<string, Bundle>> {
  const gemfiles = files.filter((file) => Object.hasOwn(LOCK_FILES, baseName(file)) && !mayBeGeneratorTemplate(file));
  const bundles = gemfiles.map(async (file): Promise<[string, Bundle]> => {
    const folder = folderOf(file);
    const path = joinPath(folder, LOCK_FILES[baseName(file)] ?? "");
    const lockfile = revision.files.has(path) ? path : undefined;
    const locked = lockedGems((await readSmallText(revision, path)) ?? "");
    return [folder, { ...(await withIncludes(file, revision, sources)), folder, lockfile, locked }];
  });
  return new Map(await Promise.all(bundles));
}

async function withIncludes(first: string, revision: Revision, sources: Sources): Promise<Gemfile> {
  const whole: Gemfile = { gems: [], gemspecs: [], includes: [] };
  const files = new Set([first]);
  for (const file of files) {
    await sources.fetch([file]);
    const facts = sources.get(file);
    if (!facts) continue;
    const { gems, gemspecs, includes, ruby } = readGemfile(file, facts);
    whole.gems.push(...gems);
    whole.gemspecs.push(...gemspecs);
    whole.ruby ??= ruby;
    for (const included of includes) if (revision.files.get(included)?.type === "file") files.add(included);
  }
  return whole;
}
