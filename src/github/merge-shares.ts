import type { Finding } from "../checks/finding.ts";
import { findingGroups } from "../render/outline.ts";
import { UserError } from "../user-error.ts";
import type { SavedReport } from "./report-schema.ts";

type Reports = [SavedReport, ...SavedReport[]];

/** One report from those of a matrix's jobs. A report that is no share counts as the only one. */
export function mergeShares(reports: Reports): SavedReport {
  const [first] = reports;
  const shares = reports.toSorted((a, b) => (a.github.share?.index ?? 1) - (b.github.share?.index ?? 1));
  checkComplete(reports);

  const all = <T>(part: (report: SavedReport) => T[], identity: (item: T) => unknown): T[] =>
    distinct(shares.flatMap(part), identity);
  const findings = all((report) => report.findings, identityOf).filter((finding) => holdsForAll(finding, shares));
  return {
    ...first,
    entries: all(
      (report) => report.entries,
      ({ entry }) => entry,
    ),
    findings: findingGroups(findings).flatMap((group) => group.findings),
    traces: all(
      (report) => report.traces,
      ({ command }) => command,
    ),
    notAnalysed: all(
      (report) => report.notAnalysed,
      (gap) => gap,
    ),
    notes: all(
      (report) => report.notes,
      (note) => note,
    ),
    github: {
      pull: first.github.pull,
      headLines: all(
        (report) => report.github.headLines,
        ({ file }) => file,
      ),
    },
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
    throw new UserError(
      `There is no verdict without the report of share ${missing.join(", ")}. See why that job did not upload it.`,
    );
  }
}

/** Shares may come upon one fault from different entries, and word it differently. */
function identityOf({ kind, status, file, line, target, feature, rule, message }: Finding): unknown {
  const isAboutRun = kind === "budget-exceeded" || kind === "boot-failure";
  return [kind, status, file, line, target, feature, rule, isAboutRun && message];
}

/** A file that one share's entries do not load is no orphan if another's do. */
function holdsForAll(finding: Finding, shares: SavedReport[]): boolean {
  const isSame = (other: Finding): boolean => other.kind === finding.kind && other.file === finding.file;
  return finding.kind !== "orphan-file" || shares.every((share) => share.findings.some(isSame));
}

function distinct<T>(items: T[], identity: (item: T) => unknown): T[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = JSON.stringify(identity(item));
    return !seen.has(key) && seen.add(key);
  });
}
