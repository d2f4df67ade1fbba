import { uniqueBy } from "../collections.ts";
import { isOutside, type Edge, type Gap, type NodeId } from "../graph/require-graph.ts";
import type { LoadGraph } from "./gems.ts";

/** Everything that the starts can load, now or later, nearest first, with the edge that first led there. */
export function reach(graph: LoadGraph, starts: Iterable<NodeId>): Map<NodeId, Edge | undefined> {
  const reached = new Map<NodeId, Edge | undefined>([...starts].map((id) => [id, undefined]));
  // A Map's iterator also visits what is added on the way, which makes it the queue.
  for (const id of reached.keys()) {
    for (const edge of edgesOf(graph, id)) if (!reached.has(edge.to)) reached.set(edge.to, edge);
  }
  return reached;
}

/** What the entries load as they start, and all that this can load later. */
export function reachOfEntries(graph: LoadGraph): Map<NodeId, Edge | undefined> {
  const loaded = new Set<NodeId>();
  for (const { loads } of graph.entries) for (const id of loads.keys()) loaded.add(id);
  return reach(graph, loaded);
}

export function edgesOf(graph: LoadGraph, id: NodeId): readonly Edge[] {
  return isOutside(id) ? [] : graph.edgesFrom(id);
}

export function edgesAmong(graph: LoadGraph, ids: Iterable<NodeId>): Edge[] {
  return [...ids].flatMap((id) => edgesOf(graph, id));
}

/** The gaps that could hide something from an answer about these nodes. */
export function gapsWithin(graph: LoadGraph, nodes: ReadonlyMap<NodeId, unknown>): Gap[] {
  return graph.gaps.filter((gap) => nodes.has(gap.file));
}

/** The first of the edges that differ in nothing but their line. A file may use one constant a hundred times. */
export function distinctEdges(edges: readonly Edge[]): Edge[] {
  return uniqueBy(edges, ({ from, to, kind, when }) => `${from}\0${to}\0${kind}\0${when}`);
}
