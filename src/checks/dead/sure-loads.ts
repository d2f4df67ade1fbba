import { append, memoize, once } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import { isRequire, type Link, runsAtLoad } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";

/** Past this many files a search is given up, and the require is left alone. It keeps long chains from costing more. */
export const MAX_SEARCH = 5000;

/** Which files are sure to have loaded one of some nodes once they have loaded, each with the line that sees to it. */
export type Keepers = ReadonlyMap<NodeId, number>;

/** The load-time graph, for asking what would still load if some links were gone. */
export class SureLoads {
  /** The requires that are taken to be deleted already. */
  private readonly deleted = new Set<Link>();

  constructor(private readonly analysis: Analysis) {}

  delete(link: Link): void {
    this.deleted.add(link);
  }

  /** A hop of a cycle may be skipped, so it is sure of nothing. */
  isInCycle(link: Link): boolean {
    return this.cycleHops().has(link);
  }

  /** What a node may load while it loads. */
  loadedBy(id: NodeId): readonly NodeId[] {
    if (isOutside(id)) return this.analysis.project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [];
    return this.analysis.links
      .from(id)
      .filter(runsAtLoad)
      .map(({ to }) => to);
  }

  keepersOf(ids: readonly NodeId[], gone: Link): Keepers {
    const isGone = (link: Link): boolean =>
      (link.from === gone.from && link.to === gone.to && isRequire(link)) || this.deleted.has(link);
    const keepers = new Map(ids.map((id) => [id, 0]));
    // Naming an autoloaded constant loads nothing unless the file that registers it has loaded.
    const needsRegistrar = memoize(
      (id: NodeId) =>
        keepers.get(id) === 0 &&
        this.analysis.links.to(id).some(({ kind, from }) => kind === "autoload" && keepers.get(from) === 0),
    );
    for (const node of keepers.keys()) {
      if (keepers.size > ids.length + MAX_SEARCH) break;
      for (const library of this.librariesThatLoad().get(node) ?? []) keepers.set(library, 0);
      for (const link of this.sureLinksTo(node)) {
        if (isGone(link) || (link.kind === "constant" && needsRegistrar(node))) continue;
        keepers.set(link.from, Math.min(link.line, keepers.get(link.from) ?? Infinity));
      }
    }
    // No search leads back into a test, so its own lines are tried from its end.
    const isTest = this.analysis.needsAround(gone.from) !== this.analysis.needs;
    const own = isTest ? this.analysis.links.from(gone.from) : [];
    const first = own.find((link) => link.when === "eager" && !isGone(link) && keepers.has(link.to));
    return first ? keepers.set(gone.from, first.line) : keepers;
  }

  private readonly sureLinksTo = memoize((id: NodeId) =>
    this.analysis.links.to(id).filter((link) => link.when === "eager" && !this.isInCycle(link)),
  );

  private readonly cycleHops = once(() => {
    const { links, cycles } = this.analysis;
    return new Set(cycles().flatMap((cycle) => cycle.links().map((hop) => links.find(hop))));
  });

  private readonly librariesThatLoad = once(() => {
    const { links, project } = this.analysis;
    const loaders = new Map<NodeId, NodeId[]>();
    for (const id of [...links.targets()].filter(isOutside)) {
      for (const loaded of project.layout.catalog.feature(featureOf(id))?.loads ?? []) append(loaders, loaded, id);
    }
    return loaders;
  });
}
