// What the checks of a traced boot share.
import type { Hop } from "../../checks/finding.ts";
import { ChangedLines } from "../../compare/changed-lines.ts";
import type { Review } from "../../compare/review.ts";
import type { Config } from "../../config/config.ts";
import { DEFAULT_SEVERITY, type FindingKind, type Severity } from "../../config/finding-kinds.ts";
import type { Location } from "../../graph/require-graph.ts";

export type Change = Pick<Review, "base" | "head" | "changes">;

export function changedLinesOf({ base, head, changes }: Change): Record<"base" | "head", ChangedLines> {
  return ChangedLines.between(base.revision, head.revision, changes);
}

/** The configurations in which a kind of finding is on. The base's counts too, so that a change cannot turn it off. */
export function configsChecking(kind: FindingKind, { base, head }: Change): { config: Config; severity: Severity }[] {
  return [head.config, base.config].flatMap((config) => {
    const severity = config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : [{ config, severity }];
  });
}

export function markAdded(chain: readonly Location[], changed: ChangedLines): Promise<Hop[]> {
  const mark = async ({ file, line }: Location): Promise<Hop> =>
    (await changed.has({ file, line })) ? { file, line, added: true } : { file, line };
  return Promise.all(chain.map(mark));
}
