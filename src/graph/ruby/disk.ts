import { posix } from "node:path";

/**
 * The absolute path of the repository, as the replayed program sees it. It is deep enough for `..` to lead out of it.
 */
const ROOT = "/…/…/…/repository";

export function absolutePathOf(path: string): string {
  return path === "" ? ROOT : `${ROOT}/${path}`;
}

/** Undefined for a path outside the repository. */
export function pathInRepository(absolute: string): string | undefined {
  const normal = absolute.includes("/.") || absolute.includes("//") ? posix.normalize(absolute) : absolute;
  if (normal !== ROOT && !normal.startsWith(`${ROOT}/`)) return undefined;
  return normal.slice(ROOT.length + 1).replace(/\/$/, "");
}

export function expandPath(path: string, absoluteBase: string): string {
  return posix.resolve(absoluteBase, path);
}

/** A path for messages: relative to the repository's root if it is inside the repository. */
export function shown(path: string): string {
  return path.startsWith("/") ? (pathInRepository(path) ?? path.replace(/^(\/…)+/, "..")) : path;
}
