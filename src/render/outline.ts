// What a report says and in which order, whatever the format.
import type { Finding } from "../checks/finding.ts";
import { uniqueBy } from "../collections.ts";
import type { Report } from "../compare/report.ts";
import { FINDING_KINDS, type FindingKind, type Severity } from "../config/finding-kinds.ts";
import type { Gap } from "../graph/require-graph.ts";
import { isOnBothSides, type Direction } from "./entry-groups.ts";
import { gemHeadline, withoutGemRequires } from "./gem-outline.ts";
import { tracesNotCompared, withoutTracedRows } from "./trace/outline.ts";
import { count, KIND_NAMES, numeral } from "./wording.ts";

/** The heading that a finding goes under: its severity, unless it is accepted or fixed. */
export type Standing = Severity | "accepted" | "fixed";
const STANDINGS: readonly Standing[] = ["error", "accepted", "warning", "notice", "fixed"];

/** With more kinds of warning than this, the headline says "7 warnings", to stay on one line. */
const MOST_KINDS_NAMED = 2;

export interface FindingGroup {
  standing: Standing;
  kind: FindingKind;
  findings: Finding[];
}

export function standingOf(finding: Finding): Standing {
  if (finding.status === "fixed") return "fixed";
  return finding.accepted === undefined ? finding.severity : "accepted";
}

/** The worst first. */
export function findingGroups(findings: readonly Finding[]): FindingGroup[] {
  return STANDINGS.flatMap((standing) => {
    const peers = findings.filter((finding) => standingOf(finding) === standing);
    return FINDING_KINDS.map((kind) => ({ standing, kind, findings: peers.filter((peer) => peer.kind === kind) }));
  }).filter((group) => group.findings.length > 0);
}

/** The kinds of the findings that are still to be dealt with. */
export function kindsToExplain({ findings }: Report): FindingKind[] {
  return FINDING_KINDS.filter((kind) => findings.some((each) => each.kind === kind && each.status !== "fixed"));
}

/** One breach of each rule first, so that a list which is cut short hides no broken rule. */
export function eachRuleFirst(findings: readonly Finding[]): Finding[] {
  const firsts = new Set(uniqueBy(findings, ({ rule }) => rule));
  return [...firsts, ...findings.filter((finding) => !firsts.has(finding))];
}

/** A file that was skipped could hide a broken rule, so it comes before the lines whose names are computed. */
export function worstGapsFirst({ notAnalysed }: Report): Gap[] {
  return notAnalysed.toSorted((a, b) => Number(a.reason === "computed-name") - Number(b.reason === "computed-name"));
}

/** The whole report in one line. It quotes nothing from the repository, so it needs no escaping. */
export function headline(report: Report): string {
  const parts = headlineParts(report);
  if (parts.length > 0) return parts.join(" · ");
  const none = report.command === "check" ? "no findings" : "no new findings";
  if (report.notes.length > 0) return `${none} · ${count(report.notes.length, "note")}`;
  return report.command === "check" ? none : `${none}, and no change in what loads`;
}

function headlineParts(report: Report): string[] {
  const groups = findingGroups(report.findings);
  const fixed = report.findings.filter((finding) => finding.status === "fixed").length;
  const own = withoutGemRequires(report);
  const listed = (direction: Direction): number => movedFiles(withoutTracedRows(own, direction), direction);
  const [added, removed] = [listed("added"), listed("removed")];
  const oneSided = report.command === "check" ? [] : report.entries.filter((entry) => !isOnBothSides(entry));
  const come = oneSided.filter(({ added }) => added.length > 0).length;
  const gone = oneSided.filter(({ removed }) => removed.length > 0).length;
  const unseen = new Set(report.notAnalysed.map((gap) => gap.file)).size;
  const untraced = tracesNotCompared(report).length;
  return [
    ...STANDINGS.filter((standing) => standing !== "fixed").flatMap((standing) => phrasesFor(standing, groups)),
    added > 0 && count(added, "more file loads", "more files load"),
    removed > 0 && count(removed, "file no longer loads", "files no longer load"),
    ...gemHeadline(report),
    come > 0 && count(come, "new entry", "new entries"),
    gone > 0 && count(gone, "entry removed", "entries removed"),
    fixed > 0 && `${numeral(fixed)} fixed`,
    unseen > 0 && `${count(unseen, "file")} not fully analysed`,
    untraced > 0 && `${count(untraced, "trace")} not compared`,
  ].filter((part) => part !== false);
}

function phrasesFor(standing: Standing, groups: readonly FindingGroup[]): string[] {
  const peers = groups.filter((group) => group.standing === standing);
  if (standing !== "accepted" && peers.length > MOST_KINDS_NAMED) {
    return [count(peers.flatMap((group) => group.findings).length, standing)];
  }
  const remark = standing === "accepted" ? " (accepted)" : "";
  return peers.map(({ kind, findings }) => count(findings.length, ...KIND_NAMES[kind]) + remark);
}

/** How many files some entry or traced command gained, or lost. */
export function movedFiles(report: Report, direction: Direction): number {
  const changes = report.command === "check" ? [] : [...report.entries.filter(isOnBothSides), ...report.traces];
  return new Set(changes.flatMap((change) => change[direction])).size;
}

/** Where the chain of a finding ends: a cycle at the file where it began, any other at its target. */
export function chainEnd(finding: Finding): string | undefined {
  if (finding.kind === "circular-require") return finding.chain?.[0]?.file;
  return finding.chain?.at(-1)?.file === finding.target ? undefined : finding.target;
}

/** Whether the chain shows more than the finding's own line. */
export function hasChain({ chain = [], file, line }: Finding): boolean {
  return chain.some((hop) => hop.file !== file || hop.line !== line);
}
