// The yardstick: one thread of web-tree-sitter parses every .rb file of a folder, and does nothing else.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Language, Parser } from "web-tree-sitter";

await Parser.init();
const grammar = createRequire(import.meta.url).resolve("tree-sitter-ruby/tree-sitter-ruby.wasm");
const parser = new Parser().setLanguage(await Language.load(grammar));
const files = readdirSync(process.argv[2], { recursive: true, withFileTypes: true }).filter(
  (entry) => entry.isFile() && entry.name.endsWith(".rb"),
);
for (const { parentPath, name } of files) parser.parse(readFileSync(path.join(parentPath, name), "utf8")).delete();
console.log(`${files.length} files`);
