import type { Cause, EntryChange, Report } from "../../compare/report.ts";
import { featureOf, isOutside } from "../../graph/require-graph.ts";
import { entryGroups, unexplained, type Direction, type EntryGroup } from "../outline.ts";
import { staticEvidence, withoutTracedRows } from "../trace/outline.ts";
import { count, remarks, sizeChange, statement } from "../wording.ts";
import { causeItems, causeTable, fileItems, firstFew, type Causes } from "./causes.ts";
import { NAMED_IN_A_CELL, SIDES, TITLES, UNFOLDED_CAUSES } from "./causes.ts";
import { blocks, bullets, fold, type Page } from "./page.ts";

const UNFOLDED_GROUPS = 2;

export function loadSection(report: Report, direction: Direction, page: Page): string {
  const groups = entryGroups(withoutTracedRows(report, direction), direction);
  const written = page.some(groups, (group) => groupBlock(group, direction, staticEvidence(report), page));
  const folded = groups.slice(UNFOLDED_GROUPS).flat().length;
  const rest = written.slice(UNFOLDED_GROUPS);
  return blocks(
    ...written.slice(0, UNFOLDED_GROUPS),
    rest.length > 0 && fold(count(folded, "more entry", "more entries"), blocks(...rest)),
  );
}

/** For `check`, which has no change to show: how much each entry loads. */
export function entrySection(report: Report, page: Page): string {
  if (report.command !== "check" || report.entries.length === 0) return "";
  const size = ({ entry, after }: EntryChange): string => `${page.name(entry)} loads ${count(after ?? 0, "file")}`;
  return fold(count(report.entries.length, "entry", "entries"), bullets(page.some(report.entries, size)));
}

function groupBlock([first, ...others]: EntryGroup, direction: Direction, evidence: string, page: Page): string {
  const causes: Causes<Cause> = {
    direction,
    all: first[`${direction}By`],
    title: (cause) =>
      `${page.location(cause, SIDES[direction])} ${page.name(statement(cause))}${remarks(cause, direction)}`,
    columns: { "From outside": ({ nodes }) => firstFew(nodes.filter(isOutside).map(featureOf), page) },
  };
  const size = (entry: EntryChange): string => `${page.name(entry.entry)}: ${sizeChange(entry)}`;
  const loose = unexplained(first, direction);
  return blocks(
    `#### ${TITLES[direction]} by ${size(first)}${evidence}`,
    causes.all.length > 0 && causeTable(causes),
    (loose.length > 0 || !isToldByTable(causes.all)) &&
      fold("List the files", bullets([...fileItems(loose, direction, page), ...causeItems(causes, page)])),
    others.length > 0 &&
      fold(`Likewise by ${count(others.length, "other entry", "other entries")}`, bullets(page.some(others, size))),
  );
}

/** A line that loads one file names it, and a cell names a few from outside. */
function isToldByTable(causes: readonly Cause[]): boolean {
  const isNamed = ({ nodes }: Cause): boolean =>
    nodes.length === 1 || (nodes.length <= NAMED_IN_A_CELL && nodes.every(isOutside));
  return causes.length <= UNFOLDED_CAUSES && causes.every(isNamed);
}
