import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  amountOf,
  signedAmountOf
} from "./trace-amounts.shared.js";
import {
  numeral
} from "./render-wording.shared.js";

// src/render/trace/outline.ts
var EVIDENCE = { trace: "trace", both: "trace and static" };
var MEMORY_NOISE = 2 ** 20;
function tracesThatMoved({ traces }, direction) {
  return traces.filter((trace) => trace[direction].length > 0);
}
function tracesNotCompared(report) {
  return tracesToRemarkOn(report).filter(({ status }) => status === "not-compared");
}
function tracesToRemarkOn({ traces, findings }) {
  const failedCommands = findings.filter(({ kind }) => kind === "boot-failure").map(({ feature }) => feature);
  return traces.filter(({ command }) => !failedCommands.includes(command)).filter(({ added, removed, note }) => note !== void 0 || added.length + removed.length === 0);
}
function withoutTracedRows(report, direction) {
  const causes = report.traces.flatMap((trace) => trace[`${direction}By`]);
  if (causes.length === 0) return report;
  const lines = new Set(causes.flatMap(({ at }) => at ? `${at.file}:${at.line}` : []));
  const traced = new Set(causes.flatMap((cause) => cause.nodes));
  const rest = (entry) => {
    const onTracedLines = entry[`${direction}By`].filter(({ file, line }) => lines.has(`${file}:${line}`));
    const covered = new Set(onTracedLines.flatMap((cause) => cause.nodes));
    const isLeft = (id) => !traced.has(id) && !covered.has(id);
    return {
      ...entry,
      [direction]: entry[direction].filter(isLeft),
      [`${direction}By`]: entry[`${direction}By`].map((cause) => ({ ...cause, nodes: cause.nodes.filter(isLeft) })).filter(({ nodes }) => nodes.length > 0)
    };
  };
  return { ...report, entries: report.entries.map(rest) };
}
function withoutTracedGems(report) {
  const causes = report.traces.flatMap(({ addedBy, removedBy }) => [...addedBy, ...removedBy]);
  const traced = new Set(causes.flatMap(({ gems }) => gems.map(({ name }) => name)));
  const entries = report.entries.map((entry) => ({
    ...entry,
    gems: entry.gems?.filter(({ name }) => !traced.has(name))
  }));
  return { ...report, entries };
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
function gemLabel({ name, version, otherVersion }, direction) {
  if (version !== void 0 && otherVersion !== void 0) {
    return `${name} ${direction === "added" ? `${otherVersion} \u2192 ${version}` : `${version} \u2192 ${otherVersion}`}`;
  }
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
  tracesNotCompared,
  tracesToRemarkOn,
  withoutTracedRows,
  withoutTracedGems,
  staticEvidence,
  totalsChange,
  causeCosts,
  gemLabel
};
