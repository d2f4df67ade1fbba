import { once } from "../collections.ts";
import type { GemSet } from "../project/gem-set.ts";
import type { Entry } from "../project/package.ts";
import type { ProjectGems } from "../project/project-gems.ts";
import type { Link } from "./links.ts";
import { gemsLoadedIn } from "./loaded-gems.ts";
import { start } from "./replay/loader.ts";
import type { Log } from "./replay/log.ts";
import { Run, type ReplayContext } from "./replay/run.ts";
import type { EntryLoads, LoadedGem, NodeId } from "./require-graph.ts";

/** What happens when one file is loaded first in a new process. */
export class EntryReplay implements EntryLoads {
  readonly entry: string;
  readonly kind: Entry["kind"];
  /** The repository's files, and the libraries and gems that they name. */
  readonly loads: Run["loads"];
  /** All that the process loads: also the files of gems, and the libraries that those require. */
  readonly loadsWithGems: Run["loads"];
  /** The gems that the process can require. */
  readonly gemSet: GemSet;
  /** The libraries and gem features that are loaded, including those that the catalogue says they load in turn. */
  readonly libraries: ReadonlySet<NodeId>;
  readonly log: Log;
  private readonly projectGems: ProjectGems;

  constructor(context: ReplayContext, { file, kind }: Entry) {
    const run = new Run(
      context,
      "entry",
      kind === "program" ? file : undefined,
      context.project.layout.config.railsEnv,
    );
    start(run, file);
    this.entry = file;
    this.kind = kind;
    this.loads = run.ownLoads;
    this.loadsWithGems = run.loads;
    this.gemSet = run.gems;
    this.projectGems = context.project.gems;
    this.libraries = run.libraries;
    this.log = run.log;
  }

  readonly gems = once((): LoadedGem[] => gemsLoadedIn(this.loadsWithGems, this.projectGems));

  /** The requires that `Bundler.require` made for the lines of a Gemfile. */
  readonly gemfileLinks = once(() => this.log.links.filter(({ declaredAt, convention }) => declaredAt && !convention));

  has(id: NodeId): boolean {
    return this.loadsWithGems.has(id) || this.libraries.has(id);
  }

  /** False unless the entry loads both. */
  startsBefore(id: NodeId, other: NodeId): boolean {
    return (this.positions().get(id) ?? NaN) < (this.positions().get(other) ?? NaN);
  }

  /** Whether it loads only because a Rails application eager loads it, or something that leads to it. */
  isEagerLoaded(id: NodeId): boolean {
    return this.chainTo(id).some(({ convention }) => convention === "eager-load");
  }

  private readonly positions = once(() => new Map([...this.loadsWithGems.keys()].map((id, index) => [id, index])));

  /** The links from the entry down to a node that it loads. They pass through gems only if the node is inside one. */
  chainTo(id: NodeId, loads = this.loads.has(id) ? this.loads : this.loadsWithGems): Link[] {
    const chain: Link[] = [];
    const seen = new Set<NodeId>();
    for (let by = loads.get(id)?.by; by && !seen.has(by.from); by = loads.get(by.from)?.by) {
      seen.add(by.from);
      chain.push(by);
    }
    return chain.reverse();
  }
}
