import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  loadExtractor
} from "./shared-parse-store-extract-batch.js";
import "./shared-parse-source-text.js";
import "./shared-parse-guards.js";
import "./shared-parse-tree-sitter-parser.js";
import "./shared-parse-store-record.js";
import "./shared-parse-walk.js";
import "./shared-parse-tree-sitter-files.js";
import "./shared-parse-limits.js";
import "./shared-assets.js";
import "./shared-collections.js";
import "./shared-runtime.js";
export {
  loadExtractor
};
