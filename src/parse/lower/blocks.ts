import * as nodes from "@ruby/prism/src/nodes.js";
import type { Block, Parameter } from "../code.ts";
import type { Lowering } from "./rule.ts";

/** The parameters and body of a block, a lambda or a method. */
export function blockOf(node: nodes.BlockNode | nodes.LambdaNode | nodes.DefNode, lowering: Lowering): Block {
  const loadsBefore = lowering.loadCount;
  const block: Block = { parameters: parametersOf(node.parameters, lowering), body: lowering.lower(node.body) };
  if (lowering.loadCount > loadsBefore) block.loads = true;
  return block;
}

/** A block that uses only `it` or `_1` has no parameters here. The replay gives it its first argument by both names. */
function parametersOf(list: nodes.Node | null, lowering: Lowering): Parameter[] {
  if (list instanceof nodes.BlockParametersNode) return parametersOf(list.parameters, lowering);
  if (list instanceof nodes.ParametersNode) return list.compactChildNodes().map((node) => parameterOf(node, lowering));
  const count = list instanceof nodes.NumberedParametersNode ? list.maximum : 0;
  return count > 1 ? Array.from({ length: count }, (_, index) => ({ name: `_${index + 1}` })) : [];
}

function parameterOf(node: nodes.Node, { lower }: Lowering): Parameter {
  if (node instanceof nodes.RequiredParameterNode) return { name: node.name };
  if (node instanceof nodes.OptionalParameterNode) return { name: node.name, fallback: lower(node.value) };
  if (node instanceof nodes.RequiredKeywordParameterNode) return { name: node.name, kind: "keyword" };
  if (node instanceof nodes.OptionalKeywordParameterNode)
    return { name: node.name, kind: "keyword", fallback: lower(node.value) };
  if (node instanceof nodes.MultiTargetNode) return { name: `(${namesIn(node).join(",")})` };

  const name = ("name" in node && node.name) || node.location.slice();
  if (node instanceof nodes.BlockParameterNode || node instanceof nodes.NoBlockParameterNode)
    return { name, kind: "block" };
  if (node instanceof nodes.KeywordRestParameterNode || node instanceof nodes.NoKeywordsParameterNode)
    return { name, kind: "options" };
  // `*rest`, `...`, or the trailing comma of `|a,|`.
  return { name, kind: "rest" };
}

/** The variables that a list such as `a, (b, *c)` assigns. */
export function namesIn(node: nodes.Node): string[] {
  const isVariable = node instanceof nodes.RequiredParameterNode || node instanceof nodes.LocalVariableTargetNode;
  return isVariable ? [node.name] : node.compactChildNodes().flatMap(namesIn);
}
