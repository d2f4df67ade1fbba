import { isSilenced, type RatedDraft, runChecks } from "../checks/all-checks.ts";
import type { CheckInput } from "../checks/check.ts";
import type { Finding } from "../checks/finding.ts";
import { groupBy } from "../collections.ts";
import { FINDING_KINDS, type Severity } from "../config/finding-kinds.ts";
import type { NodeId } from "../graph/require-graph.ts";

const STATUSES: Finding["status"][] = ["new", "existing", "fixed"];
const SEVERITIES: Severity[] = ["error", "warning", "notice"];

/** What the checks find on one side and not on the other. */
export function changedDrafts(
  checks: Parameters<typeof runChecks>[0],
  base: CheckInput,
  head: CheckInput,
): { base: RatedDraft[]; head: RatedDraft[] } {
  const [before, after] = [runChecks(checks, base), runChecks(checks, head)];
  const only = (input: CheckInput, own: RatedDraft[], others: RatedDraft[]): RatedDraft[] => {
    const unmatched = groupBy(others, (draft) => identityOf(draft, (id) => id));
    const hasMatch = (draft: RatedDraft): boolean =>
      unmatched.get(identityOf(draft, input.other?.idOf))?.pop() !== undefined;
    return own.filter((draft) => !hasMatch(draft) && !isSilenced(draft, input));
  };
  return { base: only(base, before, after), head: only(head, after, before) };
}

export function findingsOf({ base, head }: { base: RatedDraft[]; head: RatedDraft[] }): Finding[] {
  return [...head.map((draft) => findingOf(draft, "new")), ...base.map((draft) => findingOf(draft, "fixed"))];
}

export function findingOf(
  { kind, severity, identity, entry, name, fix, ...rest }: RatedDraft,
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
  { kind, file, target = "", rule = "", identity }: RatedDraft,
  idOf = (id: NodeId): NodeId => id,
): string {
  return [kind, rule, ...(identity?.map(idOf).sort() ?? [idOf(file), idOf(target)])].join("\0");
}
