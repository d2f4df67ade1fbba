import type { Block, Parameter } from "../code.ts";
import { field, type SyntaxNode } from "../syntax-node.ts";
import { Locals } from "./locals.ts";
import type { Lowering } from "./rule.ts";

const PARAMETER_KINDS: Record<string, Parameter["kind"]> = {
  splat_parameter: "rest",
  forward_parameter: "rest",
  keyword_parameter: "keyword",
  hash_splat_parameter: "options",
  block_parameter: "block",
};

/** The names under which a block with no parameters gets its first argument. */
const IMPLICIT_PARAMETERS = ["_1", "it"];

export function blockOf(node: SyntaxNode, lowering: Lowering): Block {
  const locals = new Locals(lowering.locals);
  if (!field(node, "parameters")) for (const name of IMPLICIT_PARAMETERS) locals.add(name);
  return routineIn(node, locals, lowering);
}

/** The parameters and body of a method or block, whose variables go in `locals`. */
export function routineIn(node: SyntaxNode, locals: Locals, lowering: Lowering): Block {
  return lowering.withLocals(locals, () => {
    const loadsBefore = lowering.loadCount;
    const parameters = (field(node, "parameters")?.children ?? []).map((child) => parameterOf(child, lowering));
    const block: Block = { parameters, body: lowering.lower(field(node, "body")) };
    if (lowering.loadCount > loadsBefore) block.loads = true;
    return block;
  });
}

/** Declares the variables that a pattern or a list of targets binds, and gives their names. */
export function declareAll(node: SyntaxNode, lowering: Lowering): string[] {
  if (node.type !== "identifier" && node.type !== "hash_key_symbol") {
    return node.children.flatMap((child) => declareAll(child, lowering));
  }
  lowering.locals.add(node.text);
  return [node.text];
}

function parameterOf(node: SyntaxNode, lowering: Lowering): Parameter {
  if (node.type === "destructured_parameter") return { name: `(${declareAll(node, lowering).join(",")})` };
  const parameter: Parameter = { name: (field(node, "name") ?? node).text };
  const kind = PARAMETER_KINDS[node.type];
  const fallback = field(node, "value");
  if (kind) parameter.kind = kind;
  if (fallback) parameter.fallback = lowering.lower(fallback);
  lowering.locals.add(parameter.name);
  return parameter;
}
