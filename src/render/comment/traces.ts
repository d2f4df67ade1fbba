import type { Report } from "../../compare/report.ts";
import type { TraceCause, TraceChange } from "../../compare/trace-change.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import { causeCosts, EVIDENCE, gemLabel, totalsChange, tracesThatMoved, tracesToRemarkOn } from "../trace/outline.ts";
import type { Direction } from "../trace/outline.ts";
import { count, numeral } from "../wording.ts";
import { blocks, bullets, fold, row, type Page } from "./page.ts";

const TITLES = { added: "📈 Newly loaded", removed: "📉 No longer loaded" };
const SIDES = { added: "head", removed: "base" } as const;
const UNFOLDED_CAUSES = 6;
const NAMED_IN_A_CELL = 4;

export function tracedLoadSection(report: Report, direction: Direction, page: Page): string {
  return blocks(...page.some(tracesThatMoved(report, direction), (trace) => traceBlock(trace, direction, page)));
}

export function traceRemarkSection(report: Report, page: Page): string {
  const remark = (trace: TraceChange): string => {
    const verdict = trace.status === "not-compared" ? " was not compared" : `: ${totalsChange(trace)}`;
    return `${page.name(trace.command)}${verdict}. ${page.sentence(trace.note ?? "The same files load.")}`;
  };
  const remarks = page.some(tracesToRemarkOn(report), remark);
  return remarks.length === 0 ? "" : blocks("#### 🔬 Traced", bullets(remarks));
}

function traceBlock(trace: TraceChange, direction: Direction, page: Page): string {
  const causes = trace[`${direction}By`];
  const write = (id: NodeId): string => (isOutside(id) ? page.name(id) : page.location({ file: id }, SIDES[direction]));
  const list = (cause: TraceCause): string =>
    `${causeTitle(cause, direction, page)}\n${bullets(page.some(cause.nodes, write))}`;
  return blocks(
    `#### ${TITLES[direction]} by ${page.name(trace.command)}: ${totalsChange(trace)}`,
    causeTable(causes, direction, page),
    fold("List the files", bullets(page.some(causes, list))),
  );
}

function causeTable(causes: readonly TraceCause[], direction: Direction, page: Page): string {
  const shown = causes.length > UNFOLDED_CAUSES + 1 ? causes.slice(0, UNFOLDED_CAUSES) : causes;
  const rest = causes.slice(shown.length);
  const line = (cause: TraceCause): string =>
    row(
      causeTitle(cause, direction, page),
      numeral(cause.nodes.length),
      libraries(cause, page),
      causeCosts(cause, direction).join(", "),
      EVIDENCE[cause.evidence],
    );
  const restFiles = numeral(rest.reduce((files, { nodes }) => files + nodes.length, 0));
  return [
    row(direction === "added" ? "Because of" : "Was loaded by", "Files", "From outside", "Cost", "Evidence"),
    row(":--", "--:", ":--", ":--", ":--"),
    ...shown.map(line),
    ...(rest.length > 0 ? [row(count(rest.length, "more line"), restFiles, "", "", EVIDENCE.trace)] : []),
  ].join("\n");
}

function causeTitle({ at, code }: TraceCause, direction: Direction, page: Page): string {
  return `${at ? page.location(at, SIDES[direction]) : "the command,"} ${page.name(code)}`;
}

/** Its gems, or where it has none, the standard libraries. */
function libraries({ gems, nodes }: TraceCause, page: Page): string {
  const standard = new Set(nodes.flatMap((id) => /^stdlib:([^/]+)/.exec(id)?.[1] ?? []));
  const all = gems.length > 0 ? gems.map(gemLabel) : [...standard];
  const names = all.slice(0, NAMED_IN_A_CELL).map((name) => page.name(name));
  return names.join(", ") + (all.length > names.length ? ` and ${numeral(all.length - names.length)} more` : "");
}
