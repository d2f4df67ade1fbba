import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/git/revision.ts
function hashNameOf(id) {
  return id.length === 64 ? "sha256" : "sha1";
}
var FileTooLarge = class extends Error {
  constructor(path, size) {
    super(`${path} has ${size} bytes`);
    this.path = path;
    this.size = size;
  }
  path;
  size;
};

export {
  hashNameOf,
  FileTooLarge
};
