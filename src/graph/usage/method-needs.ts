import { memoize } from "../../collections.ts";
import type { MethodUse } from "../../parse/facts.ts";
import { isInGem } from "../../project/paths.ts";
import type { NodeId } from "../require-graph.ts";
import type { Miss } from "../replay/log.ts";
import type { Survey } from "../survey.ts";
import type { RubyModule } from "../ruby/ruby-module.ts";
import type { ConstantNeeds } from "./constant-needs.ts";
import { type Certainty, type Need, needFor } from "./need.ts";
import type { Definitions } from "./definitions.ts";

/** A library or a file that defines a method with the name in question. */
interface Candidate {
  provider: NodeId;
  /** `Time.` or `String#`. */
  prefix: string;
  /** The owner is Ruby's or a library's, and not a class of the repository. */
  isForeign: boolean;
  /** It is a library for scripts, such as `mkmf`, that gives every object methods with everyday names. */
  isTool?: boolean;
}

/** The candidates that a call may reach, and how certain it is that the call needs one of them. */
type Fit = [Candidate[], Certainty];

const EVERY_OBJECT = ["Object#", "Kernel#"];
const EVERY_MODULE = ["Class#", "Module#", ...EVERY_OBJECT];

/** Matches calls with the methods that libraries and files add to classes that are not their own. */
export class MethodNeeds {
  constructor(
    private readonly survey: Survey,
    private readonly definitions: Definitions,
    private readonly constants: ConstantNeeds,
  ) {}

  of(file: string, use: MethodUse): Need | undefined {
    const candidates = this.candidatesFor(use.name);
    if (candidates.length === 0) return undefined;
    const [fitting, certainty] = this.fit(file, use, candidates);
    // A top-level `def` is private, so `io.read` cannot reach it. A template's `self` has helpers that we do not know.
    const isOnOtherObject = use.on !== "self" || this.survey.project.isTemplate(file);
    const isFarFetched = ({ isTool, provider }: Candidate): boolean =>
      isTool ?? (isInGem(provider) || (isOnOtherObject && this.definesAtTopLevel(provider, use.name)));
    if (fitting.length === 0) return undefined;
    const providers = [...new Set(fitting.map(({ provider }) => provider))];
    const owner = use.on === undefined || use.on === "self" || /^[#~]/.test(use.on) ? "#" : `${use.on}.`;
    return {
      file,
      line: use.line,
      name: owner + use.name,
      isLater: use.later ?? false,
      certainty:
        use.guarded || this.mayBeRefined(file, use.name) || fitting.every(isFarFetched) ? "possible" : certainty,
      providers,
      mainProviders: [],
      sources: providers,
      isAmbiguous: new Set(fitting.map(({ prefix }) => prefix)).size > 1,
    };
  }

  /** For a call that raised `NoMethodError` at load time, on a class or module whose methods are all known. */
  ofMissed({ file, line, name }: Miss, { module: path, isInstance }: NonNullable<Miss["receiver"]>): Need | undefined {
    const module = this.constants.moduleNamed(file, `::${path}`, 0);
    const home = module && this.definitions.homeOfModule(module);
    const receiver = isInstance ? module : module?.singleton;
    const owner = receiver?.ancestors().find(({ methods }) => methods.has(name));
    const isGeneral = this.candidatesFor(name).some(({ prefix }) => EVERY_MODULE.includes(prefix));
    if (!owner || isGeneral || this.isCore("Class", name, false)) return undefined;
    // A method of a mixin comes with the file that mixes it in.
    const definers =
      owner === receiver || owner.attached || owner.kind === "class" ? owner.methods.get(name)?.definedBy : [home];
    const providers = (definers ?? []).flatMap((id) =>
      id !== undefined && this.survey.project.isSource(id) ? id : [],
    );
    if (providers.length === 0 || providers.includes(file)) return undefined;
    return { ...needFor(providers, file), line, name: path + (isInstance ? "#" : ".") + name, certainty: "sure" };
  }

  private readonly candidatesFor = memoize((name: string): Candidate[] => {
    const { names, project } = this.survey;
    const fromLibraries = project.catalog
      .methodProviders(name)
      .filter(({ feature }) => names.isOutside(feature))
      .map(({ feature, method }) => ({
        provider: feature.id,
        prefix: method.owner + (method.singleton ? "." : "#"),
        isForeign: true,
        isTool:
          feature.id.startsWith("stdlib:") &&
          method.owner === "Object" &&
          !name.startsWith("to_") &&
          /^[a-z]/.test(name),
      }));
    const fromFiles = this.definitions
      .extensionsNamed(name)
      .map(({ file, owner }) => ({ provider: file, prefix: owner.methodPrefix, isForeign: owner.isForeign }));
    const isGeneral = ({ prefix }: Candidate): boolean => EVERY_OBJECT.includes(prefix);
    // The first is the one to require, and a project with its own `blank?` may not have ActiveSupport at all.
    const rank = ({ provider }: Candidate): number => Number(provider.startsWith("gem:") || isInGem(provider));
    const all = [...fromLibraries, ...fromFiles.filter(isGeneral), ...fromFiles.filter((each) => !isGeneral(each))];
    return all.sort((a, b) => rank(a) - rank(b));
  });

  private fit(file: string, use: MethodUse, candidates: Candidate[]): Fit {
    const { on, name, scope = 0 } = use;
    if (on !== undefined && /^[#~]/.test(on)) return this.fitInstance(on, name, candidates);
    const receiver =
      on === "self" ? this.constants.scopeOf(file, scope).module : on && this.constants.moduleNamed(file, on, scope);
    if (receiver) return this.fitModule(file, use, receiver, candidates);
    const reachable = candidates.filter(({ prefix }) => prefix.endsWith("#") || this.names(file, prefix));
    return this.fitUnknown(file, name, reachable);
  }

  private fitInstance(on: string, name: string, candidates: Candidate[]): Fit {
    const owner = on.slice(1);
    const fitting = among(candidates, this.instancePrefixes(owner));
    if (on.startsWith("~") && fitting.length === 0) return [candidates, "possible"];
    return [fitting, this.isCore(owner, name, false) ? "possible" : "sure"];
  }

  private fitModule(file: string, { on, name, later }: MethodUse, receiver: RubyModule, candidates: Candidate[]): Fit {
    // In a method, `self` may be the module or one of its instances.
    const mayBeInstance = on === "self" && (later === true || receiver === this.survey.object);
    const ancestors = [...receiver.singleton.ancestors(), ...(mayBeInstance ? receiver.ancestors() : [])];
    const fitting = among(candidates, [...ancestors.flatMap((module) => this.prefixesOf(module)), ...EVERY_MODULE]);
    const [first] = fitting;
    // A module may be mixed into anything, and a block may be run with any `self`.
    if (!first) return [mayBeInstance ? candidates : [], "possible"];

    const hasOwn = ancestors.some((module) => this.isAtHome(module, name));
    if (hasOwn && !mayBeInstance && fitting.every(({ prefix }) => EVERY_MODULE.includes(prefix)))
      return [[], "possible"];
    if (hasOwn || this.isCoreMethodOf(receiver, name, first) || this.hasUnseenAncestor(receiver, ancestors, first))
      return [fitting, "possible"];
    return [fitting, mayBeInstance ? this.certaintyOnSelf(file, name, receiver, first) : "sure"];
  }

  private certaintyOnSelf(file: string, name: string, module: RubyModule, candidate: Candidate): Certainty {
    const owners = this.definitions.ownersOfMethod(name);
    const mayBeOwn = owners.length > 0 || this.survey.catalog.isCommonMethodName(name);
    if (candidate.isForeign) return owners.includes(file) ? "possible" : mayBeOwn ? "likely" : "sure";
    const isOnlyInPart = candidate.prefix === module.methodPrefix && !mayBeOwn && !this.mayHaveUnknownMethods(module);
    return isOnlyInPart ? "sure" : "possible";
  }

  private isCoreMethodOf({ name: module, isForeign }: RubyModule, name: string, candidate: Candidate): boolean {
    // `URI.open` needs `open-uri`, even though every object has a private `open` from Kernel.
    const isAddition = candidate.provider.startsWith("stdlib:") && candidate.prefix === `${module}.`;
    if (isAddition && this.survey.names.isCore(module) === "never") return false;
    return this.isCore(isForeign ? module : "Object", name, true) || this.isCore("Class", name, false);
  }

  private fitUnknown(file: string, name: string, candidates: Candidate[]): Fit {
    const { catalog } = this.survey;
    const isOnCoreClass = ({ prefix }: Candidate): boolean =>
      prefix.endsWith("#") && this.survey.names.isCore(prefix.slice(0, -1)) === "always";
    const isCommon = catalog.isCommonMethodName(name);
    const isCoreName = candidates.some(({ prefix }) => this.isCore(prefix.slice(0, -1), name, false));
    const isTelling =
      !isCoreName && (name.startsWith("to_") || candidates.some(({ prefix }) => EVERY_MODULE.includes(prefix)));
    if ((isCommon && !isTelling) || !candidates.some(isOnCoreClass)) return [candidates, "possible"];
    const owners = this.definitions.ownersOfMethod(name);
    // `pp` adds `pretty_print` to dozens of classes, and many gems define it too, so such a name identifies no one
    // library.
    const isProtocol =
      !name.startsWith("to_") && candidates.filter(({ provider }) => provider.startsWith("stdlib:")).length > 5;
    const isDistinctive =
      !isCommon && !isProtocol && /[_?\d]|^shell/.test(name) && candidates.every(({ isForeign }) => isForeign);
    // A class's own `pretty_inspect(body)` is unrelated to `body.pretty_inspect`, which `pp` adds to every object.
    const isOnEveryObject = !name.startsWith("to_") && candidates.some(({ prefix }) => EVERY_OBJECT.includes(prefix));
    const rivals = owners.filter((owner) => owner !== file || !isOnEveryObject);
    if (rivals.includes(file)) return [candidates, "possible"];
    const ranked = [...candidates.filter(isOnCoreClass), ...candidates];
    return [ranked, rivals.length === 0 && isDistinctive ? "sure" : "likely"];
  }

  /** Whether the file names the class of a singleton method, and so may call it through a variable. */
  private names(file: string, prefix: string): boolean {
    const uses = this.survey.factsOf(file)?.constantUses ?? [];
    return uses.some(({ name }) => `::${name}.`.endsWith(`::${prefix}`));
  }

  private definesAtTopLevel(file: string, name: string): boolean {
    return (
      this.survey.factsOf(file)?.program.some((code) => code.is === "def" && !code.on && code.name === name) === true
    );
  }

  private mayBeRefined(file: string, name: string): boolean {
    const uses = this.survey.factsOf(file)?.methodUses ?? [];
    return this.definitions.ownersOfMethod(name).length > 0 && uses.some((use) => use.name === "using");
  }

  /**
   * Whether unknown methods may exist: a module can call those of whatever includes it, and a class may have
   * `method_missing`.
   */
  private mayHaveUnknownMethods(module: RubyModule): boolean {
    return module.kind !== "class" || module.ancestors().some(({ methods }) => methods.has("method_missing"));
  }

  private isAtHome(module: RubyModule, name: string): boolean {
    const extenders = this.definitions.extensionsNamed(name).filter(({ owner }) => owner === module);
    return (module.methods.get(name)?.definedBy.length ?? 0) > extenders.length;
  }

  /** An ancestor from a gem may already have the method, unless it is the class that the candidate adds it to. */
  private hasUnseenAncestor(receiver: RubyModule, ancestors: RubyModule[], candidate: Candidate): boolean {
    const { names } = this.survey;
    const isUnseen = ({ isForeign, name }: RubyModule): boolean => isForeign && names.isCore(name) === "never";
    if (candidate.prefix.endsWith(".")) return isUnseen(receiver) && names.librariesOf(receiver.name).length === 0;
    const { lineage } = this.survey.object;
    return ancestors.some((module) => !lineage.includes(module) && isUnseen(module.attached ?? module));
  }

  private prefixesOf(module: RubyModule): string[] {
    return module.isForeign && !module.attached ? this.instancePrefixes(module.name) : [module.methodPrefix];
  }

  private instancePrefixes(owner: string): string[] {
    return [owner, ...this.survey.catalog.coreAncestors(owner)].map((name) => `${name}#`);
  }

  private isCore(owner: string, name: string, singleton: boolean): boolean {
    return this.survey.catalog.coreMethod({ owner, name, singleton }) === "always";
  }
}

function among(candidates: Candidate[], prefixes: readonly string[]): Candidate[] {
  return candidates.filter(({ prefix }) => prefixes.includes(prefix));
}
