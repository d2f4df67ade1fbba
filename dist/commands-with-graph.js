import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withGraph
} from "./shared-commands-with-graph.js";
import "./shared-commands-project.js";
import "./shared-git-working-tree.js";
import "./shared-compare-sides.js";
import "./shared-parse-fact-store.js";
import "./shared-config-config.js";
import "./shared-parse-facts.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-git-revision.js";
import "./shared-parse-limits.js";
import "./shared-commands-output.js";
import "./shared-user-error.js";
import "./shared-assets.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  withGraph
};
