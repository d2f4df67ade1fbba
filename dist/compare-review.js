import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  reviewChange,
  reviewTree,
  withFactStore
} from "./shared-compare-review.js";
import "./shared-config-config.js";
import "./shared-compare-inert-change.js";
import "./shared-project-file-roles.js";
import "./shared-git-revision.js";
import "./shared-project-paths.js";
import "./shared-user-error.js";
import "./shared-runtime.js";
export {
  reviewChange,
  reviewTree,
  withFactStore
};
