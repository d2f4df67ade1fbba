import type { Node } from "@ruby/prism/src/nodes.js";
import { type Code, stepsOf } from "./code.ts";
import { emptyFacts, type Facts, type Ignore, type Problem, type Syntax } from "./facts.ts";
import { saysGenerated } from "./generated-header.ts";
import { takeInventory } from "./inventory.ts";
import { LimitExceeded, MAX_PARSE_MILLISECONDS, MAX_UNTIMED_BYTES, ParserGaveUp } from "./limits.ts";
import { lineOf } from "./lower/rule.ts";
import { FileLowering } from "./lowering.ts";
import { type ParsedRuby, parseRuby } from "./prism.ts";
import { decodeText, utf16Of } from "./source-text.ts";
import { rubyOfErb } from "./templates/erb.ts";
import { rubyOfHaml } from "./templates/haml.ts";
import { rubyOfSlim } from "./templates/slim.ts";
import { withTimeLimit } from "./time-limit.ts";
import { wordsOf } from "./words.ts";

const IGNORE_COMMENT = /#\s*require-diff:ignore\b((?:[ ,]+[a-z]+-[a-z]+\b)*)/;
const UTF_16: Problem = {
  reason: "unreadable",
  message: "it is saved as UTF-16, which Ruby cannot read; save it as UTF-8",
};
const [TAB, NEWLINE, SPACE] = Buffer.from("\t\n ");
const BOM = Buffer.from("\ufeff");
const RUBY_TAG = /(?<=!ruby\/[\w-]+:)[\w:]+/g;
/** A program may look a class up by a value, as in `adapter: Ink` or `- ink`. */
const ONE_WORD_VALUE = /(?<=[:-] ["':]{0,3})[A-Za-z][\w:-]*(?=["']?[ \t]*(#|\r?$))/gm;
const CONTINUES_LINE = /^\s*(&?\.|&&|\|\||and\b|or\b)/;
const MAY_LOAD =
  /(?<![\w@$]|(?<!:):)(?:require(?:_relative|_dependency)?|(?<!(?<!Kernel|self)\.)load|autoload)(?:[("']|[ \t]+[^\s=])/g;

/** Reads one file's facts from its bytes. It never throws on bad content: that is reported in `problem`. */
export function extractFacts(bytes: Uint8Array, syntax: Syntax, maxMilliseconds = MAX_PARSE_MILLISECONDS): Facts {
  const source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const extract = (): Facts => factsBySyntax(source, syntax);
    return source.length > MAX_UNTIMED_BYTES ? withTimeLimit(maxMilliseconds, extract) : extract();
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const problem: Problem = { reason: "limit", message: error.message };
    if (error instanceof ParserGaveUp) problem.transient = true;
    return mentioning(emptyFacts(problem), decodeText(source));
  }
}

function factsBySyntax(source: Buffer, syntax: Syntax): Facts {
  if (syntax === "words") return mentioning(emptyFacts(), decodeText(source));
  if (syntax === "data") return dataFacts(decodeText(source));
  if (utf16Of(source)) return mentioning(emptyFacts(UTF_16), decodeText(source));
  switch (syntax) {
    case "ruby":
      return rubyFacts(source);
    case "loads":
      return headerFacts(source) ?? rubyFacts(source);
    case "erb":
      return templateFacts(source, rubyOfErb);
    case "haml":
    case "slim":
      // Haml and Slim filters can hold Ruby that we do not extract, so every word of the template also counts as a
      // mention.
      return mentioning(templateFacts(source, syntax === "haml" ? rubyOfHaml : rubyOfSlim), decodeText(source));
  }
}

function dataFacts(text: string): Facts {
  return mentioning(emptyFacts(), [rubyOfErb(text), text.match(RUBY_TAG), text.match(ONE_WORD_VALUE)].join());
}

function rubyFacts(source: Buffer): Facts {
  const parsed = parseRuby(source);
  const facts = factsOf(source, parsed);
  // The data after `__END__` is often a template.
  const data = source.subarray(parsed.dataStart ?? source.length);
  return data.includes("<%") ? mentioning(facts, data.toString()) : facts;
}

/** Parses only as far as the last line that might load something, if the file is valid Ruby when cut there. */
function headerFacts(source: Buffer): Facts | undefined {
  // In Latin-1, an index into the text is also an offset into the bytes.
  const text = source.toString("latin1");
  const last = [...text.matchAll(MAY_LOAD)].at(-1);
  if (!last) return emptyFacts();
  const lineStart = text.lastIndexOf("\n", last.index) + 1;
  const lineEnd = text.indexOf("\n", last.index) + 1;
  if (lineStart !== last.index || lineEnd === 0) return undefined;
  if (/\\\r?\n$/.test(text.slice(lineStart, lineEnd)) || CONTINUES_LINE.test(text.slice(lineEnd, lineEnd + 200)))
    return undefined;
  const header = source.subarray(0, lineEnd);
  const parsed = parseRuby(header);
  return parsed.errorLine === undefined ? factsOf(header, parsed) : undefined;
}

/** A template's code runs when it is rendered, so it is wrapped in a lambda. */
function templateFacts(template: Buffer, rubyOf: (text: string) => string): Facts {
  const ruby = Buffer.from(rubyOf(decodeText(template)));
  const render = (body: Code): Code => ({ is: "lambda", block: { parameters: [], body, loads: true } });
  return { ...factsOf(ruby, parseRuby(ruby), render), ignores: ignoresIn(template) };
}

function factsOf(source: Buffer, { root, errorLine, dataStart }: ParsedRuby, wrap = (code: Code): Code => code): Facts {
  const facts = takeInventory(stepsOf(wrap(new FileLowering(source).lower(root))));
  facts.ignores = ignoresIn(source.subarray(0, dataStart));
  const [firstStatement] = root.statements.body;
  if (saysGenerated(source.subarray(0, firstStatement?.location.startOffset))) facts.generated = true;
  facts.statementLines = root.statements.body.filter((node) => startsLine(node, source)).map(lineOf);
  if (errorLine === undefined) return facts;
  facts.problem = { reason: "syntax", line: errorLine, message: "it does not parse as Ruby" };
  return mentioning(facts, source.toString());
}

function startsLine({ location }: Node, source: Buffer): boolean {
  let start = location.startOffset;
  while (source[start - 1] === SPACE || source[start - 1] === TAB) start -= 1;
  return (
    start === 0 || source[start - 1] === NEWLINE || (start === BOM.length && BOM.equals(source.subarray(0, start)))
  );
}

function mentioning(facts: Facts, text: string): Facts {
  return { ...facts, mentions: [...new Set([...facts.mentions, ...wordsOf(text)])] };
}

function ignoresIn(source: Buffer): Ignore[] {
  if (!source.includes("require-diff:ignore")) return [];
  const lines = source.toString().split("\n");
  return lines.flatMap((text, index) => {
    const kinds = IGNORE_COMMENT.exec(text)?.[1];
    return kinds === undefined ? [] : [{ line: index + 1, kinds: kinds.split(/[ ,]+/).filter(Boolean) }];
  });
}
