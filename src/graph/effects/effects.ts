import { memoize } from "../../collections.ts";
import type { Run } from "../replay/run.ts";
import type { Needs } from "../usage/needs.ts";
import type { Extension } from "../usage/provisions.ts";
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
    const { project } = this.run.stage;
    const { provisions } = this.needs;
    if (provisions.reassigns(file) || provisions.extensionsIn(file).some((each) => this.overrides(each))) return true;
    const code = new LoadTimeCode(file, this.needs);
    return project.layout.sources.get(file)?.program.some((step) => code.acts(step)) ?? false;
  });

  /** Ruby and other libraries call methods such as `to_s` or `coerce` without anyone in the repository naming them. */
  private overrides({ file, owner, name }: Extension): boolean {
    const { project } = this.run.stage;
    const module = owner.attached ?? owner;
    if (this.needs.provisions.isOfAnotherGem(module, file)) return true;
    const definitions = owner.ancestors().flatMap(({ methods }) => methods.get(name)?.definedBy ?? []);
    if (new Set(definitions).size > 1 || /^(initialize|method_missing|const_missing|inherited|included)$/.test(name))
      return true;
    const { catalog } = project.layout;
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
