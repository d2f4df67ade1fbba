import type { Finding } from "../../checks/finding.ts";
import { worstFirst } from "../../compare/findings.ts";

/** The static findings, plus the traces' findings that are not repeats. A trace sees only one run, so it removes none. */
export function addFindings(found: readonly Finding[], traced: readonly Finding[]): Finding[] {
  const findings = [...found];
  for (const finding of worstFirst(traced)) {
    if (!findings.some((other) => repeats(finding, other))) findings.push(finding);
  }
  return worstFirst(findings);
}

function repeats(finding: Finding, other: Finding): boolean {
  if (other.status !== "new" || other.kind !== finding.kind || other.rule !== finding.rule) return false;
  if (finding.kind === "boot-failure") return other.message === finding.message;
  if (finding.kind === "budget-exceeded") return other.feature === finding.feature;
  return other.file === finding.file && (other.line === finding.line || other.target === finding.target);
}
