// What a report says about its traces, in any format.
import type { EntryChange, Report } from "../../compare/report.ts";
import type { TraceCause, TraceChange } from "../../compare/trace-change.ts";
import { amountOf, signedAmountOf } from "../../trace/amounts.ts";
import type { Direction } from "../entry-groups.ts";
import { numeral } from "../wording.ts";

export const EVIDENCE: Record<TraceCause["evidence"], string> = { trace: "trace", both: "trace and static" };

/** Two boots of the same code can differ by this many bytes. */
const MEMORY_NOISE = 2 ** 20;

export function tracesThatMoved({ traces }: Report, direction: Direction): TraceChange[] {
  return traces.filter((trace) => trace[direction].length > 0);
}

/** Traces that were not compared, except where a `boot-failure` finding already says why. */
export function tracesNotCompared(report: Report): TraceChange[] {
  return tracesToRemarkOn(report).filter(({ status }) => status === "not-compared");
}

/** Traces with no rows to show, or with a note that no finding repeats. */
export function tracesToRemarkOn({ traces, findings }: Report): TraceChange[] {
  const failedCommands = findings.filter(({ kind }) => kind === "boot-failure").map(({ feature }) => feature);
  return traces
    .filter(({ command }) => !failedCommands.includes(command))
    .filter(({ added, removed, note }) => note !== undefined || added.length + removed.length === 0);
}

/** The report without the static rows and files that a trace's rows already show, so that each is listed once. */
export function withoutTracedRows(report: Report, direction: Direction): Report {
  const causes = report.traces.flatMap((trace) => trace[`${direction}By`]);
  if (causes.length === 0) return report;
  const lines = new Set(causes.flatMap(({ at }) => (at ? `${at.file}:${at.line}` : [])));
  const traced = new Set(causes.flatMap((cause) => cause.nodes));

  const rest = (entry: EntryChange): EntryChange => {
    const onTracedLines = entry[`${direction}By`].filter(({ file, line }) => lines.has(`${file}:${line}`));
    const covered = new Set(onTracedLines.flatMap((cause) => cause.nodes));
    const isLeft = (id: string): boolean => !traced.has(id) && !covered.has(id);
    return {
      ...entry,
      [direction]: entry[direction].filter(isLeft),
      [`${direction}By`]: entry[`${direction}By`]
        .map((cause) => ({ ...cause, nodes: cause.nodes.filter(isLeft) }))
        .filter(({ nodes }) => nodes.length > 0),
    };
  };
  return { ...report, entries: report.entries.map(rest) };
}

/** The report without the static rows for gems that a trace's rows already name. */
export function withoutTracedGems(report: Report): Report {
  const causes = report.traces.flatMap(({ addedBy, removedBy }) => [...addedBy, ...removedBy]);
  const traced = new Set(causes.flatMap(({ gems }) => gems.map(({ name }) => name)));
  const entries = report.entries.map((entry) => ({
    ...entry,
    gems: entry.gems?.filter(({ name }) => !traced.has(name)),
  }));
  return { ...report, entries };
}

/** A suffix for the title of an entry's rows, to tell them apart from a trace's rows. */
export function staticEvidence({ traces }: Report): string {
  return traces.some(({ status }) => status !== "not-compared") ? " (static only)" : "";
}

/** Counts come first, because they are the same from one boot to the next. */
export function totalsChange({ before, after, time }: TraceChange): string {
  if (!before || !after) return "";
  const files = amountOf("files", after.files);
  const growth = { allocations: after.allocations - before.allocations, memory: after.memory - before.memory, time };
  return [before.files === after.files ? files : `${numeral(before.files)} → ${files}`, ...costs(growth)].join(", ");
}

export function causeCosts({ allocations, memory, time }: TraceCause, direction: Direction): string[] {
  const sign = direction === "added" ? 1 : -1;
  return costs({ allocations: sign * allocations, memory: sign * memory, time: time && sign * time });
}

/** As in "rack 3.0.9", or "rack 3.0.9 → 3.1.0" where the change updates it. */
export function gemLabel({ name, version, otherVersion }: TraceCause["gems"][number], direction?: Direction): string {
  if (version !== undefined && otherVersion !== undefined) {
    return `${name} ${direction === "added" ? `${otherVersion} → ${version}` : `${version} → ${otherVersion}`}`;
  }
  return version === undefined ? name : `${name} ${version}`;
}

function costs({ allocations, memory, time }: { allocations: number; memory: number; time?: number }): string[] {
  return [
    ...(allocations === 0 ? [] : [signedAmountOf("allocations", allocations)]),
    ...(Math.abs(memory) < MEMORY_NOISE ? [] : [signedAmountOf("memory", memory)]),
    ...(time === undefined ? [] : [signedAmountOf("time", time)]),
  ];
}
