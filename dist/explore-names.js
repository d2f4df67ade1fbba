import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  fileNamed,
  mayBeNamed,
  nearNames,
  nodesNamed
} from "./shared-explore-names.js";
import "./shared-fastest-levenshtein.js";
import "./shared-config-target-matcher.js";
import "./shared-config-path-matcher.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";
export {
  fileNamed,
  mayBeNamed,
  nearNames,
  nodesNamed
};
