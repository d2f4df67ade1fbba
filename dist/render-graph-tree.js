import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  renderGraphMarkdown,
  renderGraphText,
  totals
} from "./shared-render-graph-tree.js";
import "./shared-render-graph-lines.js";
import "./shared-render-wording.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  renderGraphMarkdown,
  renderGraphText,
  totals
};
