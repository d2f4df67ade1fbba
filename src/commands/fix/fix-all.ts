import path from "node:path";
import type { Finding } from "../../checks/finding.ts";
import { check } from "../../compare/check.ts";
import {
  type Checked,
  type Fixable,
  fixesByFile,
  isFixable,
  tryFixes,
  withoutRefused,
} from "../../compare/fixes/try-fixes.ts";
import type { Report } from "../../compare/report.ts";
import { UserError } from "../../user-error.ts";
import { warn } from "../output.ts";
import type { Workspace } from "../project.ts";
import { whyNotWrite, writeFixes } from "./write-fixes.ts";

/**
 * Fixes what it can, and reports the rest. Deleting one require can leave another dead, so this works in rounds.
 * It stops after a round that changes nothing, which is also what a second run would do.
 */
export async function fixAll(project: Workspace): Promise<Report> {
  const { repository, store } = project;
  if (repository.isBare) throw new UserError(`${repository.root} has no working tree to edit. Run --fix in a clone.`);

  let current: Checked = { ...project, report: await check(project, store) };
  for (;;) {
    const { revision } = current;
    const findings = await withoutUnwritable(current, repository.root);
    const { accepted, refused, after } = await tryFixes(findings.filter(isFixable), current, store);
    if (accepted.length === 0) return explained({ ...current.report, findings: withoutRefused(findings, refused) });

    for (const [file, fixes] of fixesByFile(accepted)) {
      writeFixes(path.join(repository.root, file), await revision.read(file), fixes);
      for (const finding of accepted) if (finding.file === file) warn(describe(finding));
    }
    current = after;
  }
}

async function withoutUnwritable({ revision, report }: Checked, root: string): Promise<Finding[]> {
  const refused = new Map<Finding, string>();
  for (const finding of report.findings.filter(isFixable)) {
    const reason = whyNotWrite(path.join(root, finding.file), await revision.read(finding.file));
    if (reason !== undefined) refused.set(finding, reason);
  }
  return withoutRefused(report.findings, refused);
}

function explained(report: Report): Report {
  for (const { file, line, whyNoFix } of report.findings) if (whyNoFix) warn(`${file}:${line}: not fixed: ${whyNoFix}`);
  const otherKinds = new Set(report.findings.filter(({ whyNoFix }) => !whyNoFix).map(({ kind }) => kind));
  if (otherKinds.size > 0) warn(`not fixed: ${[...otherKinds].join(", ")}. --fix only deletes and adds requires.`);
  return report;
}

function describe({ kind, file, feature = "", fix }: Fixable): string {
  const edit =
    fix.action === "insert" ? `added ${fix.text.trim()}` : `deleted the ${kind.replace("-", " ")} of "${feature}"`;
  return `${file}:${fix.line}: ${edit}`;
}
