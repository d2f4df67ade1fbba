import picocolors from "picocolors";
import type { Finding } from "../checks/finding.ts";
import type { Report } from "../compare/report.ts";
import { featureOf, type NodeId } from "../graph/require-graph.ts";
import { printable } from "./escape.ts";
import { chainEnd, entryGroups, findingGroups, hasChain, headline, standingOf, type EntryGroup } from "./outline.ts";
import { count, numeral, remarks, sizeChange, statement } from "./wording.ts";

type Colours = ReturnType<typeof picocolors.createColors>;

const STANDING_COLOURS = { error: "red", accepted: "cyan", warning: "yellow", notice: "blue", fixed: "green" } as const;
const LONGEST_LIST = 20;

/** A report for a terminal or a log. The headline comes last, where the eye is when the output stops. */
export function renderText(report: Report, { colour = false }: { colour?: boolean } = {}): string {
  const colours = picocolors.createColors(colour);
  const findings = findingGroups(report.findings).flatMap((group) => group.findings);
  const gaps = report.notAnalysed.map((gap) => `${place(gap)}: ${printable(gap.message)}`);
  const paragraphs = [
    ...findings.map((finding) => findingLines(finding, colours)),
    ...entryGroups(report, "added").map((group) => loadLines(group, "added", colours)),
    ...entryGroups(report, "removed").map((group) => loadLines(group, "removed", colours)),
    titled(colours.bold("Not analysed"), gaps),
    titled(colours.bold("Notes"), report.notes.map(printable)),
    [colours.bold(`require-diff: ${headline(report)}`)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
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

function loadLines(group: EntryGroup, direction: "added" | "removed", colours: Colours): string[] {
  const [first, ...others] = group;
  const causes = first[`${direction}By`];
  const explained = new Set(causes.flatMap((cause) => cause.nodes));
  const sign = direction === "added" ? colours.green("+") : colours.red("-");
  const files = (nodes: NodeId[]): string[] => capped(nodes.map((id) => `${sign} ${printable(id)}`));
  const title = colours.bold(direction === "added" ? "Newly loaded" : "No longer loaded");
  return titled(`${title} by ${printable(first.entry)}: ${sizeChange(first)}`, [
    ...files(first[direction].filter((id) => !explained.has(id))),
    ...causes.flatMap((cause) => {
      const line = `${place(cause)} ${printable(statement(cause))}${remarks(cause, direction)}`;
      return titled(`${line} ${colours.dim(`(${count(cause.nodes.length, "file")})`)}`, files(cause.nodes));
    }),
    ...titled("and likewise by", capped(others.map((entry) => `${printable(entry.entry)}: ${sizeChange(entry)}`))),
  ]);
}

function capped(lines: string[]): string[] {
  if (lines.length <= LONGEST_LIST + 1) return lines;
  return [...lines.slice(0, LONGEST_LIST), `… and ${numeral(lines.length - LONGEST_LIST)} more (see --format json)`];
}

function titled(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}

function place({ file, line }: { file: string; line?: number }): string {
  return printable(line === undefined ? file : `${file}:${line}`);
}
