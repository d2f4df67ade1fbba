import type { NodeId } from "../graph/require-graph.ts";
import { gemGroups, isRoutine } from "./gem-groups.ts";
import type { EntryChange, Report } from "./report.ts";

/** `comment: auto`: whether the report says anything about the change. Notes are about the run, and do not count. */
export function hasNews(report: Report): boolean {
  const isExpected = (entry: EntryChange, id: NodeId): boolean =>
    (entry.eagerLoaded?.includes(id) && report.created?.includes(id)) === true;
  const changesLoads = (entry: EntryChange): boolean =>
    entry.added.some((id) => !isExpected(entry, id)) || entry.removed.length > 0 || changesGems(entry);
  return (
    report.findings.length > 0 ||
    report.entries.some(changesLoads) ||
    report.traces.some(
      ({ status, added, removed }) => status === "not-compared" || added.length + removed.length > 0,
    ) ||
    report.notAnalysed.some(({ reason }) => reason !== "computed-name")
  );
}

/** `comment: notable`: whether the report says something that the author cannot see in the pull request's own diff. */
export function isNotable({ findings, entries, traces, created, deleted }: Report): boolean {
  const ownFiles = new Set([...(created ?? []), ...(deleted ?? [])]);
  // An entry that comes or goes changes nothing for the programs that remain.
  const lasting = entries.filter(({ before, after }) => before !== undefined && after !== undefined);
  return (
    findings.some(({ status, severity }) => status !== "fixed" && severity !== "notice") ||
    lasting.some(changesGems) ||
    [...lasting, ...traces].some(({ added, removed }) => [...added, ...removed].some((id) => !ownFiles.has(id)))
  );
}

function changesGems({ gems = [] }: EntryChange): boolean {
  return !gemGroups(gems).every(isRoutine);
}
