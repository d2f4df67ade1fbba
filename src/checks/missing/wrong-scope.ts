import { uniqueBy } from "../../collections.ts";
import { lastName } from "../../graph/names.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { ConstantUse } from "../../parse/facts.ts";
import type { DraftFinding } from "../check.ts";

/** A module whose files call one of these may have constants that we do not see. */
const ADDS_CONSTANTS = /^(const_set|include|prepend|autoload)$|eval$/;

interface Meant {
  /** A way to write it that Ruby would find. */
  name: string;
  /** The file that defines it, unless that is a gem's. */
  definer?: string;
}

/**
 * The uses of a constant that exists, but not where Ruby looks for it. No require can fix these:
 *   class Shop::Cart; Tax::Rate; end   # `Shop` is not a lexical scope here, so `Shop::Tax` is not found
 * A single name is never judged, since any gem may define it at the top level.
 */
export function wrongScopesIn(file: string, model: Model): DraftFinding[] {
  const { project, needs, unknowns } = model;
  if (!project.isSource(file) || unknowns.mayDefineUnseen(project.packageOf(file))) return [];
  const drafts = needs.constants.undefinedIn(file).flatMap(({ use, fullNames }): DraftFinding[] => {
    const [first = "", second] = use.name.split("::");
    if (first === "" || second === undefined || !isLookupKnown(file, use, fullNames, model)) return [];
    const meant = fullNames.includes(first)
      ? ownConstantEndingIn(`${first}::${second}`, file, model)
      : hiddenByOwnModule(file, use, fullNames, model);
    if (!meant) return [];
    const { name, definer: target } = meant;
    const problem = `Ruby does not find \`${use.name}\` from this scope, so this raises \`NameError\`.`;
    const message = `${problem} You may mean \`${name}\`${target === undefined ? "" : `, which \`${target}\` defines`}.`;
    return [{ kind: "missing-require", file, line: use.line, target, name, message, identity: [file, use.name] }];
  });
  return uniqueBy(drafts, ({ name }) => name);
}

/** Whether we know each module in which Ruby looks, and no code may define the name at run time. */
function isLookupKnown(file: string, use: ConstantUse, fullNames: readonly string[], { names, needs }: Model): boolean {
  const isKnown = (owner: string): boolean =>
    owner === "" || names.isCore(owner) === "always" || (names.definersOf(owner).length > 0 && !names.isForeign(owner));
  // A class that is opened only on another platform was never replayed.
  const wasReplayed = needs.constants.scopeOf(file, use.scope).id === use.scope;
  return (
    wasReplayed &&
    fullNames.every(
      (name) => isKnown(ownerOf(name)) && names.definersOf(name).length === 0 && !names.isForeign(name),
    ) &&
    needs.users.mentionersOf(lastName(fullNames[0] ?? "")).length === 0
  );
}

/** Inside `module Shop::Redis`, `Redis::Client` is looked for in that module, and not in the gem's `Redis`. */
function hiddenByOwnModule(
  file: string,
  use: ConstantUse,
  fullNames: readonly string[],
  model: Model,
): Meant | undefined {
  const { names, project } = model;
  const [first = "", second = ""] = use.name.split("::");
  const owner = ownerOf(fullNames[0] ?? "");
  const definers = names.definersOf(owner);
  const mayAddConstants = (definer: string): boolean =>
    project.factsOf(definer)?.methodUses.some(({ name }) => ADDS_CONSTANTS.test(name)) ?? true;
  // At load time, the inner module may not be defined yet.
  const isHidden = use.later && owner.endsWith(`::${first}`) && fullNames[0] === `${owner}::${second}`;
  if (!isHidden || !definers.includes(file) || definers.some(mayAddConstants)) return undefined;
  return names.isForeign(first) ? { name: `::${use.name}` } : ownConstantEndingIn(`${first}::${second}`, file, model);
}

function ownConstantEndingIn(path: string, file: string, { names, project }: Model): Meant | undefined {
  const candidates = names
    .definersOfAny(lastName(path))
    .filter((definer) => project.packageOf(definer) === project.packageOf(file))
    .flatMap((definer) => (project.factsOf(definer)?.defines ?? []).map((name) => ({ name, definer })))
    .filter(({ name }) => `::${name}`.endsWith(`::${path}`));
  const [only, ...others] = uniqueBy(candidates, ({ name }) => name);
  return others.length === 0 ? only : undefined;
}

function ownerOf(fullName: string): string {
  return fullName.replace(/(^|::)[^:]+$/, "");
}
