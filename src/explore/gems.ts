import { memoize } from "../collections.ts";
import type { Edge, EntryLoads, LoadedGem, NodeId, RequireGraph } from "../graph/require-graph.ts";
import { gemFolderOf, isInGem } from "../project/paths.ts";

/** The part of a graph that says what loads what. */
export type LoadGraph = Pick<RequireGraph, "entries" | "edgesFrom" | "gaps">;

export interface GemView extends LoadedGem {
  /** The repository's line that requires it. A gem that only other gems require has none. */
  topLevel?: Edge;
}

/** The gems that an entry loads, in load order. */
export function gemsOf(entry: EntryLoads): GemView[] {
  const ownRequires = new Map<string, Edge>();
  for (const { by } of entry.loads.values()) {
    const folder = by?.gemFile === undefined ? undefined : gemFolderOf(by.gemFile);
    if (by && folder !== undefined && !ownRequires.has(folder)) ownRequires.set(folder, by);
  }
  return entry.gems().map((gem) => {
    const [first] = gem.files;
    const ownLine = gem.requiredBy === undefined ? first?.by : undefined;
    return { ...gem, topLevel: ownRequires.get(gemFolderOf(first?.id ?? "")) ?? ownLine };
  });
}

/** The graph with the files of each gem that was read, in place of the `gem:` nodes that stand for them. */
export function withGemsUnfolded(graph: RequireGraph): LoadGraph {
  return {
    gaps: graph.gaps,
    entries: graph.entries.map((entry) => {
      const loads = new Map([...entry.loadsWithGems].filter(([, { by }]) => by?.gemFile === undefined));
      return { entry: entry.entry, loads, loadsWithGems: loads, gems: () => entry.gems() };
    }),
    edgesFrom: memoize((file: string) => edgesThroughGems(graph, file).filter(({ gemFile }) => gemFile === undefined)),
  };
}

/** The graph with both: a require of a gem leads to its `gem:` node, and also to the gem's file. */
export function withGemsAdded(graph: RequireGraph): LoadGraph {
  return {
    gaps: graph.gaps,
    entries: graph.entries.map((entry) => {
      // A file of the repository keeps the line of the repository that leads to it, also where a gem loads it.
      const loads = new Map([...entry.loadsWithGems, ...entry.loads]);
      return { entry: entry.entry, loads, loadsWithGems: loads, gems: () => entry.gems() };
    }),
    edgesFrom: memoize((file: string) => edgesThroughGems(graph, file)),
  };
}

/** The name and version of the gem that holds a file, as in `rack-3.1.0`. */
export function gemOf(id: NodeId): string | undefined {
  return isInGem(id) ? id.split("/")[1] : undefined;
}

/** `rack`, for a file in `rack-3.1.0`. */
export function gemNameOf(id: NodeId): string | undefined {
  return gemOf(id)?.replace(/-\d[^-]*$/, "");
}

function edgesThroughGems(graph: RequireGraph, file: string): Edge[] {
  return [...graph.edgesFrom(file), ...graph.gemEdgesFrom(file)].sort((left, right) => left.line - right.line);
}
