import { expect, test } from "@jest/globals";
import type { Fix } from "../../../src/checks/finding.ts";
import { editLines, fitsEncoding } from "../../../src/compare/fixes/edit-lines.ts";

const MARK = "\xef\xbb\xbf";
const remove = (line: number): Fix => ({ action: "delete", line });
const insert = (line: number, text = "new"): Fix => ({ action: "insert", line, text });
const edited = (bytes: string, ...fixes: Fix[]) => editLines(Buffer.from(bytes, "latin1"), fixes).toString("latin1");

test.each([
  ["a\nb\nc", remove(2), "a\nc"],
  ["a\r\nb", remove(2), "a\r\n"],
  [`${MARK}a\r\nb\n`, remove(1), `${MARK}b\n`],
  ["a\nb\rc\n__END__\n\0\xff\r", remove(1), "b\rc\n__END__\n\0\xff\r"],
  [`${MARK}a\r\n`, insert(1), `${MARK}new\r\na\r\n`],
  ["a\nb\r\n", insert(2), "a\nnew\r\nb\r\n"],
  ["a\r\nb", insert(2, "\nnew\n"), "a\r\n\r\nnew\r\n\r\nb"],
  ["a\n", insert(1, "é"), "\xc3\xa9\na\n"],
  ["# \x83\x5c\na\n", insert(2), "# \x83\x5c\nnew\na\n"],
])("%j with %j is %j", (source, fix, expected) => expect(edited(source, fix)).toBe(expected));

test.each([
  ["a\n\nb\n", [remove(1)], "b\n"],
  ["# c\r\n\r\na\r\n\r\nb\r\n", [remove(3)], "# c\r\n\r\nb\r\n"],
  ["a\nb\n\nc\n", [remove(2)], "a\n\nc\n"],
  ["a\n\nb\nc\n", [remove(3)], "a\n\nc\n"],
  ["a\n\nb\nc\n\nd\n", [remove(3), remove(4)], "a\n\nd\n"],
  ["a\n\nb\n", [remove(1), insert(2)], "new\n\nb\n"],
])("a blank line goes only with a whole paragraph: %j", (source, fixes, expected) => {
  expect(edited(source, ...fixes)).toBe(expected);
});

test("lines that go to the same place are sorted, and share their blank lines", () => {
  expect(edited("a\nb\n", insert(2, "\nz\n"), insert(2, "\ny\n"))).toBe("a\n\ny\nz\n\nb\n");
});

test.each(["# \xe9\n", "# encoding: shift_jis\n"])("only ASCII is put into %j", (source) => {
  const fits = (text: string) => fitsEncoding(Buffer.from(source, "latin1"), insert(2, text));
  expect([fits("é"), fits("e")]).toEqual([false, true]);
});
