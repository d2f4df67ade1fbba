import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  repositoryPath,
  reviewOptions,
  withProject,
  withRepository
} from "./shared-commands-project.js";
import "./shared-git-working-tree.js";
import "./shared-compare-sides.js";
import "./shared-parse-fact-store.js";
import "./shared-config-config.js";
import "./shared-parse-facts.js";
import "./shared-git-revision.js";
import "./shared-parse-limits.js";
import "./shared-commands-output.js";
import "./shared-user-error.js";
import "./shared-render-escape.js";
import "./shared-runtime.js";
export {
  repositoryPath,
  reviewOptions,
  withProject,
  withRepository
};
