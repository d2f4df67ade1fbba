import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withTraces
} from "./shared-compare-with-traces.js";
import {
  withProgress
} from "./shared-commands-trace-progress.js";
import "./shared-trace-with-runner.js";
import {
  reviewOptions
} from "./shared-commands-project.js";
import "./shared-git-working-tree.js";
import "./shared-compare-sides.js";
import {
  chooseCacheFolder
} from "./shared-parse-fact-store.js";
import "./shared-config-config.js";
import "./shared-parse-facts.js";
import "./shared-config-dependency-rule.js";
import "./shared-config-target-matcher.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-parse-walk.js";
import "./shared-git-revision.js";
import "./shared-parse-limits.js";
import {
  runOptionsOf
} from "./shared-commands-trace-flags.js";
import "./shared-commands-output.js";
import "./shared-trace-runner.js";
import "./shared-user-error.js";
import "./shared-trace-amounts.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/commands/trace/add-traces.ts
async function addTraces(repository, review, commands, flags) {
  const revisions = [review.base.revision, review.head.revision];
  const { cacheDir } = await chooseCacheFolder(repository, revisions, reviewOptions(repository, flags).cacheDir);
  return withProgress((progress) => withTraces(review, commands, { ...runOptionsOf(flags, cacheDir), progress }));
}
export {
  addTraces
};
