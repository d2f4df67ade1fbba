import type { Code } from "./code.ts";
import { CONTROL } from "./lower/control.ts";
import { DEFINITIONS } from "./lower/definitions.ts";
import { EXPRESSIONS } from "./lower/expressions.ts";
import { LITERALS } from "./lower/literals.ts";
import { Locals } from "./lower/locals.ts";
import type { Lowering, Rules } from "./lower/rule.ts";
import type { SyntaxNode } from "./syntax-node.ts";

const RULES = new Map(Object.entries<Rules[string]>({ ...LITERALS, ...EXPRESSIONS, ...CONTROL, ...DEFINITIONS }));

/** Turns one file's syntax tree into `Code`. */
export class FileLowering implements Lowering {
  locals = new Locals();
  scopeCount = 0;
  loadCount = 0;

  constructor(readonly source: string) {}

  readonly lower = (node: SyntaxNode | undefined): Code => {
    if (!node) return { is: "literal", value: null };
    const rule = RULES.get(node.type);
    if (rule) return rule(node, this);
    return node.children.length > 0 ? { is: "unknown", parts: node.children.map(this.lower) } : { is: "unknown" };
  };

  withLocals<Result>(locals: Locals, lower: () => Result): Result {
    const outer = this.locals;
    this.locals = locals;
    const result = lower();
    this.locals = outer;
    return result;
  }
}
