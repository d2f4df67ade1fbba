import type { Config } from "../config/config.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { Link } from "../graph/links.ts";
import type { NodeId } from "../graph/require-graph.ts";
import type { Finding, Hop } from "./finding.ts";

/** A finding, before the configuration has given it a severity and the other revision a status. */
export type Claim = Omit<Finding, "severity" | "status"> & {
  /** What it is about, where that is not its file and target: the same nodes mean the same finding. */
  identity?: NodeId[];
};

/** One revision as a check sees it. */
export interface Subject {
  analysis: Analysis;
  config: Config;
  /** Absent for `check`. A diff runs each check on the head against the base, and on the base against the head. */
  other?: Other;
}

export interface Other {
  analysis: Analysis;
  isBase: boolean;
  /** A node's id there, following renames. */
  idOf: (id: NodeId) => NodeId;
}

export type Check = (subject: Subject) => Claim[];

/** The other revision's links from the same file to the same target. */
export function counterparts({ from, to }: Link, other: Other): Link[] {
  const target = other.idOf(to);
  return other.analysis.edgesFrom(other.idOf(from)).filter((link) => link.to === target);
}

/** Whether the other revision lacks a link, or has it only as a lazy one where this one runs at load time. */
export function isNew(link: Link, other: Other | undefined): boolean {
  const isAsUrgent = ({ kind, when }: Link): boolean =>
    kind !== "autoload" && (link.when === "lazy" || when !== "lazy");
  return other !== undefined && !counterparts(link, other).some(isAsUrgent);
}

export function hopOf(link: Link, other: Other | undefined): Hop {
  const { file, line } = link.declaredAt ?? { file: link.from, line: link.line };
  return other?.isBase && isNew(link, other) ? { file, line, added: true } : { file, line };
}

export function statementOf({ kind, feature }: Link): string {
  return kind === "constant" ? `\`${feature}\`` : `\`${kind} "${feature}"\``;
}
