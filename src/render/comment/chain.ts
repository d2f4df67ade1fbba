import path from "node:path";
import type { Finding, Hop } from "../../checks/finding.ts";
import { mermaidLabel } from "../escape.ts";
import { chainEnd } from "../outline.ts";
import { clip, count } from "../wording.ts";
import type { Page } from "./page.ts";

const LONGEST_WHOLE_CHAIN = 6;
const LONGEST_LABEL = 40;

/** A hop, or how many hops are left out in its place. */
type HopOrGap = Hop | number;

/** The lines that lead to a finding's target, joined by arrows. */
export function chainLine(finding: Finding, page: Page): string {
  const hops = finding.chain ?? [];
  const isCycle = finding.kind === "circular-require";
  const label = isCycle ? shortNames(hops) : (file: string): string => file;
  const steps = shorten(finding).map((step) => {
    if (typeof step === "number") return `… ${count(step, "file")} …`;
    const place = page.location(step, "head", isCycle ? label(step.file) : undefined);
    return step.added ? `${place} **(added here)**` : place;
  });
  const end = chainEnd(finding);
  return [...steps, ...(end === undefined ? [] : [page.node(label(end))])].join(" → ");
}

export function cycleDiagram(finding: Finding): string {
  const steps = shorten(finding);
  const label = shortNames(finding.chain ?? []);
  const nodes = steps.map((step, index) => {
    const text = typeof step === "number" ? count(step, "more file") : mermaidLabel(tail(label(step.file)));
    return `  n${index}["${text}"]`;
  });
  const arrows = steps.map((step, index) => {
    const arrow = typeof step !== "number" && step.added ? "==>|added here|" : "-->";
    return `  n${index} ${arrow} n${(index + 1) % steps.length}`;
  });
  return ["```mermaid", "flowchart LR", ...nodes, ...arrows, "```"].join("\n");
}

/** The index of the finding's own line in its chain, or -1 if it is not there. */
export function ownHop({ chain = [], file, line }: Finding): number {
  return chain.findIndex((hop) => hop.file === file && hop.line === line);
}

/** Keeps both ends of a long chain, and the finding's own line with the file that it loads. */
function shorten(finding: Finding): HopOrGap[] {
  const hops = finding.chain ?? [];
  if (hops.length <= LONGEST_WHOLE_CHAIN) return [...hops];
  const own = Math.max(ownHop(finding), 0);
  const kept = new Set([0, own, own + 1, hops.length - 1]);
  const steps: HopOrGap[] = [];
  hops.forEach((hop, index) => {
    const last = steps.at(-1);
    if (kept.has(index) || (kept.has(index - 1) && kept.has(index + 1))) steps.push(hop);
    else if (typeof last === "number") steps[steps.length - 1] = last + 1;
    else steps.push(1);
  });
  return steps;
}

/** Names the files of a cycle without the folder that they all share. */
function shortNames(hops: readonly Hop[]): (file: string) => string {
  let folder = path.posix.dirname(hops[0]?.file ?? "");
  const isShared = (): boolean => hops.every((hop) => hop.file.startsWith(`${folder}/`));
  while (folder.includes("/") && !isShared()) folder = folder.slice(0, folder.lastIndexOf("/"));
  const length = isShared() ? folder.length + 1 : 0;
  return (file) => file.slice(length);
}

function tail(name: string): string {
  return name.length <= LONGEST_LABEL ? name : clip(`…/${path.posix.basename(name)}`, LONGEST_LABEL);
}
