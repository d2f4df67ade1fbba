import { closure, memoize, reaches } from "../../collections.ts";
import type { Absence, Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { isRequire, runsAtLoad } from "../../graph/links.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import { BlindSpots } from "./blind-spots.ts";
import { Steps } from "./steps.ts";

/** Answers whether what a file needs will be there. Wherever that is unclear, it will. */
export class Supply {
  private readonly steps: Steps;
  private readonly blindSpots: BlindSpots;

  constructor(private readonly analysis: Analysis) {
    this.steps = new Steps(analysis);
    this.blindSpots = new BlindSpots(analysis, this.steps);
  }

  /** By the time that the file's methods run in this entry's process. */
  comesWith(need: Need, host: EntryReplay): boolean {
    const { file } = need;
    const providers = providersOf(need);
    if (providers.some((id) => id === file || host.has(id))) return true;
    const isProvider = (id: NodeId): boolean => providers.includes(id);
    if (this.steps.byOwnLines(file).some(isProvider)) return true;
    if (providers.some((id) => this.mayBeLoadedLater(id, host)) || this.blindSpots.mayMeet(need, host)) return true;
    if (reaches([file], this.steps.byUse, isProvider) || providers.some((id) => this.isLoadedByUserOf(file, id)))
      return true;
    return !host.loads.has(file) && reaches(this.loadedOnTheWay(file, host), this.steps.atLoad, isProvider);
  }

  /** With nothing loaded but the file's own requires, and its gem's autoloads. */
  comesAlone(need: Need): boolean {
    const { project, links } = this.analysis;
    const { file, autoload, anchors, isNamespace, outer } = need;
    // To use a class is to use what its own file puts in it, which merely opening it does not bring.
    const providers = isNamespace || outer || anchors.length === 0 ? providersOf(need) : anchors;
    const required = links.from(file).filter(({ kind, idle }) => kind !== "constant" && idle !== "guard");
    const isRequired = reaches([file, ...required.map(({ to }) => to)], this.steps.byRequires, (id) =>
      providers.includes(id),
    );
    const isOwnAutoload = autoload?.registrars.some((each) => project.packageOf(each) === project.packageOf(file));
    return isRequired || isOwnAutoload === true || this.blindSpots.mayMeetAlone(need);
  }

  /** For a method or a global that the file uses while it loads. */
  comesTooLate(need: Need, host: EntryReplay): boolean {
    const { file, line, providers } = need;
    if (!host.loads.has(file) || providers.includes(file) || this.blindSpots.mayMeet(need, host)) return false;
    const libraries = [...host.libraries].filter((id) =>
      this.steps.atLoad(id).some((each) => providers.includes(each)),
    );
    const givers = [...providers, ...libraries].filter((id) => host.loads.has(id));
    const isEarly = (id: NodeId): boolean =>
      host.startsBefore(id, file) || host.chainTo(id).some((link) => link.from === file && link.line <= line);
    return givers.length > 0 && !givers.some(isEarly);
  }

  /** Where the file does require the provider in time, a cycle is to blame, and is reported as such. */
  isToBlameFor({ need, replay }: Absence): boolean {
    const { file, line, providers } = need;
    const earlier = this.analysis.links
      .from(file)
      .filter((link) => isRequire(link) && runsAtLoad(link) && link.line <= line);
    const isProvider = (id: NodeId): boolean => !isOutside(id) && providers.includes(id);
    const isRequired = reaches(
      earlier.map(({ to }) => to),
      this.steps.atLoad,
      isProvider,
    );
    return !providers.includes(file) && !isRequired && !this.blindSpots.mayMeet(need, replay);
  }

  /** A second constant in an autoloaded file, or a file that is picked by name, is there when its user needs it. */
  private mayBeLoadedLater(id: NodeId, host: EntryReplay): boolean {
    const { links, reachOf } = this.analysis;
    const isAutoloaded = links.to(id).some(({ kind, from }) => kind === "autoload" && reachOf(host).has(from));
    return isAutoloaded || this.guessedIn(host).has(id);
  }

  /** A method may require a library, and then call the code that uses it. */
  private isLoadedByUserOf(file: string, id: NodeId): boolean {
    const { links, needs } = this.analysis;
    const uses = (user: string): boolean =>
      needs.constantsOf(user).some(({ anchors, isNamespace }) => anchors[0] === file && !isNamespace);
    return links.to(id).some((link) => isRequire(link) && link.idle === "method" && uses(link.from));
  }

  private readonly guessedIn = memoize(
    (host: EntryReplay) => new Set([...this.analysis.reachOf(host)].flatMap((file) => this.analysis.guessesOf(file))),
  );

  /** For a file that is loaded late: the files that lead to it, and what those may have asked for by then. */
  private loadedOnTheWay(file: string, host: EntryReplay): NodeId[] {
    const { links, reachOf, needs } = this.analysis;
    const leadsTo = (id: NodeId): NodeId[] => {
      const incoming = host.loads.has(id) ? [] : links.to(id);
      return incoming
        .filter(({ kind, from }) => kind !== "autoload" && reachOf(host).has(from))
        .map(({ from }) => from);
    };
    // A constant in a namespace is reached through that namespace, which has then been autoloaded too.
    const namespaces = needs.constants.ofReopenings(file).flatMap(({ anchors }) => anchors);
    return [...closure([file, ...namespaces], leadsTo)].flatMap((id) => [id, ...this.steps.byOwnLines(id)]);
  }
}

function providersOf({ providers, outer }: Need): readonly NodeId[] {
  return outer ? [...providers, ...outer.providers] : providers;
}
