import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/words.ts
function wordsOf(text) {
  return new Set(text.match(/\$?[A-Za-z_]\w*[?!]?/g));
}

export {
  wordsOf
};
