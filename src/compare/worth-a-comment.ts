import type { NodeId } from "../graph/require-graph.ts";
import { comesOrGoes, gemGroups, growsMarkedly, growthOf, isBump, isLocal, isRoutine } from "./gem-groups.ts";
import { MARKED_GROWTH, type GemGroup } from "./gem-groups.ts";
import type { EntryChange, GemChange, Report } from "./report.ts";
import type { TraceCause, TraceChange } from "./trace-change.ts";

/** `comment: auto`: whether the report says anything about the change. Notes are about the run, and do not count. */
export function hasNews(report: Report): boolean {
  const isExpected = (entry: EntryChange, id: NodeId): boolean =>
    (entry.eagerLoaded?.includes(id) && report.created?.includes(id)) === true;
  const changesLoads = (entry: EntryChange): boolean =>
    entry.added.some((id) => !isExpected(entry, id)) ||
    entry.removed.length > 0 ||
    !gemGroups(entry.gems ?? []).every(isRoutine);
  return (
    report.findings.length > 0 ||
    report.entries.some(changesLoads) ||
    report.traces.some(({ status }) => status === "not-compared") ||
    report.traces.flatMap(tracedNews).some((id) => !report.entries.some((entry) => isExpected(entry, id))) ||
    report.notAnalysed.some(({ reason }) => reason !== "computed-name")
  );
}

/** `comment: notable`: a new warning or error, or a change in what loads that goes beyond the pull request's own files. */
export function isNotable({ findings, entries, traces, created = [], deleted = [] }: Report): boolean {
  const slight = entries.flatMap(({ gems = [] }) => gems).filter(isSlight);
  const expected = new Set([...created, ...deleted, ...slight.flatMap((gem) => gem.features ?? [])]);
  const isUnexpected = (id: NodeId): boolean => !expected.has(id);
  const loadsMoreOrLess = (entry: EntryChange): boolean => {
    const { added, removed, addedBy, removedBy, conditionalLibraries = [], doubtfulLibraries = [], gems = [] } = entry;
    const local = [...addedBy, ...removedBy].filter(isLocal).flatMap(({ nodes }) => nodes);
    const minor = new Set([...conditionalLibraries, ...doubtfulLibraries, ...local]);
    return [...added, ...removed].some((id) => isUnexpected(id) && !minor.has(id)) || !gemGroups(gems).every(isMinor);
  };
  // Nobody's boot gets slower because an entry is added or deleted, or because a sample program loads more.
  const lasting = entries.filter(
    ({ before, after, isExample }) => before !== undefined && after !== undefined && !isExample,
  );
  return (
    findings.some(({ status, severity }) => status !== "fixed" && severity !== "notice") ||
    lasting.some(loadsMoreOrLess) ||
    traces.flatMap(tracedNews).some(isUnexpected)
  );
}

/** Nobody has to act when a gem's own code loads other libraries or fewer gems. Code that relied on one gets a finding. */
function isMinor(group: GemGroup): boolean {
  const [leader] = group;
  if (isRoutine(group) || group.every(({ cause }) => isLocal(cause))) return true;
  const bringsGem = group.some((gem) => comesOrGoes(gem) && gem.after?.files);
  return (isBump(leader) || isSlight(leader)) && !bringsGem && !growsMarkedly(group);
}

/** A gem that already loaded, in the same version, loads a few more or fewer of its own files. */
function isSlight(gem: GemChange): boolean {
  const isSameGem = !comesOrGoes(gem) && gem.before?.version === gem.after?.version;
  return isSameGem && gem.added.length + gem.removed.length === 0 && Math.abs(growthOf([gem])) < MARKED_GROWTH.files;
}

/** What starts or stops loading in a trace, except the few files that come and go with most new versions of a gem. */
function tracedNews({ added, removed, addedBy, removedBy }: TraceChange): NodeId[] {
  const isUpdate = ({ gems, nodes }: TraceCause): boolean =>
    gems.length > 0 && gems.every((gem) => gem.otherVersion) && nodes.every((id) => id.startsWith("gem:"));
  const grown = addedBy.filter(({ nodes }) => nodes.length >= MARKED_GROWTH.files);
  const routine = [...addedBy, ...removedBy].filter((cause) => isUpdate(cause) && !grown.includes(cause));
  const expected = new Set(routine.flatMap(({ nodes }) => nodes));
  return [...added, ...removed].filter((id) => !expected.has(id));
}
