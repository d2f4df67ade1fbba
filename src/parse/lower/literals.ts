import * as nodes from "@ruby/prism/src/nodes.js";
import { type Code, literalText } from "../code.ts";
import { contains } from "../walk.ts";
import { lineOf, type Lowering, type Rules } from "./rule.ts";

const MAX_NUMBERS = 100;

export const LITERALS: Rules = {
  NilNode: () => ({ is: "literal", value: null }),
  TrueNode: () => ({ is: "literal", value: true }),
  FalseNode: () => ({ is: "literal", value: false }),
  SelfNode: () => ({ is: "self" }),
  SourceFileNode: () => ({ is: "file" }),
  // Prism's JavaScript overflows at 2**31, so a long number is read from its digits.
  IntegerNode: ({ value, location }) =>
    number(location.length < 10 ? value : Number(location.slice().replaceAll("_", ""))),
  FloatNode: ({ value }) => number(value),
  StringNode: ({ unescaped }) => ({ is: "literal", value: unescaped.value }),
  InterpolatedStringNode: string,
  EmbeddedStatementsNode: ({ statements }, { lower }) => lower(statements),
  EmbeddedVariableNode: ({ variable }, { lower }) => lower(variable),
  XStringNode: (node) => shellCommand(node, { is: "literal", value: node.unescaped.value }),
  InterpolatedXStringNode: (node, lowering) => shellCommand(node, string(node, lowering)),
  SymbolNode: ({ unescaped }) => ({ is: "symbol", name: unescaped.value }),
  InterpolatedSymbolNode: ({ parts }, { lower }) => ({ is: "text", parts: parts.map(lower), symbol: true }),
  RegularExpressionNode: ({ contentLoc, closingLoc }) => ({
    is: "regexp",
    source: contentLoc.slice(),
    flags: closingLoc.slice().slice(1),
  }),
  ArrayNode: ({ elements }, { lower }) => {
    const items = elements.map(lower);
    return { is: "array", items: isTableOfNumbers(items) ? [{ is: "splat", of: { is: "unknown" } }] : items };
  },
  SplatNode: ({ expression }, lowering) => splat(expression, "*", lowering),
  AssocSplatNode: ({ value }, lowering) => splat(value, "**", lowering),
  ForwardingArgumentsNode: (_, lowering) => splat(null, "...", lowering),
  HashNode: hash,
  KeywordHashNode: hash,
  // The value that `{ name: }` leaves out.
  ImplicitNode: ({ value }, { lower }) => lower(value),
};

function number(value: number): Code {
  return Number.isFinite(value) ? { is: "literal", value } : { is: "unknown" };
}

/** Prism gives a part for each line of a `<<~` heredoc and for each string of `"a" "b"`. They are joined here. */
function string(node: { parts: nodes.Node[] }, { lower }: Lowering): Code {
  const parts: Code[] = [];
  for (const part of node.parts.map(lower)) {
    const before = literalText(parts.at(-1));
    const text = literalText(part);
    if (before === undefined || text === undefined) parts.push(part);
    else parts[parts.length - 1] = { is: "literal", value: before + text };
  }
  const whole = parts.length === 1 && node.parts[0] instanceof nodes.StringNode ? parts[0] : undefined;
  return whole ?? { is: "text", parts };
}

/** A bare `*` or `**` passes on the anonymous parameter with the same sign. */
function splat(operand: nodes.Node | null, sign: string, { lower }: Lowering): Code {
  return { is: "splat", of: operand ? lower(operand) : { is: "variable", name: sign } };
}

/** The tables of generated parsers can take megabytes, and their contents never decide what loads. */
function isTableOfNumbers(items: Code[]): boolean {
  const isOther = (code: Code): boolean =>
    code.is === "literal" ? typeof code.value === "string" : code.is !== "array";
  return items.length > MAX_NUMBERS && !items.some((item) => contains(item, isOther));
}

function shellCommand(node: nodes.Node, command: Code): Code {
  return { is: "call", name: "`", args: [command], line: lineOf(node) };
}

function hash({ elements }: { elements: nodes.Node[] }, { lower }: Lowering): Code {
  const pairs = elements.map((element): [Code, Code] =>
    element instanceof nodes.AssocNode
      ? [lower(element.key), lower(element.value)]
      : [{ is: "unknown" }, lower(element)],
  );
  return { is: "hash", pairs: isTableOfNumbers(pairs.flat()) ? [[{ is: "unknown" }, { is: "unknown" }]] : pairs };
}
