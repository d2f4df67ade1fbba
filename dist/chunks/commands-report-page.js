import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withGraph
} from "./commands-with-graph.shared.js";
import "./git.shared.js";
import "./compare-sides.shared.js";
import "./config-load-config.shared.js";
import "./git-tree.shared.js";
import {
  viewOf
} from "./explore-dominators.shared.js";
import {
  FILES,
  edgesIntoGems,
  gapRemark,
  graphRows,
  linksOf,
  renderPage
} from "./render-html-graph.shared.js";
import "./explore-reach.shared.js";
import "./render-graph-tree.shared.js";
import "./explore-gems.shared.js";
import "./compare-inert-change.shared.js";
import "./compare-gem-notes.shared.js";
import "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./picomatch.shared.js";
import "./commands-output.shared.js";
import "./compare-gem-reader.shared.js";
import "./user-error.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import "./picocolors.shared.js";
import {
  remarks,
  sizeChange,
  statement
} from "./render-load-wording.shared.js";
import "./graph-require-graph.shared.js";
import {
  chainEnd,
  entriesByGems,
  findingGroups,
  gemChangeText,
  gemGroupsOf,
  gemOrigin,
  gemSummary,
  headline,
  standingOf
} from "./render-gem-outline.shared.js";
import {
  tracesToRemarkOn
} from "./render-trace-outline.shared.js";
import "./trace-amounts.shared.js";
import "./compare-gem-groups.shared.js";
import "./graph-ruby-values.shared.js";
import "./config-finding-kinds.shared.js";
import {
  kindTitle
} from "./render-wording.shared.js";
import "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";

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
      ...entriesByGems(report).flat().flatMap(gemChangeRows),
      ...report.traces.flatMap((trace) => [...traceRows(trace, "added"), ...traceRows(trace, "removed")]),
      ...view ? marked(graphRows(graph, view), changes) : []
    ],
    remarks: [
      ...findingGroups(report.findings).flatMap(({ findings }) => findings.map(findingRemark)),
      ...report.notAnalysed.map(gapRemark),
      ...[...tracesToRemarkOn(report).flatMap(({ note }) => note ?? []), ...report.notes].map(noteRemark)
    ],
    ...linksOf(view ? [...view.edges, ...edgesIntoGems(graph, view)] : [])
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
    note: (statement(cause) + remarks(cause, direction, (name) => name)).replace(/^, /, ""),
    nodes: cause.nodes
  }));
  return changeRows(
    { name: change.entry, note: sizeChange(change, direction), nodes: change[direction] },
    groups,
    direction
  );
}
function gemChangeRows(change) {
  const rows = gemGroupsOf(change).flatMap(
    (group) => group.flatMap((gem, index) => {
      const { lockedAt, cause, direction } = gemOrigin(gem);
      const place = lockedAt ?? cause;
      const depth = index === 0 ? 1 : 2;
      const note = gemChangeText(gem, (version) => version);
      return [
        { name: gem.name, depth, note, change: direction, ...place && { at: `${place.file}:${place.line}` } },
        ...gem.added.map((name) => ({ name, depth: depth + 1, change: "added" })),
        ...gem.removed.map((name) => ({ name, depth: depth + 1, change: "removed" }))
      ];
    })
  );
  return [{ name: `Changed gems of ${change.entry}`, depth: 0, note: gemSummary(change.gems ?? []) }, ...rows];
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
  return withGraph(
    { ...options, ref: report.head, trustedRef: report.base },
    (graph) => renderReportHtml(report, graph)
  );
}
export {
  reportPage
};
