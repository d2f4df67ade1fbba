import { append, memoize, once } from "../../collections.ts";
import { gemFolderOf, isInGem } from "../../project/paths.ts";
import { isNamesake, lastName } from "../names.ts";
import type { Survey } from "../survey.ts";
import type { Binding } from "../ruby/ruby-module.ts";
import { RubyModule } from "../ruby/ruby-module.ts";

/** A method that a file adds to a class or module that is defined elsewhere. */
export interface Extension {
  file: string;
  name: string;
  /** A singleton class, for a method on the module itself. */
  owner: RubyModule;
}

/** The constants and methods that each file defines. */
export class Definitions {
  constructor(private readonly survey: Survey) {}

  /** A constant's home: the file with its main definition. A library's class and an empty namespace have none. */
  readonly homeOf = memoize((binding: Binding): string | undefined => {
    const module =
      binding.value instanceof RubyModule && binding.value.constant === binding ? binding.value : undefined;
    const isOfGem = this.isOfReadGem(binding);
    const definers = this.definersOf(binding).filter((file) => !isOfGem || isInGem(file));
    if (!module) return definers[0];
    if (module.isForeign && !isOfGem) return undefined;
    if (definers.length === 1) return this.isBareNamespace(module, definers) ? undefined : definers[0];
    const contributors = definers.filter((file) => module.contributors.has(file));
    return (
      definers.find((file) => file === binding.autoload?.target) ??
      definers.find((file) => isNamesake(file, binding.name)) ??
      definers.find((file) => module.subclassedIn?.includes(file)) ??
      contributors.find((file) => isNamesake(file, lastName(binding.name))) ??
      contributors[0]
    );
  });

  /** Whether a constant is a class or module of a gem that was read, even if the repository opens it first. */
  isOfReadGem(binding: Binding): boolean {
    const { value, name } = binding;
    if (!(value instanceof RubyModule && value.isForeign)) return false;
    return this.survey.names.isCore(name) === "never" && this.definersOf(binding).some(isInGem);
  }

  homeOfModule(module: RubyModule): string | undefined {
    const { constant } = module.attached ?? module;
    return constant && this.homeOf(constant);
  }

  readonly definersOf = memoize((binding: Binding): string[] =>
    [...binding.definers.keys()].filter((file) => this.canBeReliedOn(file)),
  );

  /** Whether a module, or a class above it, belongs to a gem that is neither catalogued nor the file's own. */
  isOfAnotherGem(module: RubyModule, file: string): boolean {
    const { names } = this.survey;
    const { isForeign, name, superclass } = module;
    const isOwn = isInGem(file) && gemFolderOf(this.homeOfModule(module) ?? "") === gemFolderOf(file);
    const isOther = isForeign && !isOwn && names.isCore(name) === "never" && names.librariesOf(name).length === 0;
    return isOther || (superclass !== undefined && this.isOfAnotherGem(superclass, file));
  }

  /** The constants whose main definition is in this file. */
  constantsIn(file: string): readonly Binding[] {
    return this.bindings().byHome.get(file) ?? [];
  }

  autoloadsIn(file: string): readonly Binding[] {
    return this.bindings().byRegistrar.get(file) ?? [];
  }

  /** Whether a file defines a name that is not autoloaded, and so exists only after the file is required. */
  definesEagerly(file: string): boolean {
    const constants = this.constantsIn(file);
    const autoloaded = constants.filter(({ autoload }) => autoload?.target === file).map(({ name }) => `${name}::`);
    const isEager = ({ name }: Binding): boolean => !autoloaded.some((root) => `${name}::`.startsWith(root));
    return constants.some(isEager) || this.autoloadsIn(file).length + this.extensionsIn(file).length > 0;
  }

  /** Whether a file only adds to Ruby's own classes. */
  extendsOnlyCore(file: string): boolean {
    const { names } = this.survey;
    const owners = this.extensionsIn(file).map(({ owner }) => owner.attached ?? owner);
    const isInCore = ({ name }: { name: string }): boolean =>
      names.isCore(name.split("::")[0] ?? "") === "always" && names.isForeign(name);
    return owners.every(({ isForeign }) => isForeign) && this.constantsIn(file).every(isInCore);
  }

  /** Whether a file assigns a constant that another file also assigns, so that the last to load wins. */
  reassigns(file: string): boolean {
    return this.bindings().rivals.has(file);
  }

  extensionsIn(file: string): readonly Extension[] {
    return this.extensions().byFile.get(file) ?? [];
  }

  extensionsNamed(name: string): readonly Extension[] {
    return this.extensions().byName.get(name) ?? [];
  }

  /** The files that define a method of this name on a class of their own. */
  ownersOfMethod(name: string): string[] {
    const extenders = this.extensionsNamed(name).map(({ file }) => file);
    return (this.methodDeclarers().get(name) ?? []).filter((file) => !extenders.includes(file));
  }

  /** The names of the modules that are included or prepended anywhere, or else of those that extend anything. */
  readonly mixins = memoize((into: "module" | "singleton"): ReadonlySet<string> => {
    const owners = this.survey.modules.map((module) => (into === "module" ? module : module.singleton));
    return new Set(owners.flatMap((owner) => owner.lineage.filter((each) => each !== owner)).map(({ name }) => name));
  });

  /** Other code may not rely on what tests and tooling define. */
  private canBeReliedOn(file: string): boolean {
    return isInGem(file) || this.survey.project.isSource(file);
  }

  private isBareNamespace(module: RubyModule, [file = ""]: string[]): boolean {
    return module.contributors.size === 0 && module.constants.size > 0 && !isNamesake(file, lastName(module.name));
  }

  private readonly bindings = once(() => {
    const [byHome, byRegistrar] = [new Map<string, Binding[]>(), new Map<string, Binding[]>()];
    const rivals = new Set<string>();
    for (const { constants } of this.survey.modules) {
      for (const binding of constants.values()) {
        const home = this.homeOf(binding);
        if (home !== undefined) append(byHome, home, binding);
        const isValue = !(binding.value instanceof RubyModule && binding.value.constant === binding);
        if (isValue && binding.definers.size > 1) for (const file of binding.definers.keys()) rivals.add(file);
        for (const registrar of binding.autoload?.registrars ?? []) append(byRegistrar, registrar, binding);
      }
    }
    return { byHome, byRegistrar, rivals };
  });

  private readonly extensions = once(() => {
    const [byFile, byName] = [new Map<string, Extension[]>(), new Map<string, Extension[]>()];
    const add = (extension: Extension): void => {
      if (!this.canBeReliedOn(extension.file)) return;
      append(byFile, extension.file, extension);
      append(byName, extension.name, extension);
    };
    for (const module of this.survey.modules) {
      if (!module.isForeign && !module.constant) continue;
      const home = this.homeOfModule(module);
      for (const owner of [module, module.singleton]) {
        for (const [name, { definedBy }] of owner.methods) {
          for (const file of definedBy) if (file !== home) add({ file, name, owner });
        }
      }
    }
    for (const { file, owner, mixin } of this.survey.coreMixins) {
      for (const name of mixin.lineage.flatMap(({ methods }) => [...methods.keys()])) add({ file, name, owner });
    }
    return { byFile, byName };
  });

  private readonly methodDeclarers = once(() => {
    const { sources, ownFiles } = this.survey.project.layout;
    const declarers = new Map<string, string[]>();
    for (const file of ownFiles) for (const name of sources.get(file)?.methodNames ?? []) append(declarers, name, file);
    return declarers;
  });
}
