import type { Call, Code, Constant } from "../code.ts";
import { field, methodName, type SyntaxNode } from "../syntax-node.ts";
import { looksLikeLoad } from "../walk.ts";
import { blockOf } from "./blocks.ts";
import { hashOf } from "./literals.ts";
import type { Lowering, Rules } from "./rule.ts";

const ONE_LITERAL_CALL = /^\s*(::)?(Kernel\.)?\w+[ (]\s*(["'])[^"']*\3\s*\)?\s*(#.*)?$/;
const LOGICAL: Record<string, "and" | "or"> = { "&&": "and", and: "and", "||": "or", or: "or" };

export const EXPRESSIONS: Rules = {
  identifier,
  instance_variable: (node) => ({ is: "variable", name: node.text }),
  class_variable: (node) => ({ is: "variable", name: node.text }),
  global_variable: (node) => ({ is: "variable", name: node.text, line: node.line }),
  constant: constantOf,
  scope_resolution: constantOf,
  call,
  super: (node) => ({ is: "call", name: "super", args: [], line: node.line }),
  yield: (node, lowering) => ({ is: "yield", args: argumentsOf(node.children[0]?.children ?? [], lowering) }),
  lambda: (node, lowering) => ({ is: "lambda", block: blockOf(node, lowering) }),
  element_reference: (node, lowering) => ({
    is: "call",
    on: lowering.lower(node.children[0]),
    name: "[]",
    args: argumentsOf(node.children.slice(1), lowering),
    line: node.line,
  }),
  binary: (node, { lower }) => operation(node, node.text, lower(field(node, "left")), lower(field(node, "right"))),
  unary,
};

export function constantOf(node: SyntaxNode, lowering: Lowering): Constant {
  const { line } = node;
  if (node.type !== "scope_resolution") return { is: "constant", path: [node.text], line };
  const name = field(node, "name")?.text ?? "";
  const scope = field(node, "scope");
  const root = scope ? lowering.lower(scope) : "::";
  if (root !== "::" && root.is === "constant") return { ...root, path: [...root.path, name] };
  return { is: "constant", root, path: [name], line };
}

export function operation({ line }: SyntaxNode, operator: string, left: Code, right: Code): Code {
  const logical = LOGICAL[operator];
  return logical ? { is: logical, left, right } : { is: "call", on: left, name: operator, args: [right], line };
}

function argumentsOf(nodes: SyntaxNode[], lowering: Lowering): Code[] {
  const isKeyword = ({ type }: SyntaxNode): boolean => type === "pair" || type === "hash_splat_argument";
  const args = nodes.filter((node) => !isKeyword(node) && node.type !== "block_argument").map(lowering.lower);
  const keywords = nodes.filter(isKeyword);
  return keywords.length > 0 ? [...args, hashOf(keywords, lowering)] : args;
}

function identifier({ text, line }: SyntaxNode, { locals }: Lowering): Code {
  if (text === "__FILE__") return { is: "file" };
  return locals.has(text) ? { is: "variable", name: text } : { is: "call", name: text, args: [], line };
}

function call(node: SyntaxNode, lowering: Lowering): Code {
  const receiver = field(node, "receiver");
  const method = field(node, "method");
  const argumentNodes = field(node, "arguments")?.children ?? [];
  const pass = argumentNodes.find(({ type }) => type === "block_argument");
  const block = field(node, "block");

  const code: Call = { is: "call", name: methodName(method) || "call", args: [], line: (method ?? node).line };
  if (receiver) code.on = lowering.lower(receiver);
  code.args = argumentsOf(argumentNodes, lowering);
  if (pass) code.pass = pass.children[0] ? lowering.lower(pass.children[0]) : { is: "unknown" };
  if (block) code.block = blockOf(block, lowering);
  const isLoad = looksLikeLoad(code);
  // A helper such as `require_shop_core "cart"` may be one too.
  if (isLoad || (code.name.startsWith("require_") && code.args[0]?.is === "literal")) lowering.loadCount += 1;
  if (isLoad && ONE_LITERAL_CALL.test(lineAround(lowering.source, node.start))) code.alone = true;
  return code;
}

function lineAround(source: string, index: number): string {
  const reach = 500;
  const before = source.slice(Math.max(0, index - reach), index);
  return before.slice(before.lastIndexOf("\n") + 1) + (source.slice(index, index + reach).split("\n", 1)[0] ?? "");
}

function unary(node: SyntaxNode, { lower }: Lowering): Code {
  const operand = lower(field(node, "operand"));
  if (node.text === "defined?") return { is: "defined", of: operand };
  if (node.text === "!" || node.text === "not")
    return { is: "call", on: operand, name: "!", args: [], line: node.line };
  if (node.text === "-" && operand.is === "literal" && typeof operand.value === "number") {
    return { is: "literal", value: -operand.value };
  }
  return { is: "unknown", parts: [operand] };
}
