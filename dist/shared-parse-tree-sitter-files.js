import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/tree-sitter/files.ts
var RUNTIME_FILE = "web-tree-sitter/web-tree-sitter.wasm";
var GRAMMAR_FILE = "tree-sitter-ruby/tree-sitter-ruby.wasm";

export {
  RUNTIME_FILE,
  GRAMMAR_FILE
};
