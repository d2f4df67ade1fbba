import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  columns,
  gapLines,
  origin,
  paragraphs,
  place,
  require_picocolors
} from "./shared-render-graph-lines.js";
import {
  count,
  numeral
} from "./shared-render-wording.js";
import {
  code,
  printable,
  prose,
  visible
} from "./shared-render-escape.js";
import {
  featureOf
} from "./shared-graph-require-graph.js";
import {
  __toESM
} from "./shared-runtime.js";

// src/render/graph/tree.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var DEEPEST_INDENT = 40;
var NO_ENTRIES = "No entry was found. Name one with --entry.";
var LEGEND = "\u2212N: the files that would no longer load without that line. \u22120: another line would still load it.";
function renderGraphText(view, { colour = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  return paragraphs([
    ...view.entries.map((entry) => [
      `${colours.bold(printable(entry.entry))}: ${totals(entry)}`,
      ...bodyOf(entry, view, colours)
    ]),
    footnote(view).map(colours.dim),
    gapLines(view.notAnalysed, colours)
  ]);
}
function renderGraphMarkdown(view) {
  const plain = import_picocolors.default.createColors(false);
  const gaps = view.notAnalysed.map((gap) => `- ${code(place(gap))}: ${prose(gap.message)}`);
  return paragraphs([
    ...view.entries.flatMap((entry) => [
      [`**${code(entry.entry)}**: ${totals(entry)}`],
      // No character can end an indented block, as three backticks in a file's name could end a fenced one.
      bodyOf(entry, view, plain).map((line) => `    ${line}`)
    ]),
    footnote(view),
    gaps.length > 0 ? ["**Not analysed**", "", ...gaps] : []
  ]);
}
function totals({ total }) {
  const maybe = total.maybe > 0 ? `, and ${numeral(total.maybe)} more may` : "";
  return count(total.loaded, "file loads", "files load") + maybe;
}
function footnote({ entries, filter }) {
  if (entries.length === 0) return [NO_ENTRIES];
  return !filter.gems && entries.some(({ branches }) => branches.length > 1) ? [LEGEND] : [];
}
function bodyOf(entry, { filter }, colours) {
  return filter.gems ? gemLines(entry) : treeLines(entry.branches, colours);
}
function gemLines({ branches, laterGems }) {
  const rows = [
    ...branches.flatMap(({ id, by, certain }) => by ? [{ id, by, when: certain ? "eager" : "conditional" }] : []),
    ...laterGems.map((by) => ({ id: by.to, by, when: "lazy" }))
  ].map(({ id, by, when }) => [`  ${printable(featureOf(id))}`, when, origin(by)]);
  return rows.length > 0 ? columns(rows) : ["  no gems"];
}
function treeLines(branches, colours) {
  const hasSiblingBelow = siblingsBelow(branches);
  const rails = [];
  const lines = branches.flatMap((branch, index) => {
    if (branch.depth === 0) return [];
    const level = Math.min(branch.depth, DEEPEST_INDENT) - 1;
    rails.length = level;
    const fork = hasSiblingBelow[index] ? "\u251C\u2500 " : "\u2514\u2500 ";
    const stem = rails.join("") + (branch.depth > DEEPEST_INDENT ? `[${branch.depth}] ` : fork);
    rails.push(hasSiblingBelow[index] ? "\u2502  " : "   ");
    return `${colours.dim(stem)}${printable(branch.id)}  ${remarksOn(branch, colours)}`;
  });
  const [root] = branches;
  const own = root ? [...cyclesOf(root, colours), ...laterOf(root)] : [];
  return own.length > 0 ? [...lines, colours.dim(`(the entry itself: ${own.join(", ")})`)] : lines;
}
function siblingsBelow(branches) {
  const open = [];
  return branches.toReversed().map(({ depth }) => {
    const found = open[depth] ?? false;
    open.length = depth;
    open[depth] = true;
    return found;
  }).reverse();
}
function remarksOn(branch, colours) {
  const { by, certain, wouldGo } = branch;
  const how = by?.kind === "constant" ? `autoloaded by ${visible(by.feature)}` : by?.kind;
  const remarks = [
    `line ${by?.line ?? 0}`,
    ...how === void 0 || how.startsWith("require") ? [] : [how],
    ...certain ? [] : ["maybe"],
    ...laterOf(branch)
  ];
  const loss = `\u2212${numeral(wouldGo)}`;
  return [
    wouldGo > 1 ? colours.yellow(loss) : loss,
    colours.dim(remarks.join(", ")),
    ...cyclesOf(branch, colours)
  ].join("  ");
}
function laterOf({ later }) {
  return later > 0 ? [`${numeral(later)} more on demand`] : [];
}
function cyclesOf({ closes }, colours) {
  return closes.map(({ line, to }) => colours.red(`cycle: line ${line} requires ${printable(to)}`));
}

export {
  renderGraphText,
  renderGraphMarkdown,
  totals
};
