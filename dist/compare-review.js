import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  reviewChange,
  reviewTree
} from "./shared-compare-review.js";
import "./shared-compare-sides.js";
import "./shared-parse-fact-store.js";
import "./shared-config-config.js";
import "./shared-parse-facts.js";
import "./shared-compare-check.js";
import "./shared-config-dependency-rule.js";
import "./shared-config-target-matcher.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-git-revision.js";
import "./shared-parse-limits.js";
import "./shared-user-error.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  reviewChange,
  reviewTree
};
