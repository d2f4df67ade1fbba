import type { SpawnSyncOptions } from "node:child_process";
import { expect } from "@jest/globals";
import type { Report } from "../../../src/compare/report.ts";
import { runCli } from "../../support/cli.ts";

/** Runs `diff` or `check` for its report. Each warning and error is also given as "KIND FILE:LINE". */
export function review(dir: string, args: string[], options?: SpawnSyncOptions) {
  const { status, stdout, stderr } = runCli(dir, [...args, "--format", "json"], options);
  if (status !== 0 && status !== 1) throw new Error(`It exited with ${status}: ${stderr}`);
  const report: Report = JSON.parse(stdout);
  const findings = report.findings
    .filter(({ severity, status }) => severity !== "notice" && status !== "fixed")
    .map(({ kind, file, line }) => `${kind} ${file}:${line}`);
  return { status, stderr, report, findings, added: report.entries.flatMap(({ added }) => added).sort() };
}

/** The reason that a command gives for not running, which must be one line, with status 2 and no other output. */
export function refusal(dir: string, args: string[], options?: SpawnSyncOptions) {
  const result = runCli(dir, args, options);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^require-diff: .+\n$/) });
  expect(result.stderr).not.toContain("This is a bug");
  return result.stderr;
}
