import type { Rows } from "./data-format.ts";

/** Finds the rows that hold a name. A run asks about few prefixes, so a row is split only once its prefix comes up. */
export class RowIndex<Value> {
  readonly #rows = new Map<string, { row: string; value: Value }[]>();
  readonly #members = new Map<string, Map<string, Value[]>>();

  add(rows: Rows, value: Value): void {
    for (const row of rows) append(this.#rows, row.slice(0, row.indexOf(" ")), { row, value });
  }

  find(prefix: string, member: string): readonly Value[] {
    const rows = this.#rows.get(prefix);
    if (!rows) return [];
    let members = this.#members.get(prefix);
    if (!members) {
      this.#members.set(prefix, (members = new Map<string, Value[]>()));
      for (const { row, value } of rows) {
        for (const name of row.split(" ").slice(1)) append(members, name, value);
      }
    }
    return members.get(member) ?? [];
  }

  /** Looks up a name whose prefix ends with the last `separator` in it. */
  findPath(name: string, separator: "::" | "/"): readonly Value[] {
    const at = name.lastIndexOf(separator);
    const end = at < 0 ? 0 : at + separator.length;
    return this.find(name.slice(0, end), name.slice(end));
  }
}

export function append<Value>(groups: Map<string, Value[]>, key: string, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
