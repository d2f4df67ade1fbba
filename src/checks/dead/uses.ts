import { closure, memoize, once } from "../../collections.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isAmong } from "../../graph/availability/search.ts";
import type { UndefinedIn } from "../../graph/availability/availability.ts";
import { definersOf, type Need, needFor, wordOf } from "../../graph/usage/need.ts";
import type { Deletion } from "./deletion.ts";

const FEW_USES = 4;

/** Whether the deletion makes any use, in any file, less certain to find its name defined. */
export function endangersUse(deletion: Deletion, model: Model): boolean {
  const { link } = deletion;
  const users = [...new Set([model.needsAround(link.from).users, model.needs.users])];
  const relying = [false, true].map((isLater) =>
    memoize((providers: readonly NodeId[]) => deletion.lacking(providers, isLater)),
  );
  const isEndangered = (uses: readonly Need[], id: NodeId): boolean =>
    uses.some((use) => {
      if (isWeakEvidence(use, id, link, model)) return false;
      // If the receiver is unknown, two providers may add the method to different classes, so neither replaces the other.
      const need = use.isAmbiguous ? { ...use, providers: [id] } : use;
      const hosts = (): UndefinedIn | undefined => relying[Number(need.isLater)]?.(definersOf(need));
      // A single search from the require can rule out many uses at once, but for only a few uses separate searches are
      // cheaper.
      return (uses.length <= FEW_USES || hosts()?.size !== 0) && isWorse(need, hosts, deletion, model);
    });
  return [...deletion.nodes()].some((id) =>
    [...users.flatMap((each) => each.of(id)), callsOnUnknownClass(id, model)].some((uses) => isEndangered(uses, id)),
  );
}

/** In `type.parse(text)`, the receiver may be `Time`, whichever file it came from. */
function callsOnUnknownClass(id: NodeId, { project, needs }: Model): Need[] {
  const added = isOutside(id)
    ? (project.catalog.feature(featureOf(id))?.methods.filter(({ singleton }) => singleton) ?? [])
    : needs.definitions.extensionsIn(id).filter(({ owner }) => owner.attached);
  const names = added.map(({ name }) => name);
  const calls = (file: string): boolean =>
    project.factsOf(file)?.methodUses.some(({ on, name }) => on === undefined && names.includes(name)) === true;
  return needs.users
    .filesNaming(names)
    .filter(calls)
    .map((file) => needFor([id], file));
}

/** `relying` returns the files that run the require, and that might not load a provider without it. */
function isWorse(
  need: Need,
  relying: () => UndefinedIn | undefined,
  { link, without }: Deletion,
  model: Model,
): boolean {
  const { availability, hosts } = model;
  const after = [...without.uncertainIn(need).keys()];
  if (after.length === 0) return false;

  // The name was certain to be defined, and no longer is.
  const before = availability.uncertainIn(need);
  if (after.some((file) => !before.has(file) && isHost(file, need, link, model))) return true;
  const uncertain = after.filter((file) => relying()?.has(file));
  if (uncertain.length === 0) return false;
  // The name was already uncertain on one path to the use, but the deletion can still break another path.
  const isExposed = uncertain.some((file) => hosts.isStart(file));
  if (isExposed && (uncertain.some((file) => !before.has(file)) || isCalledFrom(link.from, need, model))) return true;

  // The name might have been defined, and is now certain not to be. An autoloaded name counts only in a file that a
  // process starts from, since a file that is required alone does not have its gem's autoloads anyway.
  const wasUnmet = once(() => availability.unmetIn(need));
  const counts = (file: string): boolean => (need.autoload ? hosts.isStart(file) : isHost(file, need, link, model));
  return [...without.unmetIn(need).keys()].some((file) => !wasUnmet().has(file) && counts(file));
}

/**
 * Whether a process may start from `file`. Users can require any public file that loads on its own. For a need that is
 * only a guess, just the known starting points count.
 */
function isHost(file: string, need: Need, { from }: Link, { project, hosts, availability }: Model): boolean {
  if (hosts.entry(file) ?? (file === from && file === need.file)) return true;
  if (!project.isPublic(file)) return hosts.isStart(file);
  const counts = need.certainty === "sure" || !need.isLater || file === from || hosts.isStart(file);
  return counts && availability.loadsAlone(file);
}

/** An autoloaded file may rely on the requires of the file that uses it, and any file may rely on those of its test. */
function isCalledFrom(caller: string, { file, certainty }: Need, { project, needs, loads }: Model): boolean {
  if (certainty !== "sure") return false;
  const autoloaded = needs
    .constantsOf(caller)
    .flatMap(({ autoload, isNamespace }) => (isNamespace ? [] : (autoload?.target ?? [])));
  return project.roleOf(caller) === "test" || closure(autoloaded, loads.atLoadFrom).has(file);
}

/** Whether a need is too uncertain to show that its file relies on this node. */
function isWeakEvidence(need: Need, id: NodeId, link: Link, { project }: Model): boolean {
  // An autoloaded module is defined by its autoload, not by another file that only reopens it.
  if (need.autoload && !isAmong(definersOf(need), id) && !need.outer) return true;
  if (need.certainty === "sure") return false;
  const owner = project.packageOf(need.file);
  const isOfAnotherGem = owner.gemspecs.length > 0 && owner !== project.packageOf(link.from);
  // A common method such as `wait`, on an unknown receiver, does not count as a use of what the target loads
  // indirectly.
  const isCommon = need.certainty === "possible" && project.catalog.isCommonMethodName(wordOf(need));
  return (isOfAnotherGem && need.isLater) || (isCommon && id !== link.to);
}
