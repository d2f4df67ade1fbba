// What the checks of a traced boot share.
import type { Hop } from "../../checks/finding.ts";
import type { Config } from "../../config/config.ts";
import { DEFAULT_SEVERITY, type FindingKind, type Severity } from "../../config/finding-kinds.ts";
import type { Location } from "../../graph/require-graph.ts";
import type { Change, ChangedLines } from "../compare/changed-lines.ts";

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
