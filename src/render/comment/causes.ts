// Lists loaded files under the lines that load them, whether the static graph or a trace found them.
import type { Cause } from "../../compare/report.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Direction } from "../entry-groups.ts";
import { remarks, statement } from "../load-wording.ts";
import { count, numeral } from "../wording.ts";
import { bullets, row, type Page, type FileOrLine } from "./page.ts";

export const TITLES = { added: "📈 Newly loaded", removed: "📉 No longer loaded" };
const SIDES = { added: "head", removed: "base" } as const;
export const UNFOLDED_CAUSES = 6;
export const NAMED_IN_A_CELL = 4;
const WIDEST_CELL = 70;
/** For a table whose other columns are wide too. */
export const WIDEST_NARROW_CELL = 35;

/** The causes of one entry's or one command's change. */
export interface Causes<T extends { nodes: NodeId[] }> {
  direction: Direction;
  all: readonly T[];
  title: (cause: T) => string;
  /** The columns after "Files", by heading. One that no row fills is left out. */
  columns: Record<string, (cause: T) => string>;
}

export function causeTable<T extends { nodes: NodeId[] }>({ direction, all, title, columns }: Causes<T>): string {
  const shown = all.length > UNFOLDED_CAUSES + 1 ? all.slice(0, UNFOLDED_CAUSES) : all;
  const rest = all.slice(shown.length);
  const filled = Object.entries(columns).filter(([, cell]) => shown.some((cause) => cell(cause) !== ""));
  const restFiles = numeral(rest.flatMap(({ nodes }) => nodes).length);
  return [
    row(direction === "added" ? "Because of" : "Was loaded by", "Files", ...filled.map(([heading]) => heading)),
    row(":--", "--:", ...filled.map(() => ":--")),
    ...shown.map((cause) => row(title(cause), numeral(cause.nodes.length), ...filled.map(([, cell]) => cell(cause)))),
    ...(rest.length > 0 ? [row(count(rest.length, "more line"), restFiles, ...filled.map(() => ""))] : []),
  ].join("\n");
}

/** A line and its code. Where they would wrap anyway, they break between the two. */
export function lineWithCode(
  place: FileOrLine,
  code: string,
  direction: Direction,
  page: Page,
  width = WIDEST_CELL,
): string {
  const gap = place.file.length + code.length > width ? "<br>" : " ";
  return page.location(place, SIDES[direction]) + gap + page.name(code);
}

export function causeTitle(cause: Omit<Cause, "nodes">, direction: Direction, page: Page, width?: number): string {
  const code = statement(cause);
  const line =
    code === ""
      ? page.location({ file: cause.file }, SIDES[direction])
      : lineWithCode(cause, code, direction, page, width);
  return line + remarks(cause, direction, (name) => page.name(name));
}

/** One item for each cause, with its files below it. */
export function causeItems<T extends { nodes: NodeId[] }>({ direction, all, title }: Causes<T>, page: Page): string[] {
  return page.some(all, (cause) => `${title(cause)}\n${bullets(fileItems(cause.nodes, direction, page))}`);
}

export function fileItems(nodes: readonly NodeId[], direction: Direction, page: Page): string[] {
  return page.some(nodes, (id) => (isOutside(id) ? page.name(id) : page.location({ file: id }, SIDES[direction])));
}

export function firstFew(names: readonly string[], page: Page): string {
  const few = names.slice(0, NAMED_IN_A_CELL).map((name) => page.name(name));
  return few.join(", ") + (names.length > few.length ? ` and ${numeral(names.length - few.length)} more` : "");
}
