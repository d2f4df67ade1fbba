import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withWorkspace
} from "./git.shared.js";
import {
  notesOnUnreadGems
} from "./compare-gem-notes.shared.js";
import {
  analyze
} from "./graph-replay.shared.js";
import {
  warn
} from "./commands-output.shared.js";

// src/commands/with-graph.ts
function withGraph(options, use) {
  return withWorkspace(options, async (project) => {
    const { revision, config, store, gems } = project;
    const graph = await analyze(revision, config, store, { read: options.tests?.(project), gems });
    notesOnUnreadGems(graph.project).forEach(warn);
    return use(graph, project);
  });
}

export {
  withGraph
};
