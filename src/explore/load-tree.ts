import { groupBy } from "../collections.ts";
import type { Edge, EntryLoads, Load, NodeId } from "../graph/require-graph.ts";
import { isInGem } from "../project/paths.ts";
import { lossesByEdge } from "./dominators.ts";
import type { LoadGraph } from "./gems.ts";
import { edgesOf } from "./reach.ts";

/** One line of an entry's tree. */
export interface Branch extends Load {
  /** The entry has depth 0. */
  depth: number;
  /** How many nodes, itself included, would no longer load without `by`. 0 where another line would load it. */
  wouldGo: number;
  /** Its requires of files that are still loading at that point. */
  closes: Edge[];
  /** How many nodes it can load later that the entry does not load at boot. */
  later: number;
}

/** An entry's loads, each under the file that loaded it, in load order. */
export function loadTree(graph: LoadGraph, { entry, loads }: EntryLoads): Branch[] {
  const children = groupBy(loads.values(), (load) => load.by?.from);
  const losses = lossesByEdge(entry, (id) => successorsAtLoadTime(edgesOf(graph, id), children.get(id) ?? [], loads));
  const branches: Branch[] = [];
  const stack: NodeId[] = [];
  const loading = new Set<NodeId>();
  const pending = (children.get(undefined) ?? []).toReversed().map((load) => ({ load, depth: 0 }));

  for (let next = pending.pop(); next; next = pending.pop()) {
    const { load, depth } = next;
    for (const finished of stack.splice(depth, Infinity, load.id)) loading.delete(finished);
    loading.add(load.id);
    const edges = edgesOf(graph, load.id);
    branches.push({
      ...load,
      depth,
      wouldGo: losses.get(load.id) ?? 0,
      closes: edges.filter((edge) => isOwnRequire(edge) && loading.has(edge.to)),
      later: new Set(edges.filter((edge) => edge.when === "lazy" && !loads.has(edge.to)).map((edge) => edge.to)).size,
    });
    for (const child of children.get(load.id)?.toReversed() ?? []) pending.push({ load: child, depth: depth + 1 });
  }
  return branches;
}

/** A cycle inside a gem is not the repository's to fix. */
function isOwnRequire({ from, to, kind, when }: Edge): boolean {
  return when !== "lazy" && kind.startsWith("require") && !isInGem(from) && !isInGem(to);
}

/** One for each line that loads something. A lazy line counts where it did load its file, as in a method called at once. */
function successorsAtLoadTime(edges: readonly Edge[], children: Load[], loads: EntryLoads["loads"]): NodeId[] {
  const ran = [...edges.filter((edge) => edge.when !== "lazy" && loads.has(edge.to)), ...children.map(({ by }) => by)];
  return [...new Map(ran.flatMap((edge) => (edge ? [[`${edge.line}:${edge.to}`, edge.to] as const] : []))).values()];
}
