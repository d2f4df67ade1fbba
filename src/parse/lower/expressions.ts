import type { Location } from "@ruby/prism/src/location.js";
import * as nodes from "@ruby/prism/src/nodes.js";
import type { Call, Code, Constant, Variable } from "../code.ts";
import { looksLikeLoad } from "../walk.ts";
import { blockOf } from "./blocks.ts";
import { lineOf, type Lowering, type Rules } from "./rule.ts";

/** What Prism's many nodes for calls have in common. */
export interface CallParts {
  location: Location;
  messageLoc?: Location | null;
  receiver?: nodes.Node | null;
  arguments_?: nodes.ArgumentsNode | null;
  block?: nodes.Node | null;
  isSafeNavigation?(): boolean;
}

interface Named {
  name: string;
  location: Location;
}

export const EXPRESSIONS: Rules = {
  LocalVariableReadNode: variable,
  InstanceVariableReadNode: variable,
  ClassVariableReadNode: variable,
  GlobalVariableReadNode: globalVariable,
  ItLocalVariableReadNode: () => ({ is: "variable", name: "it" }),
  ConstantReadNode: constant,
  ConstantPathNode: constantPath,
  CallNode: (node, lowering) => call(node.name, node, lowering),
  SuperNode: (node, lowering) => call("super", node, lowering),
  ForwardingSuperNode: (node, lowering) => call("super", node, lowering),
  YieldNode: (node, lowering) => ({ is: "yield", args: argumentsOf(node, lowering) }),
  LambdaNode: (node, lowering) => ({ is: "lambda", block: blockOf(node, lowering) }),
  AndNode: ({ left, right }, { lower }) => ({ is: "and", left: lower(left), right: lower(right) }),
  OrNode: ({ left, right }, { lower }) => ({ is: "or", left: lower(left), right: lower(right) }),
  DefinedNode: ({ value }, { lower }) => ({ is: "defined", of: lower(value) }),
};

export function variable({ name }: Named): Variable {
  return { is: "variable", name };
}

export function globalVariable(node: Named): Variable {
  return { is: "variable", name: node.name, line: lineOf(node) };
}

export function constant(node: Named): Constant {
  return { is: "constant", path: [node.name], line: lineOf(node) };
}

export function constantPath(
  node: nodes.ConstantPathNode | nodes.ConstantPathTargetNode,
  lowering: Lowering,
): Constant {
  const name = node.name ?? "";
  const root = node.parent ? lowering.lower(node.parent) : "::";
  if (root === "::" || root.is !== "constant") return { is: "constant", root, path: [name], line: lineOf(node) };
  return { ...root, path: [...root.path, name] };
}

export function call(name: string, node: CallParts, lowering: Lowering): Call {
  const { receiver, block } = node;
  const code: Call = {
    is: "call",
    on: receiver ? lowering.lower(receiver) : undefined,
    name,
    args: argumentsOf(node, lowering),
    line: (node.messageLoc ?? node.location).startLine(),
  };
  if (node.isSafeNavigation?.()) code.safe = true;
  if (block instanceof nodes.BlockNode) code.block = blockOf(block, lowering);
  if (block instanceof nodes.BlockArgumentNode)
    code.pass = block.expression ? lowering.lower(block.expression) : { is: "variable", name: "&" };
  // A helper such as `require_shop_core "cart"` may load a file too.
  if (looksLikeLoad(code) || (name.startsWith("require_") && code.args[0]?.is === "literal")) lowering.loadCount += 1;
  return code;
}

export function argumentsOf({ arguments_: list }: CallParts, { lower }: Lowering): Code[] {
  return list ? list.arguments_.map(lower) : [];
}
