import { withFixes } from "../checks/fixes/with-fixes.ts";
import { groupBy, uniqueBy } from "../collections.ts";
import type { Changes } from "../git/revision.ts";
import type { Gap } from "../graph/require-graph.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { actionable } from "./actionable.ts";
import { withLargestGrowth } from "./changed-line-behind.ts";
import { entryChanges } from "./entry-changes.ts";
import { worstFirst } from "./findings.ts";
import { notesOnDoubtfulLibraries } from "./gem-notes.ts";
import { changedFaults } from "./news.ts";
import { notesOn } from "./notes.ts";
import { analyzePair, type Compared, type Pair } from "./pair.ts";
import { quoteCauses, quoteGemCause } from "./quote-causes.ts";
import type { EntryChange, Report } from "./report.ts";
import { ruleFindings } from "./rule-findings.ts";
import type { Side } from "./sides.ts";

/** What a change does to the require graph. */
export async function diff(base: Side, head: Side, changes: Changes, store: FactStore): Promise<Report> {
  const pair = await analyzePair(base, head, changes, store);
  const faults = await withFixes(await changedFaults(pair), pair.head.analysis);
  const entries = await quotedEntryChanges(pair, changes);
  const breaches = (await ruleFindings(pair)).map((finding) => withLargestGrowth(finding, entries));
  const found = uniqueBy(worstFirst([...breaches, ...faults]), ({ kind, status, file, line, target, rule }) =>
    [kind, status, file, line, target, rule].join(),
  );
  const results = { findings: found, notAnalysed: newGaps(pair, changes) };
  const { findings, notAnalysed } = await actionable(results, pair.head.analysis.project, changes.touched);
  return {
    version: 1,
    command: "diff",
    base: base.revision.commit,
    head: head.revision.commit,
    entries,
    created: filesOnlyIn(pair.head),
    deleted: filesOnlyIn(pair.base),
    findings,
    traces: [],
    notAnalysed,
    notes: [...notesOn(pair.head), ...notesOnDoubtfulLibraries(entries)],
  };
}

async function quotedEntryChanges({ base, head }: Pair, changes: Changes): Promise<EntryChange[]> {
  const lines = { base: base.changed, head: head.changed };
  return Promise.all(
    entryChanges(head.other, base.other, changes.touched).map(async (entry) => ({
      ...entry,
      addedBy: await quoteCauses(entry.addedBy, head.changed, head.analysis.links),
      removedBy: await quoteCauses(entry.removedBy, base.changed, base.analysis.links),
      ...(entry.gems && { gems: await Promise.all(entry.gems.map((gem) => quoteGemCause(gem, lines))) }),
    })),
  );
}

function filesOnlyIn({ analysis, other }: Compared): string[] {
  const { files } = other.analysis.project.revision;
  return [...analysis.project.layout.roles.keys()].filter((file) => !files.has(other.idOf(file)));
}

function newGaps({ base, head }: Pair, { touched }: Changes): Gap[] {
  const old = groupBy(base.analysis.gaps, ({ file, message }) => `${base.other.idOf(file)} ${message}`);
  const isOld = ({ file, message }: Gap): boolean => old.get(`${file} ${message}`)?.pop() !== undefined;
  // A changed file that cannot be parsed may hide anything, so it is always listed. An old computed require is not
  // listed again.
  return head.analysis.gaps.filter((gap) => !isOld(gap) || (touched.has(gap.file) && gap.reason !== "computed-name"));
}
