import { execFileSync } from "node:child_process";

/** From a path to its content. */
export type Files = Record<string, string>;

/** A pull request: a whole tree, and the files that change. */
export interface History {
  base: Files;
  change: Files;
}

export function git(folder: string, args: string[], input?: string): string {
  return execFileSync("git", ["-C", folder, ...args], { input, encoding: "utf8", maxBuffer: Infinity }).trim();
}

/** Commits files on top of a parent, straight into a pack, and gives the commit. */
export function commit(folder: string, files: Files, parent?: string): string {
  const lines = [
    "commit refs/heads/bench",
    "committer bench <bench@example.com> 0 +0000",
    "data 0",
    ...(parent ? [`from ${parent}`] : []),
    ...Object.entries(files).map(([name, text]) => `M 644 inline ${name}\ndata ${Buffer.byteLength(text)}\n${text}`),
  ];
  git(folder, ["fast-import", "--quiet", "--force"], `${lines.join("\n")}\n`);
  return git(folder, ["rev-parse", "refs/heads/bench"]);
}
