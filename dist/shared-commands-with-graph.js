import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withProject
} from "./shared-commands-project.js";
import {
  analyze
} from "./shared-graph-analyze.js";

// src/commands/with-graph.ts
function withGraph(options, use) {
  return withProject(
    options,
    async (project) => use(await analyze(project.revision, project.config, project.store), project)
  );
}

export {
  withGraph
};
