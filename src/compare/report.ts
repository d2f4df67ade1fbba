import type { Finding } from "../checks/finding.ts";
import type { Convention } from "../graph/links.ts";
import type { EdgeKind, Gap, Location, NodeId } from "../graph/require-graph.ts";
import type { TraceChange } from "./trace-change.ts";

/** What `diff` and `check` found. Renderers read nothing else, and `--format json` prints it as it is. */
export interface Report {
  version: 1;
  command: "diff" | "check";
  /** Commit ids. The working tree has none. */
  base?: string;
  head?: string;
  /** The entries whose loads changed, and those that stayed the same where Ruby code changed. */
  entries: EntryChange[];
  /** The Ruby files that the change creates and deletes. A renamed file is in neither list. */
  created?: string[];
  deleted?: string[];
  /** The worst first. */
  findings: Finding[];
  traces: TraceChange[];
  /** For `diff`, the gaps that are new, and the changed files that could not be read. */
  notAnalysed: Gap[];
  /** Remarks on the run itself, such as a rule that matches nothing. Backticks mark code. */
  notes: string[];
}

export interface EntryChange {
  entry: string;
  /** How many nodes load, conditional ones included. Absent for a revision in which this file is not an entry. */
  before?: number;
  after?: number;
  added: NodeId[];
  removed: NodeId[];
  /** `added`, grouped under the line of head that is responsible; the largest group first. */
  addedBy: Cause[];
  /** `removed`, grouped under the line of base that was responsible. */
  removedBy: Cause[];
  /** The files in `added` that a Rails application loads only because it eager loads their folder. */
  eagerLoaded?: NodeId[];
  /** The standard libraries in `added` and `removed` whose own require is under a condition, so may never run. */
  conditionalLibraries?: NodeId[];
  /** The standard libraries in `added` and `removed` that a gem which was not read may load on the other side. */
  doubtfulLibraries?: NodeId[];
  /** The entry is a sample program that was detected in a folder such as `examples`, beside other entries. */
  isExample?: boolean;
  /** The gems whose version or number of loaded files differs. Their files count in none of the fields above. */
  gems?: GemChange[];
}

export interface GemChange {
  name: string;
  /** Null on a side that does not depend on the gem. */
  before: GemLoad | null;
  after: GemLoad | null;
  /** The line of the repository that brings it in. It is a line of the base where the gem's files stop loading. */
  cause?: Pick<Cause, "file" | "line" | "kind" | "feature" | "code" | "conditional" | "groups" | "environments">;
  /** The gem that requires it on the way from `cause`, if there is one. */
  requiredBy?: string;
  /** The line of the head's lockfile, where the version differs. */
  lockedAt?: Location;
  /** The standard libraries that start and stop loading with it. */
  added: NodeId[];
  removed: NodeId[];
  /** The nodes in the entry's own `added` and `removed` that are requires of this gem. */
  features?: NodeId[];
  /** The side that lacks the gem loads Ruby's own copy of it, as with `logger` or `json`. */
  replacesLibrary?: boolean;
}

export interface GemLoad {
  version: string;
  /** How many of its files load, conditional ones included. */
  files: number;
}

export interface Cause extends Location {
  kind: EdgeKind;
  feature: string;
  /** The line as it is written. Reports of version 1.0 do not have it. */
  code?: string;
  nodes: NodeId[];
  /** The line runs only under a condition. */
  conditional?: boolean;
  /** The line runs only where one of these Bundler groups is required. */
  groups?: string[];
  /** The line runs only in these Rails environments. */
  environments?: string[];
  /**
   * No line names these files: Rails loads them because of their folder. The location is then the file's own first
   * line, or for `eager-load` the line that turns it on.
   */
  convention?: Convention;
  /** How the other revision reaches the same target from this file: by an autoload, or by a lazy require. */
  otherwise?: "autoload" | "lazy";
}
