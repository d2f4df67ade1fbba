import { expect, test } from "@jest/globals";
import { expand, readData } from "../../src/catalog/data-format.ts";
import { RowIndex } from "../../src/catalog/row-index.ts";

test("a lookup gives the same before and after its prefix is indexed", () => {
  const index = new RowIndex<string>();
  index.add(["Time. parse at", "Time# to_date"], "first");
  index.add(["Time. now parse"], "second");
  const names = ["parse", "at", "now", "to_date", "par", "arse", "Time.", "parse at", ""];
  const answers = Array.from({ length: 100 }, () => JSON.stringify(names.map((name) => index.find("Time.", name))));
  const expected = [["first", "second"], ["first"], ["second"], [], [], [], [], [], []];
  expect([...new Set(answers)]).toEqual([JSON.stringify(expected)]);
});

test("every file of the standard library is found under its own folder", () => {
  const { files } = readData("stdlib");
  const index = new RowIndex<true>();
  index.add(files, true);
  expect(expand(files).length).toBeGreaterThan(1000);
  expect(expand(files).filter((name) => index.findPath(name, "/").length === 0)).toEqual([]);
});
