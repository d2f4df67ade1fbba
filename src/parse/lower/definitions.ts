import type { Code, Def, Open } from "../code.ts";
import { field, methodName, type SyntaxNode } from "../syntax-node.ts";
import { routineIn } from "./blocks.ts";
import { constantOf, operation } from "./expressions.ts";
import { Locals } from "./locals.ts";
import type { Lowering, Rules } from "./rule.ts";

const TARGET_LISTS = new Set(["left_assignment_list", "destructured_left_assignment", "rest_assignment"]);

export const DEFINITIONS: Rules = {
  class: open,
  module: open,
  singleton_class: (node, lowering) => ({
    is: "singleton",
    of: lowering.lower(field(node, "value")),
    body: bodyInNewScope(node, lowering),
  }),
  method: def,
  singleton_method: def,
  alias: (node) => macro(node, "alias_method"),
  undef: (node) => macro(node, "undef_method"),
  assignment: (node, lowering) => {
    const target = field(node, "left");
    if (target?.type === "identifier") lowering.locals.add(target.text);
    return assign(target, lowering.lower(field(node, "right")), lowering);
  },
  operator_assignment: operatorAssignment,
};

function open(node: SyntaxNode, lowering: Lowering): Code {
  const name = field(node, "name");
  if (!name) return { is: "unknown" };
  const superclass = field(node, "superclass");
  const code: Open = {
    is: "open",
    kind: node.type === "class" ? "class" : "module",
    target: constantOf(name, lowering),
    superclass: superclass && lowering.lower(superclass.children[0]),
    scope: ++lowering.scopeCount,
    body: bodyInNewScope(node, lowering),
  };
  return code;
}

function bodyInNewScope(node: SyntaxNode, lowering: Lowering): Code {
  return lowering.withLocals(new Locals(), () => lowering.lower(field(node, "body")));
}

function def(node: SyntaxNode, lowering: Lowering): Def {
  const object = field(node, "object");
  const on = object && lowering.lower(object);
  const routine = routineIn(node, new Locals(), lowering);
  return { is: "def", name: methodName(field(node, "name")), on, routine, loads: routine.loads };
}

/** A keyword that does what a method of Module does. */
function macro(node: SyntaxNode, name: string): Code {
  const args = node.children.map((child): Code => ({ is: "symbol", name: methodName(child) }));
  return { is: "call", name, args, line: node.line };
}

function assign(target: SyntaxNode | undefined, value: Code, lowering: Lowering): Code {
  if (!target) return value;
  if (TARGET_LISTS.has(target.type)) {
    const assignments = target.children.map((child) => assign(child, { is: "unknown" }, lowering));
    return { is: "unknown", parts: [value, ...assignments] };
  }
  if (target.type === "identifier") lowering.locals.add(target.text);
  const place = lowering.lower(target);
  if (place.is === "variable") return { is: "assign", name: place.name, value };
  if (place.is === "constant") return { is: "define", target: place, value };
  if (place.is === "call") return { ...place, name: `${place.name}=`, args: [...place.args, value] };
  return { is: "unknown", parts: [place, value] };
}

function operatorAssignment(node: SyntaxNode, lowering: Lowering): Code {
  const target = field(node, "left");
  const isNewLocal = target?.type === "identifier" && !lowering.locals.has(target.text);
  if (isNewLocal) lowering.locals.add(target.text);
  const current = lowering.lower(target);
  const value = lowering.lower(field(node, "right"));
  const operator = node.text.slice(0, -1);
  // The target appears twice in the result, so one such assignment inside another would double at each level.
  if (target && holdsOperatorAssignment(target)) return { is: "unknown", parts: [current, value] };

  if (operator !== "||") return assign(target, operation(node, operator, current, value), lowering);
  const assignment = assign(target, value, lowering);
  if (isNewLocal) return assignment;
  // Unlike a plain read, `||=` does not mind that its target is undefined.
  const mayBeUndefined = current.is === "constant" || (current.is === "variable" && current.name.startsWith("@"));
  if (!mayBeUndefined) return { is: "or", left: current, right: assignment };
  return { is: "if", test: { is: "defined", of: current }, yes: current, no: assignment };
}

function holdsOperatorAssignment(node: SyntaxNode): boolean {
  return node.type === "operator_assignment" || node.children.some(holdsOperatorAssignment);
}
