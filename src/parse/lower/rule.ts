import type { Location } from "@ruby/prism/src/location.js";
import type * as nodes from "@ruby/prism/src/nodes.js";
import type { Code } from "../code.ts";

export interface Lowering {
  readonly source: Buffer;
  /** How many classes and modules have been seen so far. */
  scopeCount: number;
  /** How many calls that may load a file have been seen so far. */
  loadCount: number;
  /** A missing node, such as an empty method body, becomes `nil`. */
  readonly lower: (node: nodes.Node | null | undefined) => Code;
}

export type NodeName = Extract<keyof typeof nodes, `${string}Node`>;

/** How to turn each class of Prism's nodes into `Code`. */
export type Rules = { [Name in NodeName]?: (node: InstanceType<(typeof nodes)[Name]>, lowering: Lowering) => Code };

export function lineOf(node: { location: Location }): number {
  return node.location.startLine();
}
