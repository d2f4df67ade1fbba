import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  extractBatch
} from "./parse.shared.js";
import "./ruby-prism.shared.js";
import "./parse-store-record.shared.js";
import "./parse-prism-file.shared.js";
import "./parse-words.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./parse-limits.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  extractBatch
};
