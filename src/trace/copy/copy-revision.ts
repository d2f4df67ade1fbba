import { mkdtempSync } from "node:fs";
import path from "node:path";
import type { Side } from "../../compare/sides.ts";
import type { Repository } from "../../git/repository.ts";
import { exportRevision } from "./export-revision.ts";
import { LfsFiles } from "./git-lfs.ts";
import { withUntrackedFiles } from "./untracked-files.ts";

/** A revision in a scratch folder of its own, where it can be booted. `revision` includes the copied untracked files. */
export interface Copy extends Side {
  folder: string;
  /** The checkout that it was made from. */
  repository: Repository;
  /** Files that are still Git LFS pointers. */
  lfsPointers: readonly string[];
}

export async function copyRevision(
  repository: Repository,
  side: Side,
  scratch: string,
  untracked: readonly string[] = [],
): Promise<Copy> {
  const revision = await withUntrackedFiles(repository, side, untracked);
  const lfs = await LfsFiles.of(repository);
  const folder = mkdtempSync(path.join(scratch, "tree-"));
  await exportRevision({ ...revision, read: async (name) => lfs.contentOf(name, await revision.read(name)) }, folder);
  return { revision, config: side.config, folder, repository, lfsPointers: lfs.missing.toSorted() };
}
