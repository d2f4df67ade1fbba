// What the checks of a traced boot share.
import type { Side } from "../../compare/sides.ts";
import type { Config } from "../../config/config.ts";
import { DEFAULT_SEVERITY, type FindingKind, type Severity } from "../../config/finding-kinds.ts";
import type { Changes } from "../../git/revision.ts";
import type { Location } from "../../graph/require-graph.ts";
import { readSmallText } from "../../project/small-text.ts";
import type { Hop } from "../../checks/finding.ts";

export interface TracedChange {
  base: Side;
  head: Side;
  changes: Changes;
}

/** The configurations that judge a kind of finding. The base's counts too, so that a change cannot excuse itself. */
export function judgesOf(kind: FindingKind, { base, head }: TracedChange): { config: Config; severity: Severity }[] {
  return [head.config, base.config].flatMap((config) => {
    const severity = config.severity[kind] ?? DEFAULT_SEVERITY[kind];
    return severity === "off" ? [] : [{ config, severity }];
  });
}

/** Marks the hops whose line the base's copy of the file lacks. */
export function markAdded(chain: readonly Location[], { base, head, changes }: TracedChange): Promise<Hop[]> {
  const linesOf = async ({ revision }: Side, file: string): Promise<string[]> =>
    ((await readSmallText(revision, file)) ?? "").split("\n").map((line) => line.trim());

  const mark = async ({ file, line }: Location): Promise<Hop> => {
    if (!changes.touched.has(file)) return { file, line };
    const [oldName = file] = [...changes.renames].find(([, newName]) => newName === file) ?? [];
    const [before, after] = await Promise.all([linesOf(base, oldName), linesOf(head, file)]);
    const text = after[line - 1];
    return text === undefined || before.includes(text) ? { file, line } : { file, line, added: true };
  };
  return Promise.all(chain.map(mark));
}
