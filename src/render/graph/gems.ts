import type { EntryView } from "../../explore/graph-view.ts";
import { featureOf } from "../../graph/require-graph.ts";
import { printable } from "../escape.ts";
import { count } from "../wording.ts";
import { columns, origin } from "./lines.ts";

/** For `graph --gems`: a row for each gem that was read, then one for each other feature of a gem. */
export function gemLines({ branches, gems, laterGems }: EntryView): string[] {
  const read = gems.map(({ name, version, files, topLevel, requiredBy = "" }) => [
    `${topLevel ? "*" : " "} ${printable(`${name} ${version}`)}`,
    files.some(({ certain }) => certain) ? "eager" : "conditional",
    topLevel ? origin(topLevel) : `required by ${printable(requiredBy)}`,
    count(files.length, "file"),
  ]);
  const unread = branches.flatMap(({ by, certain }) =>
    by && by.gemFile === undefined ? { by, when: certain ? "eager" : "conditional" } : [],
  );
  const features = [...unread, ...laterGems.map((by) => ({ by, when: "lazy" }))].map(({ by, when }) => [
    `${read.length > 0 ? "*" : " "} ${printable(featureOf(by.to))}`,
    when,
    origin(by),
  ]);
  const rows = [...read, ...features];
  return rows.length > 0 ? columns(rows) : ["  no gems"];
}
