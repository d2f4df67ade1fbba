import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  reviewChange,
  reviewTree,
  withFactStore
} from "./compare-sides.shared.js";
import "./config-load-config.shared.js";
import "./compare-inert-change.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./compare-gem-reader.shared.js";
import "./user-error.shared.js";
import "./git-revision.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  reviewChange,
  reviewTree,
  withFactStore
};
