import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  repositoryPath,
  reviewOptions,
  withProject,
  withRepository
} from "./shared-git-partial-clone.js";
import "./shared-compare-review.js";
import "./shared-config-config.js";
import "./shared-compare-inert-change.js";
import "./shared-project-file-roles.js";
import "./shared-git-tree.js";
import "./shared-git-revision.js";
import "./shared-commands-output.js";
import "./shared-project-paths.js";
import "./shared-user-error.js";
import "./shared-render-escape.js";
import "./shared-runtime.js";
export {
  repositoryPath,
  reviewOptions,
  withProject,
  withRepository
};
