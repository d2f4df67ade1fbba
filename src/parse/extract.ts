import { type Code, stepsOf } from "./code.ts";
import { parseSkippingComments } from "./comment-runs.ts";
import { rubyOfTemplate } from "./erb.ts";
import { emptyFacts, type Facts, type Ignore, type Problem, type Syntax } from "./facts.ts";
import { respelled } from "./grammar-gaps.ts";
import { takeInventory } from "./inventory.ts";
import { LimitExceeded, ParserGaveUp } from "./limits.ts";
import { FileLowering } from "./lowering.ts";
import { decodeSource, isUtf16 } from "./source-text.ts";
import { childOfType, type ParseRuby, type SyntaxTree } from "./syntax-node.ts";
import { wordsOf } from "./words.ts";

const IGNORE_COMMENT = /#\s*require-diff:ignore\b((?:[ ,]+[a-z]+-[a-z]+\b)*)/;
const UTF_16: Problem = {
  reason: "unreadable",
  message: "it is saved as UTF-16, which Ruby cannot read; save it as UTF-8",
};
const END_MARKER = /__END__(?<=(?:^|\n)__END__)(?=\n|$)/;
const RUBY_TAG = /(?<=!ruby\/[\w-]+:)[\w:]+/g;
const CONTINUES_CALL = /^\s*&?\./;
const MAY_LOAD =
  /(?<![\w@$]|(?<!:):)(?:require(?:_relative|_dependency)?|(?<!(?<!Kernel|self)\.)load|autoload)(?:[("']|[ \t]+[^\s=])/g;

/** Reads one file's facts from its bytes. No content makes it throw: what it cannot read becomes `problem`. */
export function extractFacts(bytes: Uint8Array, syntax: Syntax, parse: ParseRuby): Facts {
  const text = decodeSource(bytes);
  if (isUtf16(bytes)) return mentioning(emptyFacts(UTF_16), text.replaceAll("\0", ""));
  if (syntax === "words") return mentioning(emptyFacts(), text);
  if (syntax === "yaml") return mentioning(emptyFacts(), [rubyOfTemplate(text), text.match(RUBY_TAG)].join());
  try {
    if (syntax === "erb") return templateFacts(text, parse);
    return (syntax === "loads" ? headerFacts(text, parse) : undefined) ?? rubyFacts(text, parse);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const problem: Problem = { reason: "limit", message: error.message };
    if (error instanceof ParserGaveUp) problem.transient = true;
    return mentioning(emptyFacts(problem), text);
  }
}

/** The data after `__END__` may be large or binary, so it is kept from the parser. */
function rubyFacts(text: string, parse: ParseRuby): Facts {
  const end = END_MARKER.exec(text)?.index;
  const facts = end === undefined ? undefined : factsOfStart(text.slice(0, end), parse);
  if (!facts) return factsOf(text, bestTreeOf(text, parse));
  return text.includes("<%", end) ? mentioning(facts, text.slice(end)) : facts;
}

/** Parses up to the last line that might load something, if that much stands on its own. */
function headerFacts(text: string, parse: ParseRuby): Facts | undefined {
  const last = [...text.matchAll(MAY_LOAD)].at(-1);
  if (!last) return emptyFacts();
  const lineStart = text.lastIndexOf("\n", last.index) + 1;
  const lineEnd = text.indexOf("\n", last.index) + 1;
  if (lineStart !== last.index || lineEnd === 0 || text[lineEnd - 2] === "\\") return undefined;
  const header = text.slice(0, lineEnd);
  if (END_MARKER.test(header) || CONTINUES_CALL.test(text.slice(lineEnd, lineEnd + 200))) return undefined;
  return factsOfStart(header, parse);
}

/** Nothing unless these lines are whole code. The grammar lets a heredoc run to the end, but then it hides the marker. */
function factsOfStart(lines: string, parse: ParseRuby): Facts | undefined {
  const tree = bestTreeOf(`${lines}__END__\ndata\n`, parse);
  return tree.errorLine === undefined && childOfType(tree.root, "uninterpreted") ? factsOf(lines, tree) : undefined;
}

function bestTreeOf(source: string, parse: ParseRuby): SyntaxTree {
  const tree = parseSkippingComments(source, parse);
  const other = tree.errorLine === undefined ? source : respelled(source);
  const retried = other === source ? tree : parse(other);
  return retried.errorLine === undefined ? retried : tree;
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
