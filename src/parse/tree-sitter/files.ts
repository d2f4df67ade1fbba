export const RUNTIME_FILE = "web-tree-sitter/web-tree-sitter.wasm";
export const GRAMMAR_FILE = "tree-sitter-ruby/tree-sitter-ruby.wasm";
