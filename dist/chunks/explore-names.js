import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  fileNamed,
  gemFilesNamed,
  mayBeNamed,
  nearNames,
  nodesNamed
} from "./explore-names.shared.js";
import "./explore-gems.shared.js";
import "./fastest-levenshtein.shared.js";
import "./config-target-matcher.shared.js";
import "./picomatch.shared.js";
import "./graph-require-graph.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  fileNamed,
  gemFilesNamed,
  mayBeNamed,
  nearNames,
  nodesNamed
};
