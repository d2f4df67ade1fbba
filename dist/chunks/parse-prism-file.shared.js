import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/prism-file.ts
var PRISM_FILE = "@ruby/prism/src/prism.wasm";

export {
  PRISM_FILE
};
