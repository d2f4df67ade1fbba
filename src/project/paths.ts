import { posix } from "node:path";

/** The folder of a path in the repository. The root is "". */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Joins and normalises. A result that leaves the repository starts with `..`. */
export function joinPath(folder: string, path: string): string {
  const joined = folder === "" ? path : `${folder}/${path}`;
  if (!/(^|\/)\.{0,2}(\/|$)/.test(joined)) return joined;
  const normal = posix.normalize(joined).replace(/\/$/, "");
  return normal === "." ? "" : normal;
}

export function isWithin(folder: string, path: string): boolean {
  return folder === "" || path === folder || (path.startsWith(folder) && path[folder.length] === "/");
}

export function relativeTo(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

/**
 * Drops case and separators, so that a gem, a feature and a constant compare equal: `net-http`, `net/http`,
 * `Net::HTTP`.
 */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[-_/:]/g, "");
}

/**
 * A gem's file has a path such as `<gems>/rack-3.1.0/lib/rack.rb`, so that the parser and the replay treat all files
 * alike.
 */
export const GEMS_FOLDER = "<gems>";
const GEMS_PREFIX = `${GEMS_FOLDER}/`;

export function isInGem(path: string): boolean {
  return path.startsWith(GEMS_PREFIX);
}

/** `<gems>/rack-3.1.0`, for any path in that gem. */
export function gemFolderOf(path: string): string {
  const end = path.indexOf("/", GEMS_PREFIX.length);
  return end < 0 ? path : path.slice(0, end);
}
