import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isOutside
} from "./graph-require-graph.shared.js";
import {
  uniqueBy
} from "./collections.shared.js";

// src/explore/reach.ts
function reach(graph, starts) {
  const reached = new Map([...starts].map((id) => [id, void 0]));
  for (const id of reached.keys()) {
    for (const edge of edgesOf(graph, id)) if (!reached.has(edge.to)) reached.set(edge.to, edge);
  }
  return reached;
}
function reachOfEntries(graph) {
  const loaded = /* @__PURE__ */ new Set();
  for (const { loads } of graph.entries) for (const id of loads.keys()) loaded.add(id);
  return reach(graph, loaded);
}
function edgesOf(graph, id) {
  return isOutside(id) ? [] : graph.edgesFrom(id);
}
function edgesAmong(graph, ids) {
  return [...ids].flatMap((id) => edgesOf(graph, id));
}
function gapsWithin(graph, nodes) {
  return graph.gaps.filter((gap) => nodes.has(gap.file));
}
function distinctEdges(edges) {
  return uniqueBy(edges, ({ from, to, kind, when }) => `${from}\0${to}\0${kind}\0${when}`);
}

export {
  reach,
  reachOfEntries,
  edgesOf,
  edgesAmong,
  gapsWithin,
  distinctEdges
};
