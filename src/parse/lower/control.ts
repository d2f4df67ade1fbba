import type { Code, If, Try } from "../code.ts";
import { childOfType, field, type SyntaxNode } from "../syntax-node.ts";
import { looksLikeLoad } from "../walk.ts";
import { declareAll } from "./blocks.ts";
import type { Lowering, Rules } from "./rule.ts";

const CLAUSES = new Set(["rescue", "else", "ensure"]);
/** No Ruby variable can have this name. */
const CASE_SUBJECT = "case subject";

export const CONTROL: Rules = {
  program: (node, { lower }) => sequence(node.children.filter(({ type }) => type !== "uninterpreted").map(lower)),
  body_statement: body,
  block_body: body,
  begin: body,
  begin_block: body,
  then: body,
  else: body,
  ensure: body,
  do: body,
  interpolation: body,
  parenthesized_statements: body,
  block: (node, { lower }) => lower(field(node, "body")),
  do_block: (node, { lower }) => lower(field(node, "body")),
  end_block: (node, lowering) => ({
    is: "call",
    name: "at_exit",
    args: [],
    block: { parameters: [], body: body(node, lowering), loads: true },
    line: node.line,
  }),
  if: branch,
  elsif: branch,
  conditional: branch,
  if_modifier: branch,
  unless: invertedBranch,
  unless_modifier: invertedBranch,
  case: caseWhen,
  in_clause: patternClause,
  match_pattern: patternClause,
  test_pattern: patternClause,
  while: loop,
  until: loop,
  while_modifier: loop,
  until_modifier: loop,
  for: forLoop,
  return: jump,
  next: jump,
  break: jump,
  rescue_modifier: (node, { lower }) => ({
    is: "try",
    body: lower(field(node, "body")),
    rescues: [{ errors: [standardError(node)], body: lower(field(node, "handler")) }],
  }),
  ERROR: unparsed,
};

function sequence(steps: Code[]): Code {
  return steps.length === 1 && steps[0] ? steps[0] : { is: "sequence", steps };
}

function later(code: Code): Code {
  return { is: "lambda", block: { parameters: [], body: code, loads: true } };
}

function perhaps(code: Code): If {
  return { is: "if", test: { is: "unknown" }, yes: code };
}

function body(node: SyntaxNode, lowering: Lowering): Code {
  const statements = node.children.filter(({ type }) => !CLAUSES.has(type));
  const steps = sequence(statements.map(lowering.lower));
  if (statements.length === node.children.length) return steps;

  const rescues = node.children.filter(({ type }) => type === "rescue").map((clause) => rescue(clause, lowering));
  const code: Try = { is: "try", body: steps, rescues };
  const [otherwise, ensure] = [childOfType(node, "else"), childOfType(node, "ensure")];
  if (otherwise) code.otherwise = lowering.lower(otherwise);
  if (ensure) code.ensure = lowering.lower(ensure);
  return code;
}

function rescue(clause: SyntaxNode, lowering: Lowering): Try["rescues"][number] {
  const variable = field(clause, "variable");
  if (variable) declareAll(variable, lowering);
  const errors = field(clause, "exceptions")?.children.map(lowering.lower) ?? [standardError(clause)];
  return { errors, body: lowering.lower(field(clause, "body")) };
}

function standardError({ line }: SyntaxNode): Code {
  return { is: "constant", root: "::", path: ["StandardError"], line };
}

function branch(node: SyntaxNode, { lower }: Lowering): If {
  // A modifier's body is written first, and so declares its variables first.
  const modified = field(node, "body");
  const yes = modified && lower(modified);
  const test = lower(field(node, "condition"));
  const alternative = field(node, "alternative");
  return { is: "if", test, yes: yes ?? lower(field(node, "consequence")), no: alternative && lower(alternative) };
}

function invertedBranch(node: SyntaxNode, lowering: Lowering): If {
  const { test, yes, no } = branch(node, lowering);
  return { is: "if", test, yes: no, no: yes };
}

/** Becomes a chain of `if`, or for a very long `case` a flat list of branches that may each run. */
function caseWhen(node: SyntaxNode, { lower }: Lowering): Code {
  const subject = field(node, "value");
  const setUp: Code[] = subject ? [{ is: "assign", name: CASE_SUBJECT, value: lower(subject) }] : [];
  const test = (pattern: SyntaxNode): Code => {
    const on = lower(pattern.children[0]);
    return subject
      ? { is: "call", on, name: "===", args: [{ is: "variable", name: CASE_SUBJECT }], line: pattern.line }
      : on;
  };
  const clauses = node.children
    .filter(({ type }) => type === "when")
    .map((clause) => ({
      tests: clause.children.filter(({ type }) => type === "pattern").map(test),
      yes: lower(field(clause, "body")),
    }));
  const otherwise = lower(childOfType(node, "else"));

  if (clauses.reduce((count, { tests }) => count + tests.length, 0) > 40) {
    const branches = clauses.map(({ tests, yes }) => perhaps(sequence([...tests, yes])));
    return { is: "unknown", parts: [...setUp, ...branches, perhaps(otherwise)] };
  }
  const anyOf = (tests: Code[]): Code =>
    tests.length > 0 ? tests.reduce((left, right) => ({ is: "or", left, right })) : { is: "unknown" };
  const chain = clauses.reduceRight<Code>(
    (no, { tests, yes }) => ({ is: "if", test: anyOf(tests), yes, no }),
    otherwise,
  );
  return sequence([...setUp, chain]);
}

function patternClause(node: SyntaxNode, lowering: Lowering): Code {
  const pattern = field(node, "pattern");
  if (pattern) declareAll(pattern, lowering);
  return { is: "unknown", parts: [perhaps(sequence(node.children.map(lowering.lower)))] };
}

/** A loop runs its body an unknown number of times, like `each` on an unknown receiver. */
function loop(node: SyntaxNode, { lower }: Lowering): Code {
  const on: Code = { is: "unknown", parts: [lower(field(node, "condition"))] };
  const block = { parameters: [], body: lower(field(node, "body")) };
  return { is: "call", on, name: "each", args: [], block, line: node.line };
}

function forLoop(node: SyntaxNode, lowering: Lowering): Code {
  const on = lowering.lower(field(node, "value")?.children[0]);
  const pattern = field(node, "pattern");
  const parameters = (pattern ? declareAll(pattern, lowering) : []).map((name) => ({ name }));
  const block = { parameters, body: lowering.lower(field(node, "body")) };
  return { is: "call", on, name: "each", args: [], block, line: node.line };
}

function jump(node: SyntaxNode, { lower }: Lowering): Code {
  const is = node.type === "return" || node.type === "next" ? node.type : "break";
  const items = node.children[0]?.children.map(lower) ?? [];
  return { is, value: items.length > 1 ? { is: "array", items } : items[0] };
}

/** Where the grammar gives up, nesting is lost. Only a load at the very start of a line is clearly top-level. */
function unparsed(node: SyntaxNode, { lower, source }: Lowering): Code {
  const steps = node.children.map((child) => {
    const code = lower(child);
    const startsLine = child.start === 0 || source[child.start - 1] === "\n";
    return startsLine && (looksLikeLoad(code) || code.is === "open") ? code : later(code);
  });
  return { is: "sequence", steps };
}
