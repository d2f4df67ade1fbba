import { closure, once, reaches } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import type { NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import type { Without } from "./without.ts";

/** Tells whether a file relies on one require, which may lie in another file, for something that it uses. */
export class Reliance {
  private readonly link: Link;

  constructor(
    private readonly analysis: Analysis,
    private readonly without: Without,
  ) {
    this.link = without.link;
  }

  /** `id` is a node that the require brings, and that may be what meets the need. */
  exists(need: Need, id: NodeId): boolean {
    const { file, outer, providers, anchors, isAmbiguous, isNamespace } = need;
    if (file === id || this.isPartOf(file, id)) return false;
    if (outer?.providers.includes(id))
      return this.mayLack(need, providers, id) && this.mayLack(need, outer.providers, id);
    if (this.isLeftToAutoload(need, id)) return false;
    // With an unknown receiver, two providers of a method are for two classes, and one cannot stand in for the other.
    const groups = isAmbiguous ? [[id]] : isNamespace ? [providers] : [providers, anchors];
    return groups.some((group) => group.includes(id) && this.mayLack(need, group, id));
  }

  /** A file that only one other file requires goes when that one goes. */
  private isPartOf(file: string, whole: NodeId): boolean {
    const incoming = this.analysis.links.to(file).filter(({ kind }) => kind !== "constant");
    return incoming.length > 0 && incoming.every(({ from }) => from === whole);
  }

  /** An autoload fires again for the next user, and a file that only opens its constant was never what gave it. */
  private isLeftToAutoload({ autoload, sources, isNamespace }: Need, id: NodeId): boolean {
    if (autoload?.target === undefined) return false;
    if (id !== autoload.target) return !isNamespace && !sources.includes(id) && !autoload.registrars.includes(id);
    const { links } = this.analysis;
    // By the time that a loader loads one of its files, it answers for all the others.
    return links.isOnlyAutoloaded(id) || (autoload.isManaged === true && links.isOnlyAutoloaded(this.link.from));
  }

  private mayLack(need: Need, providers: readonly NodeId[], id: NodeId): boolean {
    const { without, link } = this;
    const { file: user, line, isLater, certainty, isNamespace } = need;
    const keeps = (file: string, byLine?: number): boolean =>
      without.keepsAny(file, providers.length === 1 ? without.only(providers[0] ?? id) : providers, byLine);
    if (keeps(user, isLater ? undefined : line)) return false;

    // Loaded alone, the file has only its own requires, for itself and for the files that it loads.
    if (user === link.from) return true;
    if (certainty === "sure" && !isNamespace && this.isBelow(user) && (!isLater || !keeps(link.from))) return true;

    const isRelated = once(() => this.requirers().has(user) || this.isBelow(user) || this.usesFile(user));
    if ([link.from, user].some((file) => this.analysis.hostsOf(file).length === 0) && isRelated()) return true;
    return without.hostsOf(link.from).some((host) => {
      if (!without.hostsOf(user).includes(host)) return false;
      if (keeps(host.entry)) return !isLater && host.loads.has(user) && this.wouldComeLate(user, providers, id, host);
      if (!host.loads.has(link.from) && !(without.homeHostsOf(user).includes(host) && isRelated())) return false;
      return (
        host.loads.has(user) || !this.isLoadedOnlyBy(user, (file, byLine) => keeps(file, isLater ? undefined : byLine))
      );
    });
  }

  /** A file that loads late has what each of the files that load it is sure to have. */
  private isLoadedOnlyBy(file: string, isSupplied: (file: string, line: number) => boolean): boolean {
    const loadersOf = (id: NodeId): Link[] => this.analysis.links.to(id).filter(({ kind }) => kind !== "autoload");
    const unsupplied = (id: NodeId): NodeId[] =>
      loadersOf(id)
        .filter(({ from, line }) => !isSupplied(from, line))
        .map(({ from }) => from);
    return !reaches([file], unsupplied, (id) => loadersOf(id).length === 0);
  }

  /** A gem cannot rely on one that is built on it. */
  private isBelow(user: string): boolean {
    const { project } = this.analysis;
    const owner = project.packageOf(user);
    return (
      (owner === project.packageOf(this.link.from) || owner.gemspecs.length === 0) && this.dependencies().has(user)
    );
  }

  /** Whether the link is what brings a provider in before the user runs. */
  private wouldComeLate(user: string, providers: readonly NodeId[], id: NodeId, host: EntryReplay): boolean {
    const { from, to } = this.link;
    const comesThroughLink = (node: NodeId): boolean =>
      host.chainTo(node).some((link) => link.from === from && link.to === to);
    if (!host.loads.has(from) || !comesThroughLink(host.loads.has(id) ? id : to)) return false;
    const unfinished = host.chainTo(user).map((link) => link.from);
    const isDone = (provider: NodeId): boolean => host.startsBefore(provider, user) && !unfinished.includes(provider);
    return !providers.some((provider) => isDone(provider) && !comesThroughLink(provider));
  }

  /** A file that loads late can be counted on only by those that use it. */
  private usesFile(user: string): boolean {
    const { from } = this.link;
    return (
      this.analysis.needs.constantsOf(user).some(({ anchors }) => anchors[0] === from) ||
      this.analysis.edgesFrom(user).some(({ to, kind }) => to === from && kind !== "autoload")
    );
  }

  /** The files that require this one as they load. */
  private readonly requirers = once(() => {
    const isWritten = (link: Link): boolean => runsAtLoad(link) && link.kind !== "constant";
    return closure([this.link.from], (id) =>
      this.analysis.links
        .to(id)
        .filter(isWritten)
        .map(({ from }) => from),
    );
  });

  /** The files that this one loads at any time by its other lines, with what those require in turn. */
  private readonly dependencies = once(() => {
    const { edgesFrom, links } = this.analysis;
    const { from: file, to: target } = this.link;
    const direct = [...edgesFrom(file).map(({ to }) => to), ...this.analysis.guessesOf(file)].filter(
      (id) => id !== target,
    );
    return closure(direct, (id) =>
      links
        .from(id)
        .filter((link) => runsAtLoad(link) && link.kind !== "constant")
        .map(({ to }) => to),
    );
  });
}
