import type { Git } from "./git.ts";
import type { TreeFile } from "./revision.ts";

const TYPES: Record<string, TreeFile["type"]> = { 100755: "executable", 120000: "symlink", 160000: "submodule" };

export function typeOfMode(mode: string): TreeFile["type"] {
  return TYPES[mode] ?? "file";
}

export async function listTree(git: Git, commit: string): Promise<Map<string, TreeFile>> {
  const files = new Map<string, TreeFile>();
  // Each record is "MODE TYPE ID\tPATH".
  for (const record of await git.records(["ls-tree", "-r", "-z", "--full-tree", commit])) {
    const tab = record.indexOf("\t");
    const blob = record.slice(record.lastIndexOf(" ", tab) + 1, tab);
    files.set(record.slice(tab + 1), { blob, type: typeOfMode(record.slice(0, 6)) });
  }
  return files;
}
