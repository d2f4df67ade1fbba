import { counterparts, type Other } from "../checks/check.ts";
import { groupBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import type { Link } from "../graph/links.ts";
import type { NodeId } from "../graph/require-graph.ts";
import { gemChanges } from "./gem-changes.ts";
import type { Cause, EntryChange } from "./report.ts";

/** What each entry loads that it did not, and no longer loads. An entry that the change does not reach is left out. */
export function entryChanges(base: Other, head: Other, touched: ReadonlySet<string>): EntryChange[] {
  const entries = new Set([
    ...head.analysis.entries.map(({ entry }) => entry),
    ...base.analysis.entries.map(({ entry }) => head.idOf(entry)),
  ]);
  return [...entries].flatMap((entry): EntryChange[] => {
    const [before, after] = [replayIn(base.analysis, base.idOf(entry)), replayIn(head.analysis, entry)];
    const [added, removed] = [onlyIn(after, before, base), onlyIn(before, after, head)];
    const isReached = before && after && [...touched].some((file) => after.loads.has(file));
    const gems = gemChanges(before, after);
    if (added.length + removed.length + gems.length === 0 && !isReached) return [];
    const [addedBy, removedBy] = [causesOf(added, after, base), causesOf(removed, before, head)];
    const sizes = { before: before?.loads.size, after: after?.loads.size };
    return [{ entry, ...sizes, added, removed, addedBy, removedBy, ...(gems.length > 0 && { gems }) }];
  });
}

/** A file that has only now become an entry is compared with what it loaded all the same. */
function replayIn(analysis: Analysis, file: string): EntryReplay | undefined {
  return analysis.factsOf(file) && analysis.replayOf(file);
}

function onlyIn(own: EntryReplay | undefined, theirs: EntryReplay | undefined, other: Other): NodeId[] {
  return [...(own?.loads.keys() ?? [])].filter((id) => id !== own?.entry && !theirs?.loads.has(other.idOf(id)));
}

/** Each node is put down to the nearest line above it whose own file was loaded on both sides. */
function causesOf(nodes: NodeId[], replay: EntryReplay | undefined, other: Other): Cause[] {
  const responsible = new Map<NodeId, Link | undefined>();
  for (const id of nodes) {
    const by = replay?.loads.get(id)?.by;
    responsible.set(id, by && (responsible.get(by.from) ?? by));
  }
  return [...groupBy(nodes, (id) => responsible.get(id))]
    .flatMap(([link, group]) => (link ? [causeOf(link, group, other)] : []))
    .sort((a, b) => b.nodes.length - a.nodes.length);
}

function causeOf(link: Link, nodes: NodeId[], other: Other): Cause {
  const { kind, feature, from, line, when } = link;
  const lazy = counterparts(link, other).filter((each) => each.when === "lazy" && each.kind !== "constant");
  const otherwise = lazy.some((each) => each.kind === "autoload") ? "autoload" : "lazy";
  return {
    ...(link.declaredAt ?? { file: from, line }),
    kind,
    feature,
    nodes,
    ...(when === "conditional" && { conditional: true }),
    ...(lazy.length > 0 && { otherwise }),
  };
}
