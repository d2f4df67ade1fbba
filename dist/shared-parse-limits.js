import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/limits.ts
var MAX_FILE_BYTES = 4 * 1024 * 1024;
var MAX_NESTING = 500;
var MAX_PARSE_MILLISECONDS = 2e4;
var LimitExceeded = class extends Error {
};

export {
  MAX_FILE_BYTES,
  MAX_NESTING,
  MAX_PARSE_MILLISECONDS,
  LimitExceeded
};
