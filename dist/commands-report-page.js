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
import {
  renderReportHtml
} from "./shared-render-html-report.js";
import "./shared-user-error.js";
import "./shared-render-outline.js";
import "./shared-config-finding-kinds.js";
import "./shared-explore-graph-view.js";
import "./shared-render-html-graph.js";
import "./shared-assets.js";
import "./shared-explore-reach.js";
import "./shared-render-graph-tree.js";
import "./shared-render-graph-lines.js";
import "./shared-render-wording.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/commands/report-page.ts
function reportPage(report, options) {
  return withGraph({ ...options, ref: report.head }, (graph) => renderReportHtml(report, graph));
}
export {
  reportPage
};
