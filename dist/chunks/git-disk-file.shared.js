import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FileTooLarge
} from "./git-revision.shared.js";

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
  /** `undefined` if there is no file or symbolic link there, or if a folder on the way is a symbolic link. */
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

export {
  DiskFile
};
