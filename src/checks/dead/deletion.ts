import { memoize, once } from "../../collections.ts";
import type { Link } from "../../graph/links.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Loads } from "../../graph/supply/loads.ts";
import type { Lacking, Supply } from "../../graph/supply/supply.ts";
import { needFor } from "../../graph/usage/need.ts";

/** A require that loads more files than this is left alone, so that a long chain of requires is not quadratic. */
const MAX_FILES = 1000;

/** The program with one require deleted. */
export class Deletion {
  constructor(
    readonly link: Link,
    readonly without: Supply,
    private readonly loads: Loads,
  ) {}

  get isTooLarge(): boolean {
    return this.nodes().size > MAX_FILES;
  }

  /** The target and what it loads in turn, less what the file has loaded by then anyway. */
  readonly nodes = once((): ReadonlySet<NodeId> => {
    const nodes = new Set([this.link.to]);
    for (const id of nodes) {
      for (const to of this.loads.atLoadFrom(id)) {
        if (nodes.size > MAX_FILES || nodes.has(to)) continue;
        // A library loads few others, so to keep them all costs less than to search for each.
        if ((isOutside(id) && isOutside(to)) || this.lacking([to], false).size > 0) nodes.add(to);
      }
    }
    return nodes;
  });

  /** The files that run the require's line, and that may end up without a node. */
  readonly hostsThatLose = memoize((id: NodeId) => [...this.lacking([id], true).keys()]);

  /** The files that run the line, and are not certain to have a provider by that line, or by any later time. */
  lacking(providers: readonly NodeId[], isLater: boolean): Lacking {
    return this.without.uncertainIn({ ...needFor(providers, this.link.from), line: this.link.line, isLater });
  }
}
