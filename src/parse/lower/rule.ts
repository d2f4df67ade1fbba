import type { Code } from "../code.ts";
import type { SyntaxNode } from "../syntax-node.ts";
import type { Locals } from "./locals.ts";

export interface Lowering {
  readonly source: string;
  /** A bare name is a variable if it was assigned earlier in its scope, and a call otherwise. */
  readonly locals: Locals;
  scopeCount: number;
  loadCount: number;
  /** An absent node is `nil`. */
  readonly lower: (node: SyntaxNode | undefined) => Code;
  withLocals<Result>(locals: Locals, lower: () => Result): Result;
}

/** How to lower each type of syntax node. */
export type Rules = Record<string, (node: SyntaxNode, lowering: Lowering) => Code>;
