import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Binding } from "../../graph/ruby/ruby-module.ts";
import type { Without } from "./without.ts";

/** What a require gives to code that we cannot read: a gem's users, and whatever looks classes up by name. */
export class Interface {
  constructor(
    private readonly analysis: Analysis,
    private readonly without: Without,
  ) {}

  /** A public file lists its parts for its users' sake, and one that defines nothing is no more than such a list. */
  isListed(): boolean {
    const { project, hosts, needs, effects } = this.analysis;
    const { from: file, to: target } = this.without.link;
    if (!project.isPublic(file)) return false;
    const isEntry = hosts.some(({ entry }) => entry === file);
    if (isEntry && isOutside(target)) return false;
    if (needs.wordsFor(file).length === 0 && !effects.has(file)) return true;
    const folder = `${file.replace(/\.rb$/, "")}/`;
    const isPart = isEntry ? project.packageOf(target) === project.packageOf(file) : target.startsWith(folder);
    return isPart && (needs.provisions.constantsIn(target).length === 0 || this.constantsOnlyIn(target).length > 0);
  }

  /** A console, or a script that loads a file of the user's choice, requires things for code that is yet to come. */
  servesUnseenCode(): boolean {
    const { analysis } = this;
    const { from: file, to: target } = this.without.link;
    const isLibrary = analysis.hosts.some(({ entry, kind }) => entry === target && kind === "library");
    return !analysis.project.isPublic(file) && (isLibrary || analysis.loadsUnseen(file));
  }

  /** `id` is a node that the file would no longer load. */
  shrinksBy(id: NodeId): boolean {
    const { analysis, without } = this;
    const { from: file, to: target } = without.link;
    if (isOutside(id)) return false;
    const { provisions } = analysis.needs;
    const isPublic = analysis.project.isPublic(file);
    const comesOnlyFrom = (node: NodeId, sources: NodeId[]): boolean =>
      analysis.links.to(node).every(({ from }) => sources.includes(from));
    const isOnlyWay = comesOnlyFrom(target, [file]) && comesOnlyFrom(id, [file, target]);
    if (isPublic && isOnlyWay && provisions.extensionsIn(id).length > 0) return true;
    if (this.constantsOnlyIn(id).length + provisions.autoloadsIn(id).length === 0) return false;

    // What another gem autoloads is that gem's to keep whole.
    const isAutoloadedElsewhere =
      analysis.project.packageOf(target) !== analysis.project.packageOf(file) &&
      provisions.constantsIn(target).some(({ autoload }) => autoload?.target === target);
    if (isAutoloadedElsewhere && id !== target) return false;

    const reflects = (each: NodeId): boolean => analysis.factsOf(each)?.reflects === true;
    const isWatched = (host: EntryReplay): boolean =>
      host.kind === "library" || [...analysis.reachOf(host)].some(reflects);
    if (analysis.hosts.some((host) => host.loads.has(file) && !without.keeps(host.entry, id) && isWatched(host)))
      return true;
    if (without.staysEverywhere(id)) return false;
    return reflects(file) || (isPublic && (isOnlyWay || analysis.hostsOf(file).length === 0));
  }

  /** The constants of a file that no autoload would bring back, and that are not mere details of a core extension. */
  private constantsOnlyIn(id: NodeId): Binding[] {
    const { provisions } = this.analysis.needs;
    const constants = provisions.constantsIn(id);
    const autoloadedIn = (file: NodeId): Binding[] =>
      provisions.constantsIn(file).filter(({ autoload }) => autoload?.target === file);
    const autoloaded = [id, this.without.link.to].flatMap(autoloadedIn).map(({ name }) => `${name}::`);
    const isInCoreClass = (name: string): boolean =>
      name.includes("::") &&
      this.analysis.stage.names.isCore(name.split("::")[0] ?? "") === "always" &&
      this.analysis.stage.names.isForeign(name);
    return constants.filter(
      ({ name }) => !isInCoreClass(name) && !autoloaded.some((root) => `${name}::`.startsWith(root)),
    );
  }
}
