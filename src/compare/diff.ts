import { CODE_CHECKS } from "../checks/all-checks.ts";
import { withFixes } from "../checks/fixes/with-fixes.ts";
import { groupBy, uniqueBy } from "../collections.ts";
import type { Changes } from "../git/revision.ts";
import type { Gap } from "../graph/require-graph.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { actionable } from "./actionable.ts";
import { ChangedLines } from "./changed-lines.ts";
import { entryChanges } from "./entry-changes.ts";
import { changedFindings, worstFirst } from "./findings.ts";
import { notesOn } from "./notes.ts";
import { analyzePair, type Pair } from "./pair.ts";
import { quoteCauses, quoteGemCause } from "./quote-causes.ts";
import type { EntryChange, Report } from "./report.ts";
import { ruleFindings } from "./rule-findings.ts";
import type { Side } from "./sides.ts";

/** What a change does to the require graph. */
export async function diff(base: Side, head: Side, changes: Changes, store: FactStore): Promise<Report> {
  const pair = await analyzePair(base, head, changes, store);
  const commits = { base: base.revision.commit, head: head.revision.commit };
  const notes = notesOn(pair.head);
  return {
    version: 1,
    command: "diff",
    ...commits,
    ...(await compare(pair, changes)),
    created: filesOnlyIn(pair.head),
    deleted: filesOnlyIn(pair.base),
    traces: [],
    notes,
  };
}

/** What differs between two full analyses. */
export async function compare(
  pair: Pair,
  changes: Changes,
): Promise<Pick<Report, "entries" | "findings" | "notAnalysed">> {
  const breaches = await ruleFindings(pair);
  const faults = await withFixes(changedFindings(CODE_CHECKS, pair.base, pair.head), pair.head.analysis);
  const findings = uniqueBy(worstFirst([...breaches, ...faults]), ({ kind, status, file, line, target, rule }) =>
    [kind, status, file, line, target, rule].join(),
  );
  const results = { findings, notAnalysed: newGaps(pair, changes) };
  return {
    entries: await quotedEntryChanges(pair, changes),
    ...(await actionable(results, pair.head.analysis.project, changes.touched)),
  };
}

async function quotedEntryChanges({ base, head }: Pair, changes: Changes): Promise<EntryChange[]> {
  const [before, after] = [base.analysis, head.analysis];
  const lines = ChangedLines.between(before.project.layout.revision, after.project.layout.revision, changes);
  return Promise.all(
    entryChanges(head.other, base.other, changes.touched).map(async (entry) => ({
      ...entry,
      addedBy: await quoteCauses(entry.addedBy, lines.head, after.links),
      removedBy: await quoteCauses(entry.removedBy, lines.base, before.links),
      ...(entry.gems && { gems: await Promise.all(entry.gems.map((gem) => quoteGemCause(gem, lines))) }),
    })),
  );
}

function filesOnlyIn({ analysis, other }: Pair["head"]): string[] {
  const { files } = other.analysis.project.layout.revision;
  return [...analysis.project.layout.roles.keys()].filter((file) => !files.has(other.idOf(file)));
}

function newGaps({ base, head }: Pair, { touched }: Changes): Gap[] {
  const old = groupBy(base.analysis.gaps, ({ file, message }) => `${base.other.idOf(file)} ${message}`);
  const isOld = ({ file, message }: Gap): boolean => old.get(`${file} ${message}`)?.pop() !== undefined;
  // A changed file that cannot be read may hide anything, whereas a computed name hides only what it did before.
  return head.analysis.gaps.filter((gap) => !isOld(gap) || (touched.has(gap.file) && gap.reason !== "computed-name"));
}
