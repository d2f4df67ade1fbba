import { closure, groupBy, memoize, once } from "../../collections.ts";
import { relativeTo } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import type { EntryReplay } from "../entry-replay.ts";
import type { Link } from "../links.ts";
import { impliedLink, type Loads } from "./loads.ts";

/** A host is a file that a Ruby process can start from: an entry, or any other file that users may require alone. */
export class Hosts {
  private readonly byEntry: ReadonlyMap<string, EntryReplay>;

  constructor(
    readonly entries: readonly EntryReplay[],
    private readonly project: Project,
    private readonly loads: Loads,
  ) {
    this.byEntry = new Map(entries.map((replay) => [replay.entry, replay]));
  }

  entry(file: string): EntryReplay | undefined {
    return this.byEntry.get(file);
  }

  entriesAround(file: string): readonly EntryReplay[] {
    return this.byPackage().get(this.project.packageOf(file)) ?? [];
  }

  readonly entriesThatRun = memoize((file: string): EntryReplay[] => {
    const loaders = closure([file], (id) => (this.isRunUnseen(id) ? [] : this.linksTo(id).map(({ from }) => from)));
    return [...loaders].flatMap((id) => this.byEntry.get(id) ?? []);
  });

  /**
   * Whether the file may run in any process, so that we do not know what has loaded by then. A view runs after its
   * entry.
   */
  isRunUnseen(file: string): boolean {
    return this.isUnloaded(file) && !this.isRendered(file);
  }

  /** A template that an application or a gem renders in its own process. */
  isRendered(file: string): boolean {
    const { project } = this;
    const { root, gemspecs } = project.packageOf(file);
    const isInGemsCode =
      gemspecs.length > 0 &&
      /^(lib|views|templates)\/(?!(.*\/)?generators\/).*\.(erb|haml|slim)$/.test(relativeTo(root, file));
    return project.isView(file) || isInGemsCode;
  }

  /** Nothing that we can see loads it, as with a view, a rake task or a plug-in. */
  isUnloaded(file: string): boolean {
    return !this.byEntry.has(file) && this.loads.to(file).every(({ from }) => from === file);
  }

  /** Whether the file is an entry, or nothing that we can see loads it. */
  isStart(file: string): boolean {
    return this.byEntry.has(file) || this.isUnloaded(file);
  }

  /** The links by which a file may come to run. One that nothing loads may run after any entry of its package. */
  readonly linksTo = memoize((file: string): readonly Link[] =>
    this.isUnloaded(file)
      ? this.entriesAround(file).map(({ entry }) => ({ ...impliedLink(entry, file, "lazy"), kind: "autoload" }))
      : this.loads.to(file),
  );

  private readonly byPackage = once(() => groupBy(this.entries, ({ entry }) => this.project.packageOf(entry)));
}
