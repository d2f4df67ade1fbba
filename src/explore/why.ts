import type { Config } from "../config/config.ts";
import { featureOf, type Edge, type Gap, type NodeId, type RequireGraph, type When } from "../graph/require-graph.ts";
import { isInGem } from "../project/paths.ts";
import { ChainFinder, type Chain } from "./chains.ts";
import { withGemsAdded } from "./gems.ts";
import { gemFilesNamed, nearNames, nodesNamed } from "./names.ts";
import { distinctEdges, edgesAmong, gapsWithin, reachOfEntries } from "./reach.ts";

/** Why something loads. `why --format json` prints it as it is. */
export interface WhyAnswer {
  version: 1;
  /** As it was asked for. */
  target: string;
  /** What that name stands for. */
  nodes: NodeId[];
  /** The entries that load it: eager before conditional before lazy, and then the shortest chain first. */
  entries: EntryChains[];
  /** Where no entry loads it: the lines of other files that would. */
  unreached: Edge[];
  /** Similar names, if nothing has this one. */
  suggestions: string[];
  /** Where no entry loads it: what could hide a chain. */
  notAnalysed: Gap[];
}

export interface EntryChains {
  entry: string;
  when: When;
  chains: Chain[];
  /** False where every chain was asked for and the search reached its limit. */
  complete: boolean;
}

const SUREST_FIRST: When[] = ["eager", "conditional", "lazy"];

export function explain(graph: RequireGraph, config: Config, target: string, { all = false } = {}): WhyAnswer {
  const whole = withGemsAdded(graph);
  const reached = reachOfEntries(whole);
  const everyEdge = edgesAmong(whole, new Set([...reached.keys(), ...graph.files]));
  const known = new Set([...reached.keys(), ...graph.files, ...everyEdge.map((edge) => edge.to)]);
  const outsideGems = new Set([...known].filter((id) => !isInGem(id)));
  const targets = new Set([...nodesNamed(target, graph, config, outsideGems), ...gemFilesNamed(target, everyEdge)]);

  // A line that leads to both `gem:rack` and the gem's file counts as one chain.
  const lineOf = ({ from, line }: Edge, to = ""): string => `${from}:${line}:${to}`;
  const doubles = new Set(everyEdge.filter(({ to }) => targets.has(to)).map((edge) => lineOf(edge, edge.gemFile)));
  const edges = everyEdge.filter((edge) => !doubles.has(lineOf(edge, edge.to)));
  const finder = new ChainFinder(edges, targets);

  const entries = whole.entries.flatMap((loads): EntryChains[] => {
    const found = finder.shortest(loads);
    if (!found) return [];
    const every = all ? finder.all(loads.entry) : undefined;
    const chains = every?.chains.length ? every.chains : [found.chain];
    const complete = every?.complete ?? true;
    return [{ entry: loads.entry, when: found.when, chains: chains.map((chain) => chain.map(plain)), complete }];
  });
  const isLoaded = entries.length > 0;
  return {
    version: 1,
    target,
    nodes: [...targets],
    entries: entries.sort((a, b) => sureness(a) - sureness(b) || length(a) - length(b)),
    unreached: isLoaded ? [] : distinctEdges(edges.filter((edge) => targets.has(edge.to))).map(plain),
    suggestions: targets.size > 0 ? [] : nearNames(target, namesIn(graph, outsideGems, target)),
    notAnalysed: isLoaded ? [] : gapsWithin(graph, reached),
  };
}

/** The engine keeps more on an edge than belongs in the JSON. */
function plain({ from, to, line, kind, when, feature, writtenInGem }: Edge): Edge {
  return {
    from,
    to,
    line,
    kind,
    when,
    feature,
    ...(writtenInGem !== undefined && writtenInGem !== from && { writtenInGem }),
  };
}

function namesIn(graph: RequireGraph, nodes: ReadonlySet<NodeId>, like: string): string[] {
  const features = [...nodes].map(featureOf);
  return /^(::)?\p{Lu}/u.test(like)
    ? [...graph.files.flatMap((file) => graph.definitionsIn(file)), ...features]
    : [...features, ...graph.entries.flatMap((entry) => entry.gems().map(({ name }) => name))];
}

function sureness({ when }: EntryChains): number {
  return SUREST_FIRST.indexOf(when);
}

function length({ chains }: EntryChains): number {
  return chains[0]?.length ?? 0;
}
