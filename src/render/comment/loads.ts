import type { Cause, EntryChange, Report } from "../../compare/report.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import { entryGroups, type EntryGroup } from "../outline.ts";
import { staticEvidence, withoutTracedRows } from "../trace/outline.ts";
import { count, numeral, remarks, sizeChange, statement } from "../wording.ts";
import { blocks, bullets, fold, row, type Page } from "./page.ts";

type Direction = "added" | "removed";

const TITLES = { added: "📈 Newly loaded", removed: "📉 No longer loaded" };
const SIDES = { added: "head", removed: "base" } as const;
const UNFOLDED_GROUPS = 2;
const UNFOLDED_CAUSES = 6;
const NAMED_IN_A_CELL = 4;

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

function groupBlock(group: EntryGroup, direction: Direction, evidence: string, page: Page): string {
  const [first, ...others] = group;
  const causes = first[`${direction}By`];
  const size = (entry: EntryChange): string => `${page.name(entry.entry)}: ${sizeChange(entry)}`;
  const alike = count(others.length, "other entry", "other entries");
  return blocks(
    `#### ${TITLES[direction]} by ${size(first)}${evidence}`,
    causes.length > 0 && causeTable(causes, direction, page),
    !isToldByTable(first, direction) && fold("List the files", bullets(fileLists(first, direction, page))),
    others.length > 0 && fold(`Likewise by ${alike}`, bullets(page.some(others, size))),
  );
}

/** A line that loads one file names it, and a cell names a few from outside. */
function isToldByTable(entry: EntryChange, direction: Direction): boolean {
  const causes = entry[`${direction}By`];
  const isNamed = ({ nodes }: Cause): boolean =>
    nodes.length === 1 || (nodes.length <= NAMED_IN_A_CELL && nodes.every(isOutside));
  return (
    causes.length <= UNFOLDED_CAUSES && causes.every(isNamed) && nodesOf(causes).length === entry[direction].length
  );
}

function causeTable(causes: readonly Cause[], direction: Direction, page: Page): string {
  const shown = causes.length > UNFOLDED_CAUSES + 1 ? causes.slice(0, UNFOLDED_CAUSES) : causes;
  const rest = causes.slice(shown.length);
  const hasOutside = causes.some((cause) => cause.nodes.some(isOutside));
  const line = (title: string, nodes: NodeId[]): string =>
    row(title, numeral(nodes.length), ...(hasOutside ? [firstFew(nodes.filter(isOutside), page)] : []));
  return [
    row(direction === "added" ? "Because of" : "Was loaded by", "Files", ...(hasOutside ? ["From outside"] : [])),
    row(":--", "--:", ...(hasOutside ? [":--"] : [])),
    ...shown.map((cause) => line(causeTitle(cause, direction, page), cause.nodes)),
    ...(rest.length > 0 ? [line(count(rest.length, "more line"), nodesOf(rest))] : []),
  ].join("\n");
}

function fileLists(entry: EntryChange, direction: Direction, page: Page): string[] {
  const causes = entry[`${direction}By`];
  const explained = new Set(nodesOf(causes));
  const write = (id: NodeId): string => (isOutside(id) ? page.name(id) : page.location({ file: id }, SIDES[direction]));
  const files = (nodes: NodeId[]): string[] => page.some(nodes, write);
  return [
    ...files(entry[direction].filter((id) => !explained.has(id))),
    ...page.some(causes, (cause) => `${causeTitle(cause, direction, page)}\n${bullets(files(cause.nodes))}`),
  ];
}

function causeTitle(cause: Cause, direction: Direction, page: Page): string {
  return `${page.location(cause, SIDES[direction])} ${page.name(statement(cause))}${remarks(cause, direction)}`;
}

function firstFew(nodes: readonly NodeId[], page: Page): string {
  const names = nodes.slice(0, NAMED_IN_A_CELL).map((id) => page.node(id));
  return names.join(", ") + (nodes.length > names.length ? ` and ${numeral(nodes.length - names.length)} more` : "");
}

function nodesOf(causes: readonly Cause[]): NodeId[] {
  return causes.flatMap((cause) => cause.nodes);
}
