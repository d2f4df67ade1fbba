import type { Config } from "../config/config.ts";
import type { FindingKind } from "../config/finding-kinds.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { Link } from "../graph/links.ts";
import type { Location, NodeId } from "../graph/require-graph.ts";
import type { Model } from "../graph/availability/model.ts";
import type { Project } from "../project/project.ts";
import type { Finding, Hop } from "./finding.ts";

/** What a check returns. It becomes a `Finding` once it has a severity and a status. */
export type DraftFinding = Omit<Finding, "severity" | "status"> & {
  /** Two findings with the same identity are the same finding in both revisions. Default: the file and the target. */
  identity?: NodeId[];
  /** For a `missing-require`, the file that the process starts from, and the name that is undefined. */
  entry?: string;
  name?: string;
};

/** What a check is given: one revision, and the other revision if there is one. */
export interface CheckInput {
  analysis: Analysis;
  config: Config;
  /** Absent for `check`. A diff runs each check on the head against the base, and on the base against the head. */
  other?: Other;
  /** The files to check. A check may ignore this and look at every file. Default: all files. */
  scope?: ReadonlySet<string>;
}

/** The narrower input of `dead-require`, `missing-require` and `unused-gem`. */
export interface ModelInput {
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
  /** A node's id in the other revision, following renames. */
  idOf: (id: NodeId) => NodeId;
}

export type Check = (input: CheckInput) => DraftFinding[];

export function onModel(check: (input: ModelInput) => DraftFinding[]): Check {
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
  const { ignores = [] } = project.factsOf(file) ?? {};
  return ignores.some((ignore) => ignore.line === line && (ignore.kinds.length === 0 || ignore.kinds.includes(kind)));
}

/** The other revision's links from the same file to the same target. */
export function counterparts({ from, to }: Link, other: Other): Link[] {
  const target = other.idOf(to);
  return other.analysis.edgesFrom(other.idOf(from)).filter((link) => link.to === target);
}

/** Whether the other revision does not have this link. A lazy link that now runs at load time also counts as new. */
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
