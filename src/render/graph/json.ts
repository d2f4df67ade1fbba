import type { GemView } from "../../explore/gems.ts";
import type { GraphView } from "../../explore/graph-view.ts";
import type { Edge, Gap, NodeId } from "../../graph/require-graph.ts";

/** What `graph --format json` prints. */
export interface GraphJson {
  version: 1;
  /** `loaded` is certain and `maybe` is conditional, each in the order in which files start to load. */
  entries: { entry: string; loaded: NodeId[]; maybe: NodeId[]; gems?: GemJson[] }[];
  edges: Pick<Edge, "from" | "to" | "line" | "kind" | "when">[];
  notAnalysed: Gap[];
}

/** What an entry loads of a gem that was read. Paths are from the gem's own root. */
interface GemJson {
  name: string;
  version: string;
  loaded: string[];
  maybe: string[];
  /** The repository's own code requires it. */
  topLevel: boolean;
  /** The gem that is the first to require it. */
  requiredBy?: string;
}

export function graphJson({ entries, edges, notAnalysed }: GraphView): GraphJson {
  return {
    version: 1,
    entries: entries.map(({ entry, branches, gems }) => ({
      entry,
      loaded: branches.filter(({ certain }) => certain).map(({ id }) => id),
      maybe: branches.filter(({ certain }) => !certain).map(({ id }) => id),
      ...(gems.length > 0 && { gems: gems.map(gemJson) }),
    })),
    edges: edges.map(({ from, to, line, kind, when }) => ({ from, to, line, kind, when })),
    notAnalysed,
  };
}

function gemJson({ name, version, files, topLevel, requiredBy }: GemView): GemJson {
  return {
    name,
    version,
    loaded: files.filter(({ certain }) => certain).map(({ path }) => path),
    maybe: files.filter(({ certain }) => !certain).map(({ path }) => path),
    topLevel: topLevel !== undefined,
    requiredBy,
  };
}
