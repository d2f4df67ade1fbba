import { counterparts, type Other } from "../checks/check.ts";
import { groupBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { loadsIndirectly, sizeBefore } from "../graph/indirect-loads.ts";
import type { Link } from "../graph/links.ts";
import { featureOf, type NodeId } from "../graph/require-graph.ts";
import { gemChanges } from "./gem-changes.ts";
import type { Cause, EntryChange } from "./report.ts";

const IN_EXAMPLES = /(^|\/)(examples?|samples?|demos?)\//;

/** What each entry starts and stops loading. An entry that the change does not affect is left out. */
export function entryChanges(base: Other, head: Other, touched: ReadonlySet<string>): EntryChange[] {
  const { catalog, layout } = head.analysis.project;
  const entries = new Set([
    ...head.analysis.entries.map(({ entry }) => entry),
    ...base.analysis.entries.map(({ entry }) => head.idOf(entry)),
  ]);
  const examples = layout.config.entries ? [] : [...entries].filter((entry) => IN_EXAMPLES.test(entry));
  return [...entries].flatMap((entry): EntryChange[] => {
    const [before, after] = [replayIn(base.analysis, base.idOf(entry)), replayIn(head.analysis, entry)];
    const added = onlyIn(after, before, base).filter((id) => !loadsIndirectly(before, id, catalog));
    const removed = onlyIn(before, after, head).filter((id) => !loadsIndirectly(after, id, catalog));
    const isReached = before && after && [...touched].some((file) => after.loads.has(file));
    const gems = gemChanges(before, after, { base: base.analysis.project.layout, head: layout });
    if (added.length + removed.length + gems.length === 0 && !isReached) return [];
    const [addedBy, removedBy] = [causesOf(added, after, base), causesOf(removed, before, head)];
    const sizes = { before: before && sizeBefore(before, after, catalog), after: after?.loads.size };
    const eagerLoaded = added.filter((id) => after?.loads.get(id)?.by?.kind === "constant" && after.isEagerLoaded(id));
    const conditionalLibraries = [
      ...added.filter((id) => isConditionalLibrary(after, id)),
      ...removed.filter((id) => isConditionalLibrary(before, id)),
    ];
    const doubtfulLibraries = [
      ...(loadsUnreadGem(before) ? added : []),
      ...(loadsUnreadGem(after) ? removed : []),
    ].filter((id) => id.startsWith("stdlib:"));
    const extras = {
      ...(examples.includes(entry) && examples.length < entries.size && { isExample: true }),
      ...(gems.length > 0 && { gems }),
      ...(eagerLoaded.length > 0 && { eagerLoaded }),
      ...(conditionalLibraries.length > 0 && { conditionalLibraries }),
      ...(doubtfulLibraries.length > 0 && { doubtfulLibraries }),
    };
    return [{ entry, ...sizes, added, removed, addedBy, removedBy, ...extras }];
  });
}

/** If a file is an entry in only one revision, it is still replayed in the other for comparison. */
function replayIn(analysis: Analysis, file: string): EntryReplay | undefined {
  return analysis.factsOf(file) && analysis.replayOf(file);
}

function onlyIn(own: EntryReplay | undefined, theirs: EntryReplay | undefined, other: Other): NodeId[] {
  return [...(own?.loads.keys() ?? [])].filter((id) => id !== own?.entry && !theirs?.loads.has(other.idOf(id)));
}

function loadsUnreadGem(replay: EntryReplay | undefined): boolean {
  return [...(replay?.loads ?? [])].some(
    ([id, { by }]) => id.startsWith("gem:") && !by?.isOptional && replay?.gemSet.fileOf(featureOf(id)) === undefined,
  );
}

/** A require such as `require "io/wait" unless IO.method_defined?(:wait_readable)` does not run on every Ruby. */
function isConditionalLibrary(replay: EntryReplay | undefined, id: NodeId): boolean {
  const load = replay?.loads.get(id);
  // A line of `config/environments/production.rb` is conditional too, but runs in every deploy.
  const isSetting = replay?.loads.get(load?.by?.from ?? "")?.by?.convention === "environment";
  return id.startsWith("stdlib:") && load?.certain === false && load.by?.isGuarded === true && !isSetting;
}

/**
 * A node's cause is the nearest line in its load chain whose own file loads in both revisions. Rails loads a new
 * initializer or model without any line that names it, so the lines of such a new file are causes themselves.
 */
function causesOf(nodes: NodeId[], replay: EntryReplay | undefined, other: Other): Cause[] {
  if (!replay) return [];
  const responsible = new Map<NodeId, Link | undefined>();
  for (const id of nodes) {
    const by = replay.loads.get(id)?.by;
    const above = by && responsible.get(by.from);
    const isNewByConvention = above?.convention && !other.analysis.factsOf(other.idOf(above.to));
    responsible.set(id, isNewByConvention ? by : (above ?? by));
  }
  // One line turns eager loading on for all files.
  const keyOf = (link: Link | undefined): unknown => (link?.convention === "eager-load" ? link.convention : link);
  return [...groupBy(nodes, (id) => keyOf(responsible.get(id))).values()]
    .flatMap((group) => {
      const link = responsible.get(group[0] ?? "");
      return link ? [causeOf(link, group, replay, other)] : [];
    })
    .sort((a, b) => b.nodes.length - a.nodes.length);
}

function causeOf(link: Link, nodes: NodeId[], replay: EntryReplay, other: Other): Cause {
  const { kind, feature, from, to, line, when, convention } = link;
  const lazy = counterparts(link, other).filter((each) => each.when === "lazy" && each.kind !== "constant");
  const otherwise = lazy.some((each) => each.kind === "autoload") ? "autoload" : "lazy";
  const { groups, environments } =
    [...replay.chainTo(from), link].findLast((each) => each.groups ?? each.environments) ?? {};
  const isOwnCause = convention !== undefined && convention !== "eager-load";
  return {
    ...(link.declaredAt ?? (isOwnCause ? { file: to, line: 1 } : { file: from, line })),
    kind,
    feature,
    nodes,
    ...((when === "conditional" || groups || environments) && { conditional: true }),
    ...(groups && { groups }),
    ...(environments && { environments }),
    ...(convention ? { convention } : lazy.length > 0 && { otherwise }),
  };
}
