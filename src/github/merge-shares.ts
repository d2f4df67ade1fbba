import type { Finding } from "../checks/finding.ts";
import { uniqueBy } from "../collections.ts";
import { findingGroups } from "../render/outline.ts";
import { UserError } from "../user-error.ts";
import type { SavedReport } from "./report-schema.ts";

type Reports = [SavedReport, ...SavedReport[]];

/** Merges the reports of a matrix's jobs. A report without `share` counts as share 1/1. */
export function mergeShares(reports: Reports): SavedReport {
  const [first] = reports;
  const shares = reports.toSorted((a, b) => (a.github.share?.index ?? 1) - (b.github.share?.index ?? 1));
  checkComplete(reports);

  const entries = shares.flatMap((share) => share.entries);
  const findings = shares.flatMap((share) => share.findings).filter((finding) => holdsForAll(finding, shares));
  const traces = shares.flatMap((share) => share.traces);
  const gaps = shares.flatMap((share) => share.notAnalysed);
  const headLines = shares.flatMap((share) => share.github.headLines);
  return {
    ...first,
    entries: uniqueBy(entries, ({ entry }) => entry),
    findings: findingGroups(distinct(findings, identityOf)).flatMap((group) => group.findings),
    traces: uniqueBy(traces, ({ command }) => command),
    notAnalysed: distinct(gaps, (gap) => gap),
    notes: [...new Set(shares.flatMap((share) => share.notes))],
    github: { pull: first.github.pull, headLines: uniqueBy(headLines, ({ file }) => file) },
  };
}

function checkComplete(reports: Reports): void {
  const subjects = distinct(reports, ({ command, base, head, github }) => [command, base, head, github.pull]);
  if (subjects.length > 1) {
    throw new UserError("The saved reports are for different commits. Run all the jobs of the workflow again.");
  }
  const shares = reports.map((report) => report.github.share ?? { index: 1, total: 1 });
  const total = shares[0]?.total ?? 1;
  if (
    shares.some((share) => share.total !== total) ||
    distinct(shares, (share) => share.index).length < shares.length
  ) {
    throw new UserError(
      "The saved reports are not the shares of one matrix. Give each job its own `share`, of one total.",
    );
  }
  const missing = Array.from({ length: total }, (_, index) => index + 1)
    .filter((index) => !shares.some((share) => share.index === index))
    .map((index) => `${index}/${total}`);
  if (missing.length > 0) {
    throw new UserError(`The report of share ${missing.join(", ")} is missing. See why that job did not upload it.`);
  }
}

/** Two shares may reach the same finding from different entries, and word it differently. */
function identityOf({ kind, status, file, line, target, feature, rule, message }: Finding): unknown {
  const isAboutRun = kind === "budget-exceeded" || kind === "boot-failure";
  return [kind, status, file, line, target, feature, rule, isAboutRun && message];
}

/** A file is an orphan, or a require is dead, only if every share says so. */
function holdsForAll(finding: Finding, shares: SavedReport[]): boolean {
  const { kind, file, line, target } = finding;
  const isAboutAbsence = kind === "dead-require" || (kind === "orphan-file" && target === undefined);
  const isSame = (other: Finding): boolean => other.kind === kind && other.file === file && other.line === line;
  return !isAboutAbsence || shares.every((share) => share.findings.some(isSame));
}

function distinct<T>(items: T[], identity: (item: T) => unknown): T[] {
  return uniqueBy(items, (item) => JSON.stringify(identity(item)));
}
