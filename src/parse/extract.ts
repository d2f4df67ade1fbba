import { type Code, stepsOf } from "./code.ts";
import { parseSkippingComments } from "./comment-runs.ts";
import { rubyOfTemplate } from "./erb.ts";
import { emptyFacts, type Facts, type Ignore, type Problem, type Syntax } from "./facts.ts";
import { takeInventory } from "./inventory.ts";
import { LimitExceeded, ParserGaveUp } from "./limits.ts";
import { FileLowering } from "./lowering.ts";
import { decodeSource, withoutData } from "./source-text.ts";
import type { ParseRuby, SyntaxTree } from "./syntax-node.ts";
import { wordsOf } from "./words.ts";

const IGNORE_COMMENT = /#\s*require-diff:ignore\b((?:[ ,]+[a-z]+-[a-z]+\b)*)/;
const MAY_LOAD = /(?<![\w@:$])(?:require(?:_relative|_dependency)?|(?<!(?<!Kernel)\.)load|autoload)(?:\(| +[^\s=])/g;

/** Reads one file's facts from its bytes. No content makes it throw: what it cannot read becomes `problem`. */
export function extractFacts(bytes: Uint8Array, syntax: Syntax, parse: ParseRuby): Facts {
  const text = decodeSource(bytes);
  if (syntax === "words") return { ...emptyFacts(), mentions: [...wordsOf(text)] };
  try {
    if (syntax === "erb") return templateFacts(text, parse);
    return (syntax === "loads" ? headerFacts(text, parse) : undefined) ?? rubyFacts(text, parse);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const problem: Problem = { reason: "limit", message: error.message };
    if (error instanceof ParserGaveUp) problem.transient = true;
    return { ...emptyFacts(problem), mentions: [...wordsOf(text)] };
  }
}

function rubyFacts(text: string, parse: ParseRuby): Facts {
  const code = withoutData(text);
  const facts = factsOf(code, parseSkippingComments(code, parse));
  if (code.length === text.length) return facts;
  // The marker ends nothing inside a heredoc, and then the code before it does not parse alone.
  if (facts.problem) return factsOf(text, parse(text));
  return text.includes("<%", code.length) ? mentioning(facts, text.slice(code.length)) : facts;
}

/** Parses up to the last line that might load something, if that much stands on its own. */
function headerFacts(text: string, parse: ParseRuby): Facts | undefined {
  const last = [...text.matchAll(MAY_LOAD)].at(-1);
  if (!last) return emptyFacts();
  const lineStart = text.lastIndexOf("\n", last.index) + 1;
  const lineEnd = text.indexOf("\n", last.index);
  if (lineStart !== last.index || lineEnd < 0) return undefined;
  const header = text.slice(0, lineEnd + 1);
  const tree = parse(header);
  return tree.errorLine === undefined ? factsOf(header, tree) : undefined;
}

function templateFacts(template: string, parse: ParseRuby): Facts {
  const ruby = rubyOfTemplate(template);
  const render = (body: Code): Code => ({ is: "lambda", block: { parameters: [], body, loads: true } });
  return { ...factsOf(ruby, parse(ruby), render), ignores: ignoresIn(template) };
}

function factsOf(source: string, tree: SyntaxTree, wrap = (code: Code): Code => code): Facts {
  const { root, errorLine } = tree;
  const facts = takeInventory(stepsOf(wrap(new FileLowering(tree.source).lower(root))));
  facts.ignores = ignoresIn(source);
  facts.firstCodeLine = root.children[0]?.line ?? 1;
  if (errorLine === undefined) return facts;
  facts.problem = { reason: "syntax", line: errorLine, message: "it does not parse as Ruby" };
  return mentioning(facts, source);
}

function mentioning(facts: Facts, text: string): Facts {
  return { ...facts, mentions: [...new Set([...facts.mentions, ...wordsOf(text)])] };
}

function ignoresIn(source: string): Ignore[] {
  if (!source.includes("require-diff:ignore")) return [];
  return source.split("\n").flatMap((text, index) => {
    const kinds = IGNORE_COMMENT.exec(text)?.[1];
    return kinds === undefined ? [] : [{ line: index + 1, kinds: kinds.split(/[ ,]+/).filter(Boolean) }];
  });
}
