import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  check
} from "./shared-compare-check.js";
import "./shared-compare-notes.js";
import "./shared-compare-findings.js";
import "./shared-config-target-matcher.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-graph-usage-needs.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-project-file-roles.js";
import "./shared-git-revision.js";
import "./shared-project-paths.js";
import "./shared-user-error.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-parse-limits.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import "./shared-collections.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  check
};
