import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  LOCAL_ENVIRONMENTS
} from "./graph-ruby-values.shared.js";
import {
  groupBy
} from "./collections.shared.js";

// src/compare/gem-groups.ts
var MARKED_GROWTH = { files: 10, ratio: 1.25 };
function gemGroups(gems) {
  const byName = new Map(gems.map((gem) => [gem.name, gem]));
  const leaderOf = (gem) => {
    const chain = [gem];
    for (let at = gem; !isBump(at); ) {
      const requirer = byName.get(at.requiredBy ?? "");
      if (!requirer) break;
      if (chain.includes(requirer)) return gem;
      chain.push(at = requirer);
    }
    return chain.at(-1) ?? gem;
  };
  const copiesLast = gems.toSorted((a, b) => Number(a.replacesLibrary ?? false) - Number(b.replacesLibrary ?? false));
  return [...groupBy(copiesLast, leaderOf)].map(([leader, all]) => [leader, ...all.filter((gem) => gem !== leader)]);
}
function isBump({ before, after }) {
  return Boolean(before?.files && after?.files) && before?.version !== after?.version;
}
function comesOrGoes({ before, after, replacesLibrary }) {
  return !(before?.files && after?.files) && !replacesLibrary;
}
function shrinks({ before, after }) {
  return !after?.files || before?.version === after.version && after.files < before.files;
}
function growthOf(gems) {
  return filesOf(gems, "after") - filesOf(gems, "before");
}
function isRoutine(group) {
  const [leader] = group;
  if (!isBump(leader) && !leader.replacesLibrary) return false;
  if (isLocal(leader.cause)) return true;
  if (group.some((gem) => comesOrGoes(gem) || !gem.replacesLibrary && gem.added.length + gem.removed.length > 0))
    return false;
  return !growsMarkedly(group);
}
function growsMarkedly(group) {
  const before = filesOf(group, "before");
  return filesOf(group, "after") >= Math.max(before + MARKED_GROWTH.files, before * MARKED_GROWTH.ratio);
}
function isLocal({ conditional, groups, environments } = {}) {
  return Boolean(conditional && (groups ?? environments)?.every((name) => LOCAL_ENVIRONMENTS.includes(name)));
}
function filesOf(gems, side) {
  return gems.reduce((sum, gem) => sum + (gem.replacesLibrary ? 0 : gem[side]?.files ?? 0), 0);
}

export {
  gemGroups,
  isBump,
  comesOrGoes,
  shrinks,
  growthOf,
  isRoutine,
  isLocal
};
