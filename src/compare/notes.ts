import type { CheckInput } from "../checks/check.ts";
import { notesOnRules } from "../checks/rule-notes.ts";
import { notesOnUnreadGems } from "./gem-notes.ts";

/** Remarks on a run that does less than it seems to. */
export function notesOn(input: CheckInput): string[] {
  const { analysis } = input;
  const { roles } = analysis.project.layout;
  return [
    ...(roles.size === 0 ? ["There is no Ruby in this repository."] : []),
    ...notesOnRules(input),
    ...notesOnUnreadGems(analysis.project, input.other?.analysis.project),
  ];
}
