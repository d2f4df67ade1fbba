import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Repository } from "../git/repository.ts";
import type { Revision } from "../git/revision.ts";

export interface CacheChoice {
  /** Absent where nothing is to be cached. */
  cacheDir?: string;
  notes: string[];
}

/**
 * Chooses the folder for parsed facts. The cache is trusted, so a pull request that commits files into it could hide a
 * require.
 */
export async function chooseCacheFolder(
  repository: Repository,
  revisions: readonly Revision[],
  requested: string | false | undefined,
): Promise<CacheChoice> {
  if (requested === false) return { notes: [] };
  if (requested === undefined) return { cacheDir: defaultFolder(repository), notes: [] };

  const cacheDir = path.resolve(repository.root, repository.prefix, requested);
  if (!(await isSupplied(cacheDir, repository, revisions))) return { cacheDir, notes: [] };
  const note = `The cache folder \`${requested}\` was ignored, because the repository tracks files there. Choose one outside it.`;
  return { cacheDir: defaultFolder(repository), notes: [note] };
}

function defaultFolder(repository: Repository): string | undefined {
  const folder = path.join(userCacheFolder(), "require-diff");
  return path.isAbsolute(folder) && repository.pathOf(withoutLinks(folder)) === undefined ? folder : undefined;
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** Whether the folder contains a tracked file, or its path goes through a tracked symbolic link or a submodule. */
async function isSupplied(folder: string, repository: Repository, revisions: readonly Revision[]): Promise<boolean> {
  const real = withoutLinks(folder);
  if (path.join(repository.root, path.sep).startsWith(path.join(real, path.sep))) return true;

  // macOS and Windows ignore letter case, so a commit's `.Cache` is also `.cache`.
  const folded = (name: string): string => name.normalize().toLowerCase();
  const inRepository = (place: string): string[] =>
    [repository.pathOf(place)].filter((name) => name !== undefined).map(folded);
  const steps = new Set(stepsTo(folder).flatMap(inRepository));
  const insides = inRepository(real).map((name) => `${name}/`);
  if (steps.size === 0 && insides.length === 0) return false;

  // The files on disk come from the commit that is checked out, which may not be one of the analysed revisions.
  const checkedOut = repository.isBare ? [] : [await repository.workingTree()];
  return [...revisions, ...checkedOut].some(({ files }) =>
    [...files].some(([name, { untracked }]) => {
      const tracked = folded(name);
      return !untracked && (steps.has(tracked) || insides.some((inside) => tracked.startsWith(inside)));
    }),
  );
}

/** Each path that the operating system visits while it resolves a folder's path. */
function stepsTo(folder: string): string[] {
  const parent = path.dirname(folder);
  if (parent === folder) return [];
  const step = path.join(withoutLinks(parent), path.basename(folder));
  // `existsSync` is false for a link that loops, which ends the recursion.
  const isLink = existsSync(step) && lstatSync(step).isSymbolicLink();
  return [...stepsTo(parent), step, ...(isLink ? stepsTo(path.resolve(step, "..", readlinkSync(step))) : [])];
}

/** As `realpath`, for a folder that need not exist yet. */
function withoutLinks(folder: string): string {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return realpathSync.native(folder);
  return parent === folder ? folder : path.join(withoutLinks(parent), path.basename(folder));
}
