import * as core from "@actions/core";
import type { Finding } from "../checks/finding.ts";
import type { TraceChange } from "../compare/trace-change.ts";
import type { Severity } from "../config/finding-kinds.ts";
import { featureOf } from "../graph/require-graph.ts";
import { printable } from "../render/escape.ts";
import { chainEnd, eachRuleFirst, findingGroups, hasChain, type Standing } from "../render/outline.ts";
import { clip, kindTitle, manualPage } from "../render/wording.ts";
import { lineAtHead, type HeadLines } from "./head-lines.ts";

/** The runner shows this many of each level from one step. */
const MOST_OF_A_LEVEL = 10;
const LONGEST_PARAGRAPH = 2000;

const STANDINGS: Record<Severity, Standing[]> = {
  error: ["error"],
  warning: ["warning"],
  notice: ["accepted", "notice"],
};

/** Marks the worst findings on the lines of the pull request's head. */
export function annotate(findings: readonly Finding[], lines: HeadLines, manualUrl?: string): void {
  const groups = findingGroups(findings);
  for (const level of ["error", "warning", "notice"] as const) {
    const peers = groups.filter((group) => STANDINGS[level].includes(group.standing));
    for (const finding of peers.flatMap((group) => eachRuleFirst(group.findings)).slice(0, MOST_OF_A_LEVEL)) {
      const place = lineAtHead(lines, finding);
      const title = kindTitle(finding.kind) + (finding.rule === undefined ? "" : `: ${printable(finding.rule)}`);
      core[level](describe(finding, lines, manualUrl), {
        title,
        file: printable(place?.file ?? finding.file),
        startLine: place?.line,
      });
    }
  }
}

/** Warns of traces that were not compared, since the step passes without them. */
export function annotateTraces(notCompared: readonly TraceChange[]): void {
  for (const { command, note = "" } of notCompared) {
    core.warning(oneLine(`\`${command}\` was not compared. ${note}`), { title: "Trace not compared" });
  }
}

function oneLine(paragraph: string): string {
  return printable(clip(paragraph.replaceAll("\n", " "), LONGEST_PARAGRAPH));
}

function describe(finding: Finding, lines: HeadLines, manualUrl: string | undefined): string {
  const end = chainEnd(finding);
  const hops = (finding.chain ?? [])
    .map((hop) => lineAtHead(lines, hop) ?? hop)
    .map(({ file, line }) => `${file}:${line}`);
  return [
    finding.message,
    hasChain(finding) && [...hops, ...(end === undefined ? [] : [featureOf(end)])].join(" → "),
    finding.accepted !== undefined && `Accepted with the label \`${finding.accepted}\`.`,
    manualUrl !== undefined && manualPage(manualUrl, finding.kind),
  ]
    .filter((paragraph) => paragraph !== false)
    .map(oneLine)
    .join("\n");
}
