import { EVERY_RUBY, type CoreData, type FeatureData, type VersionedNames } from "../../src/catalog/data-format.ts";
import { append, groupBy } from "../../src/collections.ts";
import type { Share } from "./share.ts";
import { commonMethodNames } from "./common-names.ts";
import type { Release } from "./standard-library.ts";

/** A value for each Ruby that has one. */
type ByRuby<T> = (readonly [version: string, value: T])[];

export function encodeFeature(shares: ByRuby<Share>, allRubies: readonly string[]): FeatureData {
  const names = (pick: (share: Share) => string[]): VersionedNames | undefined => {
    const encoded = encodeNames(shares.map(([version, share]) => [version, pick(share)]));
    return Object.keys(encoded).length > 0 ? encoded : undefined;
  };
  const rubiesWhere = (test: (share: Share) => boolean): string | undefined => {
    const versions = shares.filter(([, share]) => test(share)).map(([version]) => version);
    return versions.length === allRubies.length ? EVERY_RUBY : versions.join(" ") || undefined;
  };
  // A constant counts as borrowed on every version if it is on one.
  const borrowed = new Set(shares.flatMap(([, share]) => share.borrowed));
  return {
    builtIn: rubiesWhere((share) => share.builtIn),
    hasEffect: rubiesWhere((share) => share.hasEffect),
    loads: names((share) => share.loads),
    constants: names((share) => share.constants.filter((name) => !borrowed.has(name))),
    // Names that are nested more deeply would take more space than the rest of the catalogue.
    borrowed: names((share) => share.constants.filter((name) => borrowed.has(name) && name.split("::").length <= 2)),
    globals: names((share) => share.globals),
    methods: names((share) => share.methods),
  };
}

export function encodeCore(releases: Release[]): CoreData {
  // A name is kept in later versions that removed it: code that uses `Fixnum` was written for a Ruby that has it.
  const cumulative = (pick: (release: Release) => Iterable<string>): VersionedNames => {
    const lists = releases.map((release) => [...pick(release)]);
    return encodeNames(releases.map(({ version }, index) => [version, lists.slice(0, index + 1).flat()]));
  };
  const modules = releases.toReversed().flatMap(({ core }) => [...core.modules]);
  const ancestors = [...new Map(modules)].map(([name, module]) => [name, module.ancestors.join(" ")] as const);
  return {
    constants: cumulative(({ core }) => core.constants.keys()),
    methods: cumulative(({ core }) => core.methods.keys()),
    commonMethodNames: cumulative(({ core, shares }) => commonMethodNames(core, shares)),
    ancestors: Object.fromEntries(ancestors.sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}

/** Only classes that have a superclass on every version are listed, under the one that they have on the newest. */
export function encodeSubclasses(releases: Release[]): Record<string, string[]> {
  const classes = [...(releases.at(-1)?.superclasses ?? [])].filter(([name]) =>
    releases.every(({ superclasses }) => superclasses.has(name)),
  );
  const groups = [...groupBy(classes, ([, superclass]) => superclass)].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(groups.map(([superclass, all]) => [superclass, encodeRows(all.map(([name]) => name))]));
}

function encodeNames(lists: ByRuby<string[]>): VersionedNames {
  const versionsOf = new Map<string, string[]>();
  for (const [version, names] of lists) {
    for (const name of new Set(names)) append(versionsOf, name, version);
  }
  const namesOf = new Map<string, string[]>();
  for (const [name, versions] of versionsOf) {
    append(namesOf, versions.length === lists.length ? EVERY_RUBY : versions.join(" "), name);
  }
  return Object.fromEntries([...namesOf.keys()].sort().map((key) => [key, encodeRows(namesOf.get(key) ?? [])]));
}

const NAMES_PER_ROW = 200;

export function encodeRows(names: Iterable<string>): string[] {
  const groups = new Map<string, string[]>();
  for (const name of [...names].filter((each) => !/\s/.test(each)).sort()) {
    const prefix = /^[\w:]+[#.]|^[\w:]+::|^[\w./-]+\//.exec(name)?.[0] ?? "";
    append(groups, prefix, name.slice(prefix.length));
  }
  return [...groups].flatMap(([prefix, members]) => {
    // A long list is split by initial, so that a new name changes one short row.
    const rows = new Map<string, string[]>();
    for (const member of members) append(rows, members.length > NAMES_PER_ROW ? member.charAt(0) : "", member);
    return [...rows.values()].map((row) => [prefix, ...row].join(" "));
  });
}
