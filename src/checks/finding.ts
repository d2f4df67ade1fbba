import type { FindingKind, Severity } from "../config/finding-kinds.ts";
import type { Location, NodeId } from "../graph/require-graph.ts";

export interface Hop extends Location {
  /** The change added this line. */
  added?: boolean;
}

/** An edit of one line. `insert` puts `text` before `line`. A newline at either end of `text` adds a blank line there. */
export type Fix = { action: "delete"; line: number } | { action: "insert"; line: number; text: string };

export interface Finding extends Location {
  kind: FindingKind;
  severity: Severity;
  /** `fixed` findings are located in the base. `check` reports every finding as `existing`. */
  status: "new" | "fixed" | "existing";
  /** As written; for `missing-require`, the one to add. */
  feature?: string;
  target?: NodeId;
  /**
   * What is wrong, what follows from it and how to fix it, without the finding's own location or chain. Backticks mark
   * code. It quotes the repository, so it is untrusted.
   */
  message: string;
  /** The lines that lead to `target`; for a cycle, one hop for each file in it. */
  chain?: Hop[];
  /** The name of the broken rule. */
  rule?: string;
  /** The label with which a maintainer accepted the breach. An accepted finding does not fail the run. */
  accepted?: string;
  /** Present only if the edit is safe to make without review. */
  fix?: Fix;
  /** Why a dead, duplicate or missing require has no `fix`. */
  whyNoFix?: string;
}
