import { once } from "../collections.ts";
import type { Entry } from "../project/package.ts";
import type { Link } from "./links.ts";
import { start } from "./replay/loader.ts";
import type { Log } from "./replay/log.ts";
import { Run, type Stage } from "./replay/run.ts";
import type { EntryLoads, NodeId } from "./require-graph.ts";

/** What happens when one file is loaded first in a new process. */
export class EntryReplay implements EntryLoads {
  readonly entry: string;
  readonly kind: Entry["kind"];
  readonly loads: Run["loads"];
  /** Outside nodes, with the catalogued features that they load in turn. */
  readonly libraries: ReadonlySet<NodeId>;
  readonly log: Log;

  constructor(stage: Stage, { file, kind }: Entry) {
    const run = new Run(stage, "entry", kind === "program" ? file : undefined);
    start(run, file);
    this.entry = file;
    this.kind = kind;
    this.loads = run.loads;
    this.libraries = run.libraries;
    this.log = run.log;
  }

  has(id: NodeId): boolean {
    return this.loads.has(id) || this.libraries.has(id);
  }

  /** False unless the entry loads both. */
  startsBefore(id: NodeId, other: NodeId): boolean {
    return (this.positions().get(id) ?? NaN) < (this.positions().get(other) ?? NaN);
  }

  private readonly positions = once(() => new Map([...this.loads.keys()].map((id, index) => [id, index])));

  /** The links from the entry down to a node that it loads. */
  chainTo(id: NodeId): Link[] {
    const chain: Link[] = [];
    const seen = new Set<NodeId>();
    for (let by = this.loads.get(id)?.by; by && !seen.has(by.from); by = this.loads.get(by.from)?.by) {
      seen.add(by.from);
      chain.push(by);
    }
    return chain.reverse();
  }
}
