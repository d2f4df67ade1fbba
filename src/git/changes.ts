import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Git } from "./git.ts";
import type { Changes, Revision } from "./revision.ts";

/** `-l` limits how many files are compared by content. It is fixed, so that `diff.renameLimit` cannot change a result. */
const FIND_RENAMES = ["-r", "-z", "--name-status", "--find-renames", "-l5000", "--diff-filter=R"];

export async function findChanges(git: Git, base: Revision, head: Revision): Promise<Changes> {
  const added: string[] = [];
  const touched = new Set<string>();
  for (const [name, file] of head.files) {
    const before = base.files.get(name);
    if (!before) added.push(name);
    if (before?.type !== file.type || before.blob !== file.blob) touched.add(name);
  }
  const gone = new Set<string>();
  for (const name of base.files.keys()) if (!head.files.has(name)) gone.add(name);

  const renames = new Map<string, string>();
  if (base.commit === undefined || added.length === 0 || gone.size === 0) return { touched, gone, renames };

  const records =
    head.commit === undefined
      ? await renamesOnDisk(git, base.commit, base, gone, added)
      : await git.records(["diff-tree", ...FIND_RENAMES, base.commit, head.commit, "--"]);
  for (let index = 0; index < records.length; index += 3) {
    const [, from = "", to = ""] = records.slice(index, index + 3);
    if (gone.has(from)) renames.set(from, to);
  }
  return { touched, gone, renames };
}

/** Git compares only the files that an index lists, so the new ones are listed in a throwaway index. */
async function renamesOnDisk(
  git: Git,
  commit: string,
  base: Revision,
  gone: ReadonlySet<string>,
  added: readonly string[],
): Promise<string[]> {
  // Git reads every candidate, and a stray log or dump can be huge.
  const extensions = new Set([...gone].map((name) => path.posix.extname(name)));
  const candidates = added.filter((name) => extensions.has(path.posix.extname(name)));
  const kept = [...base.files.keys()].filter((name) => !gone.has(name));
  // An entry without a time stamp is read from disk, whatever id it has.
  const input = [...kept, ...candidates].map((name) => `100644 ${commit}\t${name}\0`).join("");

  const folder = mkdtempSync(path.join(os.tmpdir(), "require-diff-"));
  const env = { GIT_INDEX_FILE: path.join(folder, "index") };
  try {
    await git.run(["update-index", "-z", "--index-info"], { env, input });
    return await git.records(["diff-index", ...FIND_RENAMES, commit, "--"], { env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
