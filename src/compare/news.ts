import { CODE_CHECKS, type RatedDraft } from "../checks/all-checks.ts";
import type { Check } from "../checks/check.ts";
import { helpersOf, isNamedByHelper } from "../checks/dead/test-helpers.ts";
import type { Finding } from "../checks/finding.ts";
import { AT_LOAD } from "../checks/missing-require.ts";
import { closure, groupBy, once } from "../collections.ts";
import { runsAtLoad } from "../graph/links.ts";
import type { Location } from "../graph/require-graph.ts";
import { definersOf, type Need } from "../graph/usage/need.ts";
import { beforeAdvice, changedLineBehind, placeOf } from "./changed-line-behind.ts";
import { usesOnlyIn } from "./changed-uses.ts";
import { changedDrafts, findingsOf } from "./findings.ts";
import type { Compared, Pair } from "./pair.ts";
import { hidesLoads, onBothSides, type FileScope, scopeOfRequires, scopeOfUses } from "./scope.ts";

/** A `missing-require` is about a name and not a line, so it is the same finding wherever its uses move. */
const ABOUT_ONE_LINE = /^((dead|duplicate|broken)-require|undeclared-gem|early-load)$/;

export interface Scopes {
  requires: FileScope;
  uses: FileScope;
}

/** The faults that the change introduces or fixes. A fault counts only if a changed line causes it. */
export async function changedFaults(pair: Pair, scopes: Scopes = scopesOf(pair)): Promise<Finding[]> {
  const checks = {
    ...CODE_CHECKS,
    "missing-require": within(scopes.uses, CODE_CHECKS["missing-require"]),
    "dead-require": within(scopes.requires, CODE_CHECKS["dead-require"]),
  };
  const drafts = changedDrafts(checks, pair.base, pair.head);
  const [before, after] = await withoutMoved(
    withoutMilder(drafts.base, drafts.head),
    withoutMilder(drafts.head, drafts.base),
    pair,
  );
  return findingsOf({
    base: await causedByChange(before, pair.base, pair),
    head: await causedByChange(after, pair.head, pair),
  });
}

function scopesOf(pair: Pair): Scopes {
  const [requires, uses] = [scopeOfRequires(pair), scopeOfUses(pair)];
  if (!uses) return { requires, uses };
  // All uses that one require would fix are one finding, so whether it is new depends on those outside the scope too.
  const found = changedDrafts(
    { "missing-require": within(uses, CODE_CHECKS["missing-require"]) },
    pair.base,
    pair.head,
  );
  const drafts = [...found.base, ...found.head];
  const others = onBothSides(pair, ({ analysis: { needs } }) => [
    ...needs.users.filesUsing(drafts.flatMap(({ target }) => target ?? [])),
    ...needs.users.filesNaming(drafts.flatMap(({ name }) => name?.split(/\W+/).slice(-1) ?? [])),
  ]);
  return { requires, uses: drafts.length > 0 ? new Set([...uses, ...others].sort()) : new Set() };
}

/** A require that starts to be missing at load time is not fixed for later uses, and the reverse is not a new fault. */
function withoutMilder(drafts: RatedDraft[], others: RatedDraft[]): RatedDraft[] {
  const atLoad = new Set(
    others.flatMap(({ kind, identity }) => (kind === "missing-require" ? `${identity?.join()}` : [])),
  );
  return drafts.filter(
    ({ kind, identity = [] }) => kind !== "missing-require" || !atLoad.has([...identity, AT_LOAD].join()),
  );
}

function within(scope: FileScope, check: Check | undefined): Check {
  return (input) => check?.({ ...input, scope }) ?? [];
}

/**
 * If the same line is deleted in one place and added in another, its finding has only moved, and is neither new nor
 * fixed.
 */
async function withoutMoved(
  before: RatedDraft[],
  after: RatedDraft[],
  { base, head }: Pair,
): Promise<[RatedDraft[], RatedDraft[]]> {
  const changedLines = (drafts: RatedDraft[], { changed }: Compared): Promise<{ draft: RatedDraft; key?: string }[]> =>
    Promise.all(
      drafts.map(async (draft) => {
        const isLine = ABOUT_ONE_LINE.test(draft.kind) && (await changed.has(draft));
        return { draft, key: isLine ? `${draft.kind} ${await changed.quote(draft)}` : undefined };
      }),
    );
  const deleted = groupBy(await changedLines(before, base), ({ key }) => key);
  const moved = new Set<RatedDraft>();
  for (const { draft, key } of await changedLines(after, head)) {
    const origin = key === undefined ? undefined : deleted.get(key)?.pop();
    if (origin) moved.add(origin.draft).add(draft);
  }
  return [before.filter((draft) => !moved.has(draft)), after.filter((draft) => !moved.has(draft))];
}

async function causedByChange(drafts: RatedDraft[], side: Compared, pair: Pair): Promise<RatedDraft[]> {
  const usesElsewhere = once(() => usesOnlyIn(side === pair.head ? pair.base : pair.head));
  const explained = drafts.map(async (draft): Promise<RatedDraft | []> => {
    if (draft.kind === "dead-require" && (await isForTestHelper(draft, side))) return [];
    if (await side.changed.first([draft, ...(draft.chain ?? [])])) return draft;
    if (draft.kind === "dead-require") return deadByUse(draft, usesElsewhere(), side) ?? [];
    if (side === pair.base) {
      // A fault is not fixed when its file merely stops loading, or when we can no longer see what loads.
      const isHidden = draft.kind === "missing-require" && hidesLoads(pair.head);
      return isHidden || isReachedOnlyHere(draft, side) ? [] : draft;
    }
    const reach = await lineThatReaches(draft, side);
    const cause = reach
      ? `This change makes the file load, at ${placeOf(reach)}.`
      : await changedLineBehind(draft, pair);
    return cause === undefined ? draft : withCause(draft, cause);
  });
  return (await Promise.all(explained)).flat();
}

/** A diff reads only the tests that change, so their helpers are parsed here, in the rare case that they matter. */
async function isForTestHelper({ file, target = "" }: RatedDraft, { analysis }: Compared): Promise<boolean> {
  await analysis.project.sources.fetch(helpersOf(file, analysis.project));
  return isNamedByHelper(file, target, analysis.model);
}

/** An untouched require becomes dead when a use of what it loads is removed, and not for any other reason. */
function deadByUse(
  draft: RatedDraft,
  usesOnOtherSide: readonly Need[],
  { analysis, other }: Compared,
): RatedDraft | undefined {
  const { loads } = analysis.model;
  const loaded = closure([draft.target ?? ""], (id) =>
    loads.from(id).flatMap((link) => (runsAtLoad(link) ? link.to : [])),
  );
  const there = new Set([...loaded].map(other.idOf));
  const isInFile = (need: Need): boolean => need.file === other.idOf(draft.file);
  const served = usesOnOtherSide.filter((need) =>
    definersOf(need).some((id) => (isInFile(need) ? there.has(id) : id === other.idOf(draft.target ?? ""))),
  );
  const use = served.find(isInFile) ?? served[0];
  const verb = other.isBase ? "removes its last" : "adds a";
  return use && withCause(draft, `This change ${verb} use, \`${use.name.replace(/^#/, "")}\` at ${placeOf(use)}.`);
}

function isReachedOnlyHere({ file }: Location, { analysis, other }: Compared): boolean {
  const isStillThere = other.analysis.factsOf(other.idOf(file)) !== undefined;
  return isStillThere && analysis.hostsOf(file).length > 0 && other.analysis.hostsOf(other.idOf(file)).length === 0;
}

/** The changed line by which an entry starts to load an older file. */
async function lineThatReaches(
  { file, entry }: RatedDraft,
  { analysis, other, changed }: Compared,
): Promise<Location | undefined> {
  const host = analysis.hosts.find((each) => (entry === undefined ? each.loads.has(file) : each.entry === entry));
  const counterpart = host && other.analysis.model.hosts.entry(other.idOf(host.entry));
  if (!host || counterpart?.loads.has(other.idOf(file))) return undefined;
  return changed.first(host.chainTo(file).map(({ declaredAt, from, line }) => declaredAt ?? { file: from, line }));
}

function withCause(draft: RatedDraft, sentence: string): RatedDraft {
  return { ...draft, message: beforeAdvice(draft.message, sentence) };
}
