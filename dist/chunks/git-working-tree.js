import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  DiskFile
} from "./git-disk-file.shared.js";
import {
  typeOfMode
} from "./git-tree.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import "./git-revision.shared.js";
import "./esbuild-helpers.shared.js";

// src/git/working-tree.ts
var CLEAN_TAGS = "HS";
var MISREAD_RUBY = /\ufffd.*\.rb$/s;
async function listWorkingTree(git, hashName) {
  const [tracked, untracked] = await Promise.all([
    git.records(["ls-files", "-z", "-t", "--stage", "--cached", "--modified"]),
    git.records(["ls-files", "-z", "--others", "--exclude-standard"])
  ]);
  const onDisk = (name) => {
    const file = DiskFile.at(git.directory, name, hashName);
    if (file ?? !MISREAD_RUBY.test(name)) return file;
    throw new UserError(`The name of ${name} is not UTF-8, so it cannot be read from disk. Rename it, or stage it.`);
  };
  const files = /* @__PURE__ */ new Map();
  for (const record of tracked) {
    const tab = record.indexOf("	");
    const name = record.slice(tab + 1);
    const staged = { blob: record.slice(9, tab - 2), type: typeOfMode(record.slice(2, 8)) };
    const isClean = CLEAN_TAGS.includes(record.charAt(0)) || staged.type === "submodule";
    const file = isClean ? staged : onDisk(name);
    if (file) files.set(name, file);
    else files.delete(name);
  }
  if (untracked.length === 0) return files;
  for (const name of untracked) {
    const file = onDisk(name);
    if (file) files.set(name, Object.assign(file, { untracked: true }));
  }
  return new Map([...files].sort(([a], [b]) => a < b ? -1 : 1));
}
export {
  listWorkingTree
};
