import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withGraph
} from "./shared-commands-with-graph.js";
import "./shared-git-partial-clone.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-graph-usage-needs.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-compare-review.js";
import "./shared-config-config.js";
import "./shared-compare-inert-change.js";
import "./shared-project-file-roles.js";
import "./shared-git-tree.js";
import "./shared-git-revision.js";
import "./shared-commands-output.js";
import "./shared-project-paths.js";
import "./shared-user-error.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-parse-limits.js";
import {
  chainEnd,
  findingGroups,
  headline,
  standingOf
} from "./shared-render-outline.js";
import "./shared-config-finding-kinds.js";
import {
  viewOf
} from "./shared-explore-graph-view.js";
import {
  FILES,
  gapRemark,
  graphRows,
  linksOf,
  renderPage
} from "./shared-render-html-graph.js";
import "./shared-assets.js";
import "./shared-explore-reach.js";
import "./shared-collections.js";
import "./shared-render-graph-tree.js";
import "./shared-render-graph-lines.js";
import {
  kindTitle,
  remarks,
  sizeChange,
  statement
} from "./shared-render-wording.js";
import "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/render/html/report.ts
var HEADINGS = { added: "Newly loaded by", removed: "No longer loaded by" };
function renderReportHtml(report, graph) {
  const view = graph && viewOf(graph);
  const changes = report.command === "diff" ? report.entries : [];
  const commits = [report.base, report.head].flatMap((commit) => commit?.slice(0, 10) ?? []);
  return renderPage({
    title: `require-diff ${report.command}`,
    headline: [headline(report), ...report.head === void 0 ? [] : [commits.join(" \u2192 ")]].join(" \xB7 "),
    measures: [FILES],
    rows: [
      ...graph ? [] : changes.flatMap((change) => entryRows(change, "added")),
      ...changes.flatMap((change) => entryRows(change, "removed")),
      ...report.traces.flatMap((trace) => [...traceRows(trace, "added"), ...traceRows(trace, "removed")]),
      ...view ? marked(graphRows(graph, view), changes) : []
    ],
    remarks: [
      ...findingGroups(report.findings).flatMap(({ findings }) => findings.map(findingRemark)),
      ...report.notAnalysed.map(gapRemark),
      ...[...report.traces.flatMap(({ note }) => note ?? []), ...report.notes].map(noteRemark)
    ],
    ...linksOf(view?.edges ?? [])
  });
}
function marked(trees, changes) {
  const byEntry = new Map(changes.map((change) => [change.entry, change]));
  return trees.map((rows) => ({ rows, change: byEntry.get(rows[0]?.name ?? "") })).sort((a, b) => (b.change?.added.length ?? 0) - (a.change?.added.length ?? 0)).flatMap(({ rows, change }) => {
    const added = new Set(change?.added);
    return rows.map((row) => ({
      ...row,
      ...added.has(row.name) && { change: "added" },
      ...change && row.depth === 0 && { note: sizeChange(change) }
    }));
  });
}
function entryRows(change, direction) {
  const groups = change[`${direction}By`].map((cause) => ({
    name: `${cause.file}:${cause.line}`,
    note: statement(cause) + remarks(cause, direction),
    nodes: cause.nodes
  }));
  return changeRows({ name: change.entry, note: sizeChange(change), nodes: change[direction] }, groups, direction);
}
function traceRows(trace, direction) {
  const groups = trace[`${direction}By`].map(
    ({ at, code, nodes }) => at ? { name: `${at.file}:${at.line}`, note: code, nodes } : { name: code, nodes }
  );
  return changeRows({ name: trace.command, note: "traced", nodes: trace[direction] }, groups, direction);
}
function changeRows(whole, groups, change) {
  if (whole.nodes.length === 0) return [];
  const explained = new Set(groups.flatMap(({ nodes }) => nodes));
  const leaves = (nodes, depth) => nodes.map((name) => ({ name, depth, change, cost: [1] }));
  return [
    { name: `${HEADINGS[change]} ${whole.name}`, depth: 0, note: whole.note },
    ...leaves(
      whole.nodes.filter((id) => !explained.has(id)),
      1
    ),
    ...groups.flatMap(({ name, note, nodes }) => [{ name, note, depth: 1 }, ...leaves(nodes, 2)])
  ];
}
function findingRemark(finding) {
  const { kind, rule, file, line, message, chain, accepted } = finding;
  const isCycle = kind === "circular-require";
  const end = isCycle ? void 0 : chainEnd(finding);
  return {
    title: kindTitle(kind) + (rule === void 0 ? "" : `: ${rule}`),
    tone: standingOf(finding),
    file,
    line,
    message: oneLine(message) + (accepted === void 0 ? "" : ` Accepted with the label \`${accepted}\`.`),
    chain: chain && end !== void 0 ? [...chain, { file: end }] : chain,
    isCycle
  };
}
function noteRemark(note) {
  return { title: "Note", tone: "notice", message: oneLine(note) };
}
function oneLine(text) {
  return text.replace(/\s*\n\s*/g, " ");
}

// src/commands/report-page.ts
function reportPage(report, options) {
  return withGraph({ ...options, ref: report.head }, (graph) => renderReportHtml(report, graph));
}
export {
  reportPage
};
