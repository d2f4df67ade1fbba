import path from "node:path";
import type { Finding, Fix } from "../../checks/finding.ts";
import { check } from "../../compare/check.ts";
import type { Report } from "../../compare/report.ts";
import { UserError } from "../../user-error.ts";
import { warn } from "../output.ts";
import type { Project } from "../project.ts";
import { applyFix } from "./apply-fix.ts";

type Fixable = Finding & { fix: Fix };

/**
 * Mends what can be mended, and reports what is left. Two requires may each be dead only because of the other, so
 * every edit is followed by a new analysis.
 */
export async function fixAll({ repository, config, store }: Project): Promise<Report> {
  // No line is added twice, so two fixes that undo each other cannot go on for ever.
  const settled = new Set<string>();
  for (;;) {
    const revision = await repository.workingTree();
    const report = await check({ revision, config }, store);
    const finding = report.findings.filter(isFixable).find((candidate) => !settled.has(identityOf(candidate)));
    if (!finding) return report;

    const { file, fix } = finding;
    if (fix.action === "insert") settled.add(identityOf(finding));
    try {
      applyFix(path.join(repository.root, file), await revision.read(file), fix);
      warn(`${file}:${fix.line}: ${describe(finding)}`);
    } catch (error) {
      if (!(error instanceof UserError || (error instanceof Error && "syscall" in error))) throw error;
      settled.add(identityOf(finding));
      warn(`${file}:${fix.line}: not fixed: ${error.message}`);
    }
  }
}

function isFixable(finding: Finding): finding is Fixable {
  return finding.fix !== undefined;
}

function identityOf({ file, fix }: Fixable): string {
  return `${file}\0${fix.action === "insert" ? fix.text : fix.line}`;
}

function describe({ kind, feature, fix }: Fixable): string {
  return fix.action === "insert"
    ? `added ${fix.text.trim()}`
    : `deleted the ${kind.replace("-", " ")} of "${feature ?? ""}"`;
}
