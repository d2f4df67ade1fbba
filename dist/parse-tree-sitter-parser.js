import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  loadParser
} from "./shared-parse-tree-sitter-parser.js";
import "./shared-parse-tree-sitter-files.js";
import "./shared-parse-limits.js";
import "./shared-assets.js";
import "./shared-collections.js";
import "./shared-runtime.js";
export {
  loadParser
};
