import type { Finding } from "../../checks/finding.ts";
import type { Report } from "../../compare/report.ts";
import type { FindingKind } from "../../config/finding-kinds.ts";

/** What one fix may uncover for the next to clear away. */
const LEFTOVERS: readonly FindingKind[] = ["dead-require", "duplicate-require", "orphan-file"];

/** Names the first thing that is wrong after an edit and was not before it. */
export function harmDone(before: Report, after: Report): string | undefined {
  const known = new Set(before.findings.map(identityOf));
  const finding = after.findings.find((found) => !LEFTOVERS.includes(found.kind) && !known.has(identityOf(found)));
  if (finding) return `${finding.kind} in ${finding.file}`;

  const unparsed = ({ notAnalysed }: Report): string[] =>
    notAnalysed.filter(({ reason }) => reason === "syntax").map(({ file }) => file);
  const broken = unparsed(after).find((file) => !unparsed(before).includes(file));
  return broken && `a syntax error in ${broken}`;
}

function identityOf({ kind, file, target, rule }: Finding): string {
  return [kind, file, target, rule].join("\0");
}
