import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  parseRuby
} from "./ruby-prism.shared.js";
import "./parse-prism-file.shared.js";
import "./assets.shared.js";
import "./parse-limits.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  parseRuby
};
