import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/git/tree.ts
var TYPES = { 100755: "executable", 12e4: "symlink", 16e4: "submodule" };
function typeOfMode(mode) {
  return TYPES[mode] ?? "file";
}
async function listTree(git, commit) {
  const files = /* @__PURE__ */ new Map();
  for (const record of await git.records(["ls-tree", "-r", "-z", "--full-tree", commit])) {
    const tab = record.indexOf("	");
    const blob = record.slice(record.lastIndexOf(" ", tab) + 1, tab);
    files.set(record.slice(tab + 1), { blob, type: typeOfMode(record.slice(0, 6)) });
  }
  return files;
}

export {
  typeOfMode,
  listTree
};
