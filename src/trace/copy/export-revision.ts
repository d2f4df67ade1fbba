import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Git } from "../../git/git.ts";
import { hashNameOf, type Revision, type TreeFile } from "../../git/revision.ts";
import { UserError } from "../../user-error.ts";

const FILES_AT_ONCE = 64;
const MODES: Record<TreeFile["type"], number> = {
  file: 100644,
  executable: 100755,
  symlink: 120000,
  submodule: 160000,
};

/** A git hook gets these variables. They would point git at the user's repository, whichever folder it runs in. */
export const WITHOUT_REPOSITORY: NodeJS.ProcessEnv = {
  GIT_DIR: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
};

/** Writes a revision's files into an empty folder. A submodule becomes an empty folder. */
export async function exportRevision(revision: Revision, folder: string): Promise<void> {
  const files = [...revision.files].filter(([name]) => isSafe(name));
  await writeIndex(folder, files, revision.commit);
  // Every folder is made first and no file is overwritten, so nothing is ever written through a link.
  const folders = files.map(([name, { type }]) => (type === "submodule" ? name : path.posix.dirname(name)));
  for (const name of new Set([".", ...folders])) mkdirSync(path.join(folder, name), { recursive: true });

  const blobs = files.filter(([, { type }]) => type !== "submodule");
  for (let start = 0; start < blobs.length; start += FILES_AT_ONCE) {
    const batch = blobs.slice(start, start + FILES_AT_ONCE);
    await Promise.all(batch.map(async ([name, file]) => write(folder, name, file, await revision.read(name))));
  }
}

/**
 * Gives the folder a `.git` that lists the files and has no history, remote or credentials. Gemspecs need it:
 *   spec.files = IO.popen(%w[git ls-files -z]) { |ls| ls.readlines("\x0", chomp: true) }
 */
async function writeIndex(folder: string, files: readonly [string, TreeFile][], commit?: string): Promise<void> {
  const tracked = files.filter(([, file]) => !file.untracked);
  const isSha256 = hashNameOf(tracked[0]?.[1].blob ?? "") === "sha256";
  const git = new Git(folder, { ...WITHOUT_REPOSITORY, GIT_DEFAULT_HASH: isSha256 ? "sha256" : "sha1" });
  await git.run(["init", "--quiet", "--template="]);
  const input = tracked.map(([name, { type, blob }]) => `${MODES[type]} ${blob}\t${name}\0`).join("");
  await git.run(["update-index", "-z", "--index-info"], { input });
  // Applications often read their version from `git rev-parse HEAD`.
  if (commit !== undefined) writeFileSync(path.join(folder, ".git/HEAD"), `${commit}\n`);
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
