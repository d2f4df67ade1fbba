import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  typeOfMode
} from "./shared-git-tree.js";
import {
  FileTooLarge
} from "./shared-git-revision.js";
import {
  UserError
} from "./shared-user-error.js";
import "./shared-runtime.js";

// src/git/disk-file.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
var CHUNK_BYTES = 8 * 2 ** 20;
var DiskFile = class _DiskFile {
  constructor(location, stats, hashName) {
    this.location = location;
    this.stats = stats;
    this.hashName = hashName;
  }
  location;
  stats;
  hashName;
  untracked = false;
  id;
  /** Read once, so that the id and the bytes agree even if an editor saves meanwhile. */
  content;
  /** Nothing, where the path holds no file or link, or leads through a link. */
  static at(root, file, hashName) {
    const location = path.join(root, file);
    const stats = statsOf(location);
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return void 0;
    return new _DiskFile(location, stats, hashName);
  }
  get type() {
    if (this.stats.isSymbolicLink()) return "symlink";
    return this.stats.mode & 64 ? "executable" : "file";
  }
  get blob() {
    return this.id ??= this.hash();
  }
  read(file, maxBytes) {
    if (this.stats.size > maxBytes) throw new FileTooLarge(file, this.stats.size);
    return this.bytes();
  }
  bytes() {
    return this.content ??= this.type === "symlink" ? fs.readlinkSync(this.location, "buffer") : fs.readFileSync(this.location);
  }
  hash() {
    const hash = createHash(this.hashName);
    if (this.stats.size <= CHUNK_BYTES) {
      return hash.update(`blob ${this.bytes().length}\0`).update(this.bytes()).digest("hex");
    }
    hash.update(`blob ${this.stats.size}\0`);
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const descriptor = fs.openSync(this.location, "r");
    try {
      for (let length; (length = fs.readSync(descriptor, chunk)) > 0; ) hash.update(chunk.subarray(0, length));
    } finally {
      fs.closeSync(descriptor);
    }
    return hash.digest("hex");
  }
};
function statsOf(location) {
  const folder = path.dirname(location);
  try {
    return fs.realpathSync(folder) === folder ? fs.lstatSync(location) : void 0;
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(error.code ?? "")) return void 0;
    throw error;
  }
}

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
