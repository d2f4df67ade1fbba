import type { Edge, EntryLoads, Gap, NodeId, RequireGraph } from "../graph/require-graph.ts";
import { loadTree, type Branch } from "./load-tree.ts";
import { edgesAmong, gapsWithin, reach, reachOfEntries } from "./reach.ts";

export interface GraphFilter {
  /** Keep what lies at most this many loads below an entry. */
  depth?: number;
  /** Keep only the entries and the gems. */
  gems?: boolean;
}

/** The part of a graph that was asked for. */
export interface GraphView {
  filter: GraphFilter;
  entries: EntryView[];
  edges: Edge[];
  notAnalysed: Gap[];
}

export interface EntryView {
  entry: string;
  /** Counted before the filter. */
  total: { loaded: number; maybe: number };
  branches: Branch[];
  /** With the `gems` filter, the lines that can load another gem later. */
  laterGems: Edge[];
}

export function viewOf(graph: RequireGraph, filter: GraphFilter = {}): GraphView {
  const entries = graph.entries.map((loads) => entryView(graph, loads, filter));
  const reached = reachOfEntries(graph);
  const { depth } = filter;
  const above = (branch: Branch): boolean => depth !== undefined && branch.depth < depth;
  const sources =
    depth === undefined
      ? reached.keys()
      : new Set(graph.entries.flatMap((loads) => loadTree(graph, loads).filter(above)).map(({ id }) => id));
  return {
    filter,
    entries,
    edges: edgesAmong(graph, sources).filter((edge) => !filter.gems || isGem(edge.to)),
    notAnalysed: gapsWithin(graph, reached),
  };
}

function entryView(graph: RequireGraph, loads: EntryLoads, { depth, gems }: GraphFilter): EntryView {
  const tree = loadTree(graph, loads);
  const loaded = tree.filter((branch) => branch.certain).length;
  const isKept = (branch: Branch): boolean =>
    branch.depth <= (depth ?? Infinity) && (!gems || branch.depth === 0 || isGem(branch.id));
  const later = gems && depth === undefined ? [...reach(graph, loads.loads.keys()).values()] : [];
  return {
    entry: loads.entry,
    total: { loaded, maybe: tree.length - loaded },
    branches: tree.filter(isKept),
    laterGems: later.filter((edge) => edge !== undefined).filter((edge) => isGem(edge.to)),
  };
}

function isGem(id: NodeId): boolean {
  return id.startsWith("gem:");
}
