import type { NodeId } from "../graph/require-graph.ts";
import type { EntryChange, GemChange, Report } from "./report.ts";

/** A new version of a gem has grown markedly when it loads this many more files, and this many times as many. */
const MARKED_GROWTH = { files: 10, ratio: 1.25 };

/** `comment: auto`: whether the report says anything about the change. Notes are about the run, and do not count. */
export function hasNews(report: Report): boolean {
  const isRoutine = (entry: EntryChange, id: NodeId): boolean =>
    (entry.eagerLoaded?.includes(id) && report.created?.includes(id)) === true;
  const changesLoads = (entry: EntryChange): boolean =>
    entry.added.some((id) => !isRoutine(entry, id)) || entry.removed.length > 0 || changesGems(entry);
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
  return gems.some((gem) => !isQuietBump(gem));
}

/** Most new versions of a gem load about what the old one did. */
function isQuietBump({ before, after, added, removed }: GemChange): boolean {
  if (!before?.files || !after?.files || before.version === after.version) return false;
  const hasGrown = after.files >= Math.max(before.files + MARKED_GROWTH.files, before.files * MARKED_GROWTH.ratio);
  return !hasGrown && added.length + removed.length === 0;
}
