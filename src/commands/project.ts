import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { chooseCacheFolder } from "../compare/cache-folder.ts";
import { gemReaderFor } from "../compare/gem-reader.ts";
import { withFactStore, type ReviewOptions } from "../compare/review.ts";
import { notesOnConfigAbove, sideOf, type Side } from "../compare/sides.ts";
import { Repository } from "../git/repository.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { UserError } from "../user-error.ts";
import { showDownloads } from "./download-progress.ts";
import type { ProjectOptions } from "./options.ts";
import { warn } from "./output.ts";

/** One revision, ready for `analyze(revision, config, store)`. */
export interface Workspace extends Side {
  repository: Repository;
  store: FactStore;
  /** Absent where nothing is to be cached. */
  cacheDir?: string;
}

export async function withRepository<T>(
  options: ProjectOptions,
  use: (repository: Repository) => Promise<T>,
): Promise<T> {
  const repository = await Repository.open(options.directory ?? ".");
  try {
    return await use(repository);
  } finally {
    repository.close();
  }
}

/**
 * Opens the revision that the flags name, and closes it afterwards. If it is the head of a change, `trustedRef` is the
 * base, which alone may name gem sources.
 */
export function withWorkspace<T>(
  options: ProjectOptions & { trustedRef?: string },
  use: (project: Workspace) => Promise<T>,
): Promise<T> {
  return withRepository(options, async (repository) => {
    const settings = reviewOptions(repository, options);
    const side = await sideOf(repository, await repository.revisionOrCurrent(options.ref), settings);
    const { cacheDir, notes } = await chooseCacheFolder(repository, [side.revision], settings.cacheDir);
    [...notesOnConfigAbove(side), ...notes].forEach(warn);

    const trusted = options.trustedRef === undefined ? side.revision : await repository.revision(options.trustedRef);
    const gems = await gemReaderFor(repository, trusted, cacheDir, settings);
    return withFactStore(cacheDir, (store) => use({ ...side, gems, repository, store, cacheDir }));
  });
}

export function reviewOptions(repository: Repository, options: ProjectOptions): ReviewOptions {
  const inFolder = (typed: string): string =>
    path.posix.relative(`/${repository.prefix}`, `/${repositoryPath(repository, typed)}`) || ".";
  return {
    config: options.config,
    entries: options.entry?.map(inFolder),
    loadPaths: options.loadPath?.map(inFolder),
    standalone: options.standalone,
    readGems: options.readGems,
    onProgress: showDownloads,
    cacheDir: options.cache === false ? false : options.cacheDir,
  };
}

/** The path from the repository's root, for a path as the user typed it. */
export function repositoryPath(repository: Repository, typed: string): string {
  const location = path.resolve(repository.root, repository.prefix, typed);
  // The repository's root is a real path, but a typed path may go through a symbolic link, such as /tmp on macOS.
  const found =
    repository.pathOf(location) ??
    (existsSync(location) ? repository.pathOf(realpathSync.native(location)) : undefined);
  if (found === undefined) throw new UserError(`${typed} is outside the repository. Name a path inside it.`);
  return found;
}
