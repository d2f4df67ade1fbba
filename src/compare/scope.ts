import { isDeepStrictEqual } from "node:util";
import { diffArrays } from "diff";
import { closure } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import { type Link, runsAtLoad } from "../graph/links.ts";
import type { EarlyUse } from "../graph/replay/log.ts";
import type { NodeId } from "../graph/require-graph.ts";
import type { RubyModule } from "../graph/ruby/ruby-module.ts";
import { definersOf } from "../graph/usage/need.ts";
import { usesOnlyIn } from "./changed-uses.ts";
import { isInertPath } from "./inert-change.ts";
import type { Compared, Pair } from "./pair.ts";

/** Files to judge, by their paths in either revision. `undefined` stands for all files. */
export type FileScope = ReadonlySet<string> | undefined;

/** When more files than this load differently, working out what follows costs more than judging every file. */
const MOST_FILES_TO_FOLLOW = 100;

/**
 * The files in which a require may have become dead or needed: the changed files, and those that require the provider
 * of an added or removed use.
 */
export function scopeOfRequires(pair: Pair): Set<string> {
  return onBothSides(pair, (side) => {
    const providers = new Set(usesOnlyIn(side).flatMap(definersOf));
    const requirers = [...providers].flatMap((id) => [...side.analysis.links.to(id), ...side.analysis.gemLinks.to(id)]);
    return [...side.changed.files, ...requirers.map(({ from }) => from)];
  });
}

/** The files in which a name can have become undefined, or defined. */
export function scopeOfUses(pair: Pair): FileScope {
  const changedLinks = new Map([pair.base, pair.head].map((side) => [side, linksOnlyIn(side)]));
  const isWide = (side: Compared): boolean =>
    changesSetUp(side) || hidesLoads(side) || (changedLinks.get(side)?.size ?? 0) > MOST_FILES_TO_FOLLOW;
  if (isWide(pair.base) || isWide(pair.head)) return undefined;
  return onBothSides(pair, (side) => [
    ...side.changed.files,
    ...[...(changedLinks.get(side) ?? [])].flatMap(([file, links]) => affectedByLinks(file, links, side)),
    ...side.analysis.needs.users.filesNaming(changedDefinitions(side)),
    ...reachedOnlyIn(side),
    ...calledEarlyOnlyIn(side),
    ...side.analysis.absences().map(({ need }) => need.file),
  ]);
}

/** A changed file that does not parse, or that has a computed require, on this side only. It might load anything. */
export function hidesLoads({ analysis, other, changed }: Compared): boolean {
  const hides = (revision: Analysis, file: string): boolean =>
    revision.project.isSource(file) && (revision.factsOf(file)?.problem !== undefined || revision.loadsUnseen(file));
  return [...changed.files].some((file) => hides(analysis, file) && !hides(other.analysis, other.idOf(file)));
}

export function onBothSides({ base, head }: Pair, filesIn: (side: Compared) => Iterable<string>): Set<string> {
  const files = [head, base].flatMap((side) => [...filesIn(side)].flatMap((file) => [file, side.other.idOf(file)]));
  return new Set([...new Set(files)].sort());
}

/** A gemspec, a lockfile or the configuration can change what any line means. */
function changesSetUp({ analysis, other, changed }: Compared): boolean {
  const { roles, revision } = analysis.project.layout;
  const isCode = (file: string): boolean =>
    roles.has(file) && (roles.get(file) !== "tooling" || /(\.rake|Rakefile)$/.test(file));
  const isInert = (file: string): boolean => isInertPath(file, revision, other.analysis.project.revision);
  return [...changed.files].some((file) => !isCode(file) && !isInert(file));
}

/** By file, the links that the other revision does not have, or has in another order or under another condition. */
function linksOnlyIn({ analysis, other }: Compared): Map<string, Link[]> {
  const isSame = (own: Link, theirs: Link): boolean =>
    other.idOf(own.to) === theirs.to &&
    own.kind === theirs.kind &&
    own.when === theirs.when &&
    own.lazyReason === theirs.lazyReason &&
    analysis.model.conditions.constantTestedFor(own) === other.analysis.model.conditions.constantTestedFor(theirs) &&
    own.groups?.join() === theirs.groups?.join() &&
    own.environments?.join() === theirs.environments?.join();
  const changed = new Map<string, Link[]>();
  for (const file of analysis.files) {
    const [own, theirs] = [analysis.model.loads.from(file), other.analysis.model.loads.from(other.idOf(file))];
    if (own.length === theirs.length && own.every((link, at) => theirs[at] && isSame(link, theirs[at]))) continue;
    const parts = diffArrays([...own], [...theirs], { comparator: isSame });
    changed.set(
      file,
      parts.flatMap(({ removed, value }) => (removed ? value : [])),
    );
  }
  return changed;
}

/**
 * The files that a changed link can affect: its target now loads at another time, and so do the names which that
 * defines.
 */
function affectedByLinks(file: string, links: readonly Link[], { analysis, other }: Compared): string[] {
  const moved = loadedBy(
    links.map(({ to }) => to),
    analysis,
  );
  const [here, there] = [loadedBy([file], analysis), loadedBy([other.idOf(file)], other.analysis)];
  const { users } = analysis.needs;
  // What loads only with Rails, or only in one environment, is not available to code that runs without that condition.
  const isRestricted = links.some((link) => analysis.model.conditions.of(link));
  const onlyHere = [...moved].filter((id) => isRestricted || !there.has(other.idOf(id)));
  // We do not know what such code defines, so any file may have relied on it.
  const isUnknown = (id: NodeId): boolean => analysis.model.unknowns.isUnread(id) || analysis.loadsUnseen(id);
  if (onlyHere.some(isUnknown)) return [...analysis.files];
  // If the file loads a node either way, then only the code that runs while that file loads can tell the difference.
  const inOtherOrder = users.filesUsing(moved, here);
  return [file, ...moved, ...inOtherOrder, ...users.filesUsing(onlyHere)];
}

function loadedBy(starts: readonly NodeId[], { model: { loads } }: Analysis): Set<NodeId> {
  return closure(starts, (id) => loads.from(id).flatMap((link) => (runsAtLoad(link) ? link.to : [])));
}

/** The constants and methods that only this side defines, inherits or includes. */
function changedDefinitions(side: Compared): string[] {
  const { analysis, other, changed } = side;
  const definedIn = ({ factsOf, needs }: Analysis, file: string): string[] => {
    const { defines = [], methodNames = [] } = factsOf(file) ?? {};
    const extensions = needs.definitions.extensionsIn(file).map(({ owner, name }) => owner.methodPrefix + name);
    return [...defines, ...methodNames, ...extensions];
  };
  const wordIn = (name: string): string => name.replace(/.*[:.#]/, "");
  const defined = [...changed.files].flatMap((file) => {
    const kept = new Set(definedIn(other.analysis, other.idOf(file)));
    const atHome = new Set([...analysis.needs.wordsFor(file), ...(analysis.factsOf(file)?.methodNames ?? [])]);
    return definedIn(analysis, file).filter((name) => !kept.has(name) && atHome.has(wordIn(name)));
  });
  return [...defined.map(wordIn), ...inheritedOnlyIn(side)];
}

/**
 * The constants and methods that a class gets from an ancestor which it lacks in the other revision. The class need not
 * be in a changed file, since a hook such as `included` can add to it.
 */
function inheritedOnlyIn({ analysis, other }: Compared): string[] {
  const counterparts = new Map(other.analysis.survey.modules.map((module) => [module.name, module]));
  const parentsOf = ({ lineage, superclass }: RubyModule): string =>
    [...lineage, superclass].map((each) => each?.name).join();
  return analysis.survey.modules.flatMap((module) => {
    const counterpart = counterparts.get(module.name);
    if (module.name === "" || !counterpart || parentsOf(module) === parentsOf(counterpart)) return [];
    const kept = new Set(counterpart.ancestors().map(({ name }) => name));
    const ancestors = module.ancestors().filter(({ name }) => !kept.has(name));
    return ancestors.flatMap(({ constants, methods }) => [...constants.keys(), ...methods.keys()]);
  });
}

/**
 * The files that an entry can load in this revision only. They are checked against that entry in this revision only.
 */
function reachedOnlyIn({ analysis, other }: Compared): NodeId[] {
  return analysis.hosts.flatMap((host) => {
    const counterpart = other.analysis.model.hosts.entry(other.idOf(host.entry));
    const theirs = counterpart && other.analysis.reachOf(counterpart);
    return [...analysis.reachOf(host)].filter((id) => !theirs?.has(other.idOf(id)));
  });
}

/** The files with a method that runs at load time in this revision only, or that is now called from another line. */
function calledEarlyOnlyIn({ analysis, other, changed }: Compared): string[] {
  const isSame = (own: EarlyUse, theirs: EarlyUse | undefined): boolean =>
    !changed.files.has(own.loading.file) && isDeepStrictEqual(own, theirs);
  return [...analysis.survey.log.earlyUses].flatMap(([file, uses]) => {
    const theirs = other.analysis.survey.log.earlyUses.get(other.idOf(file));
    return [...uses].every(([word, use]) => isSame(use, theirs?.get(word))) ? [] : file;
  });
}
