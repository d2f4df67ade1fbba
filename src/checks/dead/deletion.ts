import { memoize, once } from "../../collections.ts";
import type { Link } from "../../graph/links.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Loads } from "../../graph/availability/loads.ts";
import type { UndefinedIn, Availability } from "../../graph/availability/availability.ts";
import { type Need, needFor } from "../../graph/usage/need.ts";

/**
 * A require that loads more files than this is never reported, so that a long chain of requires does not take quadratic
 * time.
 */
const MAX_FILES = 1000;

/** The program with one require deleted. */
export class Deletion {
  constructor(
    readonly link: Link,
    readonly without: Availability,
    private readonly loads: Loads,
  ) {}

  get isTooLarge(): boolean {
    return this.nodes().size > MAX_FILES;
  }

  /** The target and all that it loads, except what is already loaded when the require runs. */
  readonly nodes = once((): ReadonlySet<NodeId> => {
    const nodes = new Set([this.link.to]);
    for (const id of nodes) {
      for (const to of this.loads.atLoadFrom(id)) {
        if (nodes.size > MAX_FILES || nodes.has(to)) continue;
        // A library loads only a few others, so it is cheaper to include them all than to search for each one.
        if ((isOutside(id) && isOutside(to)) || !this.without.isCertainEverywhere(this.needAtLine([to], false)))
          nodes.add(to);
      }
    }
    return nodes;
  });

  /** The files that run the require's line, and that might never load this node once the line is deleted. */
  readonly hostsThatLose = memoize((id: NodeId) => [...this.lacking([id], true).keys()]);

  /**
   * The files that run the require's line and, without it, might not have loaded any of `providers` by then. With
   * `isLater`, the time is after loading has finished.
   */
  lacking(providers: readonly NodeId[], isLater: boolean): UndefinedIn {
    return this.without.uncertainIn(this.needAtLine(providers, isLater));
  }

  private needAtLine(providers: readonly NodeId[], isLater: boolean): Need {
    return { ...needFor(providers, this.link.from), line: this.link.line, isLater };
  }
}
