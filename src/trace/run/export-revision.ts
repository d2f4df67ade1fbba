import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Revision, TreeFile } from "../../git/revision.ts";
import { UserError } from "../../user-error.ts";

const FILES_AT_ONCE = 64;

/** Writes a revision's files into a new folder, with no `.git`. A submodule becomes an empty folder. */
export async function exportRevision(revision: Revision, folder: string): Promise<void> {
  const files = [...revision.files].filter(([name]) => isSafe(name));
  // Every folder is made first and no file is overwritten, so nothing is ever written through a link.
  const folders = files.map(([name, { type }]) => (type === "submodule" ? name : path.posix.dirname(name)));
  for (const name of new Set([".", ...folders])) mkdirSync(path.join(folder, name), { recursive: true });

  const blobs = files.filter(([, { type }]) => type !== "submodule");
  for (let start = 0; start < blobs.length; start += FILES_AT_ONCE) {
    const batch = blobs.slice(start, start + FILES_AT_ONCE);
    await Promise.all(batch.map(async ([name, file]) => write(folder, name, file, await revision.read(name))));
  }
}

function write(folder: string, name: string, { type }: TreeFile, content: Buffer): void {
  const file = path.join(folder, name);
  try {
    if (type === "symlink") symlinkSync(content, file);
    else writeFileSync(file, content, { flag: "wx", mode: type === "executable" ? 0o755 : 0o644 });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code;
    throw new UserError(`Cannot write ${name} to a scratch folder (${cause}). Check its name, and the disk's space.`);
  }
}

/** git refuses to check such names out, but a commit can be made to hold them. */
function isSafe(name: string): boolean {
  return name.split(path.sep === "/" ? "/" : /[/\\]/).every((segment) => !/^(?:\.{0,2}|\.git)$/i.test(segment));
}
