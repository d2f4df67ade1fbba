import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  viewOf
} from "./explore-dominators.shared.js";
import "./explore-reach.shared.js";
import "./explore-gems.shared.js";
import "./graph-require-graph.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  viewOf
};
