import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  amountOf,
  signedAmountOf
} from "./shared-trace-amounts.js";
import {
  numeral
} from "./shared-render-wording.js";

// src/render/trace/outline.ts
var EVIDENCE = { trace: "trace", both: "trace and static" };
var MEMORY_NOISE = 2 ** 20;
function tracesThatMoved({ traces }, direction) {
  return traces.filter((trace) => trace[direction].length > 0);
}
function tracesToRemarkOn({ traces }) {
  return traces.filter(({ added, removed, note }) => note !== void 0 || added.length + removed.length === 0);
}
function withoutTracedRows(report, direction) {
  const causes = report.traces.flatMap((trace) => trace[`${direction}By`]);
  if (causes.length === 0) return report;
  const lines = new Set(causes.flatMap(({ at }) => at ? `${at.file}:${at.line}` : []));
  const nodes = new Set(causes.flatMap((cause) => cause.nodes));
  const isTraced = (cause) => lines.has(`${cause.file}:${cause.line}`) || cause.nodes.every((id) => nodes.has(id));
  const rest = (entry) => {
    const told = new Set(entry[`${direction}By`].filter(isTraced).flatMap((cause) => cause.nodes));
    return {
      ...entry,
      [direction]: entry[direction].filter((id) => !told.has(id) && !nodes.has(id)),
      [`${direction}By`]: entry[`${direction}By`].filter((cause) => !isTraced(cause))
    };
  };
  return { ...report, entries: report.entries.map(rest) };
}
function staticEvidence({ traces }) {
  return traces.some(({ status }) => status !== "not-compared") ? " (static only)" : "";
}
function totalsChange({ before, after, time }) {
  if (!before || !after) return "";
  const files = amountOf("files", after.files);
  const growth = { allocations: after.allocations - before.allocations, memory: after.memory - before.memory, time };
  return [before.files === after.files ? files : `${numeral(before.files)} \u2192 ${files}`, ...costs(growth)].join(", ");
}
function causeCosts({ allocations, memory, time }, direction) {
  const sign = direction === "added" ? 1 : -1;
  return costs({ allocations: sign * allocations, memory: sign * memory, time: time && sign * time });
}
function gemLabel({ name, version }) {
  return version === void 0 ? name : `${name} ${version}`;
}
function costs({ allocations, memory, time }) {
  return [
    ...allocations === 0 ? [] : [signedAmountOf("allocations", allocations)],
    ...Math.abs(memory) < MEMORY_NOISE ? [] : [signedAmountOf("memory", memory)],
    ...time === void 0 ? [] : [signedAmountOf("time", time)]
  ];
}

export {
  EVIDENCE,
  tracesThatMoved,
  tracesToRemarkOn,
  withoutTracedRows,
  staticEvidence,
  totalsChange,
  causeCosts,
  gemLabel
};
