import * as nodes from "@ruby/prism/src/nodes.js";
import type { Code } from "../code.ts";
import { blockOf } from "./blocks.ts";
import { lineOf, type Lowering, type Rules } from "./rule.ts";

export const DEFINITIONS: Rules = {
  ClassNode: open,
  ModuleNode: open,
  SingletonClassNode: ({ expression, body }, { lower }) => ({
    is: "singleton",
    of: lower(expression),
    body: lower(body),
  }),
  DefNode: (node, lowering) => {
    const on = node.receiver ? lowering.lower(node.receiver) : undefined;
    const routine = blockOf(node, lowering);
    return { is: "def", name: node.name, on, routine, loads: routine.loads };
  },
  AliasMethodNode: (node, lowering) => keywordAsCall("alias_method", node, lowering),
  AliasGlobalVariableNode: (node) => ({
    is: "call",
    name: "alias_method",
    args: node.compactChildNodes().map(({ location }) => ({ is: "symbol", name: location.slice() })),
    line: lineOf(node),
  }),
  UndefNode: (node, lowering) => keywordAsCall("undef_method", node, lowering),
};

function open(node: nodes.ClassNode | nodes.ModuleNode, lowering: Lowering): Code {
  const target = lowering.lower(node.constantPath);
  // Only after a syntax error can the name be something else.
  if (target.is !== "constant") return { is: "unknown" };
  const isClass = node instanceof nodes.ClassNode;
  return {
    is: "open",
    kind: isClass ? "class" : "module",
    target,
    superclass: isClass && node.superclass ? lowering.lower(node.superclass) : undefined,
    scope: ++lowering.scopeCount,
    body: lowering.lower(node.body),
  };
}

/** `alias` and `undef` do what a method of Module does. */
function keywordAsCall(name: string, node: nodes.Node, { lower }: Lowering): Code {
  return { is: "call", name, args: node.compactChildNodes().map(lower), line: lineOf(node) };
}
