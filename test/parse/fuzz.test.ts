import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { factsIn, recordOf } from "../../src/parse/store/record.ts";
import { describeWith } from "../support/tools.ts";
import { standardLibrarySample } from "./support/corpus.ts";
import { factsOf } from "./support/facts.ts";
import { FUZZ, nearlyRuby } from "./support/mutations.ts";
import { plain } from "./support/plain.ts";

describeWith("ruby")("edited files of the standard library", () => {
  const syntaxes = fc.constantFrom("ruby", "ruby", "loads", "erb", "haml", "slim", "words", "data");

  test("any bytes give facts whose lines exist, and which survive storage", () => {
    const sources = nearlyRuby(standardLibrarySample(200).flatMap(({ text }) => (text.length < 2000 ? [text] : [])));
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
});
