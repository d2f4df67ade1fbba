import { lstatSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Side } from "../../compare/sides.ts";
import { DiskFile } from "../../git/disk-file.ts";
import type { Repository } from "../../git/repository.ts";
import type { Revision } from "../../git/revision.ts";
import { joinPath } from "../../project/paths.ts";
import { UserError } from "../../user-error.ts";

/**
 * A revision plus the untracked files at the named paths of the checkout. Tracked files are left out, or else a folder
 * such as `config` would put the head's files into the base.
 */
export async function withUntrackedFiles(
  repository: Repository,
  { revision, config }: Side,
  names: readonly string[],
): Promise<Revision> {
  if (names.length === 0) return revision;
  const tracked = new Set(await repository.git.records(["ls-files", "-z"]));
  const added = new Map<string, DiskFile>();
  for (const name of names) {
    const start = repository.pathOf(path.resolve(repository.root, config.directory, name));
    if (start === undefined || !lstatSync(path.join(repository.root, start), { throwIfNoEntry: false })) {
      throw new UserError(`Cannot copy \`${name}\`, because it is not in the checkout. Create it there first.`);
    }
    for (const file of pathsBelow(repository.root, start)) {
      if (tracked.has(file) || revision.files.has(file)) continue;
      const onDisk = DiskFile.at(repository.root, file, repository.hashName);
      if (onDisk) added.set(file, Object.assign(onDisk, { untracked: true }));
    }
  }
  return {
    commit: revision.commit,
    files: new Map([...revision.files, ...added]),
    read: async (file, maxBytes = Infinity) => added.get(file)?.read(file, maxBytes) ?? revision.read(file, maxBytes),
    readSync: (file, maxBytes) => added.get(file)?.read(file, maxBytes) ?? revision.readSync(file, maxBytes),
  };
}

/** Symbolic links are not followed, and `DiskFile.at` refuses a path that leads through one. */
function pathsBelow(root: string, start: string): string[] {
  const location = path.join(root, start);
  if (!lstatSync(location).isDirectory()) return [start];
  return readdirSync(location).flatMap((name) => (name === ".git" ? [] : pathsBelow(root, joinPath(start, name))));
}
