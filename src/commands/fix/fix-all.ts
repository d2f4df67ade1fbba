import path from "node:path";
import type { Finding, Fix } from "../../checks/finding.ts";
import { check } from "../../compare/check.ts";
import type { Report } from "../../compare/report.ts";
import { withEdit } from "../../git/edited-revision.ts";
import type { Revision } from "../../git/revision.ts";
import { UserError } from "../../user-error.ts";
import { warn } from "../output.ts";
import type { Project } from "../project.ts";
import { applyFix } from "./apply-fix.ts";
import { editLine } from "./edit-line.ts";
import { harmDone } from "./harm.ts";

type Fixable = Finding & { fix: Fix };

interface State {
  revision: Revision;
  report: Report;
}

/**
 * Mends what can be mended, and reports what is left. Two requires may each be dead only because of the other, so
 * every edit gets an analysis of its own.
 */
export async function fixAll(project: Project): Promise<Report> {
  const { repository, revision, store } = project;
  if (repository.isBare) throw new UserError(`${repository.root} has no working tree to edit. Run --fix in a clone.`);

  let state: State = { revision, report: await check(project, store) };
  // No line is added twice, so two fixes that undo each other cannot go on for ever.
  const settled = new Set<string>();
  for (;;) {
    const finding = state.report.findings.filter(isFixable).find((candidate) => !settled.has(identityOf(candidate)));
    if (!finding) return state.report;

    const { file, fix } = finding;
    if (fix.action === "insert") settled.add(identityOf(finding));
    try {
      state = await mend(finding, state, project);
      warn(`${file}:${fix.line}: ${describe(finding)}`);
    } catch (error) {
      if (!(error instanceof UserError || (error instanceof Error && "syscall" in error))) throw error;
      settled.add(identityOf(finding));
      warn(`${file}:${finding.line}: not fixed: ${error.message}`);
    }
  }
}

/** The edit is analysed before it is written, so that no file is ever left in a worse state. */
async function mend({ file, fix }: Fixable, before: State, { repository, config, store }: Project): Promise<State> {
  const source = await before.revision.read(file);
  const revision = withEdit(before.revision, file, editLine(source, fix));
  const report = await check({ revision, config }, store);

  const harm = harmDone(before.report, report);
  if (harm !== undefined) throw new UserError(`the edit would cause ${harm}`);
  applyFix(path.join(repository.root, file), source, fix);
  return { revision, report };
}

function isFixable(finding: Finding): finding is Fixable {
  return finding.fix !== undefined;
}

function identityOf({ file, target, fix }: Fixable): string {
  return [file, fix.action, fix.action === "insert" ? fix.text : target].join("\0");
}

function describe({ kind, feature, fix }: Fixable): string {
  return fix.action === "insert"
    ? `added ${fix.text.trim()}`
    : `deleted the ${kind.replace("-", " ")} of "${feature ?? ""}"`;
}
