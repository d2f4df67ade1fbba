import type { Link } from "../links.ts";
import type { NodeId } from "../require-graph.ts";
import type { Loads } from "./loads.ts";

/** The nodes to search for. They are kept as several lists, since a list can be long and is shared by many needs. */
export type Goals = readonly (readonly NodeId[])[];

/** A list of this many nodes is slow to scan or to join, so it is indexed once. */
const LONG_LIST = 16;
const INDEXES = new WeakMap<readonly NodeId[], { members: ReadonlySet<NodeId>; key: string }>();
let indexCount = 0;

function indexOf(nodes: readonly NodeId[]): { members: ReadonlySet<NodeId>; key: string } {
  let index = INDEXES.get(nodes);
  if (!index) INDEXES.set(nodes, (index = { members: new Set(nodes), key: `#${indexCount++}` }));
  return index;
}

export function isAmong(nodes: readonly NodeId[], id: NodeId): boolean {
  return nodes.length < LONG_LIST ? nodes.includes(id) : indexOf(nodes).members.has(id);
}

/** Two lists with the same key hold the same nodes. */
export function keyOf(nodes: readonly NodeId[]): string {
  return nodes.length < LONG_LIST ? nodes.join("\0") : indexOf(nodes).key;
}

/**
 * Tells which files load one of the goals. An entry can lead to thousands of files, and thousands can lead to `set`, so
 * the search alternates between both ends and stops when either is exhausted.
 */
export class Search {
  /** The nodes that are known to load a goal, each with the position of its first link that does. */
  private readonly loaders = new Map<NodeId, number>();
  /** The nodes that are known to load no goal. */
  private readonly deadEnds = new Set<NodeId>();
  private readonly backwards = this.searchBackwards();
  private knowsAllLoaders = false;

  constructor(
    private readonly loads: Loads,
    private readonly goals: Goals,
    private readonly follows: (link: Link) => boolean,
  ) {}

  isGoal(id: NodeId): boolean {
    for (const nodes of this.goals) if (isAmong(nodes, id)) return true;
    return false;
  }

  /** Whether the links of a file that come before a position load a goal. */
  isFoundBy(file: string, position: number): boolean {
    const links = this.knowsAllLoaders ? [] : this.loads.from(file);
    for (const [at, link] of links.entries()) {
      if (at >= position || this.stepBackwards()) break;
      if (this.follows(link) && this.leadsToGoal(link.to)) return true;
    }
    return (this.loaders.get(file) ?? Infinity) < position;
  }

  /** Whether one of some nodes is a goal, or loads one. */
  isFoundFrom(nodes: readonly NodeId[]): boolean {
    return nodes.some((id) => this.leadsToGoal(id));
  }

  private isKnownToLead(id: NodeId): boolean {
    return this.loaders.has(id) || this.isGoal(id);
  }

  private leadsToGoal(start: NodeId): boolean {
    if (this.isKnownToLead(start)) return true;
    if (this.knowsAllLoaders || this.deadEnds.has(start)) return false;
    const reached = new Set([start]);
    for (const id of reached) {
      for (const link of this.loads.from(id)) {
        if (reached.has(link.to) || this.deadEnds.has(link.to) || !this.follows(link)) continue;
        if (this.isKnownToLead(link.to)) return true;
        reached.add(link.to);
        if (this.stepBackwards()) return this.loaders.has(start);
      }
    }
    for (const id of reached) this.deadEnds.add(id);
    return false;
  }

  /** Returns whether all loaders are now known. */
  private stepBackwards(): boolean {
    return (this.knowsAllLoaders ||= this.backwards.next().done === true);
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
