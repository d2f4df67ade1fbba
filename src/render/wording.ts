import type { FindingKind } from "../config/finding-kinds.ts";

/** What one finding of each kind is called, and what several are. */
export const KIND_NAMES: Record<FindingKind, [one: string, many: string]> = {
  "forbidden-dependency": ["forbidden dependency", "forbidden dependencies"],
  "budget-exceeded": ["exceeded budget", "exceeded budgets"],
  "boot-failure": ["boot failure", "boot failures"],
  "broken-require": ["broken require", "broken requires"],
  "misnamed-file": ["misnamed file", "misnamed files"],
  "shadowed-file": ["shadowed file", "shadowed files"],
  "missing-require": ["missing require", "missing requires"],
  "early-load": ["early load", "early loads"],
  "circular-require": ["circular require", "circular requires"],
  "double-load": ["double load", "double loads"],
  "undeclared-gem": ["undeclared gem", "undeclared gems"],
  "dead-require": ["dead require", "dead requires"],
  "duplicate-require": ["duplicate require", "duplicate requires"],
  "orphan-file": ["orphan file", "orphan files"],
  "unused-gem": ["unused gem", "unused gems"],
};

export function numeral(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${numeral(amount)} ${amount === 1 ? one : many}`;
}

export function kindTitle(kind: FindingKind, amount = 1): string {
  const name = KIND_NAMES[kind][amount === 1 ? 0 : 1];
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The page that explains a kind of finding. `manual` is the path or address of the manual's folder. */
export function manualPage(manual: string, kind: FindingKind): string {
  return `${manual}/findings/${kind}.md`;
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;
}
