import { analyze } from "../graph/analyze.ts";
import type { RequireGraph } from "../graph/require-graph.ts";
import type { ProjectOptions } from "./options.ts";
import { withProject, type Project } from "./project.ts";

/** Analyses the revision that the flags name, for the commands that explore it. */
export function withGraph<T>(
  options: ProjectOptions,
  use: (graph: RequireGraph, project: Project) => T | Promise<T>,
): Promise<T> {
  return withProject(options, async (project) =>
    use(await analyze(project.revision, project.config, project.store), project),
  );
}
