import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { standardLibrarySample } from "./support/corpus.ts";
import { copyByCursor } from "./support/cursor-copy.ts";
import { parse } from "./support/facts.ts";
import { FUZZ, nearlyRuby } from "./support/mutations.ts";

// The reader knows tree-sitter's private layout. If these fail after an upgrade, compare its offsets with subtree.h.

const texts = standardLibrarySample(60).map(({ text }) => text);

function expectSameTree(source: string) {
  const { root, errorLine } = parse(source);
  const expected = copyByCursor(source);
  if (JSON.stringify(root) !== JSON.stringify(expected.root)) expect(root).toEqual(expected.root);
  expect(errorLine !== undefined).toBe(expected.hasError);
}

test("real files give the tree that a cursor gives", () => {
  for (const text of texts) expectSameTree(text);
});

test.each([
  ["nothing", ""],
  ["only a comment", "\n\n# note\n"],
  ["long tokens and gaps", `${"a".repeat(300)}${"\n".repeat(40)}${" ".repeat(300)}b`],
  ["characters of two code units", 'a = "😀"; b 😀'],
  ["two heredocs on a line", "f(<<A, <<B).g\n#{a}\nA\nb\nB\n"],
  ["a missing token", "f(a\n"],
])("%s gives the tree that a cursor gives", (_, source) => expectSameTree(source));

test("broken files give the tree that a cursor gives", () => {
  fc.assert(fc.property(nearlyRuby(texts.filter(({ length }) => length < 2000)), expectSameTree), FUZZ);
});

test("a tree is read after the parser's memory has grown", () => {
  const { root } = parse("a(b, c)\n".repeat(60_000));
  expect(root.children.at(-1)).toMatchObject({ type: "call", line: 60_000 });
});
