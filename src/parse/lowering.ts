import * as nodes from "@ruby/prism/src/nodes.js";
import type { Code } from "./code.ts";
import { MAX_NESTING, NestedTooDeeply } from "./limits.ts";
import { ASSIGNMENTS } from "./lower/assignments.ts";
import { CONTROL } from "./lower/control.ts";
import { DEFINITIONS } from "./lower/definitions.ts";
import { EXPRESSIONS } from "./lower/expressions.ts";
import { LITERALS } from "./lower/literals.ts";
import type { Lowering, NodeName } from "./lower/rule.ts";

type AnyRule = (node: nodes.Node, lowering: Lowering) => Code;

const RULES = new Map<unknown, AnyRule>(
  Object.entries({ ...LITERALS, ...EXPRESSIONS, ...ASSIGNMENTS, ...CONTROL, ...DEFINITIONS }).map(([name, rule]) => [
    nodes[name as NodeName],
    rule as AnyRule,
  ]),
);

/** Turns one file's syntax tree into `Code`. A node with no rule has an unknown value, but its children still run. */
export class FileLowering implements Lowering {
  scopeCount = 0;
  loadCount = 0;
  private depth = 0;

  constructor(readonly source: Buffer) {}

  readonly lower = (node: nodes.Node | null | undefined): Code => {
    if (!node) return { is: "literal", value: null };
    if (++this.depth > MAX_NESTING) throw new NestedTooDeeply();
    const code = (RULES.get(node.constructor) ?? unknown)(node, this);
    this.depth -= 1;
    return code;
  };
}

function unknown(node: nodes.Node, { lower }: Lowering): Code {
  const children = node.compactChildNodes();
  return children.length > 0 ? { is: "unknown", parts: children.map(lower) } : { is: "unknown" };
}
