import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  distinctEdges,
  reachOfEntries
} from "./explore-reach.shared.js";
import {
  totals
} from "./render-graph-tree.shared.js";
import {
  assetPath
} from "./assets.shared.js";
import {
  count
} from "./render-wording.shared.js";
import {
  html,
  visible
} from "./render-escape.shared.js";
import {
  groupBy
} from "./collections.shared.js";

// src/render/html/page.ts
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
function renderPage(data) {
  const script = asset("page.js");
  const style = asset("page.css");
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'"
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${html(data.title)}</title>
<style>${style}</style>
</head>
<body>
<header><h1>${html(data.title)}</h1><p>${html(data.headline)}</p></header>
<noscript>The rest of this page needs JavaScript. <code>--format text</code> says the same without it.</noscript>
<script type="application/json" id="data">${inertJson(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}
function asset(name) {
  return readFileSync(assetPath(`render/html/${name}`), "utf8").replaceAll("\r\n", "\n");
}
function hashOf(content) {
  return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
}
function inertJson(data) {
  const spelt = (_, value) => typeof value === "string" ? visible(value) : value;
  return JSON.stringify(data, spelt).replaceAll("<", "\\u003c");
}

// src/render/html/graph.ts
var FILES = { label: "Files", unit: "count" };
function renderGraphHtml(graph, view) {
  const cycles = cyclesOf(view);
  const loaded = new Set(graph.entries.flatMap(({ loads }) => [...loads.keys()]));
  const gems = new Set(view.entries.flatMap((entry) => entry.gems.map(({ name }) => name)));
  const headline = [
    count(view.entries.length, "entry", "entries"),
    count(loaded.size, "file loads", "files load"),
    `${count(reachOfEntries(graph).size - loaded.size, "more", "more")} on demand`,
    ...gems.size > 0 ? [count(gems.size, "gem")] : [],
    ...cycles.length > 0 ? [count(cycles.length, "cycle")] : []
  ];
  return renderPage({
    title: "require-diff graph",
    headline: headline.join(" \xB7 "),
    measures: [FILES],
    rows: graphRows(graph, view).flat(),
    remarks: [...cycles, ...view.notAnalysed.map(gapRemark)],
    ...linksOf([...view.edges, ...edgesIntoGems(graph, view)])
  });
}
function graphRows(graph, { entries, filter }) {
  const lazyEdges = filter.gems ? [] : [...reachOfEntries(graph).values()].filter((edge) => edge !== void 0);
  const later = groupBy(lazyEdges, (edge) => edge.from);
  return entries.map((entry) => {
    const rows = entry.branches.flatMap((branch) => [
      branch.depth === 0 ? { ...branchRow(branch), note: totals(entry) } : branchRow(branch),
      ...takeLazyRows(later, branch)
    ]);
    const ownRows = filter.gems ? [...rows, ...entry.laterGems.map((edge) => lazyRow(edge, 1))].map((row) => ({
      ...row,
      depth: Math.min(row.depth, 1)
    })) : lazyRowsLast(rows);
    const allRows = filter.unfoldGems ? ownRows : [...ownRows, ...gemRows(entry.gems)];
    return allRows.filter(({ depth }) => depth <= (filter.depth ?? Infinity));
  });
}
function gemRows(gems) {
  const rows = gems.flatMap(({ name, version, files, topLevel, requiredBy = "" }) => [
    {
      name: `${name} ${version}`,
      depth: 2,
      isGem: true,
      note: topLevel ? "top level" : `required by ${requiredBy}`,
      ...topLevel && lineOf(topLevel)
    },
    ...files.map((file) => branchRow({ ...file, depth: 3 }))
  ]);
  return rows.length > 0 ? [{ name: "Gems", depth: 1, note: count(gems.length, "gem") }, ...rows] : [];
}
function edgesIntoGems(graph, { entries }) {
  const files = new Set(entries.flatMap(({ gems }) => gems.flatMap((gem) => gem.files.map(({ id }) => id))));
  return [...graph.files, ...files].flatMap((file) => graph.gemEdgesFrom(file)).filter(({ to }) => files.has(to));
}
function linksOf(edges) {
  const indexes = /* @__PURE__ */ new Map();
  const indexOf = (id) => indexes.get(id) ?? indexes.set(id, indexes.size).size - 1;
  const links = distinctEdges(edges).map(({ from, to, line, kind, when }) => [
    indexOf(from),
    indexOf(to),
    line,
    when === "eager" ? kind : `${kind}, ${when}`
  ]);
  return { nodes: [...indexes.keys()], links };
}
function gapRemark({ file, line, message }) {
  return { title: "Not analysed", tone: "notice", file, line, message };
}
function cycleRemark(chain) {
  const message = "This line requires a file that is still loading. Ruby skips it, so only part of that file has run.";
  return { title: "Circular require", tone: "warning", ...chain.at(-1), message, chain, isCycle: true };
}
function branchRow({ id, depth, by, certain, wouldGo }) {
  return {
    name: id,
    depth,
    cost: [1],
    ...by && { ...lineOf(by), wouldGo },
    ...!certain && { when: "conditional" }
  };
}
function lazyRow(edge, depth) {
  return { name: edge.to, depth, cost: [0], when: "lazy", ...lineOf(edge) };
}
function lineOf({ from, line, kind, feature }) {
  return { at: `${from}:${line}`, how: kind === "constant" ? `uses ${feature}` : kind };
}
function takeLazyRows(later, { id, depth }) {
  const take = (from, below) => {
    const edges = later.get(from) ?? [];
    later.delete(from);
    return edges.map((edge) => lazyRow(edge, below + 1)).reverse();
  };
  const rows = [];
  const pending = take(id, depth);
  for (let row = pending.pop(); row; row = pending.pop()) {
    rows.push(row);
    for (const child of take(row.name, row.depth)) pending.push(child);
  }
  return rows;
}
function lazyRowsLast(rows) {
  const ordered = [];
  const waiting = [];
  const finish = (depth) => {
    for (const lazy of waiting.splice(depth).reverse()) for (const row of lazy) ordered.push(row);
  };
  for (const row of rows) {
    if (row.when === "lazy") {
      waiting.at(-1)?.push(row);
      continue;
    }
    finish(row.depth);
    ordered.push(row);
    waiting.push([]);
  }
  finish(0);
  return ordered;
}
function cyclesOf({ entries }) {
  const cycles = /* @__PURE__ */ new Map();
  for (const { branches } of entries) {
    const stack = [];
    for (const branch of branches) {
      stack.splice(branch.depth, Infinity, branch);
      for (const closing of branch.closes) {
        const below = stack.slice(stack.findLastIndex(({ id }) => id === closing.to) + 1);
        const chain = [...below.flatMap(({ by }) => by ?? []), closing].map(({ from, line }) => ({ file: from, line }));
        const key = chain.map(({ file }) => file).sort().join("\0");
        if (!cycles.has(key)) cycles.set(key, chain);
      }
    }
  }
  return [...cycles.values()].map(cycleRemark);
}

export {
  renderPage,
  FILES,
  renderGraphHtml,
  graphRows,
  edgesIntoGems,
  linksOf,
  gapRemark,
  cycleRemark
};
