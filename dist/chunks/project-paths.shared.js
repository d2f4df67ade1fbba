import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/project/paths.ts
import { posix } from "node:path";
function folderOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function baseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function joinPath(folder, path) {
  const joined = folder === "" ? path : `${folder}/${path}`;
  if (!/(^|\/)\.{0,2}(\/|$)/.test(joined)) return joined;
  const normal = posix.normalize(joined).replace(/\/$/, "");
  return normal === "." ? "" : normal;
}
function isWithin(folder, path) {
  return folder === "" || path === folder || path.startsWith(folder) && path[folder.length] === "/";
}
function relativeTo(folder, path) {
  return folder === "" ? path : path.slice(folder.length + 1);
}
function normalizeName(name) {
  return name.toLowerCase().replace(/[-_/:]/g, "");
}
var GEMS_FOLDER = "<gems>";
var GEMS_PREFIX = `${GEMS_FOLDER}/`;
function isInGem(path) {
  return path.startsWith(GEMS_PREFIX);
}
function gemFolderOf(path) {
  const end = path.indexOf("/", GEMS_PREFIX.length);
  return end < 0 ? path : path.slice(0, end);
}

export {
  folderOf,
  baseName,
  joinPath,
  isWithin,
  relativeTo,
  normalizeName,
  GEMS_FOLDER,
  isInGem,
  gemFolderOf
};
