// The words for what an entry loads, and for the line that is responsible.
import type { Cause, EntryChange } from "../compare/report.ts";
import type { Convention } from "../graph/links.ts";
import type { Direction } from "./entry-groups.ts";
import { count, numeral } from "./wording.ts";

type CauseLine = Omit<Cause, "nodes">;

const CONVENTIONS: Record<Convention, string> = {
  environment: "loaded by Rails as an environment's settings",
  initializer: "loaded by Rails as an initializer",
  routes: "loaded by Rails as routes",
  task: "loaded by Rails as a Rake task",
  "eager-load": "eager loaded",
};

/**
 * As in "4 → 6 files". If files both start and stop loading, the count for `direction` comes first: "3 files (4 → 6 in
 * all)". The totals are left out if they include a require that is shown only in the table of gems.
 */
export function sizeChange(entry: EntryChange, direction?: Direction): string {
  const { before, after } = entry;
  if (before === undefined) return `a new entry, ${count(after ?? 0, "file")}`;
  if (after === undefined) return `a removed entry, ${count(before, "file")}`;
  const isListed = (id: string): boolean => entry.added.includes(id) || entry.removed.includes(id);
  if (direction && entry.gems?.some(({ features = [] }) => !features.every(isListed))) {
    return count(entry[direction].length, "file");
  }
  const sides = before === after ? `still ${numeral(after)}` : `${numeral(before)} → ${numeral(after)}`;
  if (
    direction === undefined ||
    entry[direction].length === (direction === "added" ? after - before : before - after)
  ) {
    return `${sides} ${after === 1 ? "file" : "files"}`;
  }
  return `${count(entry[direction].length, "file")} (${sides} in all)`;
}

/** The line that is responsible for a load. It is empty for a file that Rails loads without any line naming it. */
export function statement({ file, kind, feature, code, convention }: CauseLine): string {
  if (code) return code;
  if (convention) return "";
  // A report that an earlier release saved does not have the line's text.
  if (/(^|\/)(Gemfile|gems\.rb)$/.test(file) && !feature.includes("/")) return `gem "${feature}"`;
  return kind === "constant" ? feature : `${kind} "${feature}"`;
}

/** Remarks to append to a cause, as in ", autoloaded, in production". `show` escapes a name from the repository. */
export function remarks(cause: CauseLine, direction: Direction, show: (name: string) => string): string {
  const { kind, convention, otherwise } = cause;
  const tense = direction === "added" ? "was" : "now";
  const other = otherwise === "autoload" ? "an autoload" : "lazy";
  return [
    convention ? CONVENTIONS[convention] : kind === "constant" && "autoloaded",
    conditionOf(cause, show),
    otherwise && `${tense} ${other}`,
  ]
    .map((remark) => (remark ? `, ${remark}` : ""))
    .join("");
}

export function conditionOf(
  { conditional, groups = [], environments = [] }: Partial<CauseLine>,
  show: (name: string) => string,
): string {
  const list = (names: string[]): string =>
    [names.slice(0, -1).map(show).join(", "), show(names.at(-1) ?? "")].filter(Boolean).join(" and ");
  if (groups.length > 0) return `in the ${list(groups)} ${groups.length === 1 ? "group" : "groups"}`;
  if (environments.length > 0) return `in ${list(environments)}`;
  return conditional ? "under a condition" : "";
}
