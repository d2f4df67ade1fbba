import { CODE_CHECKS, isSilenced, RULE_CHECKS, runChecks } from "../checks/all-checks.ts";
import { withFixes } from "../checks/fixes/with-fixes.ts";
import { analyze } from "../graph/analyze.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { actionable } from "./actionable.ts";
import { findingOf, worstFirst } from "./findings.ts";
import { notesOn } from "./notes.ts";
import type { Report } from "./report.ts";
import type { Side } from "./sides.ts";

/** Every finding in one revision. */
export async function check({ revision, config, gems }: Side, store: FactStore): Promise<Report> {
  const analysis = await analyze(revision, config, store, { skim: () => true, gems });
  analysis.project.requireEntries();
  const input = { analysis, config };
  const drafts = runChecks({ ...RULE_CHECKS, ...CODE_CHECKS }, input).filter((draft) => !isSilenced(draft, input));
  const found = await withFixes(worstFirst(drafts.map((draft) => findingOf(draft, "existing"))), analysis);
  const { findings, notAnalysed } = await actionable(
    { findings: found, notAnalysed: [...analysis.gaps] },
    analysis.project,
  );
  return {
    version: 1,
    command: "check",
    head: revision.commit,
    entries: analysis.entries.map(({ entry, loads }) => ({
      entry,
      after: loads.size,
      added: [],
      removed: [],
      addedBy: [],
      removedBy: [],
    })),
    findings,
    traces: [],
    notAnalysed,
    notes: notesOn(input),
  };
}
