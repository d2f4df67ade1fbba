import { uniqueBy } from "../../collections.ts";
import { lastName } from "../../graph/names.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { ConstantUse } from "../../parse/facts.ts";
import { contains } from "../../parse/walk.ts";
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
 */
export function wrongScopesIn(file: string, model: Model): DraftFinding[] {
  const { project, needs, unknowns, hosts } = model;
  if (!project.isSource(file) || unknowns.mayDefineUnseen(project.packageOf(file))) return [];
  const drafts = needs.constants.undefinedIn(file).flatMap(({ use, fullNames }): DraftFinding[] => {
    const [first = ""] = use.name.split("::");
    // A file that nothing requires may be evaluated as text, and its top level is then inside the caller's scope.
    const mayBeEvaluated = use.scope === 0 && hosts.isUnloaded(file);
    if (first === "" || mayBeEvaluated || !isLookupKnown(file, use, fullNames, model)) return [];
    const meant = !fullNames.includes(first)
      ? hiddenByOwnModule(file, use, fullNames, model)
      : (inSkippedNamespace(file, use, model) ?? ownConstantEndingIn(use.name, file, model));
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
  // A gem's mixin for `Object`, such as `JSON::GeneratorMethods`, is there for its methods.
  const inEveryObject = needs.constants.scopeOf(file, 0).module.lineage;
  const isKnown = (owner: string): boolean =>
    owner === "" ||
    names.isCore(owner) === "always" ||
    (names.definersOf(owner).length > 0 && !names.isForeign(owner)) ||
    inEveryObject.some(({ name }) => name === owner);
  const word = lastName(fullNames[0] ?? "");
  const onlyAutoloads = (mentioner: string): boolean =>
    needs.definitions.autoloadsIn(mentioner).some(({ name }) => lastName(name) === word);
  // A class that is opened only on another platform was never replayed.
  const { id, module } = needs.constants.scopeOf(file, use.scope);
  return (
    id === use.scope &&
    module.ancestors().every(({ subclassedIn, superclass }) => !subclassedIn || superclass) &&
    fullNames.every(
      (name) => isKnown(ownerOf(name)) && names.definersOf(name).length === 0 && !names.isForeign(name),
    ) &&
    needs.users.mentionersOf(word).every(onlyAutoloads)
  );
}

/**
 * A single name may come with a mixin, also by an include in one of `includers` that was not replayed:
 *   def self.limit(base) = base.include(Limits)
 */
function mayBeMixedIn(owner: string, user: string, includers: readonly string[], { needs, project }: Model): boolean {
  const mixesIn = (file: string): boolean =>
    needs.users.mentionersOf("include").includes(file) ||
    (project.factsOf(file)?.methodUses ?? []).some(({ name, later }) => later && /^(include|prepend)$/.test(name));
  const { mixins } = needs.definitions;
  // Only code inside `class << self` sees the constants of a module that extends its class.
  const opensSingleton = project.factsOf(user)?.program.some((code) => contains(code, ({ is }) => is === "singleton"));
  return (
    mixins("module").has(owner) ||
    (opensSingleton === true && mixins("singleton").has(owner)) ||
    includers.some(mixesIn)
  );
}

/**
 * The constant that the use would find if each namespace of its class were opened separately. Any gem may define a
 * name at the top level, so `I18n` in `Shop::I18n::Client` is not taken to mean its own namespace.
 */
function inSkippedNamespace(file: string, use: ConstantUse, model: Model): Meant | undefined {
  const { names, needs } = model;
  const scope = needs.constants.scopeOf(file, use.scope).module.name;
  for (let owner = ownerOf(scope); owner !== ""; owner = ownerOf(owner)) {
    const name = `${owner}::${use.name}`;
    const [definer] = names.definersOf(name);
    if (definer === undefined || `${scope}::`.startsWith(`${name}::`)) continue;
    return mayBeMixedIn(owner, file, [file], model) ? undefined : { name, definer };
  }
  return undefined;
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
  return names.isForeign(first) ? { name: `::${use.name}` } : ownConstantEndingIn(use.name, file, model);
}

/** A single name could be any gem's, unless it is that of an error or of a value such as `MAX_ITEMS`. */
function ownConstantEndingIn(written: string, file: string, model: Model): Meant | undefined {
  const { names, needs, project } = model;
  const path = written.split("::").slice(0, 2).join("::");
  const isError = (name: string): boolean =>
    (needs.constants.moduleNamed(file, `::${name}`, 0)?.ancestors() ?? []).some((each) => /Error$/.test(each.name));
  const isTelling = (name: string): boolean =>
    (/^[A-Z\d]+_/.test(path) || isError(name)) &&
    !mayBeMixedIn(ownerOf(name), file, needs.users.filesNaming([lastName(ownerOf(name))]), model);
  return names
    .definersOfAny(lastName(path))
    .filter((definer) => project.packageOf(definer) === project.packageOf(file))
    .flatMap((definer) => (project.factsOf(definer)?.defines ?? []).map((name) => ({ name, definer })))
    .find(({ name }) => `::${name}`.endsWith(`::${path}`) && (path.includes("::") || isTelling(name)));
}

function ownerOf(fullName: string): string {
  return fullName.replace(/(^|::)[^:]+$/, "");
}
