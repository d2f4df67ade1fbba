import type { Finding } from "../../checks/finding.ts";
import type { EntryChange, Report } from "../../compare/report.ts";
import type { TraceChange } from "../../compare/trace-change.ts";
import { viewOf } from "../../explore/graph-view.ts";
import type { NodeId, RequireGraph } from "../../graph/require-graph.ts";
import type { Direction } from "../entry-groups.ts";
import { entriesByGems, gemChangeText, gemGroupsOf, gemOrigin, gemSummary } from "../gem-outline.ts";
import { remarks, sizeChange, statement } from "../load-wording.ts";
import { chainEnd, findingGroups, headline, standingOf } from "../outline.ts";
import { kindTitle } from "../wording.ts";
import { tracesToRemarkOn } from "../trace/outline.ts";
import { edgesIntoGems, FILES, gapRemark, graphRows, linksOf } from "./graph.ts";
import type { Remark, Row } from "./page-data.ts";
import { renderPage } from "./page.ts";

interface RowGroup {
  name: string;
  note?: string;
  nodes: NodeId[];
}

const HEADINGS = { added: "Newly loaded by", removed: "No longer loaded by" } as const;

/** With the head's graph, the change is marked in each entry's whole tree. Without, only what changed is listed. */
export function renderReportHtml(report: Report, graph?: RequireGraph): string {
  const view = graph && viewOf(graph);
  const changes = report.command === "diff" ? report.entries : [];
  const commits = [report.base, report.head].flatMap((commit) => commit?.slice(0, 10) ?? []);
  return renderPage({
    title: `require-diff ${report.command}`,
    headline: [headline(report), ...(report.head === undefined ? [] : [commits.join(" → ")])].join(" · "),
    measures: [FILES],
    rows: [
      ...(graph ? [] : changes.flatMap((change) => entryRows(change, "added"))),
      ...changes.flatMap((change) => entryRows(change, "removed")),
      ...entriesByGems(report).flat().flatMap(gemChangeRows),
      ...report.traces.flatMap((trace) => [...traceRows(trace, "added"), ...traceRows(trace, "removed")]),
      ...(view ? marked(graphRows(graph, view), changes) : []),
    ],
    remarks: [
      ...findingGroups(report.findings).flatMap(({ findings }) => findings.map(findingRemark)),
      ...report.notAnalysed.map(gapRemark),
      ...[...tracesToRemarkOn(report).flatMap(({ note }) => note ?? []), ...report.notes].map(noteRemark),
    ],
    ...linksOf(view ? [...view.edges, ...edgesIntoGems(graph, view)] : []),
  });
}

/** The entries that gained the most come first. */
function marked(trees: Row[][], changes: readonly EntryChange[]): Row[] {
  const byEntry = new Map(changes.map((change) => [change.entry, change]));
  return trees
    .map((rows) => ({ rows, change: byEntry.get(rows[0]?.name ?? "") }))
    .sort((a, b) => (b.change?.added.length ?? 0) - (a.change?.added.length ?? 0))
    .flatMap(({ rows, change }) => {
      const added = new Set(change?.added);
      return rows.map((row) => ({
        ...row,
        ...(added.has(row.name) && { change: "added" as const }),
        ...(change && row.depth === 0 && { note: sizeChange(change) }),
      }));
    });
}

function entryRows(change: EntryChange, direction: Direction): Row[] {
  const groups = change[`${direction}By`].map((cause) => ({
    name: `${cause.file}:${cause.line}`,
    note: (statement(cause) + remarks(cause, direction, (name) => name)).replace(/^, /, ""),
    nodes: cause.nodes,
  }));
  return changeRows(
    { name: change.entry, note: sizeChange(change, direction), nodes: change[direction] },
    groups,
    direction,
  );
}

function gemChangeRows(change: EntryChange): Row[] {
  const rows = gemGroupsOf(change).flatMap((group) =>
    group.flatMap((gem, index): Row[] => {
      const { lockedAt, cause, direction } = gemOrigin(gem);
      const place = lockedAt ?? cause;
      const depth = index === 0 ? 1 : 2;
      const note = gemChangeText(gem, (version) => version);
      return [
        { name: gem.name, depth, note, change: direction, ...(place && { at: `${place.file}:${place.line}` }) },
        ...gem.added.map((name): Row => ({ name, depth: depth + 1, change: "added" })),
        ...gem.removed.map((name): Row => ({ name, depth: depth + 1, change: "removed" })),
      ];
    }),
  );
  return [{ name: `Changed gems of ${change.entry}`, depth: 0, note: gemSummary(change.gems ?? []) }, ...rows];
}

function traceRows(trace: TraceChange, direction: Direction): Row[] {
  const groups = trace[`${direction}By`].map(({ at, code, nodes }) =>
    at ? { name: `${at.file}:${at.line}`, note: code, nodes } : { name: code, nodes },
  );
  return changeRows({ name: trace.command, note: "traced", nodes: trace[direction] }, groups, direction);
}

function changeRows(whole: RowGroup, groups: RowGroup[], change: Direction): Row[] {
  if (whole.nodes.length === 0) return [];
  const explained = new Set(groups.flatMap(({ nodes }) => nodes));
  const leaves = (nodes: NodeId[], depth: number): Row[] => nodes.map((name) => ({ name, depth, change, cost: [1] }));
  return [
    { name: `${HEADINGS[change]} ${whole.name}`, depth: 0, note: whole.note },
    ...leaves(
      whole.nodes.filter((id) => !explained.has(id)),
      1,
    ),
    ...groups.flatMap(({ name, note, nodes }) => [{ name, note, depth: 1 }, ...leaves(nodes, 2)]),
  ];
}

function findingRemark(finding: Finding): Remark {
  const { kind, rule, file, line, message, chain, accepted } = finding;
  const isCycle = kind === "circular-require";
  const end = isCycle ? undefined : chainEnd(finding);
  return {
    title: kindTitle(kind) + (rule === undefined ? "" : `: ${rule}`),
    tone: standingOf(finding),
    file,
    line,
    message: oneLine(message) + (accepted === undefined ? "" : ` Accepted with the label \`${accepted}\`.`),
    chain: chain && end !== undefined ? [...chain, { file: end }] : chain,
    isCycle,
  };
}

function noteRemark(note: string): Remark {
  return { title: "Note", tone: "notice", message: oneLine(note) };
}

function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}
