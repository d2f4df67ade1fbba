import { groupBy, uniqueBy } from "../collections.ts";
import type { Config } from "../config/config.ts";
import {
  isOutside,
  type Edge,
  type Gap,
  type NodeId,
  type Reference,
  type RequireGraph,
} from "../graph/require-graph.ts";
import { UserError } from "../user-error.ts";
import { fileNamed, nearNames } from "./names.ts";
import { edgesOf } from "./reach.ts";

export interface Usage {
  file: string;
  defines: readonly string[];
  /** Files first, then libraries, each sorted by name. */
  uses: UsedFile[];
  /** Requires of something whose own definitions the file never names. They may be there for another reason. */
  unnamed: Unnamed[];
  notAnalysed: Gap[];
}

export interface UsedFile {
  provider: NodeId;
  /** The first reference to each name. */
  references: Reference[];
  /** The file's own line that loads it, or that leads to it. Absent if it relies on another file to load it. */
  by?: Edge;
}

export interface Unnamed {
  edge: Edge;
  /** What the file does use among all that this line loads. */
  brings: NodeId[];
}

export function usageOf(graph: RequireGraph, config: Config, name: string): Usage {
  const file = fileNamed(name, graph, config, new Set(graph.files));
  if (file === undefined) {
    const near = nearNames(name, graph.files);
    const advice = near.length > 0 ? `Did you mean ${near.join(", ")}?` : "Check the path, and `exclude`.";
    throw new UserError(`${name} is not among the Ruby files that were analysed. ${advice}`);
  }

  const origins = originsOf(graph, file);
  const references = graph.referencesIn(file).filter(({ provider }) => provider !== file);
  const byProvider = groupBy(references, ({ provider }) => provider);
  const uses = [...byProvider]
    .map(([provider, all]) => ({ provider, references: uniqueBy(all, ({ name }) => name), by: origins.get(provider) }))
    .sort(
      (a, b) => Number(isOutside(a.provider)) - Number(isOutside(b.provider)) || (a.provider < b.provider ? -1 : 1),
    );
  const byLine = groupBy(uses, ({ by }) => by);
  const unnamed = edgesOf(graph, file)
    .filter((edge) => edge.kind.startsWith("require") && !byProvider.has(edge.to))
    .map((edge) => ({ edge, brings: byLine.get(edge)?.map(({ provider }) => provider) ?? [] }));
  const notAnalysed = graph.gaps.filter((gap) => gap.file === file);
  return { file, defines: graph.definitionsIn(file), uses, unnamed, notAnalysed };
}

/** Maps everything that the file's own lines load to the nearest such line. A require is preferred to an autoload. */
function originsOf(graph: RequireGraph, file: string): Map<NodeId, Edge> {
  const own = edgesOf(graph, file);
  const origins = new Map<NodeId, Edge>();
  const add = (id: NodeId, origin: Edge): void => {
    if (!origins.has(id) && id !== file) origins.set(id, origin);
  };
  for (const edge of own) if (edge.kind !== "constant") add(edge.to, edge);
  for (const [id, origin] of origins) {
    for (const edge of edgesOf(graph, id)) if (edge.when !== "lazy") add(edge.to, origin);
  }
  for (const edge of own) add(edge.to, edge);
  return origins;
}
