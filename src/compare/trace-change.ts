import type { Location, NodeId } from "../graph/require-graph.ts";

/** What one traced command loads at head and did not at base, and the reverse. */
export interface TraceChange {
  command: string;
  /** `stopped`: compared as far as both got within the time limit. `not-compared`: the lists are empty. */
  status: "compared" | "stopped" | "not-compared";
  /** Why the status is not `compared`. Backticks mark code. It quotes the command's output, so it is untrusted. */
  note?: string;
  before?: TraceTotals;
  after?: TraceTotals;
  /** The head's time minus the base's in milliseconds, only where that exceeds the noise over repeated boots. */
  time?: number;
  added: NodeId[];
  removed: NodeId[];
  /** `added`, grouped under the line of head that is responsible; the largest group first. */
  addedBy: TraceCause[];
  /** `removed`, grouped under the line of base that was responsible. */
  removedBy: TraceCause[];
}

export interface TraceTotals {
  files: number;
  allocations: number;
  /** In bytes. */
  memory: number;
}

export interface TraceCause {
  /** Absent where no line of the repository was running, as for what the command itself loads. */
  at?: Location;
  /** The line's source, or else the first thing that it loaded. */
  code: string;
  /** `both`: the static graph shows the same line or target. */
  evidence: "trace" | "both";
  nodes: NodeId[];
  /** The gems that `nodes` belong to, in load order. `otherVersion` is set if the other revision loads another. */
  gems: { name: string; version?: string; otherVersion?: string }[];
  allocations: number;
  memory: number;
  /** In milliseconds, only where it exceeds the noise over repeated boots. */
  time?: number;
}

export function notCompared(command: string, note: string): TraceChange {
  return { command, status: "not-compared", note, added: [], removed: [], addedBy: [], removedBy: [] };
}
