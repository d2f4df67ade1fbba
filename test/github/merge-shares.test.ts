import { expect, test } from "@jest/globals";
import type { Report } from "../../src/compare/report.ts";
import { mergeShares } from "../../src/github/merge-shares.ts";
import { breach, fullReport, report, warning } from "../render/support/reports.ts";

function merged(first: Partial<Report>, second: Partial<Report>) {
  const share = (parts: Partial<Report>, index: number) => ({
    ...report(parts),
    github: { share: { index, total: 2 }, headLines: [] },
  });
  return mergeShares([share(second, 2), share(first, 1)]);
}

test("traces keep the order of their shares, and each keeps its own failure", () => {
  const tracing = (command: string) => ({
    traces: [{ ...fullReport().traces[0]!, command }],
    findings: [breach({ kind: "boot-failure", rule: undefined, message: `\`${command}\` fails.` })],
  });
  expect(merged(tracing("web"), tracing("worker"))).toMatchObject({
    traces: [{ command: "web" }, { command: "worker" }],
    findings: [{ message: "`web` fails." }, { message: "`worker` fails." }],
  });
});

test("a fault that two shares found is reported once, and the worst comes first", () => {
  const missing = (message: string) => warning({ kind: "missing-require", message });
  const { findings } = merged({ findings: [missing("From web.")] }, { findings: [missing("From worker."), breach()] });
  expect(findings).toEqual([breach(), missing("From web.")]);
});

test.each(["orphan-file", "dead-require"] as const)("%s stands only if every share finds it", (kind) => {
  const found = (...files: string[]) => ({ findings: files.map((file) => warning({ kind, file })) });
  expect(merged(found("a.rb", "b.rb"), found("b.rb"))).toMatchObject(found("b.rb"));
});

test("a file that the gemspec leaves out needs only one share to load it", () => {
  const findings = [warning({ kind: "orphan-file", target: "shop.gemspec" })];
  expect(merged({ findings }, {})).toMatchObject({ findings });
});
