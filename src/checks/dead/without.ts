import { memoize } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import type { Link } from "../../graph/links.ts";
import type { NodeId } from "../../graph/require-graph.ts";
import type { SureLoads } from "./sure-loads.ts";

/** What would still be sure to load without one require, and without any repetition of it in its file. */
export class Without {
  constructor(
    readonly link: Link,
    private readonly analysis: Analysis,
    private readonly sureLoads: SureLoads,
  ) {}

  /** The first line of a file that would still load a node. */
  lineThatLoads(file: string, id: NodeId): number | undefined {
    return this.keepersOf(this.only(id)).get(file);
  }

  keeps(file: string, id: NodeId): boolean {
    return this.lineThatLoads(file, id) !== undefined;
  }

  keepsAny(file: string, ids: readonly NodeId[], byLine = Infinity): boolean {
    return (this.keepersOf(ids).get(file) ?? NaN) <= byLine;
  }

  /** The same list each time, so that its search is made once. */
  readonly only = memoize((id: NodeId): readonly NodeId[] => [id]);

  /** Whether every process in which the requiring file runs would still have the node. */
  staysEverywhere(id: NodeId): boolean {
    const { from } = this.link;
    const hosts = [...this.homeHostsOf(from), ...this.hostsOf(from).filter(({ loads }) => loads.has(from))];
    return hosts.length > 0 && hosts.every(({ entry }) => this.keeps(entry, id));
  }

  /** Whether each entry that loads the file has the node from elsewhere, and so at the same moment as before. */
  changesNoBoot(id: NodeId): boolean {
    const { from, to } = this.link;
    const hosts = this.analysis.hosts.filter(({ loads }) => loads.has(from));
    const hasItAnyway = (host: EntryReplay): boolean =>
      host.loads.has(id) && !host.chainTo(id).some((link) => link.from === from && link.to === to);
    return hosts.length > 0 && hosts.every(hasItAnyway);
  }

  /** The hosts in a file's own package, which is where its users start, or else all of them. */
  homeHostsOf(file: string): readonly EntryReplay[] {
    const { project } = this.analysis;
    const own = this.hostsOf(file).filter(({ entry }) => project.packageOf(entry) === project.packageOf(file));
    return own.length > 0 ? own : this.hostsOf(file);
  }

  /** A file that nothing is seen to load, such as a view or a task, may run under any entry of its package. */
  hostsOf(file: string): readonly EntryReplay[] {
    const { project, hosts, hostsOf } = this.analysis;
    if (hostsOf(file).length > 0 || project.layout.roles.get(file) === "test") return hostsOf(file);
    return hosts.filter(({ entry }) => project.packageOf(entry) === project.packageOf(file));
  }

  private readonly keepersOf = memoize((ids: readonly NodeId[]) => this.sureLoads.keepersOf(ids, this.link));
}
