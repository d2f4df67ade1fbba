import { type Code, literalText } from "../code.ts";
import { field, type SyntaxNode } from "../syntax-node.ts";
import { unescape, unescapeQuoted } from "./escapes.ts";
import type { Lowering, Rules } from "./rule.ts";

export const LITERALS: Rules = {
  nil: () => ({ is: "literal", value: null }),
  true: () => ({ is: "literal", value: true }),
  false: () => ({ is: "literal", value: false }),
  self: () => ({ is: "self" }),
  file: () => ({ is: "file" }),
  integer: number,
  float: number,
  string,
  bare_string: string,
  heredoc_beginning: (node, lowering) => ({ is: "unknown", parts: partsOf(node, lowering) }),
  subshell: (node, lowering) => ({ is: "call", name: "`", args: partsOf(node, lowering), line: node.line }),
  chained_string: (node, { lower }) => ({ is: "text", parts: node.children.map(lower) }),
  string_content: (node) => ({ is: "literal", value: node.text }),
  heredoc_content: (node) => ({ is: "literal", value: node.text }),
  escape_sequence: (node) => ({ is: "literal", value: unescape(node.text.slice(1)) }),
  simple_symbol: (node) => ({ is: "symbol", name: node.text.slice(1) }),
  hash_key_symbol: (node) => ({ is: "symbol", name: node.text }),
  delimited_symbol: symbol,
  bare_symbol: symbol,
  regex: regexp,
  array,
  string_array: array,
  symbol_array: array,
  right_assignment_list: array,
  splat_argument: (node, { lower }) => ({ is: "splat", of: lower(node.children[0]) }),
  hash: (node, lowering) => hashOf(node.children, lowering),
};

export function hashOf(entries: SyntaxNode[], lowering: Lowering): Code {
  const pairs = entries.map((entry): [Code, Code] => {
    const key = field(entry, "key");
    if (!key) return [{ is: "unknown" }, lowering.lower(entry)];
    // `{ name: }` is short for `{ name: name }`.
    const value = field(entry, "value") ?? { ...key, type: /^[A-Z]/.test(key.text) ? "constant" : "identifier" };
    return [lowering.lower(key), lowering.lower(value)];
  });
  return { is: "hash", pairs };
}

function number(node: SyntaxNode): Code {
  const value = Number(node.text.replaceAll("_", ""));
  return Number.isFinite(value) && !/^0\d/.test(node.text) ? { is: "literal", value } : { is: "unknown" };
}

function array(node: SyntaxNode, { lower }: Lowering): Code {
  return { is: "array", items: node.children.map(lower) };
}

function partsOf(node: SyntaxNode, { lower }: Lowering): Code[] {
  return node.children.filter(({ type }) => type !== "heredoc_end").map(lower);
}

function string(node: SyntaxNode, lowering: Lowering): Code {
  const parts = partsOf(node, lowering);
  if (node.children.some(({ type }) => type === "interpolation")) return { is: "text", parts };
  const text = parts.map(literalText).join("");
  return { is: "literal", value: text.includes("\\") ? unescapeQuoted(text, lowering.source, node.start) : text };
}

function symbol(node: SyntaxNode, lowering: Lowering): Code {
  const text = string(node, lowering);
  return text.is === "text" ? { ...text, symbol: true } : { is: "symbol", name: literalText(text) ?? "" };
}

function regexp(node: SyntaxNode, lowering: Lowering): Code {
  const last = node.children.at(-1);
  if (!last || node.children.some(({ type }) => type === "interpolation")) {
    return { is: "unknown", parts: partsOf(node, lowering) };
  }
  const afterDelimiter = last.start + last.text.length + 1;
  const flags = /^[a-z]*/.exec(lowering.source.slice(afterDelimiter, afterDelimiter + 8))?.[0] ?? "";
  return { is: "regexp", source: node.children.map(({ text }) => text).join(""), flags };
}
