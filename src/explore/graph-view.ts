import type { Edge, EntryLoads, Gap, NodeId, RequireGraph } from "../graph/require-graph.ts";
import { gemsOf, withGemsUnfolded, type GemView, type LoadGraph } from "./gems.ts";
import { loadTree, type Branch } from "./load-tree.ts";
import { edgesAmong, gapsWithin, reach, reachOfEntries } from "./reach.ts";

export interface GraphFilter {
  /** Keep what is at most this many loads below an entry. */
  depth?: number;
  /** Keep only the entries and the gems. */
  gems?: boolean;
  /** Show the files of the gems that were read, in place of one node for each require of a gem. */
  unfoldGems?: boolean;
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
  /** Counted before the filter, and without the files of gems. */
  total: { loaded: number; maybe: number };
  branches: Branch[];
  /** The gems that were read, and of which it loads any file. */
  gems: GemView[];
  /** With the `gems` filter, the lines that can load another gem later. */
  laterGems: Edge[];
}

export function viewOf(whole: RequireGraph, filter: GraphFilter = {}): GraphView {
  const graph = filter.unfoldGems ? withGemsUnfolded(whole) : whole;
  const entries = whole.entries.map((own, index) => {
    const loaded = [...own.loads.values()].filter(({ certain }) => certain).length;
    const total = { loaded, maybe: own.loads.size - loaded };
    return { entry: own.entry, total, gems: gemsOf(own), ...treeOf(graph, graph.entries[index] ?? own, filter) };
  });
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

function treeOf(
  graph: LoadGraph,
  loads: EntryLoads,
  { depth, gems }: GraphFilter,
): Pick<EntryView, "branches" | "laterGems"> {
  const tree = loadTree(graph, loads);
  const isKept = (branch: Branch): boolean =>
    branch.depth <= (depth ?? Infinity) && (!gems || branch.depth === 0 || isGem(branch.id));
  const later = gems && depth === undefined ? [...reach(graph, loads.loads.keys()).values()] : [];
  return {
    branches: tree.filter(isKept),
    laterGems: later.filter((edge) => edge !== undefined).filter((edge) => isGem(edge.to)),
  };
}

function isGem(id: NodeId): boolean {
  return id.startsWith("gem:");
}
