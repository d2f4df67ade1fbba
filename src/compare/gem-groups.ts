import { groupBy } from "../collections.ts";
import { LOCAL_ENVIRONMENTS } from "../graph/frameworks/rails/environment.ts";
import type { Cause, GemChange } from "./report.ts";

/** A new version of a gem has grown markedly when it loads this many more files, and this many times as many. */
export const MARKED_GROWTH = { files: 10, ratio: 1.25 };

/** A gem that changes for a reason of its own, then the gems that change because it requires them. */
export type GemGroup = [GemChange, ...GemChange[]];

export function gemGroups(gems: readonly GemChange[]): GemGroup[] {
  const byName = new Map(gems.map((gem) => [gem.name, gem]));
  const leaderOf = (gem: GemChange): GemChange => {
    const chain = [gem];
    for (let at = gem; !isBump(at);) {
      const requirer = byName.get(at.requiredBy ?? "");
      if (!requirer) break;
      if (chain.includes(requirer)) return gem;
      chain.push((at = requirer));
    }
    return chain.at(-1) ?? gem;
  };
  const copiesLast = gems.toSorted((a, b) => Number(a.replacesLibrary ?? false) - Number(b.replacesLibrary ?? false));
  return [...groupBy(copiesLast, leaderOf)].map(([leader, all]) => [leader, ...all.filter((gem) => gem !== leader)]);
}

/** Whether it loads on both sides, in different versions. */
export function isBump({ before, after }: GemChange): boolean {
  return Boolean(before?.files && after?.files) && before?.version !== after?.version;
}

/** Whether it starts or stops loading. A gem that replaces Ruby's own copy of the same library does neither. */
export function comesOrGoes({ before, after, replacesLibrary }: GemChange): boolean {
  return !(before?.files && after?.files) && !replacesLibrary;
}

/**
 * Whether the gem loads less than before, so that the line which caused this is in the base. A new version does not
 * count.
 */
export function shrinks({ before, after }: Pick<GemChange, "before" | "after">): boolean {
  return !after?.files || (before?.version === after.version && after.files < before.files);
}

/** How many more files load. The files of Ruby's own libraries are not counted, so a swap with one counts as none. */
export function growthOf(gems: readonly GemChange[]): number {
  return filesOf(gems, "after") - filesOf(gems, "before");
}

/**
 * Most new versions of a gem load about what the old one did, and production never loads a development or test gem.
 * Those updates are listed, but do not trigger a comment by themselves.
 */
export function isRoutine(group: GemGroup): boolean {
  const [leader] = group;
  if (!isBump(leader) && !leader.replacesLibrary) return false;
  if (isLocal(leader.cause)) return true;
  if (group.some((gem) => comesOrGoes(gem) || (!gem.replacesLibrary && gem.added.length + gem.removed.length > 0)))
    return false;
  return !growsMarkedly(group);
}

export function growsMarkedly(group: GemGroup): boolean {
  const before = filesOf(group, "before");
  return filesOf(group, "after") >= Math.max(before + MARKED_GROWTH.files, before * MARKED_GROWTH.ratio);
}

/** Whether a line runs only in development and tests. */
export function isLocal({ conditional, groups, environments }: Partial<Cause> = {}): boolean {
  return Boolean(conditional && (groups ?? environments)?.every((name) => LOCAL_ENVIRONMENTS.includes(name)));
}

function filesOf(gems: readonly GemChange[], side: "before" | "after"): number {
  return gems.reduce((sum, gem) => sum + (gem.replacesLibrary ? 0 : (gem[side]?.files ?? 0)), 0);
}
