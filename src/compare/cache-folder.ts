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
 * Where parsed facts are kept. Cached facts are believed, so a folder whose contents a commit can choose would let a
 * pull request hide its requires.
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

/** Whether a tracked file lies in the folder, or the way to the folder leads through a tracked link or submodule. */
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

  // What lies on disk came from the commit that is checked out, which need not be one of those under analysis.
  const checkedOut = repository.isBare ? [] : [await repository.workingTree()];
  return [...revisions, ...checkedOut].some(({ files }) =>
    [...files].some(([name, { untracked }]) => {
      const tracked = folded(name);
      return !untracked && (steps.has(tracked) || insides.some((inside) => tracked.startsWith(inside)));
    }),
  );
}

/** Each place that the system visits on its way to a folder. */
function stepsTo(folder: string): string[] {
  const parent = path.dirname(folder);
  if (parent === folder) return [];
  const step = path.join(withoutLinks(parent), path.basename(folder));
  // A link that loops leads to nothing that exists.
  const isLink = existsSync(step) && lstatSync(step).isSymbolicLink();
  return [...stepsTo(parent), step, ...(isLink ? stepsTo(path.resolve(step, "..", readlinkSync(step))) : [])];
}

/** As `realpath`, for a folder that need not exist yet. */
function withoutLinks(folder: string): string {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return realpathSync.native(folder);
  return parent === folder ? folder : path.join(withoutLinks(parent), path.basename(folder));
}
