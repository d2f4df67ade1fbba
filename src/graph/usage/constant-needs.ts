import { type Code, routineOf } from "../../parse/code.ts";
import type { ConstantUse } from "../../parse/facts.ts";
import { contains } from "../../parse/walk.ts";
import { isInGem } from "../../project/paths.ts";
import { methodOf } from "../effects/own-methods.ts";
import type { Survey } from "../survey.ts";
import { isOutside, type NodeId } from "../require-graph.ts";
import type { Scope } from "../ruby/frame.ts";
import type { RubyModule } from "../ruby/ruby-module.ts";
import { ConstantLookup, type Origin, type Part } from "./constant-lookup.ts";
import type { Certainty, Need } from "./need.ts";
import type { Definitions } from "./definitions.ts";

/** Turns the constants that a file uses into needs. */
export class ConstantNeeds {
  private readonly lookup: ConstantLookup;

  constructor(
    private readonly survey: Survey,
    definitions: Definitions,
  ) {
    this.lookup = new ConstantLookup(survey, definitions);
  }

  /** One need for each part of the path that something has to define. */
  of(file: string, use: ConstantUse): Need[] {
    const needs: Need[] = [];
    const isLater = use.later ?? false;
    const parts = this.lookup.partsOf(file, use.name, use.scope);
    for (const part of parts) {
      const { meaning, outer } = part;
      const needOf = (origin: Origin): Need => {
        const certainty = this.isUncertain(file, use, part, origin) ? "possible" : origin.certainty;
        return { ...origin, file, line: use.line, isLater, certainty };
      };
      // `class Logger < Logger` reads the outer constant, since the inner one is not defined yet.
      const isPremature = !isLater && (meaning?.binding?.definers.get(file) ?? 0) >= use.line;
      if (isPremature && outer?.origin) needs.push(needOf(outer.origin));
      const origin = meaning ? meaning.origin : this.guessOrigin(file, part, use.name);
      if (!origin || (isPremature && outer?.origin && origin.definedAt?.size === 1)) continue;

      const need = needOf(origin);
      // `Cart::Line` is there once `Cart` has been autoloaded, if the same file defines both.
      const { target, registrars = [] } = needs.at(-1)?.autoload ?? {};
      if (target !== undefined && need.mainProviders.includes(target) && !need.autoload) {
        need.mainProviders = [...need.mainProviders, ...registrars];
        need.providers = [...need.providers, ...registrars];
      }
      const isLast = part === parts.at(-1);
      if (!isLast && !origin.autoload) need.sources = origin.mainProviders.slice(0, 1);
      if (!isLast || (!isLater && this.definesWithin(file, use.name))) need.isNamespace = true;
      if (outer?.origin) need.outer = needOf(outer.origin);
      else if (outer ?? this.mayBeUnreadGem(use, part, origin)) need.certainty = "possible";
      // A gem may add `Net::NTLM`, and then it defines `Net` too. Nor does a plug-in's bare `module Ink` supply
      // `Ink::VERSION`.
      const isUnknownInside = meaning && !isLast && !parts[parts.indexOf(part) + 1]?.meaning;
      if (isUnknownInside && origin.mainProviders.every(isOutside)) need.certainty = "possible";
      needs.push(need);
    }
    return needs;
  }

  /** A file that reopens a class relies on the file that defines that class. */
  ofReopenings(file: string): Need[] {
    const { catalog } = this.survey;
    return (this.survey.scopes.get(file) ?? []).flatMap(({ module: { constant, subclassedIn = [] } }): Need[] => {
      const origin = constant && this.lookup.meaningOf(constant).origin;
      if (!constant || !origin || origin.mainProviders.length === 0 || origin.mainProviders.includes(file)) return [];
      // Opening a library's class before the library is loaded creates an empty class of the same name.
      const isLibrary = origin.mainProviders.every(isOutside);
      const hasSuperclass = subclassedIn.length > 0 || catalog.superclassOf(constant.name) !== undefined;
      const mustPrecede = hasSuperclass && !subclassedIn.includes(file);
      const mainProviders = mustPrecede
        ? [...new Set([...origin.mainProviders, ...subclassedIn])]
        : origin.mainProviders;
      const certainty = isLibrary ? "likely" : "possible";
      const place = { file, line: constant.definers.get(file) ?? 1, isLater: !mustPrecede && !isLibrary };
      return [
        {
          ...origin,
          ...place,
          providers: mainProviders,
          mainProviders,
          sources: mainProviders,
          certainty,
          mustPrecede,
        },
      ];
    });
  }

  /** The uses of constants that nothing known defines, each with the full names that it could have. */
  undefinedIn(file: string): { use: ConstantUse; fullNames: string[] }[] {
    const { constantUses = [] } = this.survey.factsOf(file) ?? {};
    return constantUses.flatMap((use) => {
      const part = this.lookup.partsOf(file, use.name, use.scope).find(({ meaning }) => !meaning);
      if (!part || use.guarded || this.hasConstMissing(part)) return [];
      return { use, fullNames: part.places.map((place) => place.nameOf(part.name)) };
    });
  }

  moduleNamed(file: string, path: string, scope: number): RubyModule | undefined {
    return this.lookup.partsOf(file, path, scope).at(-1)?.module;
  }

  scopeOf(file: string, id: number): Scope {
    return this.lookup.scopeOf(file, id);
  }

  private isUncertain(file: string, use: ConstantUse, part: Part, { name }: Origin): boolean {
    const scope = this.survey.scopes.get(file)?.[use.scope];
    if (use.guarded ?? this.hasConstMissing(part)) return true;
    return !scope || (`${use.name}::`.startsWith(`${name}::`) && this.isInsideLibrary(scope, use.name));
  }

  /**
   * Whether a name may mean a gem that we know nothing about. `Rails` in `module Shop` need not be `Shop::Rails`, and a
   * `module Mongoid` that only holds a generator does not define that gem.
   */
  private mayBeUnreadGem(use: ConstantUse, { name, module }: Part, origin: Origin): boolean {
    if (!module || !`${use.name}::`.startsWith(`${name}::`)) return false;
    if (origin.name === name && origin.providers.some(isInGem)) return false;
    return origin.name === name
      ? use.later === true && origin.mainProviders.length === 0 && !this.survey.names.isOwn(name)
      : this.survey.names.isForeign(name);
  }

  /** A `const_missing` that loads nothing and ends in `super` only handles a few deprecated names, so it is ignored. */
  private hasConstMissing({ places: [owner] }: Part): boolean {
    const method = owner && owner !== this.survey.object ? methodOf(owner, "const_missing") : undefined;
    const def = method?.body && "def" in method.body ? method.body.def : undefined;
    const isSuper = (code: Code): boolean => code.is === "call" && code.name === "super";
    return method !== undefined && (!def || def.loads === true || !contains(routineOf(def).body, isSuper));
  }

  /** For a name that Ruby would not find in anything that was replayed. */
  private guessOrigin(file: string, { name, places }: Part, path: string): Origin | undefined {
    const { names, project } = this.survey;
    const originOf = (providers: readonly NodeId[], certainty: Certainty, fullName = name): Origin | undefined =>
      providers.length > 0
        ? { name: fullName, certainty, providers, mainProviders: [], sources: providers }
        : undefined;

    // An include that we did not see may lead to any constant of that name.
    const namesakes = names.definersOfAny(name);
    // A wrapped load defines a file's constants inside a module, while a plain require would define them at the top
    // level.
    const isWrapped = (id: string): boolean =>
      this.survey.scopes.get(id)?.[0]?.parent !== undefined && names.definersOf(name).includes(id);
    if (namesakes.length > 0 && namesakes.every(isWrapped)) return originOf(namesakes, "sure");

    const fullName = places.includes(this.survey.object) ? name : (places[0]?.nameOf(name) ?? "");
    const libraries = project.catalog.indirectProviders(fullName).map(({ id }) => id);
    return (
      originOf([...namesakes, ...libraries], "possible") ??
      originOf(this.gemFilesOf(fullName, path, file), "sure", fullName)
    );
  }

  /**
   * A gem that nothing loads was never replayed, so the file that is named after the constant is read instead. If that
   * only requires others, as `addressable.rb` does, the rest of the path leads to one: `Addressable::URI`.
   */
  private gemFilesOf(fullName: string, path: string, user: string): string[] {
    const { project } = this.survey;
    if (fullName === "" || !project.isSource(user)) return [];
    const defines = (file: string): boolean =>
      project.factsOf(file)?.defines.some((name) => name === fullName) === true;
    const [files, inner] = [fullName, path].map((name) => project.gemsFor(user).filesNamedAfter(name));
    return [...new Set([...(files ?? []), ...(inner ?? [])])].filter(defines);
  }

  /** As in `class Shop::Cart`, which reads `Shop` only to define something in it. */
  private definesWithin(file: string, path: string): boolean {
    const { defines = [] } = this.survey.factsOf(file) ?? {};
    return defines.some((name) => name.startsWith(`${path}::`)) && !defines.includes(path);
  }

  /**
   * Inside another gem's namespace, an unknown constant may belong to that gem, unless its path starts with that
   * namespace.
   */
  private isInsideLibrary(scope: Scope, path: string): boolean {
    const { names } = this.survey;
    for (let level = scope; level.parent; level = level.parent) {
      const { isForeign, isFromGem, name, constant } = level.module;
      const isOpenedByGem = isFromGem && [...(constant?.definers.keys() ?? [])].every(isInGem);
      const isCatalogued = names.isCore(name) !== "never" || names.librariesOf(name).length > 0;
      if (isForeign && !isOpenedByGem && !isCatalogued && !path.startsWith(`${name}::`)) return true;
    }
    return false;
  }
}
