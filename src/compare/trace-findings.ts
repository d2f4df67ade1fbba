import type { Finding } from "../checks/finding.ts";
import { FINDING_KINDS, type Severity } from "../config/finding-kinds.ts";

const SEVERITIES: readonly Severity[] = ["error", "warning", "notice"];

/** The static findings, and those of the traces that say something else. A trace sees one path, so it cancels none. */
export function addFindings(found: readonly Finding[], traced: readonly Finding[]): Finding[] {
  const findings = [...found];
  for (const finding of traced.toSorted(worstFirst)) {
    if (!findings.some((other) => repeats(finding, other))) findings.push(finding);
  }
  return findings.sort(worstFirst);
}

function repeats(finding: Finding, other: Finding): boolean {
  if (other.status !== "new" || other.kind !== finding.kind || other.rule !== finding.rule) return false;
  if (finding.kind === "boot-failure") return other.message === finding.message;
  if (finding.kind === "budget-exceeded") return other.feature === finding.feature;
  return other.file === finding.file && (other.line === finding.line || other.target === finding.target);
}

function worstFirst(a: Finding, b: Finding): number {
  return (
    Number(a.status === "fixed") - Number(b.status === "fixed") ||
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind)
  );
}
