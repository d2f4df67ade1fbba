import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import type { PageHop } from "../page-data.ts";
import { shortName } from "./amounts.ts";
import { classes, svg } from "./dom.ts";

/** A longer cycle reads better as the list that comes with it. */
const MOST_FILES = 12;
const LONGEST_NAME = 40;
const CHARACTER_WIDTH = 6.7;

export function cycleDiagram(chain: readonly PageHop[]): SVGElement | undefined {
  if (chain.length < 2 || chain.length > MOST_FILES) return undefined;
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>().setGraph({
    ranksep: 22,
    edgesep: 40,
    marginx: 8,
    marginy: 8,
  });
  const names = chain.map(({ file, line }) => shortName(`${file}:${line ?? ""}`, LONGEST_NAME));
  names.forEach((label, at) =>
    graph.setNode(String(at), { label, width: label.length * CHARACTER_WIDTH + 16, height: 24 }),
  );
  names.forEach((_, at) => graph.setEdge(String(at), String((at + 1) % chain.length), {}));
  layout(graph);

  const { width = 0, height = 0 } = graph.graph();
  return svg(
    "svg",
    { class: "diagram", width, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "Diagram of the cycle" },
    ...graph.edges().map((edge) => arrow(graph.edge(edge), chain[Number(edge.v)]?.added)),
    ...graph.nodes().map((key) => box(graph.node(key))),
  );
}

function box({ x = 0, y = 0, width, height, label }: NodeLabel): SVGElement {
  return svg(
    "g",
    {},
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 4 }),
    svg("text", { x, y: y + 4 }, label),
  );
}

function arrow({ points = [] }: EdgeLabel, added = false): SVGElement {
  const [from = { x: 0, y: 0 }, to = from] = points.slice(-2);
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return svg(
    "g",
    { class: classes("arrow", added && "added") },
    svg("polyline", { points: points.map(({ x, y }) => `${x},${y}`).join(" ") }),
    svg("path", { d: "M0 0L-7 -3.5V3.5z", transform: `translate(${to.x},${to.y}) rotate(${degrees})` }),
  );
}
