import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/git/revision.ts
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
  FileTooLarge
};
