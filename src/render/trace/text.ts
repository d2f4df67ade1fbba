// The traces of a report, for a terminal or a log.
import type { Report } from "../../compare/report.ts";
import type { TraceCause, TraceChange } from "../../compare/trace-change.ts";
import { printable } from "../escape.ts";
import { place, titled, type Colours } from "../graph/lines.ts";
import { count, numeral } from "../wording.ts";
import { causeCosts, EVIDENCE, gemLabel, totalsChange, tracesThatMoved, tracesToRemarkOn } from "./outline.ts";
import type { Direction } from "../entry-groups.ts";

const TITLES = { added: "Newly loaded", removed: "No longer loaded" };
const MOST_CAUSES = 20;
const MOST_FILES = 5;

export function tracedLoadLines(report: Report, direction: Direction, colours: Colours): string[][] {
  const sign = direction === "added" ? colours.green("+") : colours.red("-");
  const causeLines = (cause: TraceCause): string[] => {
    const { at, code, nodes, gems, evidence } = cause;
    const figures = [count(nodes.length, "file"), ...causeCosts(cause, direction)].join(", ");
    return titled(
      `${at ? place(at) : "the command,"} ${printable(code)} ${colours.dim(`(${figures}; ${EVIDENCE[evidence]})`)}`,
      [
        ...(gems.length > 0 ? [printable(`from ${gems.map((gem) => gemLabel(gem, direction)).join(", ")}`)] : []),
        ...firstOf(nodes, MOST_FILES, (id) => [`${sign} ${printable(id)}`]),
      ],
    );
  };
  return tracesThatMoved(report, direction).map((trace) =>
    titled(
      `${colours.bold(TITLES[direction])} by \`${printable(trace.command)}\`: ${totalsChange(trace)}`,
      firstOf(trace[`${direction}By`], MOST_CAUSES, causeLines),
    ),
  );
}

export function traceRemarkLines(report: Report, colours: Colours): string[] {
  const remark = (trace: TraceChange): string[] => {
    const verdict = trace.status === "not-compared" ? " was not compared" : `: ${totalsChange(trace)}`;
    return titled(
      `\`${printable(trace.command)}\`${verdict}`,
      (trace.note ?? "The same files load.").split("\n").map(printable),
    );
  };
  return titled(colours.bold("Traced"), tracesToRemarkOn(report).flatMap(remark));
}

function firstOf<T>(items: readonly T[], most: number, write: (item: T) => string[]): string[] {
  if (items.length <= most + 1) return items.flatMap(write);
  return [...items.slice(0, most).flatMap(write), `… and ${numeral(items.length - most)} more (see --format json)`];
}
