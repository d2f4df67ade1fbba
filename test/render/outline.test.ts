import { expect, test } from "@jest/globals";
import type { Report } from "../../src/compare/report.ts";
import { hasNews } from "../../src/compare/worth-a-comment.ts";
import { headline } from "../../src/render/outline.ts";
import { breach, cause, cycle, growth, report, warning } from "./support/reports.ts";

const shared = [cause(["lib/b.rb", "stdlib:set"])];
const gap = { file: "lib/a.rb", reason: "syntax", message: "It does not parse." } as const;

test.each<[string, Partial<Report>]>([
  ["1 forbidden dependency · 2 dead requires", { findings: [warning(), breach(), warning()] }],
  ["1 forbidden dependency (accepted)", { findings: [breach({ accepted: "ok" })] }],
  ["3 warnings", { findings: [warning(), cycle(["a.rb"]), warning({ kind: "double-load" })] }],
  ["2 more files load", { entries: [growth("exe/a", shared), growth("exe/b", shared)] }],
  ["1 new entry", { entries: [{ ...growth("exe/a", shared), before: undefined }] }],
  ["1 fixed", { findings: [breach({ status: "fixed" })] }],
  ["1 file not fully analysed", { notAnalysed: [gap, gap] }],
])("%s is news", (expected, parts) => {
  expect(headline(report(parts))).toBe(expected);
  expect(hasNews(report(parts))).toBe(true);
});

test.each<[string, Partial<Report>]>([
  ["no new findings, and no change in what loads", { entries: [growth("exe/a", [])] }],
  ["no new findings · 1 note", { notes: ["A rule matches nothing."] }],
  ["no findings", { command: "check", entries: [growth("exe/a", [])] }],
])("%s is no news", (expected, parts) => {
  expect(headline(report(parts))).toBe(expected);
  expect(hasNews(report(parts))).toBe(false);
});
