import { closure, memoize, once } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { isRequire, type Link, runsAtLoad } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";

import { MAX_SEARCH, type SureLoads } from "./sure-loads.ts";

/** What would follow if one require were deleted. Wherever that is unclear, it counts as a cost. */
export class Removal {
  private readonly file: string;

  constructor(
    private readonly link: Link,
    private readonly analysis: Analysis,
    private readonly sureLoads: SureLoads,
  ) {
    this.file = link.from;
  }

  costsAnything(): boolean {
    if (this.isOpaque(this.link.to) || this.isListed() || this.servesUnseenCode() || this.hasEffect(this.link.to))
      return true;
    const affected = new Set([this.link.to]);
    for (const id of affected) {
      const keptFrom = this.keepersOf(id).get(this.file);
      if (keptFrom !== undefined && keptFrom < this.link.line) continue;
      // A node that a later line of the file loads too is only delayed.
      const isLost = keptFrom === undefined;
      if (
        isLost &&
        (this.isOpaque(id) || (this.hasEffect(id) && !this.staysInEveryHost(id)) || this.shrinksInterface(id))
      )
        return true;
      if (this.needsMetBy(id).some((need) => (isLost || !need.isLater) && this.leavesUnmet(need, id))) return true;
      for (const next of this.sureLoads.loadedBy(id)) affected.add(next);
      if (affected.size > MAX_SEARCH) return true;
    }
    return false;
  }

  private readonly keepersOf = memoize((id: NodeId) =>
    this.sureLoads.keepersOf(id, (link) => link.from === this.file && link.to === this.link.to && isRequire(link)),
  );

  private isOpaque(id: NodeId): boolean {
    const { analysis } = this;
    if (isOutside(id)) return analysis.project.layout.catalog.feature(featureOf(id)) === undefined;
    return analysis.factsOf(id)?.problem !== undefined || analysis.loadsUnseen(id) || !analysis.project.isSource(id);
  }

  /** A public file lists its parts for its users' sake, and one that defines nothing is no more than such a list. */
  private isListed(): boolean {
    const { project, hosts, needs, effects } = this.analysis;
    const { from: file, to: target } = this.link;
    if (!project.isPublic(file)) return false;
    const isEntry = hosts.some(({ entry }) => entry === file);
    if (isEntry && isOutside(target)) return false;
    if (needs.wordsFor(file).length === 0 && !effects.has(file)) return true;
    const isPart = isEntry
      ? project.packageOf(target) === project.packageOf(file)
      : target.startsWith(`${file.replace(/\.rb$/, "")}/`);
    return isPart && !this.isOnlyAutoloadedNames(target);
  }

  /** A console, or a script that loads a file of the user's choice, requires things for code that is yet to come. */
  private servesUnseenCode(): boolean {
    const { analysis, file } = this;
    const isLibrary = analysis.hosts.some(({ entry, kind }) => entry === this.link.to && kind === "library");
    return !analysis.project.isPublic(file) && (isLibrary || analysis.loadsUnseen(file));
  }

  private hasEffect(id: NodeId): boolean {
    const { project, effects } = this.analysis;
    return isOutside(id) ? project.layout.catalog.feature(featureOf(id))?.hasEffect === true : effects.has(id);
  }

  /** Whether a gem's users, or code that looks classes up by name, would find less than before. */
  private shrinksInterface(id: NodeId): boolean {
    const { analysis, file } = this;
    if (isOutside(id) || analysis.needs.wordsFor(id).length + analysis.needs.provisions.autoloadsIn(id).length === 0)
      return false;
    const incoming = analysis.links.to(id);
    if (incoming.some(({ kind }) => kind === "autoload") && this.isOnlyAutoloadedNames(id)) return false;
    const reflects = (each: NodeId): boolean => analysis.factsOf(each)?.reflects === true;
    const dropsIt = (host: EntryReplay): boolean =>
      host.loads.has(file) &&
      !this.keepersOf(id).has(host.entry) &&
      (host.kind === "library" || [...analysis.reachOf(host)].some(reflects));
    if (analysis.hosts.some(dropsIt)) return true;
    if (this.staysInEveryHost(id)) return false;
    const isOptIn = analysis.hostsOf(file).length === 0;
    return (
      reflects(file) || (analysis.project.isPublic(file) && (isOptIn || incoming.length === 1 || id !== this.link.to))
    );
  }

  /** Whether each of its constants is autoloaded, or lies inside one that is. */
  private isOnlyAutoloadedNames(id: NodeId): boolean {
    const constants = this.analysis.needs.provisions.constantsIn(id);
    const isAutoloaded = ({ autoload }: (typeof constants)[number]): boolean =>
      autoload?.target === id && autoload.registrars.some((registrar) => this.staysInEveryHost(registrar));
    const roots = constants.filter(isAutoloaded).map(({ name }) => `${name}::`);
    const hasExtensions = this.analysis.needs.provisions.extensionsIn(id).length > 0;
    return (
      !hasExtensions &&
      roots.length > 0 &&
      constants.every(({ name }) => roots.some((root) => `${name}::`.startsWith(root)))
    );
  }

  private staysInEveryHost(id: NodeId): boolean {
    const hosts = this.hostsOf(this.file);
    return hosts.length > 0 && hosts.every(({ entry }) => this.keepersOf(id).has(entry));
  }

  private needsMetBy(id: NodeId): Need[] {
    const { needs, needsAround } = this.analysis;
    return needsAround(this.file) === needs
      ? needs.metBy(id)
      : [...needsAround(this.file).metBy(id), ...needs.metBy(id)];
  }

  private leavesUnmet(need: Need, id: NodeId): boolean {
    if (need.file === id) return false;
    const { outer, providers, anchors } = need;
    if (outer?.providers.includes(id) && this.mayLack(need, providers, id) && this.mayLack(need, outer.providers, id))
      return true;
    // With an unknown receiver, two providers of a method are for two classes, and one cannot stand in for the other.
    const groups = need.isAmbiguous ? [providers.filter((each) => each === id)] : [providers, anchors];
    return groups.some((group) => group.includes(id) && this.mayLack(need, group, id));
  }

  /** Whether the user had one of these providers thanks to the link, and is not sure of any without it. */
  private mayLack({ file: user, line, isLater }: Need, providers: readonly NodeId[], id: NodeId): boolean {
    const keeps = (file: string, byLine = Infinity): boolean =>
      providers.some((provider) => provider === file || (this.keepersOf(provider).get(file) ?? NaN) <= byLine);
    if (keeps(user, isLater ? Infinity : line)) return false;
    if (user === this.file || this.requirers().has(user)) return true;
    if (this.dependencies().has(user) && (!isLater || !keeps(this.file))) return true;

    const shared = this.hostsOf(this.file).filter((host) => this.hostsOf(user).includes(host));
    return shared.some((host) => {
      if (!keeps(host.entry)) return true;
      return !isLater && host.loads.has(user) && this.comesThroughLink(id, host);
    });
  }

  private comesThroughLink(id: NodeId, host: EntryReplay): boolean {
    const chain = host.chainTo(host.loads.has(id) ? id : this.link.to);
    return chain.some(({ from, to }) => from === this.file && to === this.link.to);
  }

  /** A file that nothing is seen to load, such as a view or a task, may run under any entry of its package. */
  private hostsOf(file: string): readonly EntryReplay[] {
    const { project, hosts, hostsOf } = this.analysis;
    if (hostsOf(file).length > 0 || project.layout.roles.get(file) === "test") return hostsOf(file);
    return hosts.filter(({ entry }) => project.packageOf(entry) === project.packageOf(file));
  }

  /** The files that load this one as they load. */
  private readonly requirers = once(() =>
    closure([this.file], (id) =>
      this.analysis.links
        .to(id)
        .filter(runsAtLoad)
        .map(({ from }) => from),
    ),
  );

  /** The files that this one loads at any time by its other lines, with what those load in turn. */
  private readonly dependencies = once(() => {
    const others = this.analysis.edgesFrom(this.file).filter(({ to }) => to !== this.link.to);
    return closure([...others.map(({ to }) => to), ...this.analysis.guessesOf(this.file)], (id) =>
      this.sureLoads.loadedBy(id),
    );
  });
}
