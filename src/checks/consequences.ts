import type { DraftFinding, CheckInput } from "./check.ts";

/** Leaves out the findings that only follow from another one, so that one mistake is reported once. */
export function withoutConsequences<Each extends DraftFinding>(drafts: Each[], input: CheckInput): Each[] {
  const causes = drafts.filter(({ kind }) => /^(misnamed-file|shadowed-file)$/.test(kind));
  const dead = new Set(drafts.filter(({ kind }) => kind === "dead-require").map(({ file, line }) => `${file}:${line}`));
  return drafts.filter((draft) => {
    // A line that should be deleted needs no other advice.
    if (draft.kind === "undeclared-gem" && dead.has(`${draft.file}:${draft.line}`)) return false;
    return !causes.some((cause) => followsFrom(draft, cause, input));
  });
}

function followsFrom(draft: DraftFinding, cause: DraftFinding, { analysis }: CheckInput): boolean {
  if (cause.kind === "misnamed-file") return draft.kind === "missing-require" && draft.target === cause.file;
  if (draft.kind === "missing-require") {
    const library = analysis.project.catalog.feature(cause.feature ?? "");
    return draft.target === cause.target || (library?.mayLoad.includes(draft.target ?? "") ?? false);
  }
  // The line was meant to load the library, so it is neither dead nor part of a cycle.
  const isAboutTheLine = draft.kind === "dead-require" || draft.kind === "circular-require";
  return isAboutTheLine && draft.target === cause.file && draft.feature === cause.feature;
}
