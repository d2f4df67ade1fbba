import { DEFAULT_SEVERITY, type FindingKind, GATING_KINDS } from "../config/finding-kinds.ts";
import { brokenInProduction, missingInRakefile } from "./broken-in-production.ts";
import { brokenRequires } from "./broken-require.ts";
import { type Check, type DraftFinding, isIgnored, onModel, type CheckInput } from "./check.ts";
import { circularRequires } from "./circular-require.ts";
import { withoutConsequences } from "./consequences.ts";
import { deadRequires } from "./dead-require.ts";
import { doubleLoads } from "./double-load.ts";
import { duplicateRequires } from "./duplicate-require.ts";
import { earlyLoads } from "./early-load.ts";
import { entryBudgets } from "./entry-budget.ts";
import type { Finding } from "./finding.ts";
import { forbiddenDependencies } from "./forbidden-dependency.ts";
import { misnamedFiles } from "./misnamed-file.ts";
import { missingRequires } from "./missing-require.ts";
import { orphanFiles } from "./orphan-file.ts";
import { shadowedFiles } from "./shadowed-file.ts";
import { undeclaredGems } from "./undeclared-gem.ts";
import { unusedGems } from "./unused-gem.ts";

type Checks = Partial<Record<FindingKind, Check>>;
export type RatedDraft = DraftFinding & Pick<Finding, "severity">;

/** The checks for faults in the Ruby code itself. */
export const CODE_CHECKS: Checks = {
  "broken-require": (input) => [...brokenRequires(input), ...brokenInProduction(input)],
  "misnamed-file": misnamedFiles,
  "shadowed-file": shadowedFiles,
  "missing-require": (input) => [...onModel(missingRequires)(input), ...missingInRakefile(input)],
  "early-load": earlyLoads,
  "circular-require": circularRequires,
  "double-load": doubleLoads,
  "undeclared-gem": undeclaredGems,
  "dead-require": onModel(deadRequires),
  "duplicate-require": duplicateRequires,
  "orphan-file": orphanFiles,
  "unused-gem": onModel(unusedGems),
};

/** The checks for the `rules` in the configuration. */
export const RULE_CHECKS: Checks = {
  "forbidden-dependency": forbiddenDependencies,
  "budget-exceeded": entryBudgets,
};

export function runChecks(checks: Checks, input: CheckInput): RatedDraft[] {
  const drafts = (Object.entries(checks) as [FindingKind, Check][]).flatMap(([kind, check]) => {
    const severity = input.config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : check(input).map((draft) => ({ ...draft, severity }));
  });
  return withoutConsequences(drafts, input);
}

/** A cycle is silenced by a comment on any of its lines. */
export function isSilenced(draft: DraftFinding, { analysis }: CheckInput): boolean {
  if (GATING_KINDS.includes(draft.kind)) return false;
  const places = draft.kind === "circular-require" ? (draft.chain ?? []) : [draft];
  return (
    places.some((place) => isIgnored(draft.kind, place, analysis.project)) || !analysis.project.isReported(draft.file)
  );
}
