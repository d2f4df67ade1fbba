import type { Finding } from "../checks/finding.ts";
import type { Report } from "./report.ts";

export const FAIL_ON = ["error", "warning", "never"] as const;

/** The least severity that fails a run. */
export type FailOn = (typeof FAIL_ON)[number];

/** The findings that fail a run. Those that were fixed, or that a maintainer accepted, do not. */
export function failingFindings({ findings }: Pick<Report, "findings">, failOn: FailOn = "error"): Finding[] {
  if (failOn === "never") return [];
  return findings.filter(
    ({ severity, status, accepted }) =>
      status !== "fixed" && accepted === undefined && (severity === "error" || severity === failOn),
  );
}

export function fails(report: Pick<Report, "findings">, failOn: FailOn = "error"): boolean {
  return failingFindings(report, failOn).length > 0;
}
