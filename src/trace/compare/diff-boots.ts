import { ChangedLines } from "../../compare/changed-lines.ts";
import type { NodeId } from "../../graph/require-graph.ts";
import { timeBeyondNoise } from "../noise.ts";
import { samples, totalsOf, type BootPair, type Boots } from "../run/repeated-boots.ts";
import { loadedIds } from "../trace.ts";
import type { Review } from "../../compare/review.ts";
import { traceCauses } from "./causes.ts";
import { gemVersionsIn } from "./gem-changes.ts";
import type { TraceChange } from "../../compare/trace-change.ts";

const STOPPED = "It was still running at the time limit, and is compared as far as it got.";

/** What a command loads at head and did not at base, and the reverse. Both revisions must have booted. */
export async function diffBoots({ base, head }: BootPair, review: Review): Promise<TraceChange> {
  const { renames } = review.changes;
  const oldNames = new Map([...renames].map(([before, after]) => [after, before]));
  const added = onlyIn(head, base, oldNames);
  const removed = onlyIn(base, head, renames);
  const isStopped = base[0].outcome === "stopped";
  const changed = ChangedLines.between(review.base.revision, review.head.revision, review.changes);
  const { entries } = review.report;
  return {
    command: head[0].command,
    status: isStopped ? "stopped" : "compared",
    note: isStopped ? STOPPED : undefined,
    before: totalsOf(base),
    after: totalsOf(head),
    time: timeBeyondNoise(samples(base, "time"), samples(head, "time")),
    added,
    removed,
    addedBy: await traceCauses({
      side: review.head,
      boots: head,
      nodes: added,
      changed: changed.head,
      otherVersions: gemVersionsIn(base[0]),
      staticCauses: entries.flatMap((entry) => entry.addedBy),
    }),
    removedBy: await traceCauses({
      side: review.base,
      boots: base,
      nodes: removed,
      changed: changed.base,
      otherVersions: gemVersionsIn(head[0]),
      staticCauses: entries.flatMap((entry) => entry.removedBy),
    }),
  };
}

/**
 * The files that load in every boot of one revision, and in no boot of the other. A file that loads only sometimes is
 * left out.
 */
function onlyIn(boots: Boots, others: Boots, otherNames: ReadonlyMap<string, string>): NodeId[] {
  const [first = [], ...repeats] = boots.map(loadedIds);
  const elsewhere = others.map(loadedIds);
  return [...first].filter(
    (id) => repeats.every((ids) => ids.has(id)) && !elsewhere.some((ids) => ids.has(otherNames.get(id) ?? id)),
  );
}
