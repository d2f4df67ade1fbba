import picocolors from "picocolors";
import { amountOf } from "../../trace/amounts.ts";
import { gemsOf } from "../../trace/gems.ts";
import {
  eachLoad,
  loadedIds,
  totalCost,
  type Cost,
  type BootFailure,
  type Trace,
  type TracedLoad,
} from "../../trace/trace.ts";
import { printable } from "../escape.ts";
import { paragraphs, place, titled, type Colours, type TextOptions } from "../graph/lines.ts";
import { count, numeral } from "../wording.ts";
import { gemLabel } from "./outline.ts";

/** Below this depth lines are no longer indented. */
const DEEPEST_INDENT = 40;
const HEADINGS = ["files", "objects", "memory", "time"];
const COLUMN_WIDTHS = [6, 11, 9, 9];

/** Each process as a tree, in load order. A line's costs include those of the lines below it. */
export function renderTraceTree(
  trace: Trace,
  shown: readonly TracedLoad[],
  { colour = false }: TextOptions = {},
): string {
  const colours = picocolors.createColors(colour);
  const lines: string[] = [];
  const write = (load: TracedLoad, parent: TracedLoad | undefined, stem: string, rails: readonly string[]): void => {
    lines.push(`${costCells(load.files, load.total)}  ${colours.dim(stem)}${describe(load, parent, colours)}`);
    const indent = rails.slice(0, DEEPEST_INDENT).join("");
    load.children.forEach((child, index) => {
      const [fork, rail] = index === load.children.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
      write(child, load, indent + fork, [...rails, rail]);
    });
  };
  for (const process of shown) write(process, undefined, "", []);
  return paragraphs([[colours.dim(cells(HEADINGS)), ...lines], ...closingLines(trace, colours)]);
}

/** Each gem with what its own files cost. */
export function renderTraceGems(trace: Trace, { colour = false }: TextOptions = {}): string {
  const colours = picocolors.createColors(colour);
  const gems = gemsOf(eachLoad(trace.processes)).sort((a, b) => b.files - a.files);
  const rows = gems.map((gem) => `${costCells(gem.files, gem.cost)}  ${printable(gemLabel(gem))}`);
  const table = rows.length > 0 ? [colours.dim(cells(HEADINGS)), ...rows] : ["No gem was loaded."];
  return paragraphs([table, ...closingLines(trace, colours)]);
}

export function failureLines({ message, chain }: BootFailure, colours: Colours): string[] {
  const hops = chain.map((hop, index) => colours.dim(`${index === 0 ? " " : "→"} ${place(hop)}`));
  return [...message.split("\n").map(printable), ...hops];
}

function describe(load: TracedLoad, parent: TracedLoad | undefined, colours: Colours): string {
  const { id, kind, via, gem, unfinished } = load;
  const by = via && via.file === parent?.id ? via : load.by;
  const remarks = [
    gem && gem.name !== parent?.gem?.name && printable(gemLabel(gem)),
    by && (by.file === parent?.id ? `line ${by.line}` : `from ${place(by)}`),
    (kind === "load" || kind === "eval") && kind,
    unfinished && "unfinished",
  ].filter(Boolean);
  return printable(id) + (remarks.length > 0 ? `  ${colours.dim(remarks.join(", "))}` : "");
}

/** The summary comes last, so that it is still on screen after a long tree. */
function closingLines(trace: Trace, colours: Colours): string[][] {
  const { allocations, memory, time } = totalCost(trace);
  const totals = [amountOf("allocations", allocations), amountOf("memory", memory), amountOf("time", time)];
  const ruby = trace.ruby === undefined ? "" : ` on Ruby ${trace.ruby}`;
  const stopped = trace.outcome === "stopped" ? ", until it was stopped at the time limit" : "";
  return [
    titled(
      colours.bold("Circular requires"),
      trace.cycles.map((hops) => [...hops.map(place), printable(hops[0]?.file ?? "")].join(" → ")),
    ),
    titled(
      colours.bold("Ran more than once"),
      trace.ranTwice.map(({ id, by }) => `${printable(id)}, from ${by.map(place).join(", ")}`),
    ),
    trace.failure ? titled(colours.red("The command failed"), failureLines(trace.failure, colours)) : [],
    [
      colours.bold(
        `require-diff: ${count(loadedIds(trace).size, "file")} loaded${ruby}${stopped} · ${totals.join(" · ")}`,
      ),
    ],
  ];
}

function costCells(files: number, { allocations, memory, time }: Cost): string {
  return cells([numeral(files), numeral(allocations), amountOf("memory", memory), amountOf("time", time)]);
}

function cells(texts: readonly string[]): string {
  return texts.map((text, index) => text.padStart(COLUMN_WIDTHS[index] ?? 0)).join(" ");
}
