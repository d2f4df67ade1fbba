import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isOutside
} from "./graph-require-graph.shared.js";
import {
  count
} from "./render-wording.shared.js";
import {
  mermaidLabel,
  printable
} from "./render-escape.shared.js";
import {
  groupBy
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/render/graph/diagram.ts
var DOT_LINES = { eager: "solid", conditional: "dashed", lazy: "dotted" };
var MERMAID_ARROWS = { eager: "-->", conditional: "-. maybe .->", lazy: "-.->" };
var SUREST_FIRST = ["eager", "conditional", "lazy"];
var RED = "#cf222e";
function renderDot(view) {
  const { nodes, arrows, remarks } = diagramOf(view);
  const quoted = (text) => `"${printable(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
  return lines("digraph requires {", [
    ...remarks.map((remark) => `// ${remark}`),
    "rankdir=LR;",
    'node [shape=box, fontname="Helvetica"];',
    ...nodes.map(({ key, id, isEntry }) => {
      const look = isEntry ? ", style=bold" : isOutside(id) ? ", shape=ellipse" : "";
      return `${key} [label=${quoted(id)}${look}];`;
    }),
    ...arrows.map(({ from, to, when, closesCycle }) => {
      return `${from} -> ${to} [style=${DOT_LINES[when]}${closesCycle ? `, color="${RED}"` : ""}];`;
    })
  ]).concat("}\n");
}
function renderMermaid(view) {
  const { nodes, arrows, remarks } = diagramOf(view);
  const cycles = arrows.flatMap(({ closesCycle }, index) => closesCycle ? [index] : []);
  return lines("flowchart LR", [
    ...remarks.map((remark) => `%% ${remark}`),
    ...nodes.map(({ key, id, isEntry }) => {
      const label = `"${mermaidLabel(id)}"`;
      return key + (isEntry ? `[[${label}]]` : isOutside(id) ? `([${label}])` : `[${label}]`);
    }),
    ...arrows.map(({ from, to, when }) => `${from} ${MERMAID_ARROWS[when]} ${to}`),
    ...cycles.length > 0 ? [`linkStyle ${cycles.join(",")} stroke:${RED}`] : []
  ]);
}
function diagramOf({ entries, edges, notAnalysed }) {
  const starts = new Set(entries.map(({ entry }) => entry));
  const ids = /* @__PURE__ */ new Set([...starts, ...edges.flatMap(({ from, to }) => [from, to])]);
  const keys = new Map([...ids].map((id, index) => [id, `n${index}`]));
  const pair = ({ from, to }) => `${keys.get(from) ?? ""} ${keys.get(to) ?? ""}`;
  const closing = new Set(entries.flatMap(({ branches }) => branches.flatMap(({ closes }) => closes.map(pair))));
  return {
    nodes: [...keys].map(([id, key]) => ({ key, id, isEntry: starts.has(id) })),
    arrows: [...groupBy(edges, pair)].map(([ends, parallel]) => {
      const [from = "", to = ""] = ends.split(" ");
      const when = SUREST_FIRST.find((time) => parallel.some((edge) => edge.when === time)) ?? "lazy";
      return { from, to, when, closesCycle: closing.has(ends) };
    }),
    remarks: notAnalysed.length > 0 ? [`Not analysed: ${count(notAnalysed.length, "place")}. See --format text.`] : []
  };
}
function lines(head, body) {
  return `${head}
${body.map((line) => `  ${line}
`).join("")}`;
}
export {
  renderDot,
  renderMermaid
};
