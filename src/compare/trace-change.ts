import type { NodeId } from "../graph/require-graph.ts";

export interface TraceChange {
  command: string;
  added: NodeId[];
  removed: NodeId[];
}
