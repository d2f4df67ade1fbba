import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withGraph
} from "./shared-commands-with-graph.js";
import "./shared-git-partial-clone.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-graph-usage-needs.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-compare-review.js";
import "./shared-config-config.js";
import "./shared-compare-inert-change.js";
import "./shared-project-file-roles.js";
import "./shared-git-tree.js";
import "./shared-git-revision.js";
import "./shared-commands-output.js";
import "./shared-project-paths.js";
import "./shared-user-error.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-parse-limits.js";
import "./shared-assets.js";
import "./shared-collections.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  withGraph
};
