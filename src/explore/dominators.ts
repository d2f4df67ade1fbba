/** A node of a flow graph. */
interface Vertex<Id> {
  id: Id;
  /** Its place in the depth-first order. */
  order: number;
  parent?: Vertex<Id>;
  predecessors: Vertex<Id>[];
  semi: number;
  /** Lengauer and Tarjan's forest, and the least semidominator on the compressed way up it. */
  ancestor?: Vertex<Id>;
  best?: Vertex<Id>;
  bucket: Vertex<Id>[];
  dominator?: Vertex<Id>;
  /** Its subtree of the dominator tree holds the places from `start` up to `start + size`. */
  start: number;
  size: number;
  free: number;
}

/**
 * For each node that has a single way in, how many nodes the root would lose with that edge: those that the node
 * dominates. A node that another edge would still lead to is left out. It takes O(E log V), and never recurses.
 */
export function lossesByEdge<Id>(root: Id, successorsOf: (id: Id) => readonly Id[]): Map<Id, number> {
  const vertices = depthFirst(root, successorsOf);
  findDominators(vertices);
  placeInDominatorTree(vertices);
  // An edge from a node that it dominates only closes a cycle, so it does not count as a way to reach the node.
  const waysIn = ({ predecessors, start, size }: Vertex<Id>): number =>
    predecessors.filter((from) => from.start < start || from.start >= start + size).length;
  return new Map(vertices.filter((vertex) => waysIn(vertex) === 1).map(({ id, size }) => [id, size]));
}

function depthFirst<Id>(root: Id, successorsOf: (id: Id) => readonly Id[]): Vertex<Id>[] {
  const vertices = new Map<Id, Vertex<Id>>();
  const pending: { id: Id; parent?: Vertex<Id> }[] = [{ id: root }];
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

function findDominators<Id>(vertices: readonly Vertex<Id>[]): void {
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

function leastSemidominated<Id>(vertex: Vertex<Id>): Vertex<Id> {
  const way: [Vertex<Id>, Vertex<Id>][] = [];
  for (let at = vertex; at.ancestor?.ancestor; at = at.ancestor) way.push([at, at.ancestor]);
  for (const [at, above] of way.reverse()) {
    if ((above.best ?? above).semi < (at.best ?? at).semi) at.best = above.best ?? above;
    at.ancestor = above.ancestor;
  }
  return vertex.best ?? vertex;
}

/** A dominator comes before all that it dominates in the depth-first order, so two passes are enough. */
function placeInDominatorTree<Id>(vertices: readonly Vertex<Id>[]): void {
  for (const { dominator, size } of vertices.toReversed()) if (dominator) dominator.size += size;
  for (const vertex of vertices) {
    if (!vertex.dominator) continue;
    vertex.start = vertex.dominator.start + vertex.dominator.free;
    vertex.dominator.free += vertex.size;
  }
}
