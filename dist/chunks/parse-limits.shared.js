import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/limits.ts
var MAX_FILE_BYTES = 4 * 1024 * 1024;
var MAX_TOKENS = 1e6;
var MAX_NESTING = 500;
var MAX_PARSE_MILLISECONDS = 2e4;
var MAX_UNTIMED_BYTES = 32 * 1024;
var MAX_CACHE_BYTES = 512 * 1024 * 1024;
var MAX_CACHE_PACKS = 64;
var LimitExceeded = class extends Error {
};
var NestedTooDeeply = class extends LimitExceeded {
  constructor() {
    super("its code is nested too deeply");
  }
};
var ParserGaveUp = class extends LimitExceeded {
};

export {
  MAX_FILE_BYTES,
  MAX_TOKENS,
  MAX_NESTING,
  MAX_PARSE_MILLISECONDS,
  MAX_UNTIMED_BYTES,
  MAX_CACHE_BYTES,
  MAX_CACHE_PACKS,
  LimitExceeded,
  NestedTooDeeply,
  ParserGaveUp
};
