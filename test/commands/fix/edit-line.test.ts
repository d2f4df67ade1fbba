import { expect, test } from "@jest/globals";
import type { Fix } from "../../../src/checks/finding.ts";
import { editLine } from "../../../src/commands/fix/edit-line.ts";

const MARK = "\xef\xbb\xbf";
const remove = (line: number): Fix => ({ action: "delete", line });
const insert = (line: number, text = "new"): Fix => ({ action: "insert", line, text });
const edited = (bytes: string, fix: Fix) => editLine(Buffer.from(bytes, "latin1"), fix).toString("latin1");

test.each([
  ["a\nb\nc", remove(2), "a\nc"],
  ["a\r\nb", remove(2), "a\r\n"],
  [`${MARK}a\r\nb\n`, remove(1), `${MARK}b\n`],
  ["a\nb\rc\n__END__\n\0\xff\r", remove(1), "b\rc\n__END__\n\0\xff\r"],
  [`${MARK}a\r\n`, insert(1), `${MARK}new\r\na\r\n`],
  ["a\nb\r\n", insert(2), "a\nnew\r\nb\r\n"],
  ["a\r\nb", insert(3), "a\r\nb\r\nnew"],
  ["", insert(1), "new\n"],
  ["a\n", insert(1, "é"), "\xc3\xa9\na\n"],
  ["# \x83\x5c\n", insert(2), "# \x83\x5c\nnew\n"],
])("%j with %j is %j", (source, fix, expected) => expect(edited(source, fix)).toBe(expected));

test.each([
  ["a\n\nb\n", remove(1), "b\n"],
  ["# c\r\n\r\na\r\n\r\nb\r\n", remove(3), "# c\r\n\r\nb\r\n"],
  ["a\nb\n\nc\n", remove(2), "a\n\nc\n"],
  ["a\n\nb\nc\n", remove(3), "a\n\nc\n"],
])("a line that was a paragraph takes its blank line along: %j", (source, fix, expected) => {
  expect(edited(source, fix)).toBe(expected);
});

test.each(["# \xe9\n", "# encoding: shift_jis\n"])("UTF-8 is not put into %j", (source) => {
  expect(() => edited(source, insert(2, "é"))).toThrow("the file is not UTF-8");
});
