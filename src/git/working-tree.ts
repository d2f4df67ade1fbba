import { UserError } from "../user-error.ts";
import { DiskFile } from "./disk-file.ts";
import type { Git } from "./git.ts";
import type { TreeFile } from "./revision.ts";
import { typeOfMode } from "./tree.ts";

/** The tags of `git ls-files -t` for a file that matches the index: cached, or left out of a sparse checkout. */
const CLEAN_TAGS = "HS";
/** A name in another encoding does not survive decoding, and its file would seem to be gone. */
const MISREAD_RUBY = /\ufffd.*\.rb$/s;

/** The index, overlaid with what differs on disk and with the untracked files that are not ignored. */
export async function listWorkingTree(git: Git, hashName: string): Promise<Map<string, TreeFile>> {
  const [tracked, untracked] = await Promise.all([
    git.records(["ls-files", "-z", "-t", "--stage", "--cached", "--modified"]),
    git.records(["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);

  const onDisk = (name: string): DiskFile | undefined => {
    const file = DiskFile.at(git.directory, name, hashName);
    if (file ?? !MISREAD_RUBY.test(name)) return file;
    throw new UserError(`The name of ${name} is not UTF-8, so it cannot be read from disk. Rename it, or stage it.`);
  };

  const files = new Map<string, TreeFile>();
  // Each record is "TAG MODE ID STAGE\tPATH". A modified file is listed as cached first.
  for (const record of tracked) {
    const tab = record.indexOf("\t");
    const name = record.slice(tab + 1);
    const staged = { blob: record.slice(9, tab - 2), type: typeOfMode(record.slice(2, 8)) };
    const isClean = CLEAN_TAGS.includes(record.charAt(0)) || staged.type === "submodule";
    const file = isClean ? staged : onDisk(name);
    if (file) files.set(name, file);
    else files.delete(name);
  }
  if (untracked.length === 0) return files;

  for (const name of untracked) {
    const file = onDisk(name);
    if (file) files.set(name, Object.assign(file, { untracked: true }));
  }
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}
