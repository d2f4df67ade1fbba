import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FactStore
} from "./shared-parse-fact-store.js";
import "./shared-git-revision.js";
import "./shared-parse-store-record.js";
import "./shared-parse-walk.js";
import "./shared-parse-tree-sitter-files.js";
import "./shared-parse-limits.js";
import "./shared-assets.js";
import "./shared-collections.js";
import "./shared-runtime.js";
export {
  FactStore
};
