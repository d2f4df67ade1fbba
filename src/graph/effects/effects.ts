import { memoize } from "../../collections.ts";
import type { Run } from "../replay/run.ts";
import type { Needs } from "../usage/needs.ts";
import type { Extension } from "../usage/definitions.ts";
import { LoadTimeCode } from "./load-time-code.ts";

/**
 * Tells whether loading a file has a side effect: anything other than defining names that other code must name to use.
 */
export class Effects {
  constructor(
    private readonly run: Run,
    private readonly needs: Needs,
  ) {}

  readonly has = memoize((file: string): boolean => {
    const { project } = this.run;
    const { definitions } = this.needs;
    if (definitions.reassigns(file) || definitions.extensionsIn(file).some((each) => this.overrides(each))) return true;
    const code = new LoadTimeCode(file, this.needs);
    return project.factsOf(file)?.program.some((step) => code.hasEffect(step)) ?? false;
  });

  /** Ruby and other libraries call methods such as `to_s` or `coerce` without anyone in the repository naming them. */
  private overrides({ file, owner, name }: Extension): boolean {
    const { project } = this.run;
    const module = owner.attached ?? owner;
    if (this.needs.definitions.isOfAnotherGem(module, file)) return true;
    const definers = owner.ancestors().flatMap(({ methods }) => methods.get(name)?.definedBy ?? []);
    if (new Set(definers).size > 1 || /^(initialize|method_missing|const_missing|inherited|included)$/.test(name))
      return true;
    const { catalog } = project;
    const isCore = catalog.coreMethod({
      owner: module.isForeign ? module.name : "Object",
      name,
      singleton: owner !== module,
    });
    return (
      isCore !== "never" || /^(to_(ary|str|hash|int|proc|json|yaml)|coerce|encode_with|init_with|each|call)$/.test(name)
    );
  }
}
