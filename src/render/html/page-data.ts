// What a page holds. The generator and the browser share these types, and nothing else.

/** A file, a library or a heading in the tree. Rows come in tree order, each parent before its children. */
export interface Row {
  name: string;
  depth: number;
  /** The line that loaded it, as `file:line`. */
  at?: string;
  /** That line's kind, or its source. */
  how?: string;
  when?: "conditional" | "lazy";
  change?: "added" | "removed";
  /** A remark for the end of the row. */
  note?: string;
  /** Its own share of each of the page's measures. A heading has none. */
  cost?: number[];
  wouldGo?: number;
  /** It starts folded, also in a small tree. */
  isGem?: boolean;
}

export interface PageMeasure {
  label: string;
  unit: "count" | "milliseconds" | "bytes";
}

export interface PageHop {
  file: string;
  line?: number;
  added?: boolean;
}

/** A finding, a cycle, or anything else that the page lists for attention. */
export interface Remark {
  title: string;
  tone: "error" | "warning" | "notice" | "accepted" | "fixed";
  file?: string;
  line?: number;
  /** Backticks mark code. */
  message: string;
  chain?: PageHop[];
  isCycle?: boolean;
}

/** An edge; `from` and `to` are indexes into the page's `nodes`. */
export type PageEdge = [from: number, to: number, line: number, how: string];

export interface PageData {
  title: string;
  headline: string;
  measures: PageMeasure[];
  rows: Row[];
  remarks: Remark[];
  nodes: string[];
  links: PageEdge[];
}
