import type { Fix } from "../finding.ts";
import type { Lines } from "./lines.ts";

/** A top-level line that holds one require and nothing else. */
export interface RequireLine {
  line: number;
  feature: string;
  /** It loads a standard library or a gem, and not a file of the repository. */
  isLibrary: boolean;
}

export interface Insertion {
  /** With double quotes, as in `require "set"`. */
  statement: string;
  feature: string;
  isLibrary: boolean;
  /**
   * The top-level statements before which the require may be inserted, from the earliest allowed one to the one with
   * the use.
   */
  statementLines: [number, ...number[]];
  requires: RequireLine[];
}

const WRITTEN_REQUIRE = /^(\s*)require(?:_relative)?(\(\s*|\s*)(["']).*?\3(\s*\))?/;
const STRING = /^[^#"'\n]*(["'])(?:(?!\1|#\{|\\).)*\1/gm;

/** Puts a new require where the file's author would, and writes it as they would. */
export function insertionIn(lines: Lines, insertion: Insertion): Fix {
  const { statement, statementLines } = insertion;
  const [first] = statementLines;
  const last = statementLines.at(-1) ?? first;
  const requires = insertion.requires.filter(({ line }) => line >= first && line < last);
  const example = requires[0] ?? insertion.requires[0];
  const text = inStyleOf(example && lines.at(example.line), statement, lines);

  if (requires.length > 0) return { action: "insert", line: lineAmong(requires, insertion, lines), text };
  const line = lines.startOfDescription(first);
  const previous = insertion.requires.findLast((each) => each.line < line)?.line;
  if (previous !== undefined && previous === lines.lastTextAbove(line)) {
    return { action: "insert", line: previous + 1, text };
  }
  return { action: "insert", line, text: `${lines.isBlank(line - 1) ? "" : "\n"}${text}\n` };
}

/** Libraries go before the repository's own files, and into alphabetical order where the file keeps one. */
function lineAmong(requires: RequireLine[], { feature, isLibrary }: Insertion, lines: Lines): number {
  const libraries = requires.filter((each) => each.isLibrary);
  // A file of the repository goes last, since it may rely on any of the requires above it.
  const peers = isLibrary ? libraries : requires;
  const isSorted = peers.every((each, index) => (peers[index - 1]?.feature ?? "") <= each.feature);
  const follower = peers.length === 0 ? requires[0] : peers.find((each) => each.feature > feature);
  if (isLibrary && isSorted && follower) return lines.startOfDescription(follower.line);
  return lines.endOfTrailingComment(peers.at(-1)?.line ?? 0) + 1;
}

function inStyleOf(example: string | undefined, statement: string, lines: Lines): string {
  const [, indent = "", open = " ", quote = usualQuote(lines), close = ""] = WRITTEN_REQUIRE.exec(example ?? "") ?? [];
  // Escapes mean something else between single quotes.
  const [, method, feature] = /^(\w+) "([^\\']*)"$/.exec(statement) ?? [];
  if (method === undefined) return indent + statement;
  const call =
    open.startsWith("(") && close ? `${open}${quote}${feature}${quote}${close}` : ` ${quote}${feature}${quote}`;
  return indent + method + call;
}

/** Strings with interpolation or escapes need double quotes, so they say nothing about the author's habit. */
function usualQuote({ text }: Lines): string {
  const quotes = Array.from(text.matchAll(STRING), ([, quote]) => quote);
  return quotes.filter((quote) => quote === "'").length * 2 > quotes.length ? "'" : '"';
}
