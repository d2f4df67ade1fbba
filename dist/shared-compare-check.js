import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  notesOn
} from "./shared-compare-notes.js";
import {
  CODE_CHECKS,
  RULE_CHECKS,
  findingOf,
  isSilenced,
  runChecks,
  worstFirst
} from "./shared-compare-findings.js";
import {
  analyze
} from "./shared-graph-analyze.js";

// src/compare/check.ts
async function check({ revision, config }, store) {
  const analysis = await analyze(revision, config, store, { skim: () => true });
  analysis.project.requireEntries();
  const subject = { analysis, config };
  const claims = runChecks({ ...RULE_CHECKS, ...CODE_CHECKS }, subject).filter((claim) => !isSilenced(claim, subject));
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
    findings: worstFirst(claims.map((claim) => findingOf(claim, "existing"))),
    traces: [],
    notAnalysed: [...analysis.gaps],
    notes: notesOn(subject)
  };
}

export {
  check
};
