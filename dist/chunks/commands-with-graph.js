import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withGraph
} from "./commands-with-graph.shared.js";
import "./git.shared.js";
import "./compare-sides.shared.js";
import "./config-load-config.shared.js";
import "./git-tree.shared.js";
import "./compare-inert-change.shared.js";
import "./compare-gem-notes.shared.js";
import "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./picomatch.shared.js";
import "./commands-output.shared.js";
import "./compare-gem-reader.shared.js";
import "./user-error.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import "./graph-require-graph.shared.js";
import "./graph-ruby-values.shared.js";
import "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  withGraph
};
