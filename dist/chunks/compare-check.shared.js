import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  actionable,
  notesOn,
  withFixes
} from "./checks-fixes.shared.js";
import {
  CODE_CHECKS,
  RULE_CHECKS,
  findingOf,
  isSilenced,
  runChecks,
  worstFirst
} from "./checks.shared.js";
import {
  analyze
} from "./graph-replay.shared.js";

// src/compare/check.ts
async function check({ revision, config, gems }, store) {
  const analysis = await analyze(revision, config, store, { skim: () => true, gems });
  analysis.project.requireEntries();
  const input = { analysis, config };
  const drafts = runChecks({ ...RULE_CHECKS, ...CODE_CHECKS }, input).filter((draft) => !isSilenced(draft, input));
  const found = await withFixes(worstFirst(drafts.map((draft) => findingOf(draft, "existing"))), analysis);
  const { findings, notAnalysed } = await actionable(
    { findings: found, notAnalysed: [...analysis.gaps] },
    analysis.project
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
      removedBy: []
    })),
    findings,
    traces: [],
    notAnalysed,
    notes: notesOn(input)
  };
}

export {
  check
};
