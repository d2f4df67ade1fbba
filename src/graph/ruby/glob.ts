import picomatch from "picomatch";
import type { FileTree } from "../../project/file-tree.ts";
import { expandPath, pathInRepository } from "./disk.ts";

const MAX_ALTERNATIVES = 256;
const MAX_STARS = 6;
const WILDCARD = /[*?[]/;

/**
 * `Dir.glob`. Matches keep the pattern's prefix, and are sorted folder by folder. Undefined if the result is unknown.
 */
export function glob(tree: FileTree, pattern: string, absoluteBase: string): string[] | undefined {
  const matches = expandBraces(pattern)?.map((alternative) => globPlain(tree, alternative, absoluteBase));
  return matches?.every((paths) => paths !== undefined) ? matches.flat() : undefined;
}

/** Ruby takes the alternatives one after another, in the order written. */
function expandBraces(pattern: string): string[] | undefined {
  let patterns = [pattern];
  while (patterns.some((each) => /\{[^{}]*\}/.test(each))) {
    patterns = patterns.flatMap((each) => {
      const group = /\{([^{}]*)\}/.exec(each);
      if (!group) return each;
      const [before, after] = [each.slice(0, group.index), each.slice(group.index + group[0].length)];
      return (group[1] ?? "").split(",").map((choice) => before + choice + after);
    });
    if (patterns.length > MAX_ALTERNATIVES) return undefined;
  }
  return [...new Set(patterns)];
}

function globPlain(tree: FileTree, pattern: string, absoluteBase: string): string[] | undefined {
  const wildcard = pattern.search(WILDCARD);
  const fixed = wildcard < 0 ? pattern : pattern.slice(0, pattern.lastIndexOf("/", wildcard) + 1);
  const start = pathInRepository(expandPath(fixed, absoluteBase));
  if (start === undefined || pattern.split("*").length > MAX_STARS + 1) return undefined;
  if (wildcard < 0) return tree.file(start) !== undefined || tree.isFolder(start) ? [pattern] : [];

  // A `**` that no slash follows is a plain `*`.
  const rest = pattern
    .slice(fixed.length)
    .replace(/\*\*(?!\/)/g, "*")
    .replace(/\/{2,}/g, "/");
  const wantsFolders = rest.endsWith("/");
  const matches = picomatch(rest.replace(/\/$/, ""), { noextglob: true, nobrace: true, nonegate: true });
  return tree
    .walk(start, rest.includes("**") ? Infinity : rest.split("/").length)
    .filter((path) => !wantsFolders || tree.isFolder(path))
    .map((path) => (start === "" ? path : path.slice(start.length + 1)))
    .filter((path) => matches(path))
    .map((path) => fixed + path + (wantsFolders ? "/" : ""));
}
