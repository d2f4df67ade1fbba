import type { Subject } from "../checks/check.ts";
import { notesOnRules } from "../checks/rule-notes.ts";
import { notesOnUnreadGems } from "./gem-notes.ts";

/** Remarks on a run that does less than it seems to. */
export function notesOn(subject: Subject): string[] {
  const { analysis } = subject;
  const { roles } = analysis.project.layout;
  return [
    ...(roles.size === 0 ? ["There is no Ruby in this repository."] : []),
    ...notesOnRules(subject),
    ...notesOnUnreadGems(analysis.project, subject.other?.analysis.project),
  ];
}
