import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FILES,
  cycleRemark,
  gapRemark,
  graphRows,
  linksOf,
  renderGraphHtml
} from "./shared-render-html-graph.js";
import "./shared-assets.js";
import "./shared-explore-reach.js";
import "./shared-collections.js";
import "./shared-render-graph-tree.js";
import "./shared-render-graph-lines.js";
import "./shared-render-wording.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  FILES,
  cycleRemark,
  gapRemark,
  graphRows,
  linksOf,
  renderGraphHtml
};
