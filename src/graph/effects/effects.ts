import { memoize } from "../../collections.ts";
import type { Survey } from "../survey.ts";
import type { RubyModule } from "../ruby/ruby-module.ts";
import type { Needs } from "../usage/needs.ts";
import type { Extension } from "../usage/definitions.ts";
import { isCalledByRuby } from "./known-calls.ts";
import { LoadTimeCode } from "./load-time-code.ts";

/**
 * Tells whether loading a file has a side effect: anything other than defining names that other code must name to use.
 */
export class Effects {
  constructor(
    private readonly survey: Survey,
    private readonly needs: Needs,
  ) {}

  readonly has = memoize((file: string): boolean => {
    const { definitions } = this.needs;
    const { program = [], defines = [] } = this.survey.project.factsOf(file) ?? {};
    if (definitions.reassigns(file) || definitions.extensionsIn(file).some((each) => this.overrides(each))) return true;
    if (defines.some((name) => this.isPlugIn(name, file))) return true;
    const self = { object: this.survey.object, isNew: false };
    const code = new LoadTimeCode(this.needs, { file, scope: 0, self, depth: 0 });
    return !program.every((step) => code.isHarmless(step));
  });

  /** A gem may look a class up in its own namespace, as `Ink.adapter(:fast)` does with `Ink::Adapters::Fast`. */
  private isPlugIn(name: string, file: string): boolean {
    const { constants, definitions } = this.needs;
    const moduleNamed = (path: string): RubyModule | undefined => constants.moduleNamed(file, `::${path}`, 0);
    const namespace = name.includes("::") ? moduleNamed(name.slice(0, name.lastIndexOf("::"))) : undefined;
    if (!namespace || !definitions.isOfAnotherGem(namespace, file)) return false;
    const module = moduleNamed(name);
    return ((module && definitions.homeOfModule(module)) ?? file) === file;
  }

  /** Whether an added method replaces another, or is one that Ruby or a gem may call without anyone here naming it. */
  private overrides({ file, owner, name }: Extension): boolean {
    const module = owner.attached ?? owner;
    if (this.needs.definitions.isOfAnotherGem(module, file) || isCalledByRuby(name)) return true;
    const definers = owner.ancestors().flatMap(({ methods }) => methods.get(name)?.definedBy ?? []);
    const method = { owner: module.isForeign ? module.name : "Object", name, singleton: owner !== module };
    return new Set(definers).size > 1 || this.survey.catalog.coreMethod(method) !== "never";
  }
}
