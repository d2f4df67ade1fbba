import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FILES,
  cycleRemark,
  edgesIntoGems,
  gapRemark,
  graphRows,
  linksOf,
  renderGraphHtml
} from "./render-html-graph.shared.js";
import "./explore-reach.shared.js";
import "./render-graph-tree.shared.js";
import "./explore-gems.shared.js";
import "./assets.shared.js";
import "./picocolors.shared.js";
import "./graph-require-graph.shared.js";
import "./render-wording.shared.js";
import "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  FILES,
  cycleRemark,
  edgesIntoGems,
  gapRemark,
  graphRows,
  linksOf,
  renderGraphHtml
};
