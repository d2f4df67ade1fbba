import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  gemOf
} from "./explore-gems.shared.js";
import {
  columns,
  gapLines,
  origin,
  paragraphs,
  place,
  require_picocolors
} from "./picocolors.shared.js";
import {
  featureOf
} from "./graph-require-graph.shared.js";
import {
  count,
  numeral
} from "./render-wording.shared.js";
import {
  code,
  printable,
  prose,
  visible
} from "./render-escape.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/render/graph/tree.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/render/graph/gems.ts
function gemLines({ branches, gems, laterGems }) {
  const read = gems.map(({ name, version, files, topLevel, requiredBy = "" }) => [
    `${topLevel ? "*" : " "} ${printable(`${name} ${version}`)}`,
    files.some(({ certain }) => certain) ? "eager" : "conditional",
    topLevel ? origin(topLevel) : `required by ${printable(requiredBy)}`,
    count(files.length, "file")
  ]);
  const unread = branches.flatMap(
    ({ by, certain }) => by && by.gemFile === void 0 ? { by, when: certain ? "eager" : "conditional" } : []
  );
  const features = [...unread, ...laterGems.map((by) => ({ by, when: "lazy" }))].map(({ by, when }) => [
    `${read.length > 0 ? "*" : " "} ${printable(featureOf(by.to))}`,
    when,
    origin(by)
  ]);
  const rows = [...read, ...features];
  return rows.length > 0 ? columns(rows) : ["  no gems"];
}

// src/render/graph/tree.ts
var DEEPEST_INDENT = 40;
var NO_ENTRIES = "No entry was found. Name one with --entry.";
var LEGEND = "\u2212N: the files that would no longer load without that line. \u22120: another line would still load it.";
var FOLDED = "Gems are folded. --gems lists them, and --unfold-gems shows their files.";
var TOP_LEVEL = "* marks a top-level gem: the repository's own code requires it.";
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
      // An indented code block, since three backticks in a file's name could end a fenced one.
      bodyOf(entry, view, plain).map((line) => `    ${line}`)
    ]),
    footnote(view),
    gaps.length > 0 ? ["**Not analysed**", "", ...gaps] : []
  ]);
}
function totals({ total, gems }) {
  const maybe = total.maybe > 0 ? `, and ${numeral(total.maybe)} more may` : "";
  const inGems = gems.length > 0 ? `, plus ${count(gems.flatMap(({ files }) => files).length, "file")} in ${count(gems.length, "gem")}` : "";
  return count(total.loaded, "file loads", "files load") + maybe + inGems;
}
function footnote({ entries, filter }) {
  if (entries.length === 0) return [NO_ENTRIES];
  const hasGems = entries.some(({ gems }) => gems.length > 0);
  if (filter.gems) return hasGems ? [TOP_LEVEL] : [];
  const legend = entries.some(({ branches }) => branches.length > 1) ? [LEGEND] : [];
  return hasGems && !filter.unfoldGems ? [...legend, FOLDED] : legend;
}
function bodyOf(entry, { filter }, colours) {
  return filter.gems ? gemLines(entry) : treeLines(entry, colours);
}
function treeLines({ branches, gems }, colours) {
  const gemsByFolder = new Map(gems.map((gem) => [gemOf(gem.files[0]?.id ?? ""), gem]));
  const hasSiblingBelow = siblingsBelow(branches);
  const rails = [];
  const lines = branches.flatMap((branch, index) => {
    if (branch.depth === 0) return [];
    const level = Math.min(branch.depth, DEEPEST_INDENT) - 1;
    rails.length = level;
    const fork = hasSiblingBelow[index] ? "\u251C\u2500 " : "\u2514\u2500 ";
    const stem = rails.join("") + (branch.depth > DEEPEST_INDENT ? `[${branch.depth}] ` : fork);
    rails.push(hasSiblingBelow[index] ? "\u2502  " : "   ");
    const gem = gemsByFolder.get(gemOf(branch.by?.gemFile ?? ""));
    return `${colours.dim(stem)}${printable(branch.id)}  ${remarksOn(branch, gem, colours)}`;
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
function remarksOn(branch, gem, colours) {
  const { by, certain, wouldGo } = branch;
  const how = by?.kind === "constant" ? `autoloaded by ${visible(by.feature)}` : by?.kind;
  const remarks = [
    `line ${by?.line ?? 0}`,
    ...how === void 0 || how.startsWith("require") ? [] : [how],
    ...certain ? [] : ["maybe"],
    ...laterOf(branch),
    ...gem ? [`in ${visible(`${gem.name} ${gem.version}`)} (${count(gem.files.length, "file")})`] : []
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
