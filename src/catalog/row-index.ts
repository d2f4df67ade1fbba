import { append } from "../collections.ts";
import type { Rows } from "./data-format.ts";

/** Splitting a prefix's rows into a map costs about as much as this many searches of their text. */
const SEARCHES_BEFORE_INDEXING = 200;

interface PrefixGroup<Value> {
  rows: { row: string; value: Value }[];
  searches: number;
  members?: Map<string, Value[]>;
}

/**
 * Finds the rows that contain a name. A small project looks up few names, so a prefix is indexed only after many
 * searches.
 */
export class RowIndex<Value> {
  readonly #groups = new Map<string, PrefixGroup<Value>>();

  /** Stores each row under its own prefix, or under `commonPrefix` if that is given. */
  add(rows: Rows, value: Value, commonPrefix?: string): void {
    for (const row of rows) {
      const prefix = commonPrefix ?? row.slice(0, row.indexOf(" "));
      const group = this.#groups.get(prefix);
      if (group) group.rows.push({ row, value });
      else this.#groups.set(prefix, { rows: [{ row, value }], searches: 0 });
    }
  }

  find(prefix: string, member: string): readonly Value[] {
    const group = this.#groups.get(prefix);
    if (!group || member.includes(" ")) return [];
    if (++group.searches > SEARCHES_BEFORE_INDEXING) return (group.members ??= index(group)).get(member) ?? [];
    const [inside, last] = [` ${member} `, ` ${member}`];
    return group.rows.filter(({ row }) => row.includes(inside) || row.endsWith(last)).map(({ value }) => value);
  }

  /** Looks up a name whose prefix ends with the last `separator` in it. */
  findPath(name: string, separator: "::" | "/"): readonly Value[] {
    const at = name.lastIndexOf(separator);
    const end = at < 0 ? 0 : at + separator.length;
    return this.find(name.slice(0, end), name.slice(end));
  }
}

function index<Value>({ rows }: PrefixGroup<Value>): Map<string, Value[]> {
  const members = new Map<string, Value[]>();
  for (const { row, value } of rows) {
    for (const name of row.split(" ").slice(1)) append(members, name, value);
  }
  return members;
}
