import { closure, memoize } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { EntryReplay } from "../../graph/entry-replay.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import { isActiveSupport, isRailsFramework } from "../../project/rails-layout.ts";

type Has = (id: NodeId) => boolean;

/** Answers whether what a file needs will be there. Wherever that is unclear, it will. */
export class Supply {
  constructor(private readonly analysis: Analysis) {}

  /** A file deep in a library that nothing requires is a plug-in rather than an entry, and counts on its host. */
  canJudge({ entry }: EntryReplay): boolean {
    const { project } = this.analysis;
    return project.layout.entries.length > 0 || !(project.featureOf(entry)?.includes("/") ?? false);
  }

  /** By the time that the file's methods run in this entry's process. */
  comesWith(need: Need, host: EntryReplay): boolean {
    if (this.isMet(need, (id) => id === need.file || host.has(id)) || this.mayComeUnseen(need, host)) return true;
    if (this.isMet(need, (id) => this.usedBy(need.file).has(id))) return true;
    return !host.loads.has(need.file) && this.isMet(need, (id) => this.loadedOnTheWay(host)(need.file).has(id));
  }

  /** With nothing loaded but the file's own requires, and its gem's autoloads. */
  comesAlone(need: Need): boolean {
    if (need.autoload || this.isOutOfSight(need, this.namesOutside(need.file))) return true;
    return this.isMet(need, (id) => this.requiredBy(need.file).has(id));
  }

  comesTooLate(need: Need, host: EntryReplay): boolean {
    const order = this.positionsIn(host);
    const start = order.get(need.file);
    if (start === undefined || this.mayComeUnseen(need, host) || need.providers.includes(need.file)) return false;
    const loaders = [...host.loads.keys()].filter((id) =>
      this.withLibraries([id]).some((each) => need.providers.includes(each)),
    );
    const isEarly = (id: NodeId): boolean =>
      (order.get(id) ?? 0) < start ||
      host.chainTo(id).some(({ from, line }) => from === need.file && line <= need.line);
    return loaders.length > 0 && !loaders.some(isEarly);
  }

  isRequiredBefore(need: Need): boolean {
    const earlier = this.analysis.links.from(need.file).filter((link) => runsAtLoad(link) && link.line <= need.line);
    const loaded = closure(
      earlier.map(({ to }) => to),
      (id) => this.targets(id, runsAtLoad),
    );
    return need.providers.some((id) => loaded.has(id) && !isOutside(id));
  }

  /** Through a framework, a block that something may have run, or a name that we could not work out. */
  mayComeUnseen(need: Need, host: EntryReplay): boolean {
    const { extras, outside, isBlind } = this.marginOf(host);
    if (isBlind && !isOutside(need.providers[0] ?? "")) return true;
    return this.isOutOfSight(need, outside) || this.isMet({ ...need, autoload: undefined }, (id) => extras.has(id));
  }

  private isMet({ providers, outer }: Need, has: Has): boolean {
    return providers.some(has) || (outer?.providers.some(has) ?? false);
  }

  /** Whether a library that we know only in part may be what gives it. */
  private isOutOfSight({ providers }: Need, outside: readonly string[]): boolean {
    const { catalog } = this.analysis.project.layout;
    const libraries = providers.filter(isOutside).map(featureOf);
    const usesRails = outside.some(isRailsFramework);
    if (usesRails && providers.some((id) => catalog.loadedByRails.includes(id))) return true;
    // Without ActiveSupport in the picture, a `blank?` is somebody else's.
    if (providers.every((id) => isOutside(id) && isActiveSupport(featureOf(id))))
      return usesRails || !outside.some(isActiveSupport);
    const family = (feature: string): string => feature.split("/")[0] ?? "";
    return outside.some(
      (feature) => !catalog.feature(feature) && libraries.some((library) => family(library) === family(feature)),
    );
  }

  private readonly marginOf = memoize((host: EntryReplay) => {
    const { analysis } = this;
    const loaded = [...host.loads.keys()];
    const blocks = loaded.flatMap((file) => this.targets(file, ({ idle }) => idle === "block" || idle === "branch"));
    const guessed = host.log.computed.flatMap(({ candidates }) => candidates);
    return {
      extras: closure(
        [...blocks, ...guessed].filter((id) => !host.has(id)),
        (id) => this.targets(id, runsAtLoad),
      ),
      outside: [...this.namesOutside(host.entry), ...loaded.filter(isOutside).map(featureOf)],
      isBlind:
        host.log.computed.some(({ candidates }) => candidates.length === 0) ||
        loaded.some((id) => analysis.factsOf(id)?.problem),
    };
  });

  /** The gems that a file's package is built on, and the features that the file itself leads to. */
  private readonly namesOutside = memoize((file: string): string[] => {
    const { project } = this.analysis;
    const { gemspecs, isRailsApp } = project.packageOf(file);
    const gems = gemspecs.flatMap(({ dependencies }) => dependencies).filter((gem) => !project.buildsGem(gem));
    const frameworks = [...gems, ...(isRailsApp ? ["rails"] : [])].filter(
      (gem) => isRailsFramework(gem) || isActiveSupport(gem),
    );
    return [...frameworks, ...[...this.requiredBy(file)].filter(isOutside).map(featureOf)];
  });

  /** What a file's own lines may load at any time, with what those load as they load. */
  private readonly requiredBy = memoize((file: string): Set<NodeId> => {
    const own = [file, ...this.targets(file, mayRun), ...this.analysis.guessesOf(file)];
    return closure(own, (id) =>
      this.targets(id, (link) => runsAtLoad(link) || link.kind === "autoload" || link.idle === "branch"),
    );
  });

  /** The same, and all that the files which it uses may come to load. */
  private readonly usedBy = memoize((file: string): Set<NodeId> =>
    closure([file], (id) => {
      if (isOutside(id)) return this.withLibraries([id]);
      const links = this.analysis
        .edgesFrom(id)
        .filter((link) => mayRun(link) && (link.kind !== "autoload" || id === file));
      return [...links.map(({ to }) => to), ...this.analysis.guessesOf(id)];
    }),
  );

  /** For a file that is loaded late: what the files that lead to it may have loaded by then. */
  private readonly loadedOnTheWay = memoize((host: EntryReplay) =>
    memoize((file: string): Set<NodeId> => {
      const { links, reachOf } = this.analysis;
      const leadsHere = (id: NodeId): NodeId[] =>
        host.loads.has(id)
          ? []
          : links
              .to(id)
              .filter(({ kind, from }) => kind !== "autoload" && reachOf(host).has(from))
              .map(({ from }) => from);
      // A constant in a namespace is reached through that namespace, which has then been autoloaded too.
      const namespaces = this.analysis.needs.constants.ofReopenings(file).flatMap(({ anchors }) => anchors);
      const before = closure([file, ...namespaces], leadsHere);
      return closure(
        [...before].flatMap((id) => [id, ...this.targets(id, (link) => mayRun(link) && link.kind !== "autoload")]),
        (id) => this.targets(id, runsAtLoad),
      );
    }),
  );

  private readonly positionsIn = memoize(
    (host: EntryReplay) => new Map([...host.loads.keys()].map((id, index) => [id, index])),
  );

  private targets(id: NodeId, counts: (link: Link) => boolean): NodeId[] {
    return isOutside(id)
      ? this.withLibraries([id])
      : this.analysis.links
          .from(id)
          .filter(counts)
          .map(({ to }) => to);
  }

  private withLibraries(ids: NodeId[]): NodeId[] {
    const { catalog } = this.analysis.project.layout;
    return ids.flatMap((id) => [id, ...(isOutside(id) ? (catalog.feature(featureOf(id))?.mayLoad ?? []) : [])]);
  }
}

function mayRun({ idle }: Link): boolean {
  return idle !== "guard";
}
