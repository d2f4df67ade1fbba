import { notesOnUnreadGems } from "../compare/gem-notes.ts";
import { analyze } from "../graph/analyze.ts";
import type { RequireGraph } from "../graph/require-graph.ts";
import type { ProjectOptions } from "./options.ts";
import { warn } from "./output.ts";
import { withWorkspace, type Workspace } from "./project.ts";

export interface GraphOptions extends ProjectOptions {
  trustedRef?: string;
  /** Tests are read only where they are asked for. This makes the matcher of those to read. */
  tests?: (project: Workspace) => (file: string) => boolean;
}

/** Analyses the revision that the flags name, for the commands that explore it. */
export function withGraph<T>(
  options: GraphOptions,
  use: (graph: RequireGraph, project: Workspace) => T | Promise<T>,
): Promise<T> {
  return withWorkspace(options, async (project) => {
    const { revision, config, store, gems } = project;
    const graph = await analyze(revision, config, store, { read: options.tests?.(project), gems });
    notesOnUnreadGems(graph.project).forEach(warn);
    return use(graph, project);
  });
}
