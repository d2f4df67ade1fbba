import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  viewOf
} from "./shared-explore-graph-view.js";
import "./shared-explore-reach.js";
import "./shared-collections.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  viewOf
};
