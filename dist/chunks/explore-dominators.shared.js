import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  edgesAmong,
  edgesOf,
  gapsWithin,
  reach,
  reachOfEntries
} from "./explore-reach.shared.js";
import {
  gemsOf,
  withGemsUnfolded
} from "./explore-gems.shared.js";
import {
  isInGem
} from "./project-paths.shared.js";
import {
  groupBy
} from "./collections.shared.js";

// src/explore/dominators.ts
function lossesByEdge(root, successorsOf) {
  const vertices = depthFirst(root, successorsOf);
  findDominators(vertices);
  placeInDominatorTree(vertices);
  const waysIn = ({ predecessors, start, size }) => predecessors.filter((from) => from.start < start || from.start >= start + size).length;
  return new Map(vertices.filter((vertex) => waysIn(vertex) === 1).map(({ id, size }) => [id, size]));
}
function depthFirst(root, successorsOf) {
  const vertices = /* @__PURE__ */ new Map();
  const pending = [{ id: root }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { id, parent } = step;
    let vertex = vertices.get(id);
    if (!vertex) {
      const order = vertices.size;
      vertex = { id, order, parent, predecessors: [], semi: order, bucket: [], start: 0, size: 1, free: 1 };
      vertices.set(id, vertex);
      for (const next of successorsOf(id)) pending.push({ id: next, parent: vertex });
    }
    if (parent) vertex.predecessors.push(parent);
  }
  return [...vertices.values()];
}
function findDominators(vertices) {
  for (const vertex of vertices.toReversed()) {
    const { parent } = vertex;
    if (!parent) continue;
    for (const from of vertex.predecessors) vertex.semi = Math.min(vertex.semi, leastSemidominated(from).semi);
    vertices[vertex.semi]?.bucket.push(vertex);
    vertex.ancestor = parent;
    for (const waiting of parent.bucket.splice(0)) {
      const least = leastSemidominated(waiting);
      waiting.dominator = least.semi < waiting.semi ? least : parent;
    }
  }
  for (const vertex of vertices) {
    if (vertex.dominator && vertex.dominator.order !== vertex.semi) vertex.dominator = vertex.dominator.dominator;
  }
}
function leastSemidominated(vertex) {
  const way = [];
  for (let at = vertex; at.ancestor?.ancestor; at = at.ancestor) way.push([at, at.ancestor]);
  for (const [at, above] of way.reverse()) {
    if ((above.best ?? above).semi < (at.best ?? at).semi) at.best = above.best ?? above;
    at.ancestor = above.ancestor;
  }
  return vertex.best ?? vertex;
}
function placeInDominatorTree(vertices) {
  for (const { dominator, size } of vertices.toReversed()) if (dominator) dominator.size += size;
  for (const vertex of vertices) {
    if (!vertex.dominator) continue;
    vertex.start = vertex.dominator.start + vertex.dominator.free;
    vertex.dominator.free += vertex.size;
  }
}

// src/explore/load-tree.ts
function loadTree(graph, { entry, loads }) {
  const children = groupBy(loads.values(), (load) => load.by?.from);
  const losses = lossesByEdge(entry, (id) => successorsAtLoadTime(edgesOf(graph, id), children.get(id) ?? [], loads));
  const branches = [];
  const stack = [];
  const loading = /* @__PURE__ */ new Set();
  const pending = (children.get(void 0) ?? []).toReversed().map((load) => ({ load, depth: 0 }));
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
      later: new Set(edges.filter((edge) => edge.when === "lazy" && !loads.has(edge.to)).map((edge) => edge.to)).size
    });
    for (const child of children.get(load.id)?.toReversed() ?? []) pending.push({ load: child, depth: depth + 1 });
  }
  return branches;
}
function isOwnRequire({ from, to, kind, when }) {
  return when !== "lazy" && kind.startsWith("require") && !isInGem(from) && !isInGem(to);
}
function successorsAtLoadTime(edges, children, loads) {
  const ran = [...edges.filter((edge) => edge.when !== "lazy" && loads.has(edge.to)), ...children.map(({ by }) => by)];
  return [...new Map(ran.flatMap((edge) => edge ? [[`${edge.line}:${edge.to}`, edge.to]] : [])).values()];
}

// src/explore/graph-view.ts
function viewOf(whole, filter = {}) {
  const graph = filter.unfoldGems ? withGemsUnfolded(whole) : whole;
  const entries = whole.entries.map((own, index) => {
    const loaded = [...own.loads.values()].filter(({ certain }) => certain).length;
    const total = { loaded, maybe: own.loads.size - loaded };
    return { entry: own.entry, total, gems: gemsOf(own), ...treeOf(graph, graph.entries[index] ?? own, filter) };
  });
  const reached = reachOfEntries(graph);
  const { depth } = filter;
  const above = (branch) => depth !== void 0 && branch.depth < depth;
  const sources = depth === void 0 ? reached.keys() : new Set(graph.entries.flatMap((loads) => loadTree(graph, loads).filter(above)).map(({ id }) => id));
  return {
    filter,
    entries,
    edges: edgesAmong(graph, sources).filter((edge) => !filter.gems || isGem(edge.to)),
    notAnalysed: gapsWithin(graph, reached)
  };
}
function treeOf(graph, loads, { depth, gems }) {
  const tree = loadTree(graph, loads);
  const isKept = (branch) => branch.depth <= (depth ?? Infinity) && (!gems || branch.depth === 0 || isGem(branch.id));
  const later = gems && depth === void 0 ? [...reach(graph, loads.loads.keys()).values()] : [];
  return {
    branches: tree.filter(isKept),
    laterGems: later.filter((edge) => edge !== void 0).filter((edge) => isGem(edge.to))
  };
}
function isGem(id) {
  return id.startsWith("gem:");
}

export {
  viewOf
};
