import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FactStore
} from "./parse-store.shared.js";
import "./parse-store-record.shared.js";
import "./parse-prism-file.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./git-revision.shared.js";
import "./parse-limits.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  FactStore
};
