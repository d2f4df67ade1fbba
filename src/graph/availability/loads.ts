import { append, groupBy, memoize, once } from "../../collections.ts";
import { isInGem } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { isRequire, type Link, type Links, runsAtLoad } from "../links.ts";
import type { ComputedLoad, Cycle } from "../replay/log.ts";
import { featureOf, isOutside, type NodeId } from "../require-graph.ts";

/** Placeholder nodes for whatever the repository, or a gem, loads by a completely unknown name. */
export const ANY_FILE = { own: "<any file>", inGems: "<any file of a gem>" };

interface LoadRecords {
  project: Project;
  links: Links;
  gemLinks: Links;
  computed: readonly ComputedLoad[];
  cycles: () => readonly Cycle[];
}

/** Every way in which one node loads another: the lines of the repository and of its gems, and what those imply. */
export class Loads {
  constructor(private readonly sources: LoadRecords) {}

  /** In the order in which they run. */
  readonly from = memoize((id: NodeId): readonly Link[] => {
    const { links, gemLinks } = this.sources;
    const implied = this.implied().from.get(id) ?? [];
    return [...links.from(id), ...gemLinks.from(id).filter(isOwnStep), ...implied].sort((a, b) => a.line - b.line);
  });

  readonly to = memoize((id: NodeId): readonly Link[] => {
    const { links, gemLinks } = this.sources;
    return [...links.to(id), ...gemLinks.to(id).filter(isOwnStep), ...(this.implied().to.get(id) ?? [])];
  });

  /** What a node may load while it loads. */
  readonly atLoadFrom = (id: NodeId): NodeId[] => this.from(id).flatMap((link) => (runsAtLoad(link) ? link.to : []));

  /** What may load a node while loading itself. */
  readonly atLoadTo = (id: NodeId): NodeId[] => this.to(id).flatMap((link) => (runsAtLoad(link) ? link.from : []));

  /** How many links of its file run before this one. One line may hold many, as a loop over a folder does. */
  positionOf(link: Link): number {
    return this.positionsIn(link.from).get(link) ?? 0;
  }

  /** How many links of a file have run by the end of a line. */
  positionAfter(file: string, line: number): number {
    return this.from(file).findLastIndex((link) => link.line <= line) + 1;
  }

  /** Ruby skips a file that is still loading, so after such a link the target may be only partly defined. */
  isInCycle(link: Link): boolean {
    return this.cycleHops().has(link);
  }

  /**
   * `json` loaded `ostruct` until Ruby 3.4. A library that later became built in, such as `set`, is available either
   * way.
   */
  isOnlyInSomeRubies({ from, to, when }: Link): boolean {
    if (when !== "conditional" || !from.startsWith("stdlib:")) return false;
    const { catalog } = this.sources.project;
    return catalog.feature(featureOf(to))?.constants.every((name) => catalog.coreConstant(name) === "never") ?? true;
  }

  /** The libraries and the features of gems that anything requires. */
  readonly outsideNodes = once(() => this.targets().filter(isOutside));

  private targets(): NodeId[] {
    return [...new Set([...this.sources.links.targets(), ...this.sources.gemLinks.targets()])];
  }

  private readonly positionsIn = memoize((file: string) => new Map(this.from(file).map((link, at) => [link, at])));

  private readonly cycleHops = once(() => {
    const { links, cycles } = this.sources;
    return new Set(cycles().flatMap((cycle) => cycle.links().map((hop) => links.find(hop))));
  });

  private readonly implied = once(() => {
    const implied = [
      ...this.targets().flatMap((id) => this.impliedBy(id)),
      ...this.sources.computed.flatMap(guessesOf),
    ];
    const to = new Map<NodeId, Link[]>();
    for (const link of implied) append(to, link.to, link);
    return { from: groupBy(implied, ({ from }) => from), to };
  });

  /**
   * A feature loads the gem's file of that name, and whatever the catalogue lists. A gem such as `logger` counts as
   * that library.
   */
  private impliedBy(id: NodeId): Link[] {
    const { project, links } = this.sources;
    const { catalog } = project;
    if (!isOutside(id)) {
      const library = isInGem(id) ? catalog.feature(project.featureOf(id) ?? "") : undefined;
      return library ? [impliedLink(id, library.id, "eager")] : [];
    }
    const { loads = [], mayLoad = [] } = catalog.feature(featureOf(id)) ?? {};
    const gemFiles = new Set(links.to(id).flatMap(({ gemFile }) => gemFile ?? []));
    return [
      ...[...gemFiles].map((file) => impliedLink(id, file, "eager")),
      ...mayLoad.map((library) => impliedLink(id, library, loads.includes(library) ? "eager" : "conditional")),
    ];
  }
}

/** A require of a gem has two links, one to the `gem:` node and one to the gem's file. This drops the second. */
function isOwnStep(link: Link): boolean {
  return isInGem(link.from) || !isRequire(link) || link.writtenInGem !== undefined;
}

/** `require "shop/adapters/#{name}"` may load any file that matches. */
function guessesOf({ file, line, candidates, atLoad }: ComputedLoad): Link[] {
  const when = atLoad ? "conditional" : "lazy";
  const unknown = atLoad ? [isInGem(file) ? ANY_FILE.inGems : ANY_FILE.own] : [];
  return (candidates.length > 0 ? candidates : unknown).map((to) => ({
    ...impliedLink(file, to, when),
    isGuess: true,
    line,
    lazyReason: atLoad ? undefined : "method",
  }));
}

export function impliedLink(from: NodeId, to: NodeId, when: Link["when"]): Link {
  return { from, to, line: 0, kind: "require", when, feature: featureOf(to) };
}
