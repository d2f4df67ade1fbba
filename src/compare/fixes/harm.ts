import type { Finding } from "../../checks/finding.ts";
import type { FindingKind } from "../../config/finding-kinds.ts";
import type { Report } from "../report.ts";

/** Deleting a require can leave another one dead, or a file unused. Neither breaks anything. */
const HARMLESS: readonly FindingKind[] = ["dead-require", "duplicate-require", "orphan-file"];

export interface Harm {
  reason: string;
  /** The files and targets involved. A fix that touches one of them is the likely cause. */
  nodes: (string | undefined)[];
}

/** What is wrong after the fixes of `fixed` were applied. */
export function harmDone(fixed: readonly Finding[], before: Report, after: Report): Harm[] {
  const known = new Set(before.findings.map(identityOf));
  const insertions = fixed.filter(({ fix }) => fix?.action === "insert");
  const added = new Set(insertions.map(placeOf));
  const findings = after.findings.flatMap((finding): Harm[] => {
    const { kind, file, target, chain = [] } = finding;
    const nodes = [file, target, ...chain.map((hop) => hop.file)];
    const isAboutAddedLine = added.has(placeOf(finding));
    if (kind === "missing-require" && isAboutAddedLine) {
      return [{ reason: "the finding would remain with the require added", nodes }];
    }
    // One finding covers all the files that lack a require. Once the first has it, the finding moves to the next.
    if (kind === "missing-require" && insertions.some((each) => each.target === target)) return [];
    const isHarm = !known.has(identityOf(finding)) && (isAboutAddedLine || !HARMLESS.includes(kind));
    return isHarm ? [{ reason: `the edit would cause a new ${kind} finding in ${file}`, nodes }] : [];
  });

  const unparsed = ({ notAnalysed }: Report): string[] =>
    notAnalysed.filter(({ reason }) => reason === "syntax").map(({ file }) => file);
  const broken = unparsed(after).filter((file) => !unparsed(before).includes(file));
  return [
    ...broken.map((file) => ({ reason: `the edit would cause a syntax error in ${file}`, nodes: [file] })),
    ...findings,
  ];
}

function placeOf({ file, target }: Finding): string {
  return [file, target].join("\0");
}

function identityOf(finding: Finding): string {
  return [finding.kind, finding.rule, placeOf(finding)].join("\0");
}
