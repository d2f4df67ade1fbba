import picocolors from "picocolors";
import { gemOf, type GemView } from "../../explore/gems.ts";
import type { EntryView, GraphView } from "../../explore/graph-view.ts";
import type { Branch } from "../../explore/load-tree.ts";
import { code, printable, prose, visible } from "../escape.ts";
import { count, numeral } from "../wording.ts";
import { gemLines } from "./gems.ts";
import { gapLines, paragraphs, place, type Colours, type TextOptions } from "./lines.ts";

/** Below this depth lines are numbered and no longer indented, since a long chain would otherwise print mostly spaces. */
const DEEPEST_INDENT = 40;

const NO_ENTRIES = "No entry was found. Name one with --entry.";
const LEGEND = "−N: the files that would no longer load without that line. −0: another line would still load it.";
const FOLDED = "Gems are folded. --gems lists them, and --unfold-gems shows their files.";
const TOP_LEVEL = "* marks a top-level gem: the repository's own code requires it.";

/** Each entry as a tree, in load order. */
export function renderGraphText(view: GraphView, { colour = false }: TextOptions = {}): string {
  const colours = picocolors.createColors(colour);
  return paragraphs([
    ...view.entries.map((entry) => [
      `${colours.bold(printable(entry.entry))}: ${totals(entry)}`,
      ...bodyOf(entry, view, colours),
    ]),
    footnote(view).map(colours.dim),
    gapLines(view.notAnalysed, colours),
  ]);
}

export function renderGraphMarkdown(view: GraphView): string {
  const plain = picocolors.createColors(false);
  const gaps = view.notAnalysed.map((gap) => `- ${code(place(gap))}: ${prose(gap.message)}`);
  return paragraphs([
    ...view.entries.flatMap((entry) => [
      [`**${code(entry.entry)}**: ${totals(entry)}`],
      // An indented code block, since three backticks in a file's name could end a fenced one.
      bodyOf(entry, view, plain).map((line) => `    ${line}`),
    ]),
    footnote(view),
    gaps.length > 0 ? ["**Not analysed**", "", ...gaps] : [],
  ]);
}

export function totals({ total, gems }: Pick<EntryView, "total" | "gems">): string {
  const maybe = total.maybe > 0 ? `, and ${numeral(total.maybe)} more may` : "";
  const inGems =
    gems.length > 0
      ? `, plus ${count(gems.flatMap(({ files }) => files).length, "file")} in ${count(gems.length, "gem")}`
      : "";
  return count(total.loaded, "file loads", "files load") + maybe + inGems;
}

function footnote({ entries, filter }: GraphView): string[] {
  if (entries.length === 0) return [NO_ENTRIES];
  const hasGems = entries.some(({ gems }) => gems.length > 0);
  if (filter.gems) return hasGems ? [TOP_LEVEL] : [];
  const legend = entries.some(({ branches }) => branches.length > 1) ? [LEGEND] : [];
  return hasGems && !filter.unfoldGems ? [...legend, FOLDED] : legend;
}

function bodyOf(entry: EntryView, { filter }: GraphView, colours: Colours): string[] {
  return filter.gems ? gemLines(entry) : treeLines(entry, colours);
}

function treeLines({ branches, gems }: EntryView, colours: Colours): string[] {
  const gemsByFolder = new Map(gems.map((gem) => [gemOf(gem.files[0]?.id ?? ""), gem]));
  const hasSiblingBelow = siblingsBelow(branches);
  const rails: string[] = [];
  const lines = branches.flatMap((branch, index) => {
    if (branch.depth === 0) return [];
    const level = Math.min(branch.depth, DEEPEST_INDENT) - 1;
    rails.length = level;
    const fork = hasSiblingBelow[index] ? "├─ " : "└─ ";
    const stem = rails.join("") + (branch.depth > DEEPEST_INDENT ? `[${branch.depth}] ` : fork);
    rails.push(hasSiblingBelow[index] ? "│  " : "   ");
    const gem = gemsByFolder.get(gemOf(branch.by?.gemFile ?? ""));
    return `${colours.dim(stem)}${printable(branch.id)}  ${remarksOn(branch, gem, colours)}`;
  });
  const [root] = branches;
  const own = root ? [...cyclesOf(root, colours), ...laterOf(root)] : [];
  return own.length > 0 ? [...lines, colours.dim(`(the entry itself: ${own.join(", ")})`)] : lines;
}

function siblingsBelow(branches: readonly Branch[]): boolean[] {
  const open: boolean[] = [];
  return branches
    .toReversed()
    .map(({ depth }) => {
      const found = open[depth] ?? false;
      open.length = depth;
      open[depth] = true;
      return found;
    })
    .reverse();
}

function remarksOn(branch: Branch, gem: GemView | undefined, colours: Colours): string {
  const { by, certain, wouldGo } = branch;
  const how = by?.kind === "constant" ? `autoloaded by ${visible(by.feature)}` : by?.kind;
  const remarks = [
    `line ${by?.line ?? 0}`,
    ...(how === undefined || how.startsWith("require") ? [] : [how]),
    ...(certain ? [] : ["maybe"]),
    ...laterOf(branch),
    ...(gem ? [`in ${visible(`${gem.name} ${gem.version}`)} (${count(gem.files.length, "file")})`] : []),
  ];
  const loss = `−${numeral(wouldGo)}`;
  return [
    wouldGo > 1 ? colours.yellow(loss) : loss,
    colours.dim(remarks.join(", ")),
    ...cyclesOf(branch, colours),
  ].join("  ");
}

function laterOf({ later }: Branch): string[] {
  return later > 0 ? [`${numeral(later)} more on demand`] : [];
}

function cyclesOf({ closes }: Branch, colours: Colours): string[] {
  return closes.map(({ line, to }) => colours.red(`cycle: line ${line} requires ${printable(to)}`));
}
