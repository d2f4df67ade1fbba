import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  check
} from "./compare-check.shared.js";
import "./checks-fixes.shared.js";
import "./checks.shared.js";
import "./config-target-matcher.shared.js";
import "./compare-gem-notes.shared.js";
import "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./picomatch.shared.js";
import "./user-error.shared.js";
import "./parse-words.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import "./graph-require-graph.shared.js";
import "./graph-ruby-values.shared.js";
import "./config-finding-kinds.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";
export {
  check
};
