import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import { Interface } from "./interface.ts";
import { Reliance } from "./reliance.ts";
import { MAX_SEARCH, type SureLoads } from "./sure-loads.ts";
import { Without } from "./without.ts";

/** Whether anything would follow if one require were deleted. Wherever that is unclear, something would. */
export function costsAnything(link: Link, analysis: Analysis, sureLoads: SureLoads): boolean {
  const without = new Without(link, analysis, sureLoads);
  const [offered, reliance] = [new Interface(analysis, without), new Reliance(analysis, without)];
  const isThereForItsEffect = analysis.needs.wordsFor(link.to).length === 0 && hasEffect(link.to, analysis);
  if (isOpaque(link.to, analysis) || isThereForItsEffect || offered.isListed() || offered.servesUnseenCode())
    return true;

  const affected = new Set([link.to]);
  for (const id of affected) {
    const keptFrom = without.lineThatLoads(link.from, id);
    if (keptFrom !== undefined && keptFrom < link.line) continue;
    // A node that a later line of the file loads too is only delayed.
    const isLost = keptFrom === undefined;
    if (isLost && (offered.shrinksBy(id) || mayBeCountedOn(id, without, analysis))) return true;
    if (!isLost && id === link.to && wouldActTooLate(link, keptFrom, analysis)) return true;
    const counts = (need: Need): boolean =>
      (isLost || !need.isLater) && (id === link.to || !isFarFetched(need, analysis));
    if (needsMetBy(id, link, analysis).some((need) => counts(need) && reliance.exists(need, id))) return true;
    for (const next of sureLoads.loadedBy(id)) if (!isThereAnyway(next, without, analysis)) affected.add(next);
    if (affected.size > MAX_SEARCH) return true;
  }
  return false;
}

/** For what a node does besides defining the names that we know of. */
function mayBeCountedOn(id: NodeId, without: Without, analysis: Analysis): boolean {
  const { from: file, to: target } = without.link;
  const isUnknown = isOpaque(id, analysis);
  if (!isUnknown && (!hasEffect(id, analysis) || without.staysEverywhere(id))) return false;
  // No program can count on the by-products of a file that loads at some unknown time, but that file itself may.
  const isOfOtherGem = analysis.project.packageOf(target) !== analysis.project.packageOf(file);
  const hosts = isOfOtherGem ? without.hostsOf(file) : analysis.hostsOf(file);
  const loadsLate = hosts.length > 0 && hosts.every(({ loads }) => !loads.has(file));
  const isByProduct = id !== target && analysis.needs.wordsFor(target).length > 0;
  if (!isByProduct || !(loadsLate || (isUnknown && without.changesNoBoot(id)))) return true;
  if (isUnknown) return !isOutside(id) || analysis.needs.constants.namesUnknownLibrary(file);
  return analysis.links.to(id).every(({ from }) => from === target);
}

/** The boot has loaded it before an autoloaded file can run, and that file names it anyway. */
function isThereAnyway(id: NodeId, without: Without, { links, edgesFrom }: Analysis): boolean {
  const { from } = without.link;
  const isNamed = edgesFrom(from).some(({ kind, to }) => kind === "constant" && to === id);
  return isNamed && links.isOnlyAutoloaded(from) && without.staysEverywhere(id);
}

/** The files that load in between may count on what the target does, or mean to override it. */
function wouldActTooLate({ from, to, line }: Link, keptFrom: number, analysis: Analysis): boolean {
  const isBetween = (link: Link): boolean => link.line > line && link.line < keptFrom && !isOutside(link.to);
  return !isOutside(to) && analysis.effects.has(to) && analysis.links.from(from).some(isBetween);
}

/** A call such as `wait`, on who knows what, is no sign that a file needs what the target happens to bring along. */
function isFarFetched({ certainty, name }: Need, { project }: Analysis): boolean {
  const method = /[.#](.+)$/.exec(name)?.[1];
  return certainty === "possible" && method !== undefined && project.layout.catalog.isCommonMethodName(method);
}

function isOpaque(id: NodeId, analysis: Analysis): boolean {
  if (isOutside(id)) return analysis.project.layout.catalog.feature(featureOf(id)) === undefined;
  return analysis.factsOf(id)?.problem !== undefined || analysis.loadsUnseen(id) || !analysis.project.isSource(id);
}

function hasEffect(id: NodeId, { project, effects }: Analysis): boolean {
  return isOutside(id) ? project.layout.catalog.feature(featureOf(id))?.hasEffect === true : effects.has(id);
}

/** A test's own needs are kept apart from the project's. */
function needsMetBy(id: NodeId, { from }: Link, { needs, needsAround }: Analysis): readonly Need[] {
  const own = needsAround(from);
  return own === needs ? needs.metBy(id) : [...own.metBy(id), ...needs.metBy(id)];
}
