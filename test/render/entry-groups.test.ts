import { expect, test } from "@jest/globals";
import type { EntryChange } from "../../src/compare/report.ts";
import { entryGroups } from "../../src/render/entry-groups.ts";
import { cause, growth, report } from "./support/reports.ts";

const inCore = cause(["stdlib:set"], { file: "core/lib/core/list.rb" });
const inWeb = cause(["gem:rack"], { file: "web/lib/web.rb" });
const namesOf = (...entries: EntryChange[]) =>
  entryGroups(report({ entries }), "added").map((group) => group.map(({ entry }) => entry));

test("an entry whose change is part of another's is listed with it", () => {
  expect(namesOf(growth("core.rb", [inCore]), growth("web.rb", [inCore, inWeb]))).toEqual([["web.rb", "core.rb"]]);
});

test("the same file, loaded by another line, is another change", () => {
  expect(namesOf(growth("a.rb", [inCore]), growth("b.rb", [{ ...inCore, line: 2 }]))).toEqual([["a.rb"], ["b.rb"]]);
});

test("of equal entries, the one nearest to the line speaks for the rest", () => {
  const entries = ["admin/lib/admin.rb", "core/lib/core.rb"].map((entry) => growth(entry, [inCore]));
  expect(namesOf(...entries)).toEqual([["core/lib/core.rb", "admin/lib/admin.rb"]]);
});

test("a new entry comes after those that grew, however much it loads", () => {
  const fresh = { ...growth("exe/new", [inCore, inWeb]), before: undefined };
  expect(namesOf(fresh, growth("core.rb", [inCore]))).toEqual([["core.rb"], ["exe/new"]]);
});
