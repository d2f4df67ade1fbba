import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseSkippingComments } from "../../src/parse/comment-runs.ts";
import { FileLowering } from "../../src/parse/lowering.ts";
import { factsIn, recordOf } from "../../src/parse/store/record.ts";
import type { SyntaxTree } from "../../src/parse/syntax-node.ts";
import { standardLibrarySample } from "./support/corpus.ts";
import { factsOf, parse } from "./support/facts.ts";
import { FUZZ, nearlyRuby } from "./support/mutations.ts";
import { plain } from "./support/plain.ts";

const sources = nearlyRuby(standardLibrarySample(200).flatMap(({ text }) => (text.length < 2000 ? [text] : [])));
const syntaxes = fc.constantFrom("ruby", "ruby", "loads", "erb", "words");

test("any bytes give facts whose lines exist, and which survive storage", () => {
  const bytes = fc.oneof({ weight: 5, arbitrary: sources.map((text) => Buffer.from(text)) }, fc.uint8Array());
  const property = fc.property(bytes, syntaxes, (content, syntax) => {
    const facts = plain(factsOf(content, syntax));
    const lineCount = content.filter((byte) => byte === 0x0a).length + 1;
    const lines = [...JSON.stringify(facts).matchAll(/"line":(\w+)/g)].map((match) => Number(match[1]));
    expect(lines.filter((line) => !(line >= 1 && line <= lineCount))).toEqual([]);
    expect(facts.problem?.reason).not.toBe("limit");
    expect(plain(factsIn(Buffer.from(recordOf(factsOf(content, syntax)))))).toEqual(facts);
  });
  fc.assert(property, FUZZ);
});

test("skipping comments changes nothing", () => {
  const codeOf = ({ source, root, errorLine }: SyntaxTree) => [new FileLowering(source).lower(root), errorLine];
  const property = fc.property(sources, (source) => {
    // The grammar rejects NUL in a comment, where Ruby does not.
    fc.pre(!source.includes("\0"));
    expect(codeOf(parseSkippingComments(source, parse))).toEqual(codeOf(parse(source)));
  });
  fc.assert(property, FUZZ);
});
