import type { Trace, TracedLoad } from "../../trace/trace.ts";
import { count } from "../wording.ts";
import { cycleRemark, FILES } from "../html/graph.ts";
import type { PageMeasure, Remark, Row } from "../html/page-data.ts";
import { renderPage } from "../html/page.ts";

const MEASURES: PageMeasure[] = [
  { label: "Time", unit: "milliseconds" },
  { label: "Allocations", unit: "count" },
  { label: "Memory", unit: "bytes" },
  FILES,
];

export function renderTraceHtml(trace: Trace): string {
  const rows = rowsOf(trace.processes);
  const ruby = trace.ruby === undefined ? "no Ruby process started" : `Ruby ${trace.ruby}`;
  return renderPage({
    title: "require-diff trace",
    headline: [trace.command, count(rows.length, "load"), ruby, trace.outcome].join(" · "),
    measures: MEASURES,
    rows,
    remarks: [...outcomeRemarks(trace), ...trace.cycles.map(cycleRemark), ...trace.ranTwice.map(repeatRemark)],
    nodes: [],
    links: [],
  });
}

function rowsOf(processes: readonly TracedLoad[]): Row[] {
  const rows: Row[] = [];
  const pending = processes.toReversed().map((load) => ({ load, depth: 0 }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { load, depth } = next;
    const { id, kind, by, gem, own, unfinished } = load;
    rows.push({
      name: id,
      depth,
      at: by && `${by.file}:${by.line}`,
      how: kind,
      note: [gem?.name, gem?.version, unfinished && "unfinished"].filter(Boolean).join(" ") || undefined,
      cost: [own.time, own.allocations, own.memory, 1],
    });
    for (const child of load.children.toReversed()) pending.push({ load: child, depth: depth + 1 });
  }
  return rows;
}

function outcomeRemarks({ outcome, failure }: Trace): Remark[] {
  if (failure) {
    const message = failure.message.replace(/\s*\n\s*/g, " ");
    return [{ title: "The command failed", tone: "error", ...failure.chain.at(-1), message, chain: failure.chain }];
  }
  const message = "It was still running at the time limit. This is as far as it got.";
  return outcome === "stopped" ? [{ title: "The command was stopped", tone: "notice", message }] : [];
}

function repeatRemark({ id, by }: Trace["ranTwice"][number]): Remark {
  const lines = by.map(({ file, line }) => `\`${file}:${line}\``).join(", ");
  return { title: "Double load", tone: "warning", file: id, message: `It ran more than once, from ${lines}.` };
}
