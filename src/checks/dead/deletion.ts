import { closure, memoize, once } from "../../collections.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/supply/model.ts";
import { isAmong } from "../../graph/supply/search.ts";
import type { Lacking, Supply } from "../../graph/supply/supply.ts";
import { definersOf, type Need, needFor, wordOf } from "../../graph/usage/need.ts";
import { isInGem } from "../../project/paths.ts";

/** A require that loads more files than this is left alone, so that a long chain of them costs no more than this each. */
const MAX_FILES = 1000;

/** What would follow from deleting one require. Wherever that is unclear, something would. */
export class Deletion {
  constructor(
    private readonly link: Link,
    private readonly model: Model,
    private readonly without: Supply,
  ) {}

  /** Something that loading does besides defining names would stop, such as a registration or an override. */
  losesEffect(): boolean {
    const { hosts } = this.model;
    if (this.hasEffect(this.link.to)) return true;
    const isLost = (id: NodeId): boolean => [...this.lostIn(id).keys()].some((host) => hosts.isStart(host));
    return this.nodes().size > MAX_FILES || [...this.nodes()].some((id) => this.hasEffect(id) && isLost(id));
  }

  /** Code that we cannot see would lose one of the repository's names: a gem's users, or a `const_get`. */
  losesPublicName(): boolean {
    const { project, hosts, needs } = this.model;
    const { from: file, to: target } = this.link;
    const isOwn = (id: NodeId): boolean => !isOutside(id) && project.packageOf(id) === project.packageOf(file);
    // A gem's main file lists its parts, as `shop/cart.rb` lists `shop/cart/line.rb`, even if they require each other.
    const listsParts =
      target.startsWith(file.replace(/\.rb$/, "/")) || (hosts.entry(file)?.kind === "library" && isOwn(target));
    if (listsParts && project.isPublic(file) && needs.provisions.definesEagerly(target)) return true;
    const hasMainFile = hosts.entriesAround(file).some(({ kind }) => kind === "library");
    const isWatched = (host: string): boolean => {
      if (!project.isPublic(host)) return hosts.isStart(host) && needs.looksUpConstants(project.packageOf(host));
      return hosts.isStart(host) || !hasMainFile || (host === file && listsParts);
    };
    const isLost = (id: NodeId): boolean => {
      const hosts = [...this.lostIn(id).keys()];
      if (hosts.length > 0 && this.isOnlyWayTo(id)) return hosts.some(isWatched);
      // Users are expected to require a core extension themselves, so only its last require is kept for them.
      const isWanted = listsParts || !needs.provisions.extendsOnlyCore(id);
      return isWanted && hosts.some((host) => this.loaders().has(host) && isWatched(host));
    };
    return [...this.nodes()].some((id) => isOwn(id) && needs.provisions.definesEagerly(id) && isLost(id));
  }

  /** Some use, in any file, would no longer be certain to find its name defined. */
  endangersUse(): boolean {
    const { needs, needsAround } = this.model;
    const own = needsAround(this.link.from);
    return [...this.nodes()].some((id) => {
      const groups = own === needs ? needs.users.of(id) : [...own.users.of(id), ...needs.users.of(id)];
      return groups.some((group) =>
        group.some((need) => !this.isFarFetched(need, id) && this.isWorse(asNeedOf(id, need))),
      );
    });
  }

  private isWorse(need: Need): boolean {
    const { supply, hosts } = this.model;
    const relying = this.relyingOnLink(definersOf(need))(need.isLater);
    const after =
      relying.size > 0 ? [...this.without.uncertainIn(need).keys()].filter((file) => relying.has(file)) : [];
    if (after.length === 0) return false;
    const before = supply.uncertainIn(need);
    const wasCertain = after.filter((file) => !before.has(file));
    if (wasCertain.some((file) => this.isHost(file, need))) return true;
    // A use that another way already left uncertain still has this way to lose.
    const isExposed = after.some((file) => hosts.isStart(file));
    if (isExposed && (wasCertain.length > 0 || this.isCalledFromFile(need))) return true;
    const counts = (file: string): boolean => (need.autoload ? hosts.isStart(file) : this.isHost(file, need));
    const wasUnmet = once(() => supply.unmetIn(need));
    return [...this.without.unmetIn(need).keys()].some((file) => !wasUnmet().has(file) && counts(file));
  }

  /** Users may require any public file alone, if it loads that way. A mere guess at a need counts only at a start. */
  private isHost(file: string, need: Need): boolean {
    const { project, hosts, supply } = this.model;
    if (hosts.entry(file) ?? (file === this.link.from && file === need.file)) return true;
    if (!project.isPublic(file)) return hosts.isStart(file);
    const counts = need.certainty === "sure" || !need.isLater || file === this.link.from || hosts.isStart(file);
    return counts && supply.loadsAlone(file);
  }

  /** An autoloaded file may count on the requires of the file that uses it, and any file on those of its test. */
  private isCalledFromFile({ file, certainty }: Need): boolean {
    const isTest = this.model.project.layout.roles.get(this.link.from) === "test";
    return certainty === "sure" && (isTest || this.dependencies().has(file));
  }

  /** Whether a need is too weak a sign that its file counts on this node. */
  private isFarFetched(need: Need, id: NodeId): boolean {
    const { project } = this.model;
    // A file that only opens an autoloaded module was never what defined it.
    if (need.autoload && !isAmong(definersOf(need), id) && !need.outer) return true;
    if (need.certainty === "sure") return false;
    const owner = project.packageOf(need.file);
    const isOfAnotherGem = owner.gemspecs.length > 0 && owner !== project.packageOf(this.link.from);
    // A call such as `wait`, on who knows what, says nothing about what the target happens to load.
    const isCommon = need.certainty === "possible" && project.layout.catalog.isCommonMethodName(wordOf(need));
    return (isOfAnotherGem && need.isLater) || (isCommon && id !== this.link.to);
  }

  /** The files that run the link, and that are not certain to have a provider without it. */
  private readonly relyingOnLink = memoize((providers: readonly NodeId[]) =>
    memoize((isLater: boolean) => this.lacking(providers, isLater)),
  );

  /** The file, and those that load it while they load. */
  private readonly loaders = once(() =>
    closure([this.link.from], (id) => this.model.loads.to(id).flatMap((link) => (runsAtLoad(link) ? link.from : []))),
  );

  /** The files whose constants the file uses, with what those load. */
  private readonly dependencies = once(() => {
    const used = this.model.needs
      .constantsOf(this.link.from)
      .flatMap(({ autoload, isNamespace }) => (isNamespace ? [] : (autoload?.target ?? [])));
    return closure(used, (id) => this.loadedBy(id));
  });

  private loadedBy(id: NodeId): NodeId[] {
    return this.model.loads.from(id).flatMap((link) => (runsAtLoad(link) ? link.to : []));
  }

  private isOnlyWayTo(id: NodeId): boolean {
    const isBehind = ({ from, isGuess }: Link): boolean =>
      isGuess === true || from === this.link.from || this.nodes().has(from);
    return [this.link.to, id].every((node) => this.without.linksTo(node).every(isBehind));
  }

  /** The target and what it loads in turn, less what the file has loaded by then anyway. */
  private readonly nodes = once(() => {
    const nodes = new Set([this.link.to]);
    for (const id of nodes) {
      for (const to of this.loadedBy(id)) {
        if (nodes.size > MAX_FILES || nodes.has(to)) continue;
        // A library loads few others, so to keep them all costs less than to search for each.
        if ((isOutside(id) && isOutside(to)) || this.lacking([to], false).size > 0) nodes.add(to);
      }
    }
    return nodes;
  });

  private readonly lostIn = memoize((id: NodeId) => this.lacking([id], true));

  private lacking(providers: readonly NodeId[], isLater: boolean): Lacking {
    return this.without.uncertainIn({ ...needFor(providers, this.link.from), line: this.link.line, isLater });
  }

  private hasEffect(id: NodeId): boolean {
    const { project, effects, doubts, loadsUnseen } = this.model;
    const { catalog, sources } = project.layout;
    if (isOutside(id)) return doubts.isUnread(id) || catalog.feature(featureOf(id))?.hasEffect === true;
    const isRead = (project.isSource(id) || isInGem(id)) && !sources.get(id)?.problem && !loadsUnseen(id);
    return !isRead || effects.has(id);
  }
}

/** The part of a need that one of its providers serves. */
function asNeedOf(id: NodeId, need: Need): Need {
  // With an unknown receiver, two providers of a method are for two classes, and one cannot stand in for the other.
  return need.isAmbiguous ? { ...need, providers: [id] } : need;
}
