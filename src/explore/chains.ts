import { groupBy } from "../collections.ts";
import type { Edge, EntryLoads, Load, NodeId, When } from "../graph/require-graph.ts";
import { distinctEdges } from "./reach.ts";

export type Chain = Edge[];

/** How far a node is from the nearest target, and the first step there. */
type Routes = Map<NodeId, { distance: number; step?: Edge }>;

/** Cycles and diamonds make the number of chains exponential, so the search for all of them is bounded. */
const MAX_CHAINS = 50;
const MAX_STEPS = 200_000;

/** Finds the chains to some targets. It searches backwards, once, so that each further entry costs only its chain. */
export class ChainFinder {
  private readonly routes: Record<When, Routes>;
  private readonly outgoing: Map<NodeId, Edge[]>;

  constructor(
    edges: readonly Edge[],
    private readonly targets: ReadonlySet<NodeId>,
  ) {
    const distinct = distinctEdges(edges);
    const incoming = groupBy(distinct, (edge) => edge.to);
    this.routes = {
      eager: routesTo(targets, incoming, ["eager"]),
      conditional: routesTo(targets, incoming, ["eager", "conditional"]),
      lazy: routesTo(targets, incoming, ["eager", "conditional", "lazy"]),
    };
    const useful = distinct.filter((edge) => this.routes.lazy.has(edge.to));
    this.outgoing = groupBy(useful, (edge) => edge.from);
  }

  /** The shortest eager chain, else conditional, else lazy: a lazy one does not explain why a file loads at boot. */
  shortest({ entry, loads }: EntryLoads): { when: When; chain: Chain } | undefined {
    const loaded = [...this.targets].flatMap((target) => loads.get(target) ?? []);
    const load = loaded.find(({ certain }) => certain) ?? loaded[0];
    if (!load)
      return this.routes.lazy.has(entry) ? { when: "lazy", chain: follow(this.routes.lazy, entry) } : undefined;

    const when = load.certain ? "eager" : "conditional";
    const chain = follow(this.routes[when], entry);
    const runs = this.routes[when].has(entry) && chain.every((edge) => loads.has(edge.to));
    return { when, chain: runs ? chain : replayed(load, loads) };
  }

  /** The chains that visit no file twice, the shortest first. Each round finds those of one length. */
  all(entry: NodeId): { chains: Chain[]; complete: boolean } {
    let length = this.routes.lazy.get(entry)?.distance ?? Infinity;
    const search = { chains: [] as Chain[], steps: MAX_STEPS + length * MAX_CHAINS };
    if (length === 0) return { chains: [[]], complete: true };
    while (length < Infinity && !isSpent(search)) length = this.collect(entry, length, search);
    return { chains: search.chains.slice(0, MAX_CHAINS), complete: !isSpent(search) };
  }

  /** Returns the next length that may have chains. */
  private collect(entry: NodeId, length: number, search: ChainSearch): number {
    const chain: Chain = [];
    const visited = new Set([entry]);
    const choices = [this.edgesFrom(entry)];
    let longer = Infinity;
    while (choices.length > 0 && !isSpent(search)) {
      search.steps--;
      const edge = choices.at(-1)?.next().value;
      if (!edge) {
        choices.pop();
        visited.delete(chain.pop()?.to ?? entry);
      } else if (!visited.has(edge.to)) {
        const least = chain.length + 1 + (this.routes.lazy.get(edge.to)?.distance ?? Infinity);
        if (least > length) longer = Math.min(longer, least);
        else if (!this.targets.has(edge.to)) {
          chain.push(edge);
          visited.add(edge.to);
          choices.push(this.edgesFrom(edge.to));
        } else if (least === length) search.chains.push([...chain, edge]);
      }
    }
    return longer;
  }

  private edgesFrom(id: NodeId): Iterator<Edge, undefined> {
    return (this.outgoing.get(id) ?? []).values();
  }
}

interface ChainSearch {
  chains: Chain[];
  steps: number;
}

function isSpent({ chains, steps }: ChainSearch): boolean {
  return chains.length > MAX_CHAINS || steps <= 0;
}

function routesTo(targets: ReadonlySet<NodeId>, incoming: Map<NodeId, Edge[]>, allowed: When[]): Routes {
  const routes: Routes = new Map([...targets].map((id) => [id, { distance: 0 }]));
  for (const [id, { distance }] of routes) {
    for (const step of incoming.get(id) ?? []) {
      if (allowed.includes(step.when) && !routes.has(step.from))
        routes.set(step.from, { distance: distance + 1, step });
    }
  }
  return routes;
}

function follow(routes: Routes, start: NodeId): Chain {
  const chain: Chain = [];
  for (let step = routes.get(start)?.step; step; step = routes.get(step.to)?.step) chain.push(step);
  return chain;
}

/** The chain by which the file was first loaded. */
function replayed(load: Load, loads: EntryLoads["loads"]): Chain {
  const chain: Chain = [];
  for (let step = load.by; step; step = loads.get(step.from)?.by) chain.push(step);
  return chain.reverse();
}
