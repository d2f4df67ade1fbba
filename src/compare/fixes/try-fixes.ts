import type { Finding, Fix } from "../../checks/finding.ts";
import { groupBy } from "../../collections.ts";
import { withEdits } from "../../git/edited-revision.ts";
import type { Revision } from "../../git/revision.ts";
import type { FactStore } from "../../parse/fact-store.ts";
import { check } from "../check.ts";
import type { Report } from "../report.ts";
import type { Side } from "../sides.ts";
import { editLines, fitsEncoding } from "./edit-lines.ts";
import { type Harm, harmDone } from "./harm.ts";

export type Fixable = Finding & { fix: Fix };

export interface Checked extends Side {
  report: Report;
}

export interface Trial {
  accepted: Fixable[];
  /** The others, each with the reason. */
  refused: Map<Finding, string>;
  /** The revision with the accepted fixes applied. It exists only in memory. */
  after: Checked;
}

export function isFixable(finding: Finding): finding is Fixable {
  return finding.fix !== undefined;
}

/**
 * Applies fixes in memory and checks the result. They are tried all at once, which usually takes one analysis. If that
 * does harm, they are split into smaller groups until the harmful ones are found.
 */
export async function tryFixes(candidates: readonly Fixable[], before: Checked, store: FactStore): Promise<Trial> {
  const trial: Trial = { accepted: [], refused: new Map(), after: before };
  const attempt = async (group: Fixable[]): Promise<void> => {
    const [first] = group;
    if (!first) return;
    const accepted = [...trial.accepted, ...group];
    const revision = await withFixesApplied(before.revision, accepted);
    const report = await check({ ...before, revision }, store);
    const harm = harmDone(accepted, before.report, report);

    if (!harm[0]) Object.assign(trial, { accepted, after: { ...before, revision, report } });
    else if (group.length === 1) trial.refused.set(first, harm[0].reason);
    else for (const part of split(group, harm)) await attempt(part);
  };

  for (const finding of candidates) {
    if (fitsEncoding(await before.revision.read(finding.file), finding.fix)) continue;
    trial.refused.set(finding, "the new line is not ASCII, and the file is not UTF-8");
  }
  await attempt(candidates.filter((finding) => !trial.refused.has(finding)));
  return trial;
}

/** A report on a change, without the fixes that would do harm to its head. */
export async function withTriedFixes(report: Report, head: Side, store: FactStore): Promise<Report> {
  const candidates = report.findings.filter(isFixable);
  if (candidates.length === 0) return report;
  const { refused } = await tryFixes(candidates, { ...head, report: await check(head, store) }, store);
  return { ...report, findings: withoutRefused(report.findings, refused) };
}

/** The same findings, with each refused `fix` replaced by the reason. */
export function withoutRefused(findings: readonly Finding[], refused: Trial["refused"]): Finding[] {
  return findings.map((finding) => {
    const { fix, ...rest } = finding;
    return refused.has(finding) ? { ...rest, whyNoFix: refused.get(finding) } : finding;
  });
}

/** The fixes of each file. */
export function fixesByFile(findings: readonly Fixable[]): [file: string, fixes: Fix[]][] {
  return Array.from(
    groupBy(findings, ({ file }) => file),
    ([file, group]) => [file, group.map(({ fix }) => fix)],
  );
}

async function withFixesApplied(revision: Revision, findings: readonly Fixable[]): Promise<Revision> {
  const edits = fixesByFile(findings).map(
    async ([file, fixes]) => [file, editLines(await revision.read(file), fixes)] as const,
  );
  return withEdits(revision, new Map(await Promise.all(edits)));
}

/** Sets the likely causes apart from the rest, or failing that, cuts the group in half. */
function split(group: Fixable[], harm: Harm[]): Fixable[][] {
  const involved = new Set(harm.flatMap(({ nodes }) => nodes));
  const suspects = group.filter(({ file, target }) => involved.has(file) || involved.has(target));
  const middle = Math.ceil(group.length / 2);
  return suspects.length === 0 || suspects.length === group.length
    ? [group.slice(0, middle), group.slice(middle)]
    : [group.filter((finding) => !suspects.includes(finding)), suspects];
}
