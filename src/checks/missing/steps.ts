import { memoize } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";

/** The ways in which one node leads to others. A library leads to all that it may load. */
export class Steps {
  constructor(private readonly analysis: Analysis) {}

  /** While it loads, here or on another platform. */
  readonly atLoad = this.along((link) => runsAtLoad(link) || link.idle === "branch");

  /** The same, leaving out what it loads only because somebody else has set up an autoload. */
  readonly byRequires = this.along((link) => (runsAtLoad(link) && link.kind !== "constant") || link.idle === "branch");

  /** At any time, by a line of its own. */
  readonly byOwnLines = this.along(mayRun);

  /** At any time, by a line of its own or by a constant that it uses. */
  readonly byUse = memoize((id: NodeId): readonly NodeId[] => {
    if (isOutside(id)) return this.atLoad(id);
    const links = this.analysis.edgesFrom(id).filter(mayRun);
    return [...links.map(({ to }) => to), ...this.analysis.guessesOf(id)];
  });

  private along(counts: (link: Link) => boolean): (id: NodeId) => readonly NodeId[] {
    return memoize((id: NodeId) => {
      const { links, project } = this.analysis;
      if (isOutside(id)) return project.layout.catalog.feature(featureOf(id))?.mayLoad ?? [];
      return links
        .from(id)
        .filter(counts)
        .map(({ to }) => to);
    });
  }
}

function mayRun({ idle, kind }: Link): boolean {
  return idle !== "guard" && kind !== "autoload";
}
