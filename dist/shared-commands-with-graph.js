import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withProject
} from "./shared-git-partial-clone.js";
import {
  analyze
} from "./shared-graph-analyze.js";

// src/commands/with-graph.ts
function withGraph(options, use) {
  return withProject(options, async (project) => {
    const { revision, config, store } = project;
    return use(await analyze(revision, config, store, { read: options.tests?.(project) }), project);
  });
}

export {
  withGraph
};
