import * as nodes from "@ruby/prism/src/nodes.js";
import { CASE_SUBJECT, type Code, type If, type Try } from "../code.ts";
import { looksLikeLoad } from "../walk.ts";
import { namesIn } from "./blocks.ts";
import { argumentsOf } from "./expressions.ts";
import { lineOf, type Lowering, type Rules } from "./rule.ts";

/** A `case` with more tests than this would make too deep a chain of `if`. */
const MAX_CHAINED_TESTS = 40;
const ONE_LITERAL_CALL = /^\s*(::)?(Kernel\.)?\w+[ (]\s*(["'])[^"']*\3\s*\)?\s*(#.*)?$/;

export const CONTROL: Rules = {
  ProgramNode: body,
  ElseNode: body,
  EnsureNode: body,
  PreExecutionNode: body,
  StatementsNode: (node, lowering) => sequence(node.body.map((each) => statement(each, lowering))),
  ParenthesesNode: (node, { lower }) => lower(node.body),
  BeginNode: begin,
  RescueModifierNode: (node, { lower }) => ({
    is: "try",
    body: lower(node.expression),
    rescues: [{ errors: [standardError(node)], body: lower(node.rescueExpression) }],
  }),
  PostExecutionNode: (node, lowering) => ({
    is: "call",
    name: "at_exit",
    args: [],
    block: { parameters: [], body: body(node, lowering), loads: true },
    line: lineOf(node),
  }),
  IfNode: ({ predicate, statements, subsequent }, { lower }) => ({
    is: "if",
    test: lower(predicate),
    yes: lower(statements),
    no: subsequent ? lower(subsequent) : undefined,
  }),
  UnlessNode: ({ predicate, statements, elseClause }, { lower }) => ({
    is: "if",
    test: lower(predicate),
    no: lower(statements),
    yes: elseClause ? lower(elseClause) : undefined,
  }),
  CaseNode: caseWhen,
  CaseMatchNode: ({ predicate, conditions, elseClause }, { lower }) => ({
    is: "unknown",
    parts: [lower(predicate), ...[...conditions, elseClause].map((clause) => conditionally(lower(clause)))],
  }),
  WhileNode: loop,
  UntilNode: loop,
  ForNode: (node, { lower }) => ({
    is: "call",
    on: lower(node.collection),
    name: "each",
    args: [],
    block: { parameters: namesIn(node.index).map((name) => ({ name })), body: lower(node.statements) },
    line: lineOf(node),
  }),
  ReturnNode: (node, lowering) => jump("return", node, lowering),
  NextNode: (node, lowering) => jump("next", node, lowering),
  BreakNode: (node, lowering) => jump("break", node, lowering),
};

function body({ statements }: { statements: nodes.StatementsNode | null }, { lower }: Lowering): Code {
  return lower(statements);
}

function sequence(steps: Code[]): Code {
  return steps.length === 1 && steps[0] ? steps[0] : { is: "sequence", steps };
}

function conditionally(code: Code): If {
  return { is: "if", test: { is: "unknown" }, yes: code };
}

function statement(node: nodes.Node, { lower, source }: Lowering): Code {
  const code = lower(node);
  if (code.is === "call" && looksLikeLoad(code) && ONE_LITERAL_CALL.test(lineAround(source, node.location.startOffset)))
    code.alone = true;
  return code;
}

/** Reads a limited part of the line, so that a very long line with many requires stays cheap. */
function lineAround(source: Buffer, offset: number): string {
  const reach = 500;
  const before = source.toString("utf8", Math.max(0, offset - reach), offset);
  const [after = ""] = source.toString("utf8", offset, offset + reach).split(/\r?\n/, 1);
  return before.slice(before.lastIndexOf("\n") + 1) + after;
}

function begin(node: nodes.BeginNode, { lower }: Lowering): Code {
  const { statements, rescueClause, elseClause, ensureClause } = node;
  if (!rescueClause && !elseClause && !ensureClause) return lower(statements);
  const code: Try = { is: "try", body: lower(statements), rescues: [] };
  for (let clause = rescueClause; clause; clause = clause.subsequent) {
    const errors = clause.exceptions.length > 0 ? clause.exceptions.map(lower) : [standardError(clause)];
    const into = clause.reference ? lower(clause.reference) : undefined;
    code.rescues.push({ errors, into, body: lower(clause.statements) });
  }
  if (elseClause) code.otherwise = lower(elseClause);
  if (ensureClause) code.ensure = lower(ensureClause);
  return code;
}

function standardError(node: nodes.Node): Code {
  return { is: "constant", root: "::", path: ["StandardError"], line: lineOf(node) };
}

/** Becomes a chain of `if`. A very long `case` becomes a flat list of branches, each of which may run. */
function caseWhen({ predicate, conditions, elseClause }: nodes.CaseNode, { lower }: Lowering): Code {
  const setUp: Code[] = predicate ? [{ is: "assign", name: CASE_SUBJECT, value: lower(predicate) }] : [];
  const test = (pattern: nodes.Node): Code => {
    const on = lower(pattern);
    if (!predicate) return on;
    return { is: "call", on, name: "===", args: [{ is: "variable", name: CASE_SUBJECT }], line: lineOf(pattern) };
  };
  const clauses = conditions
    .filter((clause) => clause instanceof nodes.WhenNode)
    .map((clause) => ({ tests: clause.conditions.map(test), yes: lower(clause.statements) }));
  const otherwise = lower(elseClause);

  if (clauses.reduce((count, { tests }) => count + tests.length, 0) > MAX_CHAINED_TESTS) {
    const branches = clauses.map(({ tests, yes }) => conditionally(sequence([...tests, yes])));
    return { is: "unknown", parts: [...setUp, ...branches, conditionally(otherwise)] };
  }
  const anyOf = (tests: Code[]): Code =>
    tests.length > 0 ? tests.reduce((left, right) => ({ is: "or", left, right })) : { is: "unknown" };
  const chain = clauses.reduceRight<Code>(
    (no, { tests, yes }) => ({ is: "if", test: anyOf(tests), yes, no }),
    otherwise,
  );
  return sequence([...setUp, chain]);
}

/** A loop runs its body an unknown number of times, like `each` on an unknown receiver. */
function loop(node: nodes.WhileNode | nodes.UntilNode, { lower }: Lowering): Code {
  const on: Code = { is: "unknown", parts: [lower(node.predicate)] };
  const block = { parameters: [], body: lower(node.statements) };
  return { is: "call", on, name: "each", args: [], block, line: lineOf(node) };
}

function jump(
  is: "return" | "next" | "break",
  node: nodes.ReturnNode | nodes.NextNode | nodes.BreakNode,
  lowering: Lowering,
): Code {
  const items = argumentsOf(node, lowering);
  return { is, value: items.length > 1 ? { is: "array", items } : items[0], line: lineOf(node) };
}
