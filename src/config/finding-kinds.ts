export type Severity = "notice" | "warning" | "error";

export const DEFAULT_SEVERITY = {
  "forbidden-dependency": "error",
  "budget-exceeded": "error",
  "boot-failure": "error",
  "broken-require": "warning",
  "misnamed-file": "warning",
  "shadowed-file": "warning",
  "missing-require": "warning",
  "early-load": "warning",
  "circular-require": "warning",
  "double-load": "warning",
  "undeclared-gem": "warning",
  "dead-require": "warning",
  "duplicate-require": "warning",
  "orphan-file": "notice",
  "unused-gem": "notice",
} as const satisfies Record<string, Severity>;

export type FindingKind = keyof typeof DEFAULT_SEVERITY;

/** Every kind, the most harmful first. */
export const FINDING_KINDS = Object.keys(DEFAULT_SEVERITY) as FindingKind[];

/** The kinds that gate a pull request. No comment in the source can silence them. */
export const GATING_KINDS: readonly FindingKind[] = ["forbidden-dependency", "budget-exceeded", "boot-failure"];
