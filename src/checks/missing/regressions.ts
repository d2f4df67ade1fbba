import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import { familyOf } from "../../graph/availability/unknowns.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isRequire } from "../../graph/links.ts";
import { lastName } from "../../graph/names.ts";
import { type Need, needFor } from "../../graph/usage/need.ts";
import type { OtherModel } from "../check.ts";
import { type UnmetNeed, unmetNeedOf, unmetNeedsIn } from "./unmet-needs.ts";

/**
 * Unmet needs that would be too uncertain to report for one revision, and count because the other revision does not
 * have them.
 */
export function newUnmetNeedsIn(file: string, model: Model, other: OtherModel): UnmetNeed[] {
  const { project, availability } = other.model;
  const loadsAloneThere = (host: string): boolean =>
    project.factsOf(other.idOf(host)) !== undefined && availability.loadsAlone(other.idOf(host));
  // A file that is only loaded under a condition may have raised there too.
  const failsThere = ({ name }: Need, host: string): boolean =>
    availability
      .failuresAtLoad(other.idOf(file))
      .some((each) => each.need.name === name && each.host === other.idOf(host));
  const failures = failuresAlone(file, model, other).filter(
    ({ host = "", need }) => !failsThere(need, host) && loadsAloneThere(host),
  );
  if (!other.isBase) return failures;

  // A constant with no known definition usually comes from code that we cannot see. It counts only if the base defined
  // it.
  const lost = model.needs.constants.undefinedIn(file).flatMap(({ use, fullNames }) => {
    const need: Need = { ...needFor([], file), line: use.line, isLater: use.later ?? false, certainty: "sure" };
    return (
      deletedDefinition(need, fullNames, model, other.model) ??
      removedGem(need, fullNames, model, other) ??
      deletedGemRequire({ ...need, name: fullNames.at(-1) ?? "" }, model, other) ??
      []
    );
  });
  return [...failures, ...lost];
}

/**
 * The uses that raise when a public file is required alone. That is checked for a file that no entry loads, such as a
 * rake task, and for a file that has its own require of the library in the other revision.
 */
function failuresAlone(file: string, { project, hosts, availability }: Model, other: OtherModel): UnmetNeed[] {
  const requiresThere = (need: Need): boolean => isRequiredThere(need, other) && isOutside(need.providers[0] ?? "");
  // A generator copies its templates into an application, and nobody requires them from the gem.
  const isRequirable = (host: string): boolean => project.isPublic(host) && !project.isTemplate(host);
  return availability
    .failuresAtLoad(file)
    .filter(
      ({ host, need }) => isRequirable(host) && (hosts.isUnloaded(host) || (host === file && requiresThere(need))),
    )
    .map((failure) => ({ ...failure, when: "load" }));
}

/** Whether the need's file has its own require of a provider in the other revision. */
export function isRequiredThere({ file, providers }: Need, { model, idOf }: OtherModel): boolean {
  const isProvider = (id: NodeId | undefined): boolean => providers.some((each) => idOf(each) === id);
  return model.links
    .from(idOf(file))
    .some((link) => isRequire(link) && link.when === "eager" && (isProvider(link.to) || isProvider(link.gemFile)));
}

export function isUnmetThere({ file, name }: Need, { model, idOf }: OtherModel): boolean {
  return unmetNeedsIn(idOf(file), model).some(({ need }) => need.name === name);
}

function deletedDefinition(need: Need, fullNames: string[], head: Model, base: Model): UnmetNeed | undefined {
  const name = fullNames.find((each) => base.names.definersOf(each).length > 0);
  if (name === undefined || base.names.isForeign(name)) return undefined;
  const providers = base.names.definersOf(name);
  const owner = head.project.packageOf(need.file);
  const mayHaveMoved =
    fullNames.some((each) => head.names.definersOf(each).length > 0) ||
    head.needs.users
      .mentionersOf(lastName(name))
      .some((file) =>
        head.project.factsOf(file)?.methodUses.some((use) => /^(const_set|autoload)$|eval$/.test(use.name)),
      ) ||
    head.unknowns.mayDefineUnseen(owner) ||
    addsUnreadGem(head, base);
  // A require of the deleted file is reported by `broken-require` instead.
  if (mayHaveMoved || providers.some(head.isRequiredButAbsent)) return undefined;
  return { need: { ...need, name, providers }, when: "deleted" };
}

/** A constant that a gem defined in the base, where the head no longer declares that gem at all. */
function removedGem(
  need: Need,
  fullNames: string[],
  head: Model,
  { model: base, idOf }: OtherModel,
): UnmetNeed | undefined {
  const before = base.needs.constantsOf(idOf(need.file)).find(({ name }) => fullNames.includes(name));
  const [provider = ""] = before?.providers ?? [];
  const gem = base.project.gems.locate(provider)?.gem.name;
  if (before?.certainty !== "sure" || gem === undefined || !base.project.declaredGems().has(gem)) return undefined;
  const isKnown = (name: string): boolean =>
    head.project.declaredGems().has(name) || head.project.gems.all().some((each) => each.name === name);
  // A require of the gem is reported by `broken-require` or `undeclared-gem` instead.
  const isRequired = head.loads
    .outsideNodes()
    .some((id) => familyOf(id) === familyOf(before.name.split("::")[0] ?? ""));
  if (isKnown(gem) || isRequired || addsUnreadGem(head, base)) return undefined;
  return { need: { ...need, name: before.name, providers: [`gem:${gem}`] }, when: "deleted" };
}

function addsUnreadGem(head: Model, base: Model): boolean {
  return [...head.project.declaredGems()].some(
    (gem) => !base.project.declaredGems().has(gem) && head.unknowns.isUnreadGem(gem),
  );
}

/** We assume that a gem which was not read defines the constant named after it, if the base required that gem. */
function deletedGemRequire(need: Need, head: Model, { model: base, idOf }: OtherModel): UnmetNeed | undefined {
  const unreadIn = ({ loads, unknowns }: Model): NodeId[] =>
    loads.outsideNodes().filter((id) => id.startsWith("gem:") && unknowns.isUnread(id));
  const features = unreadIn(base).filter((id) => familyOf(id) === familyOf(need.name));
  const [feature] = features.toSorted((a, b) => featureOf(a).length - featureOf(b).length);
  if (feature === undefined || !head.unknowns.isUnreadGem(need.name)) return undefined;

  // Any other gem that was not read might load it too.
  const unmet = unmetNeedOf({ ...need, providers: [feature, ...unreadIn(head)] }, head);
  const before = { ...need, file: idOf(need.file), isLater: true, providers: features };
  const wasMet = unmet?.host !== undefined && base.hosts.entry(idOf(unmet.host))?.loads.has(feature);
  return wasMet && !base.availability.unmetIn(before).has(idOf(unmet.host ?? "")) ? unmet : undefined;
}
