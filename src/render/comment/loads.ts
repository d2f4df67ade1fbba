import type { Cause, EntryChange, Report } from "../../compare/report.ts";
import { featureOf, isOutside } from "../../graph/require-graph.ts";
import { entryGroups, isOnBothSides, unexplained, type Direction, type EntryGroup } from "../entry-groups.ts";
import { remarks, sizeChange, statement } from "../load-wording.ts";
import { staticEvidence, withoutTracedRows } from "../trace/outline.ts";
import { count, numeral } from "../wording.ts";
import { causeItems, causeTable, fileItems, firstFew, type Causes } from "./causes.ts";
import { causeTitle, NAMED_IN_A_CELL, TITLES, UNFOLDED_CAUSES } from "./causes.ts";
import { blocks, bullets, fold, type Page } from "./page.ts";

const ENTRY_TITLES = { added: "📈 New entry", removed: "📉 Removed entry" };
const UNFOLDED_GROUPS = 2;

export function loadSection(report: Report, direction: Direction, page: Page): string {
  const groups = entryGroups(withoutTracedRows(report, direction), direction);
  const written = page.some(groups, (group) => groupBlock(group, direction, report, page));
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

function groupBlock([first, ...others]: EntryGroup, direction: Direction, report: Report, page: Page): string {
  // The line that turns eager loading on is old, so it does not explain why a new file loads.
  const own = new Set(direction === "added" ? report.created : report.deleted);
  const isOwnFiles = ({ convention, nodes }: Cause): boolean =>
    convention === "eager-load" && nodes.every((id) => own.has(id));
  const causes: Causes<Cause> = {
    direction,
    all: first[`${direction}By`],
    title: (cause) =>
      isOwnFiles(cause)
        ? firstFew(cause.nodes, page) + remarks(cause, direction, (name) => page.name(name))
        : causeTitle(cause, direction, page),
    columns: { "Libraries and gems": ({ nodes }) => firstFew(nodes.filter(isOutside).map(featureOf), page) },
  };
  const loose = unexplained(first, direction);
  const files = (): string =>
    fold("List the files", bullets([...fileItems(loose, direction, page), ...causeItems(causes, page)]));
  if (!isOnBothSides(first)) {
    const total = count(first.after ?? first.before ?? 0, "file");
    return blocks(
      `#### ${ENTRY_TITLES[direction]} ${page.name(first.entry)}: ${total}`,
      files(),
      alsoBy(others, direction, page),
    );
  }
  return blocks(
    `#### ${TITLES[direction]} by ${sized(first, page, direction)}${staticEvidence(report)}`,
    causes.all.length > 0 && causeTable(causes),
    (loose.length > 0 || !isListedByTable(causes.all, isOwnFiles)) && files(),
    alsoBy(others, direction, page),
  );
}

function alsoBy(entries: readonly EntryChange[], direction: Direction, page: Page): string {
  const items = page.some(entries, (entry) => sized(entry, page, direction));
  if (entries.length > 1) return fold(`Also by ${numeral(entries.length)} other entries`, bullets(items));
  return items.map((item) => `Also by ${item}.`).join("");
}

function sized(entry: EntryChange, page: Page, direction: Direction): string {
  return `${page.name(entry.entry)}: ${sizeChange(entry, direction)}`;
}

/** Whether the table already names every file, so that no list of files is needed. */
function isListedByTable(causes: readonly Cause[], isOwnFiles: (cause: Cause) => boolean): boolean {
  const isNamed = (cause: Cause): boolean =>
    (cause.nodes.length === 1 && (cause.nodes[0] === cause.file || statement(cause).includes(cause.feature))) ||
    (cause.nodes.length <= NAMED_IN_A_CELL && (cause.nodes.every(isOutside) || isOwnFiles(cause)));
  return causes.length <= UNFOLDED_CAUSES && causes.every(isNamed);
}
