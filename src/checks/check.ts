import type { Config } from "../config/config.ts";
import type { FindingKind } from "../config/finding-kinds.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { Link } from "../graph/links.ts";
import type { Location, NodeId } from "../graph/require-graph.ts";
import type { Model } from "../graph/supply/model.ts";
import type { Project } from "../project/project.ts";
import type { Finding, Hop } from "./finding.ts";

/** A finding, before the configuration has given it a severity and the other revision a status. */
export type Claim = Omit<Finding, "severity" | "status"> & {
  /** What it is about, where that is not its file and target: the same nodes mean the same finding. */
  identity?: NodeId[];
  /** For a `missing-require`, the file from which the process starts, and the name that it lacks. */
  entry?: string;
  name?: string;
};

/** One revision as a check sees it. */
export interface Subject {
  analysis: Analysis;
  config: Config;
  /** Absent for `check`. A diff runs each check on the head against the base, and on the base against the head. */
  other?: Other;
  /** The files to judge, for the checks that can leave the others out. Default: all. */
  scope?: ReadonlySet<string>;
}

/** All that `dead-require`, `missing-require` and `unused-gem` get to see. */
export interface ModelSubject {
  model: Model;
  config: Config;
  /** The files in scope, in order. */
  files: readonly string[];
  other?: OtherModel;
  hopOf: (link: Link) => Hop;
}

export interface OtherModel extends Omit<Other, "analysis"> {
  model: Model;
}

export interface Other {
  analysis: Analysis;
  isBase: boolean;
  /** A node's id there, following renames. */
  idOf: (id: NodeId) => NodeId;
}

export type Check = (subject: Subject) => Claim[];

export function onModel(check: (subject: ModelSubject) => Claim[]): Check {
  return ({ analysis: { model, files }, config, other, scope }) =>
    check({
      model,
      config,
      files: scope ? inOrderOf(scope, files) : files,
      other: other && { model: other.analysis.model, isBase: other.isBase, idOf: other.idOf },
      hopOf: (link) => hopOf(link, other),
    });
}

function inOrderOf(scope: ReadonlySet<string>, files: readonly string[]): string[] {
  const analysed = new Set(files);
  return [...scope].filter((file) => analysed.has(file));
}

/** Whether a `# require-diff:ignore` comment covers a line. */
export function isIgnored(kind: FindingKind, { file, line }: Location, project: Project): boolean {
  const { ignores = [] } = project.layout.sources.get(file) ?? {};
  return ignores.some((ignore) => ignore.line === line && (ignore.kinds.length === 0 || ignore.kinds.includes(kind)));
}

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
