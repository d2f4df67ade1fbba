import { isSilenced, type RatedClaim, runChecks } from "../checks/all-checks.ts";
import type { Subject } from "../checks/check.ts";
import type { Finding } from "../checks/finding.ts";
import { groupBy } from "../collections.ts";
import { FINDING_KINDS, type Severity } from "../config/finding-kinds.ts";
import type { NodeId } from "../graph/require-graph.ts";

const STATUSES: Finding["status"][] = ["new", "existing", "fixed"];
const SEVERITIES: Severity[] = ["error", "warning", "notice"];

/** What the checks find on one side and not on the other. */
export function changedClaims(
  checks: Parameters<typeof runChecks>[0],
  base: Subject,
  head: Subject,
): { base: RatedClaim[]; head: RatedClaim[] } {
  const [before, after] = [runChecks(checks, base), runChecks(checks, head)];
  const only = (subject: Subject, own: RatedClaim[], others: RatedClaim[]): RatedClaim[] => {
    const unmatched = groupBy(others, (claim) => identityOf(claim, (id) => id));
    const hasMatch = (claim: RatedClaim): boolean =>
      unmatched.get(identityOf(claim, subject.other?.idOf))?.pop() !== undefined;
    return own.filter((claim) => !hasMatch(claim) && !isSilenced(claim, subject));
  };
  return { base: only(base, before, after), head: only(head, after, before) };
}

export function findingsOf({ base, head }: { base: RatedClaim[]; head: RatedClaim[] }): Finding[] {
  return [...head.map((claim) => findingOf(claim, "new")), ...base.map((claim) => findingOf(claim, "fixed"))];
}

export function findingOf(
  { kind, severity, identity, entry, name, fix, ...rest }: RatedClaim,
  status: Finding["status"],
): Finding {
  return { kind, severity, status, ...rest, ...(fix && status !== "fixed" && { fix }) };
}

export function worstFirst(findings: readonly Finding[]): Finding[] {
  const rank = ({ status, severity, kind }: Finding): number =>
    STATUSES.indexOf(status) * 1000 + SEVERITIES.indexOf(severity) * 100 + FINDING_KINDS.indexOf(kind);
  return findings.toSorted(
    (a, b) => rank(a) - rank(b) || Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line,
  );
}

/** The line number is not part of the identity, since it changes with every edit above it. */
function identityOf(
  { kind, file, target = "", rule = "", identity }: RatedClaim,
  idOf = (id: NodeId): NodeId => id,
): string {
  return [kind, rule, ...(identity?.map(idOf).sort() ?? [idOf(file), idOf(target)])].join("\0");
}
