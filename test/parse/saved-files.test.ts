import { spawnSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { decodeText } from "../../src/parse/source-text.ts";
import { describeWith } from "../support/tools.ts";
import { factsOf, loadsOf } from "./support/facts.ts";

const CLEAN = `# A shop.
require "json"
module Shop
  TEXT = <<~TEXT
    a
  TEXT
  require_relative \\
    "cart" # require-diff:ignore dead-require
  def self.id = SecureRandom.hex
end
`;

const bytes = (text: string) => Buffer.from(text, "latin1");
const isRuby = (source: string | Buffer) => spawnSync("ruby", ["-c"], { input: source }).status === 0;

describeWith("ruby")("line ends and stray bytes", () => {
  test.each([
    ["a byte-order mark", `\xef\xbb\xbf${CLEAN}`],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["mixed line ends", CLEAN.replace("\n", "\r\n")],
    ["no final newline", CLEAN.trimEnd()],
    ["invalid bytes in a comment", CLEAN.replace("A shop", "Caf\xe9 \xff")],
    ["binary data after __END__", `${CLEAN}__END__\n\0\xff\xfe require "no"\n`],
    ["CRLF and __END__", `${CLEAN}__END__\nrequire "no"\n`.replaceAll("\n", "\r\n")],
    ["the end-of-file mark of DOS", `${CLEAN}\x1a`],
    ["padding with NUL", `${CLEAN}\0\0\0`],
  ])("a file with %s has the facts of a clean one", (_, text) => {
    expect(isRuby(bytes(text))).toBe(true);
    expect(factsOf(bytes(text))).toEqual(factsOf(CLEAN));
  });
});

describeWith("ruby")("a magic comment", () => {
  test.each([
    ["# encoding: iso-8859-1", "caf\xe9", "café"],
    ["#!/usr/bin/env ruby\n# -*- coding: ISO-8859-1 -*-", "caf\xe9", "café"],
    ["# vim: set fileencoding=cp1251", "\xff", "я"],
    ["# Encoding: EUC-JP", "\xc9\xbd", "表"],
    // The second byte of this character is a backslash.
    ["# encoding: Shift_JIS", "\x95\x5c", "表"],
    ["# coding: Windows-31J\r", "\x95\x5c", "表"],
  ])("%j is obeyed", (comment, encoded, feature) => {
    const source = bytes(`${comment}\nrequire "${encoded}"\nrequire "b"\n`);
    expect(isRuby(source)).toBe(true);
    expect(factsOf(source).features).toEqual([feature, "b"]);
  });

  test.each([
    ["#!/usr/bin/env ruby\r\n# coding: cp932\r", "\x95\x5c"],
    ["# encoding: cp950", "\xb3\x5c"],
  ])("%j keeps a character's second byte from escaping a quote", (comment, encoded) => {
    const source = bytes(`${comment}\nA = "${encoded}"\nrequire "b"\n`);
    expect(isRuby(source)).toBe(true);
    expect([factsOf(source).features, factsOf(source).problem]).toEqual([["b"], undefined]);
  });

  test.each(["binary", "IBM437"])("that names %s leaves the ASCII readable", (encoding) => {
    const facts = factsOf(bytes(`# encoding: ${encoding}\nA = "\xff\xe9"\nrequire "b"\n`));
    expect([facts.features, facts.problem]).toEqual([["b"], undefined]);
  });
});

test.each(["", "\n", "\xef\xbb\xbf", "# note", "__END__"])("the empty file %j does nothing", (text) => {
  expect(factsOf(bytes(text))).toMatchObject({ program: [], features: [] });
  expect(factsOf(bytes(text)).problem).toBeUndefined();
});

test.each([
  ["little-endian", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["big-endian", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
  ["unmarked", Buffer.from(CLEAN, "utf16le")],
])("%s UTF-16 is named as the cause", (_, source) => {
  expect(factsOf(source).problem).toEqual({ reason: "unreadable", message: expect.stringContaining("UTF-16") });
});

test("a template named .rb keeps its clear requires, and mentions the rest", () => {
  const facts = factsOf('require "json"\n\nclass <%= name %> < Base\n  <% if x -%>\n  Set.new\n  <% end -%>\nend\n');
  expect(facts).toMatchObject({ features: ["json"], problem: { reason: "syntax", line: 3 } });
  expect(facts.mentions).toEqual(expect.arrayContaining(["Base", "Set"]));
});

test("a file with a syntax error keeps the requires around it, says where it is, and mentions its words", () => {
  const source = 'require "a"\ndef b\n  c = ] Set\nend\nrequire "d"\n';
  expect(loadsOf(source)).toEqual(['1 require "a" in file', '5 require "d" in file']);
  expect(factsOf(source)).toMatchObject({
    problem: { reason: "syntax", line: 3 },
    mentions: expect.arrayContaining(["Set"]),
  });
});

test.each([
  ["a leading operator", "a\n  || Set"],
  ["an anonymous block argument", "def a(&)\n  b Set, &\nend"],
  ["a variable named _1, as Ruby 2.7 allows", "_1 = Set"],
  ["`else` with no `rescue`, as Ruby 2.5 allows", "begin\nelse\n  Set\nend"],
])("%s is read", (_, source) => {
  expect(factsOf(source).constantUses).toMatchObject([{ name: "Set" }]);
  expect(factsOf(source).problem).toBeUndefined();
});

test("a small text file such as .ruby-version is read in UTF-16 too", () => {
  const marked = Buffer.from("\ufeff3.3.1\r\n", "utf16le");
  for (const saved of [marked, Buffer.from(marked).swap16(), marked.subarray(2), Buffer.from("\ufeff3.3.1\r\n")])
    expect(decodeText(saved)).toBe("3.3.1\r\n");
});
