import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  renderGraphMarkdown,
  renderGraphText,
  totals
} from "./render-graph-tree.shared.js";
import "./explore-gems.shared.js";
import "./picocolors.shared.js";
import "./graph-require-graph.shared.js";
import "./render-wording.shared.js";
import "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  renderGraphMarkdown,
  renderGraphText,
  totals
};
