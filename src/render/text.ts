import picocolors from "picocolors";
import type { Finding } from "../checks/finding.ts";
import { isBump } from "../compare/gem-groups.ts";
import type { Cause, GemChange, Report } from "../compare/report.ts";
import { featureOf, type NodeId } from "../graph/require-graph.ts";
import { entryGroups, unexplained, type Direction, type EntryGroup } from "./entry-groups.ts";
import { printable, visible } from "./escape.ts";
import { entriesByGems, gemChangeText, gemGroupsOf, gemOrigin, gemSummary, withoutGemRequires } from "./gem-outline.ts";
import { gapLines, paragraphs, place, titled, type Colours, type TextOptions } from "./graph/lines.ts";
import { remarks, sizeChange, statement } from "./load-wording.ts";
import { chainEnd, findingGroups, hasChain, headline, kindsToExplain, standingOf, worstGapsFirst } from "./outline.ts";
import { tracedLoadLines, traceRemarkLines } from "./trace/text.ts";
import { staticEvidence, withoutTracedRows } from "./trace/outline.ts";
import { count, manualPage, numeral } from "./wording.ts";

const STANDING_COLOURS = { error: "red", accepted: "cyan", warning: "yellow", notice: "blue", fixed: "green" } as const;
const LONGEST_LIST = 20;

interface ReportTextOptions extends TextOptions {
  /** The path or address of the manual's folder. */
  manual?: string;
}

/** A report for a terminal or a log. The headline comes last, so that it is on screen when the output ends. */
export function renderText(report: Report, { colour = false, manual }: ReportTextOptions = {}): string {
  const colours = picocolors.createColors(colour);
  const findings = findingGroups(report.findings).flatMap((group) => group.findings);
  const pages = manual === undefined ? [] : kindsToExplain(report).map((kind) => printable(manualPage(manual, kind)));
  return paragraphs([
    ...findings.map((finding) => findingLines(finding, colours)),
    ...loadParagraphs(report, "added", colours),
    ...entriesByGems(report).map((group) => gemLines(group, colours)),
    ...loadParagraphs(report, "removed", colours),
    traceRemarkLines(report, colours),
    gapLines(worstGapsFirst(report), colours),
    titled(colours.bold("Notes"), report.notes.map(printable)),
    titled(colours.bold("These findings are explained in"), pages),
    [colours.bold(`require-diff: ${headline(report)}`)],
  ]);
}

function findingLines(finding: Finding, colours: Colours): string[] {
  const standing = standingOf(finding);
  const label = colours[STANDING_COLOURS[standing]](standing);
  const rule = finding.rule === undefined ? "" : ` (${printable(finding.rule)})`;
  const title = `${colours.bold(place(finding))}: ${label}: ${finding.kind}${rule}`;
  if (standing === "fixed") return [finding.feature ? `${title} of ${printable(finding.feature)}` : title];
  return titled(title, [
    ...finding.message.split("\n").map(printable),
    ...(hasChain(finding) ? chainLines(finding).map(colours.dim) : []),
    ...(finding.accepted === undefined ? [] : [`Accepted with the label \`${printable(finding.accepted)}\`.`]),
  ]);
}

function chainLines(finding: Finding): string[] {
  const end = chainEnd(finding);
  const hops = (finding.chain ?? []).map((hop) => place(hop) + (hop.added ? " (added here)" : ""));
  const steps = end === undefined ? hops : [...hops, printable(featureOf(end))];
  return steps.map((step, index) => `${index === 0 ? " " : "→"} ${step}`);
}

function loadParagraphs(report: Report, direction: Direction, colours: Colours): string[][] {
  const groups = entryGroups(withoutTracedRows(withoutGemRequires(report), direction), direction);
  return [
    ...tracedLoadLines(report, direction, colours),
    ...groups.map((group) => loadLines(group, direction, staticEvidence(report), colours)),
  ];
}

function loadLines(group: EntryGroup, direction: Direction, evidence: string, colours: Colours): string[] {
  const [first, ...others] = group;
  const causes = first[`${direction}By`];
  const sign = direction === "added" ? colours.green("+") : colours.red("-");
  const files = (nodes: NodeId[]): string[] => capped(nodes, (id) => `${sign} ${printable(id)}`);
  const title = colours.bold(direction === "added" ? "Newly loaded" : "No longer loaded");
  return titled(`${title} by ${printable(first.entry)}: ${sizeChange(first, direction)}${evidence}`, [
    ...files(unexplained(first, direction)),
    ...capped(causes, (cause) => {
      const line = causeLine(cause, direction);
      const total = cause.nodes.length > 1 ? colours.dim(` (${count(cause.nodes.length, "file")})`) : "";
      return titled(line + total, files(cause.nodes));
    }),
    ...titled(
      "Also by",
      capped(others, (entry) => `${printable(entry.entry)}: ${sizeChange(entry, direction)}`),
    ),
  ]);
}

function gemLines([entry, ...others]: EntryGroup, colours: Colours): string[] {
  const describe = (gem: GemChange): string => {
    const requirer = isBump(gem) || gem.requiredBy === undefined ? "" : ` through ${gem.requiredBy}`;
    return printable(`${gem.name}${requirer}: ${gemChangeText(gem, (version) => version)}`);
  };
  const rowsOf = (gem: GemChange): string[] => [
    describe(gem),
    ...gem.added.map((id) => `  ${colours.green("+")} ${printable(id)}`),
    ...gem.removed.map((id) => `  ${colours.red("-")} ${printable(id)}`),
  ];
  return titled(`${colours.bold("Gems")} of ${printable(entry.entry)}`, [
    ...capped(gemGroupsOf(entry), (group) => {
      const { lockedAt, cause, direction } = gemOrigin(group[0]);
      const line = cause && causeLine(cause, direction);
      return titled(lockedAt ? place(lockedAt) : (line ?? "(no line)"), capped(group, rowsOf));
    }),
    ...titled(
      "Also in",
      capped(others, ({ entry: name, gems = [] }) => `${printable(name)}: ${gemSummary(gems)}`),
    ),
  ]);
}

function causeLine(cause: Omit<Cause, "nodes">, direction: Direction): string {
  return `${place(cause)} ${visible(statement(cause))}`.trimEnd() + remarks(cause, direction, visible);
}

function capped<T>(items: readonly T[], write: (item: T) => string | string[]): string[] {
  if (items.length <= LONGEST_LIST + 1) return items.flatMap(write);
  const rest = `… and ${numeral(items.length - LONGEST_LIST)} more (see --format json)`;
  return [...items.slice(0, LONGEST_LIST).flatMap(write), rest];
}
