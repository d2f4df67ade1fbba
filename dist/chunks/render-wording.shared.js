import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/render/wording.ts
var KIND_NAMES = {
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
  "unused-gem": ["unused gem", "unused gems"]
};
function numeral(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function count(amount, one, many = `${one}s`) {
  return `${numeral(amount)} ${amount === 1 ? one : many}`;
}
function kindTitle(kind, amount = 1) {
  const name = KIND_NAMES[kind][amount === 1 ? 0 : 1];
  return name.charAt(0).toUpperCase() + name.slice(1);
}
function manualPage(manual, kind) {
  return `${manual}/findings/${kind}.md`;
}
function clip(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(new RegExp("\\p{Cs}$", "u"), "")}\u2026`;
}

export {
  KIND_NAMES,
  numeral,
  count,
  kindTitle,
  manualPage,
  clip
};
