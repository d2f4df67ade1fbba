import { uniqueBy } from "../../collections.ts";
import type { Report } from "../../compare/report.ts";
import type { TraceCause, TraceChange } from "../../compare/trace-change.ts";
import { featureOf } from "../../graph/require-graph.ts";
import type { Direction } from "../entry-groups.ts";
import { causeCosts, EVIDENCE, gemLabel, totalsChange, tracesThatMoved, tracesToRemarkOn } from "./outline.ts";
import {
  causeItems,
  causeTable,
  firstFew,
  lineWithCode,
  TITLES,
  WIDEST_NARROW_CELL,
  type Causes,
} from "../comment/causes.ts";
import { blocks, bullets, fold, type Page } from "../comment/page.ts";

export function tracedLoadSection(report: Report, direction: Direction, page: Page): string {
  const eagerLoaded = new Set(report.entries.flatMap((entry) => entry.eagerLoaded ?? []));
  const newlyEager = new Set(report.created?.filter((file) => eagerLoaded.has(file)));
  const write = (trace: TraceChange): string => traceBlock(trace, direction, newlyEager, page);
  return blocks(...page.some(tracesThatMoved(report, direction), write));
}

export function traceRemarkSection(report: Report, page: Page): string {
  const remark = (trace: TraceChange): string => {
    const verdict = trace.status === "not-compared" ? " was not compared" : `: ${totalsChange(trace)}`;
    return `${page.name(trace.command)}${verdict}. ${page.sentence(trace.note ?? "The same files load.")}`;
  };
  const remarks = page.some(tracesToRemarkOn(report), remark);
  return remarks.length === 0 ? "" : blocks("#### 🔬 Traced", bullets(remarks));
}

function traceBlock(trace: TraceChange, direction: Direction, newlyEager: ReadonlySet<string>, page: Page): string {
  const causes: Causes<TraceCause> = {
    direction,
    all: trace[`${direction}By`],
    title: ({ at, code, nodes }) => {
      // The line that was running is `Rails.application.initialize!`, which does not explain why a new file loads.
      if (nodes.every((id) => newlyEager.has(id))) return `${firstFew(nodes, page)}, eager loaded`;
      return at ? lineWithCode(at, code, direction, page, WIDEST_NARROW_CELL) : `the command, ${page.name(code)}`;
    },
    columns: {
      "Libraries and gems": (cause) => firstFew(libraries(cause, direction), page),
      Cost: (cause) => causeCosts(cause, direction).join("<br>"),
      Evidence: ({ evidence }) => EVIDENCE[evidence],
    },
  };
  return blocks(
    `#### ${TITLES[direction]} by ${page.name(trace.command)}: ${totalsChange(trace)}`,
    causeTable(causes),
    fold("List the files", bullets(causeItems(causes, page))),
  );
}

/** Its gems or, if it has none, its standard libraries. Each library is named by the first of its files to load. */
function libraries({ gems, nodes }: TraceCause, direction: Direction): string[] {
  if (gems.length > 0) return gems.map((gem) => gemLabel(gem, direction));
  const features = nodes.filter((id) => id.startsWith("stdlib:")).map(featureOf);
  return uniqueBy(features, (feature) => feature.split("/")[0]);
}
