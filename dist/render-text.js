import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  renderText
} from "./shared-render-trace-change.js";
import "./shared-render-trace-outline.js";
import "./shared-trace-amounts.js";
import "./shared-render-outline.js";
import "./shared-config-finding-kinds.js";
import "./shared-render-graph-lines.js";
import "./shared-render-wording.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  renderText
};
