import { closure, once } from "../../collections.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isInGem } from "../../project/paths.ts";
import type { Deletion } from "./deletion.ts";

/**
 * Whether the deletion would stop or delay a side effect of loading. A registration that happens later changes the
 * order of a list, and of two overrides the later one wins.
 */
export function losesEffect(deletion: Deletion, model: Model): boolean {
  const isFirstToLoad = (id: NodeId): boolean =>
    [...deletion.lacking([id], false).keys()].some((host) => model.hosts.isStart(host));
  return [...deletion.nodes()].some((id) => hasEffect(id, model) && isFirstToLoad(id));
}

/** Code that we cannot read is assumed to have a side effect. */
export function hasEffect(id: NodeId, { project, effects, unknowns, needs, loadsUnseen }: Model): boolean {
  const { catalog, sources } = project.layout;
  if (isOutside(id)) return unknowns.isUnread(id) || catalog.feature(featureOf(id))?.hasEffect === true;
  const isRead = (project.isSource(id) || isInGem(id)) && !sources.get(id)?.problem && !loadsUnseen(id);
  // A class that is spread over several files may reach any of its methods, as with `send(command)`.
  const addsToOwnClass = needs.definitions.extensionsIn(id).some(({ owner }) => !(owner.attached ?? owner).isForeign);
  return !isRead || addsToOwnClass || effects.has(id);
}

/** Whether the deletion would take a name from code that we cannot see: a gem's users, or a `const_get`. */
export function losesPublicName(deletion: Deletion, { project, hosts, needs, loads }: Model): boolean {
  const { packages, entries } = project.layout;
  const isLibrary =
    packages.some(({ gemspecs }) => gemspecs.length > 0) || entries.some(({ kind }) => kind === "library");
  if (!isLibrary && !packages.some(needs.looksUpConstants)) return false;

  const { from: file, to: target } = deletion.link;
  const owner = project.packageOf(file);
  const hasNames = (id: NodeId): boolean =>
    !isOutside(id) && project.packageOf(id) === owner && needs.definitions.definesEagerly(id);
  // A gem's main file is expected to require all its parts, even those that other parts require too. The same goes for
  // `shop/cart.rb` and `shop/cart/line.rb`.
  const listsParts = hosts.entry(file)?.kind === "library" || target.startsWith(file.replace(/\.rb$/, "/"));
  if (listsParts && project.isPublic(file) && hasNames(target)) return true;

  // If a gem has no main file, users may require any of its files.
  const hasMainFile = hosts.entriesAround(file).some(({ kind }) => kind === "library");
  const hasUsers = (host: string): boolean =>
    project.isPublic(host)
      ? hosts.isStart(host) || !hasMainFile || (host === file && listsParts)
      : hosts.isStart(host) && needs.looksUpConstants(project.packageOf(host));
  const loaders = once(() => closure([file], loads.atLoadTo));
  return [...deletion.nodes()].filter(hasNames).some((id) => {
    const losers = deletion.hostsThatLose(id).filter(hasUsers);
    if (losers.length === 0 || isOnlyWayTo(id, deletion)) return losers.length > 0;
    // Users normally require a core extension themselves, so it is kept for them only if nothing else loads it.
    return (listsParts || !needs.definitions.extendsOnlyCore(id)) && losers.some((host) => loaders().has(host));
  });
}

function isOnlyWayTo(id: NodeId, { link, nodes, without }: Deletion): boolean {
  const isBehind = ({ from, isGuess }: Link): boolean => isGuess === true || from === link.from || nodes().has(from);
  return [link.to, id].every((node) => without.linksTo(node).every(isBehind));
}
