import type { GraphView } from "../../explore/graph-view.ts";
import type { Edge, Gap, NodeId } from "../../graph/require-graph.ts";

/** What `graph --format json` prints. */
export interface GraphJson {
  version: 1;
  /** `loaded` is certain and `maybe` is conditional, each in the order in which files start to load. */
  entries: { entry: string; loaded: NodeId[]; maybe: NodeId[] }[];
  edges: Omit<Edge, "feature">[];
  notAnalysed: Gap[];
}

export function graphJson({ entries, edges, notAnalysed }: GraphView): GraphJson {
  return {
    version: 1,
    entries: entries.map(({ entry, branches }) => ({
      entry,
      loaded: branches.filter(({ certain }) => certain).map(({ id }) => id),
      maybe: branches.filter(({ certain }) => !certain).map(({ id }) => id),
    })),
    edges: edges.map(({ from, to, line, kind, when }) => ({ from, to, line, kind, when })),
    notAnalysed,
  };
}
