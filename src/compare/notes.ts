import type { Subject } from "../checks/check.ts";
import { unmatchedEntryBudgets } from "../checks/entry-budget.ts";
import { unmatchedPatterns } from "../config/dependency-rule.ts";
import { isOutside } from "../graph/require-graph.ts";
import { notesOnUnreadGems } from "./gem-notes.ts";

/** Remarks on a run that does less than it seems to. */
export function notesOn(subject: Subject): string[] {
  const { analysis, config } = subject;
  const { revision, roles } = analysis.project.layout;
  const outside = [...analysis.links.targets()].filter(isOutside);
  return [
    ...(roles.size === 0 ? ["There is no Ruby in this repository."] : []),
    ...unmatchedPatterns(config, revision.files.keys(), outside),
    ...unmatchedEntryBudgets(subject),
    ...notesOnUnreadGems(analysis.project, subject.other?.analysis.project),
  ];
}
