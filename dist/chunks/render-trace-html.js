import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FILES,
  cycleRemark,
  renderPage
} from "./render-html-graph.shared.js";
import "./explore-reach.shared.js";
import "./render-graph-tree.shared.js";
import "./explore-gems.shared.js";
import "./assets.shared.js";
import "./picocolors.shared.js";
import "./graph-require-graph.shared.js";
import {
  count
} from "./render-wording.shared.js";
import "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/render/trace/html.ts
var MEASURES = [
  { label: "Time", unit: "milliseconds" },
  { label: "Allocations", unit: "count" },
  { label: "Memory", unit: "bytes" },
  FILES
];
function renderTraceHtml(trace) {
  const rows = rowsOf(trace.processes);
  const ruby = trace.ruby === void 0 ? "no Ruby process started" : `Ruby ${trace.ruby}`;
  return renderPage({
    title: "require-diff trace",
    headline: [trace.command, count(rows.length, "load"), ruby, trace.outcome].join(" \xB7 "),
    measures: MEASURES,
    rows,
    remarks: [...outcomeRemarks(trace), ...trace.cycles.map(cycleRemark), ...trace.ranTwice.map(repeatRemark)],
    nodes: [],
    links: []
  });
}
function rowsOf(processes) {
  const rows = [];
  const pending = processes.toReversed().map((load) => ({ load, depth: 0 }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { load, depth } = next;
    const { id, kind, by, gem, own, unfinished } = load;
    rows.push({
      name: id,
      depth,
      at: by && `${by.file}:${by.line}`,
      how: kind,
      note: [gem?.name, gem?.version, unfinished && "unfinished"].filter(Boolean).join(" ") || void 0,
      cost: [own.time, own.allocations, own.memory, 1]
    });
    for (const child of load.children.toReversed()) pending.push({ load: child, depth: depth + 1 });
  }
  return rows;
}
function outcomeRemarks({ outcome, failure }) {
  if (failure) {
    const message2 = failure.message.replace(/\s*\n\s*/g, " ");
    return [{ title: "The command failed", tone: "error", ...failure.chain.at(-1), message: message2, chain: failure.chain }];
  }
  const message = "It was still running at the time limit. This is as far as it got.";
  return outcome === "stopped" ? [{ title: "The command was stopped", tone: "notice", message }] : [];
}
function repeatRemark({ id, by }) {
  const lines = by.map(({ file, line }) => `\`${file}:${line}\``).join(", ");
  return { title: "Double load", tone: "warning", file: id, message: `It ran more than once, from ${lines}.` };
}
export {
  renderTraceHtml
};
