import type { Location } from "@ruby/prism/src/location.js";
import type * as nodes from "@ruby/prism/src/nodes.js";
import type { Call, Code, Constant, Variable } from "../code.ts";
import { contains } from "../walk.ts";
import { call, type CallParts, constant, constantPath, globalVariable, variable } from "./expressions.ts";
import { lineOf, type Lowering, type Rules } from "./rule.ts";

/** What is assigned to, as the code that would read it. */
type AssignmentTarget = Variable | Constant | Call;
type TargetOf<Node> = (node: Node, lowering: Lowering) => AssignmentTarget;
type WriteRule<Node> = (node: Node & Write, lowering: Lowering) => Code;
interface Write {
  value: nodes.Node;
}
interface Operation {
  binaryOperator: string;
  location: Location;
}

const path: TargetOf<{ target: nodes.ConstantPathNode }> = ({ target }, lowering) => constantPath(target, lowering);
const attribute: TargetOf<CallParts & { readName: string }> = (node, lowering) => call(node.readName, node, lowering);
const index: TargetOf<CallParts> = (node, lowering) => call("[]", node, lowering);

// Prism has a class of node for each pair of a target and an operator. `a.b = 1` and `a[b] = 1` are plain calls.
export const ASSIGNMENTS: Rules = {
  LocalVariableWriteNode: write(variable),
  LocalVariableOrWriteNode: orWrite(variable),
  LocalVariableAndWriteNode: andWrite(variable),
  LocalVariableOperatorWriteNode: operatorWrite(variable),
  LocalVariableTargetNode: writeUnknown(variable),
  InstanceVariableWriteNode: write(variable),
  InstanceVariableOrWriteNode: orWrite(variable),
  InstanceVariableAndWriteNode: andWrite(variable),
  InstanceVariableOperatorWriteNode: operatorWrite(variable),
  InstanceVariableTargetNode: writeUnknown(variable),
  ClassVariableWriteNode: write(variable),
  ClassVariableOrWriteNode: orWrite(variable),
  ClassVariableAndWriteNode: andWrite(variable),
  ClassVariableOperatorWriteNode: operatorWrite(variable),
  ClassVariableTargetNode: writeUnknown(variable),
  GlobalVariableWriteNode: write(globalVariable),
  GlobalVariableOrWriteNode: orWrite(globalVariable),
  GlobalVariableAndWriteNode: andWrite(globalVariable),
  GlobalVariableOperatorWriteNode: operatorWrite(globalVariable),
  GlobalVariableTargetNode: writeUnknown(globalVariable),
  ConstantWriteNode: write(constant),
  ConstantOrWriteNode: orWrite(constant),
  ConstantAndWriteNode: andWrite(constant),
  ConstantOperatorWriteNode: operatorWrite(constant),
  ConstantTargetNode: writeUnknown(constant),
  ConstantPathWriteNode: write(path),
  ConstantPathOrWriteNode: orWrite(path),
  ConstantPathAndWriteNode: andWrite(path),
  ConstantPathOperatorWriteNode: operatorWrite(path),
  ConstantPathTargetNode: writeUnknown(constantPath),
  CallOrWriteNode: orWrite(attribute),
  CallAndWriteNode: andWrite(attribute),
  CallOperatorWriteNode: operatorWrite(attribute),
  CallTargetNode: writeUnknown((node, lowering) => call(node.name.slice(0, -1), node, lowering)),
  IndexOrWriteNode: orWrite(index),
  IndexAndWriteNode: andWrite(index),
  IndexOperatorWriteNode: operatorWrite(index),
  IndexTargetNode: writeUnknown(index),
  MultiWriteNode: multipleAssignment,
  // A constant's assignment under a `shareable_constant_value` comment.
  ShareableConstantNode: (node, { lower }) => lower(node.write),
};

function assign(target: AssignmentTarget, value: Code): Code {
  if (target.is === "variable") return { is: "assign", name: target.name, value };
  if (target.is === "constant") return { is: "define", target, value };
  return { ...target, name: `${target.name}=`, args: [...target.args, value] };
}

function multipleAssignment({ value, lefts, rest, rights, location }: nodes.MultiWriteNode, { lower }: Lowering): Code {
  const source = lower(value);
  const targets = [...lefts, ...(rest ? [rest] : []), ...rights].map(lower);
  const isList = source.is === "array" && !rest && source.items.every(({ is }) => is !== "splat");
  if (!isList) return { is: "unknown", parts: [source, ...targets] };

  // `a, b = b, a` reads all its values before it assigns any, so they go into temporary variables first.
  const nameAt = (index: number): string => `value ${location.startOffset} ${index}`;
  const reads = source.items.map((item, index): Code => ({ is: "assign", name: nameAt(index), value: item }));
  const writes = targets.map((target, index): Code => {
    const hasValue = index < reads.length && (target.is === "assign" || target.is === "define");
    return hasValue ? { ...target, value: { is: "variable", name: nameAt(index) } } : target;
  });
  return { is: "unknown", parts: [...reads, ...writes] };
}

function write<Node>(targetOf: TargetOf<Node>) {
  return (node: Node & Write, lowering: Lowering): Code => assign(targetOf(node, lowering), lowering.lower(node.value));
}

/** One target of `a, b = c`, or a variable in a pattern. */
function writeUnknown<Node>(targetOf: TargetOf<Node>) {
  return (node: Node, lowering: Lowering): Code => assign(targetOf(node, lowering), { is: "unknown" });
}

function orWrite<Node>(targetOf: TargetOf<Node>): WriteRule<Node> {
  return readAndWrite(targetOf, (target, value) => {
    // Unlike a plain read, `||=` allows a target that is not defined yet.
    const isDefined: Code = { is: "defined", of: target };
    const no = assign(target, value);
    if (target.is === "constant") return { is: "if", test: isDefined, yes: target, no };
    if (target.is === "call" || !target.name.startsWith("@")) return { is: "or", left: target, right: no };
    return { is: "if", test: { is: "and", left: isDefined, right: target }, yes: target, no };
  });
}

function andWrite<Node>(targetOf: TargetOf<Node>): WriteRule<Node> {
  return readAndWrite(targetOf, (target, value) => assign(target, { is: "and", left: target, right: value }));
}

function operatorWrite<Node>(targetOf: TargetOf<Node>): WriteRule<Node & Operation> {
  return readAndWrite<Node & Operation>(targetOf, (target, value, node) =>
    assign(target, { is: "call", on: target, name: node.binaryOperator, args: [value], line: lineOf(node) }),
  );
}

function readAndWrite<Node>(
  targetOf: TargetOf<Node>,
  combine: (target: AssignmentTarget, value: Code, node: Node) => Code,
) {
  return (node: Node & Write, lowering: Lowering): Code => {
    const target = targetOf(node, lowering);
    const value = lowering.lower(node.value);
    // The result holds the target twice, so `((a.b ||= 1).c ||= 2).d ||= 3` would double in size at each level.
    return isLarge(target) ? { is: "unknown", parts: [target, value] } : combine(target, value, node);
  };
}

function isLarge(target: AssignmentTarget): boolean {
  let size = 0;
  return contains(target, () => ++size > 30);
}
