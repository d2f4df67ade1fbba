import { memoize } from "../../collections.ts";
import type { MethodUse } from "../../parse/facts.ts";
import type { NodeId } from "../require-graph.ts";
import type { Run } from "../replay/run.ts";
import type { RubyModule } from "../ruby/ruby-module.ts";
import type { ConstantNeeds } from "./constant-needs.ts";
import type { Certainty, Need } from "./need.ts";
import type { Provisions } from "./provisions.ts";

/** One node's claim to give a method. */
interface Offer {
  provider: NodeId;
  /** `Time.` or `String#`. */
  prefix: string;
  /** The owner is Ruby's or a library's, and not a class of the repository. */
  isForeign: boolean;
  /** It is a library for scripts, such as `mkmf`, that gives every object methods with everyday names. */
  isTool?: boolean;
}

const EVERY_OBJECT = ["Object#", "Kernel#"];
const EVERY_MODULE = ["Class#", "Module#", ...EVERY_OBJECT];

/** Matches calls with the methods that libraries and files add to classes that are not their own. */
export class MethodNeeds {
  constructor(
    private readonly run: Run,
    private readonly provisions: Provisions,
    private readonly constants: ConstantNeeds,
  ) {}

  of(file: string, use: MethodUse): Need | undefined {
    const offers = this.offersOf(use.name);
    if (offers.length === 0) return undefined;
    const [fitting, certainty] = this.fit(file, use, offers);
    if (fitting.length === 0) return undefined;
    const providers = [...new Set(fitting.map(({ provider }) => provider))];
    const owner = use.on === undefined || use.on === "self" || /^[#~]/.test(use.on) ? "#" : `${use.on}.`;
    return {
      file,
      line: use.line,
      name: owner + use.name,
      isLater: use.later ?? false,
      certainty:
        use.guarded || this.mayBeRefined(file, use.name) || fitting.every(({ isTool }) => isTool)
          ? "possible"
          : certainty,
      providers,
      anchors: [],
      sources: providers,
      isAmbiguous: new Set(fitting.map(({ prefix }) => prefix)).size > 1,
    };
  }

  isOffered(name: string): boolean {
    return this.offersOf(name).length > 0;
  }

  private readonly offersOf = memoize((name: string): Offer[] => {
    const { names, project } = this.run.stage;
    const fromLibraries = project.layout.catalog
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
    const fromFiles = this.provisions
      .extensionsNamed(name)
      .map(({ file, owner }) => ({ provider: file, prefix: owner.methodPrefix, isForeign: owner.isForeign }));
    const isGeneral = ({ prefix }: Offer): boolean => EVERY_OBJECT.includes(prefix);
    return [...fromLibraries, ...fromFiles.filter(isGeneral), ...fromFiles.filter((offer) => !isGeneral(offer))];
  });

  private fit(file: string, use: MethodUse, offers: Offer[]): [Offer[], Certainty] {
    const { on, name, scope = 0 } = use;
    const among = (prefixes: readonly string[]): Offer[] => offers.filter(({ prefix }) => prefixes.includes(prefix));
    if (on !== undefined && /^[#~]/.test(on)) {
      const owner = on.slice(1);
      const fitting = among(this.instancePrefixes(owner));
      if (on.startsWith("~") && fitting.length === 0) return [offers, "possible"];
      return [fitting, this.isCore(owner, name, false) ? "possible" : "sure"];
    }
    const receiver =
      on === "self" ? this.constants.scopeOf(file, scope).module : on && this.constants.moduleNamed(file, on, scope);
    if (!receiver)
      return this.fitUnknown(
        file,
        name,
        offers.filter(({ prefix }) => prefix.endsWith("#") || this.names(file, prefix)),
      );

    const isAmbiguous = on === "self" && (use.later === true || receiver === this.run.object);
    const ancestors = [...receiver.singleton.ancestors(), ...(isAmbiguous ? receiver.ancestors() : [])];
    const inherited = ancestors.flatMap((module) => this.prefixesOf(module));
    const fitting = among([...inherited, ...EVERY_MODULE]);
    // A module may be mixed into anything, and a block may be run with any `self`.
    if (isAmbiguous && fitting.length === 0) return [offers, "possible"];
    const hasOwn = ancestors.some((module) => this.isAtHome(module, name));
    // One library's addition to another, such as `URI.open`, is no use of Kernel's private `open`.
    const isAddition = fitting[0]?.provider.startsWith("stdlib:") && fitting[0].prefix === `${receiver.name}.`;
    const isCore =
      !(isAddition && this.run.stage.names.isCore(receiver.name) === "never") &&
      (this.isCore(receiver.isForeign ? receiver.name : "Object", name, true) || this.isCore("Class", name, false));
    if (hasOwn && !isAmbiguous && fitting.every(({ prefix }) => EVERY_MODULE.includes(prefix))) return [[], "possible"];
    if (hasOwn || isCore || this.hasUnseenAncestor(receiver, ancestors, fitting)) return [fitting, "possible"];
    if (!isAmbiguous) return [fitting, "sure"];
    const mayBeOwn =
      this.provisions.ownersOfMethod(name).length > 0 || this.run.stage.project.layout.catalog.isCommonMethodName(name);
    const isOnlyInPart = fitting[0]?.prefix === receiver.methodPrefix && !mayBeOwn && !this.answersAnything(receiver);
    if (!fitting[0]?.isForeign && isOnlyInPart) return [fitting, "sure"];
    if (!fitting[0]?.isForeign || this.provisions.ownersOfMethod(name).includes(file)) return [fitting, "possible"];
    return [fitting, mayBeOwn ? "likely" : "sure"];
  }

  private fitUnknown(file: string, name: string, offers: Offer[]): [Offer[], Certainty] {
    const { catalog } = this.run.stage.project.layout;
    const isOnCoreClass = ({ prefix }: Offer): boolean =>
      prefix.endsWith("#") && this.run.stage.names.isCore(prefix.slice(0, -1)) === "always";
    const isCommon = catalog.isCommonMethodName(name);
    const isCoreName = offers.some(({ prefix }) => this.isCore(prefix.slice(0, -1), name, false));
    const isTelling =
      !isCoreName && (name.startsWith("to_") || offers.some(({ prefix }) => EVERY_MODULE.includes(prefix)));
    if ((isCommon && !isTelling) || !offers.some(isOnCoreClass)) return [offers, "possible"];
    const owners = this.provisions.ownersOfMethod(name);
    const isDistinctive = !isCommon && /[_?\d]|^shell/.test(name) && offers.every(({ isForeign }) => isForeign);
    if (owners.includes(file)) return [offers, "possible"];
    const ranked = [...offers.filter(isOnCoreClass), ...offers];
    return [ranked, owners.length === 0 && isDistinctive ? "sure" : "likely"];
  }

  /** Whether the file names the class of a singleton method, and so may call it through a variable. */
  private names(file: string, prefix: string): boolean {
    const uses = this.run.stage.project.layout.sources.get(file)?.constantUses ?? [];
    return uses.some(({ name }) => `::${name}.`.endsWith(`::${prefix}`));
  }

  private mayBeRefined(file: string, name: string): boolean {
    const uses = this.run.stage.project.layout.sources.get(file)?.methodUses ?? [];
    return this.provisions.ownersOfMethod(name).length > 0 && uses.some((use) => use.name === "using");
  }

  /** A module's methods may be meant for whatever includes it. */
  private answersAnything(module: RubyModule): boolean {
    return module.kind !== "class" || module.ancestors().some(({ methods }) => methods.has("method_missing"));
  }

  private isAtHome(module: RubyModule, name: string): boolean {
    const extenders = this.provisions.extensionsNamed(name).filter(({ owner }) => owner === module);
    return (module.methods.get(name)?.definedBy.length ?? 0) > extenders.length;
  }

  /** A library's class may have the method already, unless it is the very class that the offer is for. */
  private hasUnseenAncestor(receiver: RubyModule, ancestors: RubyModule[], [offer]: Offer[]): boolean {
    const { names } = this.run.stage;
    const isUnseen = ({ isForeign, name }: RubyModule): boolean => isForeign && names.isCore(name) === "never";
    if (offer?.prefix.endsWith(".")) return isUnseen(receiver) && names.librariesOf(receiver.name).length === 0;
    const { lineage } = this.run.object;
    return ancestors.some((module) => !lineage.includes(module) && isUnseen(module.attached ?? module));
  }

  private prefixesOf(module: RubyModule): string[] {
    return module.isForeign && !module.attached ? this.instancePrefixes(module.name) : [module.methodPrefix];
  }

  private instancePrefixes(owner: string): string[] {
    return [owner, ...this.run.stage.project.layout.catalog.coreAncestors(owner)].map((name) => `${name}#`);
  }

  private isCore(owner: string, name: string, singleton: boolean): boolean {
    return this.run.stage.project.layout.catalog.coreMethod({ owner, name, singleton }) === "always";
  }
}
