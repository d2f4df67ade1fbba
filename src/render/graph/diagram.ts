import { groupBy } from "../../collections.ts";
import type { GraphView } from "../../explore/graph-view.ts";
import { isOutside, type NodeId, type When } from "../../graph/require-graph.ts";
import { mermaidLabel, printable } from "../escape.ts";
import { count } from "../wording.ts";

interface Diagram {
  nodes: { key: string; id: NodeId; isEntry: boolean }[];
  arrows: { from: string; to: string; when: When; closesCycle: boolean }[];
  /** For a comment in the diagram's source. */
  remarks: string[];
}

const DOT_LINES = { eager: "solid", conditional: "dashed", lazy: "dotted" } as const;
const MERMAID_ARROWS = { eager: "-->", conditional: "-. maybe .->", lazy: "-.->" } as const;
const SUREST_FIRST: When[] = ["eager", "conditional", "lazy"];
const RED = "#cf222e";

export function renderDot(view: GraphView): string {
  const { nodes, arrows, remarks } = diagramOf(view);
  const quoted = (text: string): string => `"${printable(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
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
    }),
  ]).concat("}\n");
}

export function renderMermaid(view: GraphView): string {
  const { nodes, arrows, remarks } = diagramOf(view);
  const cycles = arrows.flatMap(({ closesCycle }, index) => (closesCycle ? [index] : []));
  return lines("flowchart LR", [
    ...remarks.map((remark) => `%% ${remark}`),
    ...nodes.map(({ key, id, isEntry }) => {
      const label = `"${mermaidLabel(id)}"`;
      return key + (isEntry ? `[[${label}]]` : isOutside(id) ? `([${label}])` : `[${label}]`);
    }),
    ...arrows.map(({ from, to, when }) => `${from} ${MERMAID_ARROWS[when]} ${to}`),
    ...(cycles.length > 0 ? [`linkStyle ${cycles.join(",")} stroke:${RED}`] : []),
  ]);
}

/** One arrow for each pair of nodes, drawn as eager if any of its edges is, else as conditional, else as lazy. */
function diagramOf({ entries, edges, notAnalysed }: GraphView): Diagram {
  const starts = new Set(entries.map(({ entry }) => entry));
  const ids = new Set([...starts, ...edges.flatMap(({ from, to }) => [from, to])]);
  const keys = new Map([...ids].map((id, index) => [id, `n${index}`]));
  const pair = ({ from, to }: { from: NodeId; to: NodeId }): string => `${keys.get(from) ?? ""} ${keys.get(to) ?? ""}`;
  const closing = new Set(entries.flatMap(({ branches }) => branches.flatMap(({ closes }) => closes.map(pair))));
  return {
    nodes: [...keys].map(([id, key]) => ({ key, id, isEntry: starts.has(id) })),
    arrows: [...groupBy(edges, pair)].map(([ends, parallel]) => {
      const [from = "", to = ""] = ends.split(" ");
      const when = SUREST_FIRST.find((time) => parallel.some((edge) => edge.when === time)) ?? "lazy";
      return { from, to, when, closesCycle: closing.has(ends) };
    }),
    remarks: notAnalysed.length > 0 ? [`Not analysed: ${count(notAnalysed.length, "place")}. See --format text.`] : [],
  };
}

function lines(head: string, body: string[]): string {
  return `${head}\n${body.map((line) => `  ${line}\n`).join("")}`;
}
