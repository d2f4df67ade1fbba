import type { PageData, Remark, Row } from "../page-data.ts";

export interface Item extends Row {
  index: number;
  parent?: Item;
  children: Item[];
  /** Its place among its siblings, from 1. */
  position: number;
  /** Each measure over its whole subtree. */
  totals: number[];
  open: boolean;
}

export interface Filter {
  text: string;
  only?: "changes" | "findings" | "cycles";
}

/** What the page shows, and what the reader has opened, chosen and searched for. */
export class PageState {
  readonly items: Item[] = [];
  /** The parent of the roots. It is not shown as a row. */
  readonly top: Item = { name: "All", depth: -1, index: -1, position: 1, children: [], totals: [], open: true };
  readonly inCycle: Set<string>;
  readonly hasChanges: boolean;
  readonly deepest: number;
  selected?: Item;
  measure = 0;
  /** The rows that match the filter, in order. Absent if no filter is set. */
  matches?: Set<Item>;

  private kept?: Set<Item>;
  private openBeforeFilter?: boolean[];
  private readonly firstByName = new Map<string, Item>();
  private readonly remarksByFile = new Map<string | undefined, Remark[]>();
  private readonly listeners: (() => void)[] = [];

  constructor(readonly data: PageData) {
    const stack = [this.top];
    for (const [index, row] of data.rows.entries()) {
      stack.length = row.depth + 1;
      const parent = stack[row.depth] ?? this.top;
      const position = parent.children.length + 1;
      const item: Item = { ...row, index, parent, position, children: [], totals: [...(row.cost ?? [])], open: false };
      parent.children.push(item);
      stack.push(item);
      this.items.push(item);
      if (!this.firstByName.has(row.name)) this.firstByName.set(row.name, item);
    }
    for (const { parent, totals } of this.items.toReversed()) {
      if (parent) totals.forEach((value, at) => (parent.totals[at] = (parent.totals[at] ?? 0) + value));
    }
    for (const remark of data.remarks) this.remarksByFile.set(remark.file, [...this.remarksOn(remark.file), remark]);
    this.hasChanges = data.rows.some(({ change }) => change);
    this.deepest = data.rows.reduce((deepest, { depth, when }) => Math.max(deepest, when === "lazy" ? 0 : depth), 0);
    const cycles = data.remarks.filter(({ isCycle, tone }) => isCycle && tone !== "fixed");
    this.inCycle = new Set(cycles.flatMap(({ chain = [] }) => chain.map(({ file }) => file)));
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  changed(): void {
    for (const listener of this.listeners) listener();
  }

  remarksOn(file: string | undefined): Remark[] {
    return this.remarksByFile.get(file) ?? [];
  }

  /** The row with that name. One in the same tree as the selection is preferred. */
  find(name: string): Item | undefined {
    const [root] = this.selected ? chainTo(this.selected) : [];
    const end = root && this.top.children[root.position]?.index;
    return (root && this.items.slice(root.index, end).find((item) => item.name === name)) ?? this.firstByName.get(name);
  }

  has(name: string): boolean {
    return this.firstByName.has(name);
  }

  select(item: Item | undefined): void {
    this.selected = item;
    for (const above of item ? chainTo(item) : []) {
      this.kept?.add(above);
      if (above !== item) above.open = true;
    }
    this.changed();
  }

  /** Unfolds the ancestors of each item. */
  reveal(items: Iterable<Item>): Set<Item> {
    const seen = new Set<Item>();
    for (const item of items) {
      for (let at: Item | undefined = item; at && !seen.has(at); at = at.parent) {
        seen.add(at);
        if (at.parent) at.parent.open = true;
      }
    }
    return seen;
  }

  filter({ text, only }: Filter): void {
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const isFiltering = words.length > 0 || only !== undefined;
    const folds = (this.openBeforeFilter ??= this.items.map(({ open }) => open));
    for (const item of this.items) item.open = folds[item.index] ?? false;
    if (!isFiltering) this.openBeforeFilter = undefined;

    const isMatch = (item: Item): boolean =>
      this.isOf(only, item) && words.every((word) => item.name.toLowerCase().includes(word));
    this.matches = isFiltering ? new Set(this.items.filter(isMatch)) : undefined;
    this.kept = this.matches && this.reveal(this.matches);
    this.select(isFiltering ? this.matches?.values().next().value : this.selected);
  }

  isOf(kind: Filter["only"], { name, change }: Item): boolean {
    if (kind === "changes") return change !== undefined;
    if (kind === "cycles") return this.inCycle.has(name);
    return kind === undefined || this.remarksByFile.has(name);
  }

  visible(): Item[] {
    const shown: Item[] = [];
    const pending = this.shownBelow(this.top).toReversed();
    for (let item = pending.pop(); item; item = pending.pop()) {
      shown.push(item);
      if (item.open) for (const child of this.shownBelow(item).toReversed()) pending.push(child);
    }
    return shown;
  }

  shownBelow({ children }: Item): Item[] {
    return this.kept ? children.filter((child) => this.kept?.has(child)) : children;
  }
}

/** From its root down to the item. */
export function chainTo(item: Item): Item[] {
  const chain: Item[] = [];
  for (let at = item; at.parent; at = at.parent) chain.push(at);
  return chain.reverse();
}
