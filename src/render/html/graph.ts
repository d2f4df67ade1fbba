import { groupBy } from "../../collections.ts";
import type { GemView } from "../../explore/gems.ts";
import type { GraphView } from "../../explore/graph-view.ts";
import type { Branch } from "../../explore/load-tree.ts";
import { distinctEdges, reachOfEntries } from "../../explore/reach.ts";
import type { Edge, Gap, Load, NodeId, RequireGraph } from "../../graph/require-graph.ts";
import { totals } from "../graph/tree.ts";
import { count } from "../wording.ts";
import type { PageHop, PageEdge, PageMeasure, PageData, Remark, Row } from "./page-data.ts";
import { renderPage } from "./page.ts";

export const FILES: PageMeasure = { label: "Files", unit: "count" };

export function renderGraphHtml(graph: RequireGraph, view: GraphView): string {
  const cycles = cyclesOf(view);
  const loaded = new Set(graph.entries.flatMap(({ loads }) => [...loads.keys()]));
  const gems = new Set(view.entries.flatMap((entry) => entry.gems.map(({ name }) => name)));
  const headline = [
    count(view.entries.length, "entry", "entries"),
    count(loaded.size, "file loads", "files load"),
    `${count(reachOfEntries(graph).size - loaded.size, "more", "more")} on demand`,
    ...(gems.size > 0 ? [count(gems.size, "gem")] : []),
    ...(cycles.length > 0 ? [count(cycles.length, "cycle")] : []),
  ];
  return renderPage({
    title: "require-diff graph",
    headline: headline.join(" · "),
    measures: [FILES],
    rows: graphRows(graph, view).flat(),
    remarks: [...cycles, ...view.notAnalysed.map(gapRemark)],
    ...linksOf([...view.edges, ...edgesIntoGems(graph, view)]),
  });
}

/** The rows of each entry. A file that no entry loads at boot appears once, under a line that can load it. */
export function graphRows(graph: RequireGraph, { entries, filter }: GraphView): Row[][] {
  const lazyEdges = filter.gems ? [] : [...reachOfEntries(graph).values()].filter((edge) => edge !== undefined);
  const later = groupBy(lazyEdges, (edge) => edge.from);
  return entries.map((entry) => {
    const rows = entry.branches.flatMap((branch) => [
      branch.depth === 0 ? { ...branchRow(branch), note: totals(entry) } : branchRow(branch),
      ...takeLazyRows(later, branch),
    ]);
    const ownRows = filter.gems
      ? [...rows, ...entry.laterGems.map((edge) => lazyRow(edge, 1))].map((row) => ({
          ...row,
          depth: Math.min(row.depth, 1),
        }))
      : lazyRowsLast(rows);
    const allRows = filter.unfoldGems ? ownRows : [...ownRows, ...gemRows(entry.gems)];
    return allRows.filter(({ depth }) => depth <= (filter.depth ?? Infinity));
  });
}

/** Gems are listed apart from the repository's files, which would be hard to find among a framework's. */
function gemRows(gems: readonly GemView[]): Row[] {
  const rows = gems.flatMap(({ name, version, files, topLevel, requiredBy = "" }): Row[] => [
    {
      name: `${name} ${version}`,
      depth: 2,
      isGem: true,
      note: topLevel ? "top level" : `required by ${requiredBy}`,
      ...(topLevel && lineOf(topLevel)),
    },
    ...files.map((file) => branchRow({ ...file, depth: 3 })),
  ]);
  return rows.length > 0 ? [{ name: "Gems", depth: 1, note: count(gems.length, "gem") }, ...rows] : [];
}

/** The lines that lead to the gems' files that load, for the page's "Loaded from" and "Loads". */
export function edgesIntoGems(graph: RequireGraph, { entries }: GraphView): Edge[] {
  const files = new Set(entries.flatMap(({ gems }) => gems.flatMap((gem) => gem.files.map(({ id }) => id))));
  return [...graph.files, ...files].flatMap((file) => graph.gemEdgesFrom(file)).filter(({ to }) => files.has(to));
}

export function linksOf(edges: readonly Edge[]): Pick<PageData, "nodes" | "links"> {
  const indexes = new Map<NodeId, number>();
  const indexOf = (id: NodeId): number => indexes.get(id) ?? indexes.set(id, indexes.size).size - 1;
  const links = distinctEdges(edges).map(({ from, to, line, kind, when }): PageEdge => [
    indexOf(from),
    indexOf(to),
    line,
    when === "eager" ? kind : `${kind}, ${when}`,
  ]);
  return { nodes: [...indexes.keys()], links };
}

export function gapRemark({ file, line, message }: Gap): Remark {
  return { title: "Not analysed", tone: "notice", file, line, message };
}

export function cycleRemark(chain: PageHop[]): Remark {
  const message = "This line requires a file that is still loading. Ruby skips it, so only part of that file has run.";
  return { title: "Circular require", tone: "warning", ...chain.at(-1), message, chain, isCycle: true };
}

function branchRow({ id, depth, by, certain, wouldGo }: Load & { depth: number; wouldGo?: number }): Row {
  return {
    name: id,
    depth,
    cost: [1],
    ...(by && { ...lineOf(by), wouldGo }),
    ...(!certain && { when: "conditional" }),
  };
}

function lazyRow(edge: Edge, depth: number): Row {
  return { name: edge.to, depth, cost: [0], when: "lazy", ...lineOf(edge) };
}

function lineOf({ from, line, kind, feature }: Edge): Pick<Row, "at" | "how"> {
  return { at: `${from}:${line}`, how: kind === "constant" ? `uses ${feature}` : kind };
}

function takeLazyRows(later: Map<NodeId, Edge[]>, { id, depth }: Branch): Row[] {
  const take = (from: NodeId, below: number): Row[] => {
    const edges = later.get(from) ?? [];
    later.delete(from);
    return edges.map((edge) => lazyRow(edge, below + 1)).reverse();
  };
  const rows: Row[] = [];
  const pending = take(id, depth);
  for (let row = pending.pop(); row; row = pending.pop()) {
    rows.push(row);
    for (const child of take(row.name, row.depth)) pending.push(child);
  }
  return rows;
}

/** Moves each file's lazy rows below the rows of what it loads at boot. */
function lazyRowsLast(rows: readonly Row[]): Row[] {
  const ordered: Row[] = [];
  const waiting: Row[][] = [];
  const finish = (depth: number): void => {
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

/** Each cycle once, however many entries run into it and wherever they enter it. */
function cyclesOf({ entries }: GraphView): Remark[] {
  const cycles = new Map<string, PageHop[]>();
  for (const { branches } of entries) {
    const stack: Branch[] = [];
    for (const branch of branches) {
      stack.splice(branch.depth, Infinity, branch);
      for (const closing of branch.closes) {
        const below = stack.slice(stack.findLastIndex(({ id }) => id === closing.to) + 1);
        const chain = [...below.flatMap(({ by }) => by ?? []), closing].map(({ from, line }) => ({ file: from, line }));
        const key = chain
          .map(({ file }) => file)
          .sort()
          .join("\0");
        if (!cycles.has(key)) cycles.set(key, chain);
      }
    }
  }
  return [...cycles.values()].map(cycleRemark);
}
