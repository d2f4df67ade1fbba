import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/render/wording.ts
var KIND_NAMES = {
  "forbidden-dependency": ["forbidden dependency", "forbidden dependencies"],
  "budget-exceeded": ["exceeded budget", "exceeded budgets"],
  "boot-failure": ["boot failure", "boot failures"],
  "broken-require": ["broken require", "broken requires"],
  "missing-require": ["missing require", "missing requires"],
  "circular-require": ["circular require", "circular requires"],
  "double-load": ["double load", "double loads"],
  "undeclared-gem": ["undeclared gem", "undeclared gems"],
  "dead-require": ["dead require", "dead requires"],
  "duplicate-require": ["duplicate require", "duplicate requires"],
  "orphan-file": ["orphan file", "orphan files"]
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
function clip(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(new RegExp("\\p{Cs}$", "u"), "")}\u2026`;
}
function sizeChange({ before, after }) {
  if (before === void 0) return `a new entry, ${count(after ?? 0, "file")}`;
  if (after === void 0) return `a removed entry, ${count(before, "file")}`;
  if (before === after) return `still ${count(after, "file")}`;
  return `${numeral(before)} \u2192 ${count(after, "file")}`;
}
function statement({ file, kind, feature }) {
  if (/(^|\/)(Gemfile|gems\.rb)$/.test(file) && !feature.includes("/")) return `gem "${feature}"`;
  return kind === "constant" ? feature : `${kind} "${feature}"`;
}
function remarks({ kind, conditional, otherwise }, direction) {
  const tense = direction === "added" ? "was" : "now";
  const other = otherwise === "autoload" ? "an autoload" : "lazy";
  return [kind === "constant" && "autoloaded", conditional && "under a condition", otherwise && `${tense} ${other}`].map((remark) => remark ? `, ${remark}` : "").join("");
}

export {
  KIND_NAMES,
  numeral,
  count,
  kindTitle,
  clip,
  sizeChange,
  statement,
  remarks
};
