import type { Link } from "../links.ts";
import type { NodeId } from "../require-graph.ts";
import type { Loads } from "./loads.ts";

/** The nodes to search for. They are kept as several lists, since a list can be long and is shared by many needs. */
export type Goals = readonly (readonly NodeId[])[];

const SETS = new WeakMap<readonly NodeId[], ReadonlySet<NodeId>>();

export function isAmong(nodes: readonly NodeId[], id: NodeId): boolean {
  if (nodes.length < 16) return nodes.includes(id);
  const set = SETS.get(nodes) ?? new Set(nodes);
  SETS.set(nodes, set);
  return set.has(id);
}

/**
 * Tells which files load one of the goals. An entry can lead to thousands of files, and thousands can lead to `set`, so
 * the search alternates between both ends and stops when either is exhausted.
 */
export class Search {
  /** The nodes that are known to load a goal, each with the position of its first link that does. */
  private readonly loaders = new Map<NodeId, number>();
  private readonly backwards = this.searchBackwards();

  constructor(
    private readonly loads: Loads,
    private readonly goals: Goals,
    private readonly follows: (link: Link) => boolean,
  ) {}

  isGoal(id: NodeId): boolean {
    return this.goals.some((nodes) => isAmong(nodes, id));
  }

  /** Whether the links of a file that come before a position load a goal. */
  isFoundBy(file: string, position: number): boolean {
    const isKnown = (): boolean => (this.loaders.get(file) ?? Infinity) < position;
    return this.meet(this.targetsOf(file, position), isKnown);
  }

  /** Whether one of some nodes is a goal, or loads one. */
  isFoundFrom(nodes: readonly NodeId[]): boolean {
    return this.meet(nodes, () => nodes.some((id) => this.leadsToGoal(id)));
  }

  private meet(starts: Iterable<NodeId>, answerFromBehind: () => boolean): boolean {
    for (const id of this.searchForwards(starts)) {
      if (this.leadsToGoal(id)) return true;
      if (this.backwards.next().done) return answerFromBehind();
    }
    return false;
  }

  private leadsToGoal(id: NodeId): boolean {
    return this.loaders.has(id) || this.isGoal(id);
  }

  private *targetsOf(file: string, position = Infinity): Generator<NodeId> {
    for (const [at, link] of this.loads.from(file).entries()) {
      if (at >= position) return;
      if (this.follows(link)) yield link.to;
    }
  }

  private *searchForwards(starts: Iterable<NodeId>): Generator<NodeId> {
    const reached = new Set<NodeId>();
    for (const id of starts) yield (reached.add(id), id);
    for (const file of reached) for (const id of this.targetsOf(file)) yield (reached.add(id), id);
  }

  private *searchBackwards(): Generator<undefined> {
    for (const nodes of [...this.goals, this.loaders.keys()]) {
      for (const id of nodes) {
        for (const link of this.loads.to(id)) {
          const known = this.loaders.get(link.from) ?? Infinity;
          if (this.follows(link)) this.loaders.set(link.from, Math.min(known, this.loads.positionOf(link)));
          yield;
        }
      }
    }
  }
}
