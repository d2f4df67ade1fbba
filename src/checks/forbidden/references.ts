import { memoize, once } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import {
  ASSOCIATIONS,
  classesOfAssociation,
  classOfConstantize,
  CONSTANTIZERS,
  mayBeModel,
} from "../../graph/frameworks/rails/named-classes.ts";
import { isOutside } from "../../graph/require-graph.ts";
import type { Need } from "../../graph/usage/need.ts";
import type { Call, Code } from "../../parse/code.ts";
import type { ConstantUse } from "../../parse/facts.ts";
import { childrenOf } from "../../parse/walk.ts";
import { isInGem } from "../../project/paths.ts";

/** A place where a file refers to a constant. */
export interface ConstantReference {
  line: number;
  /** As it is written, or as Rails derives it from an association. */
  name: string;
  /** What each part of the path means, from the left, as far as it is known. */
  needs: Need[];
}

interface Enclosure {
  /** The full names of the classes and modules around it, the innermost first. */
  nesting: string[];
  withOptions: Call[];
}

/** Finds the constants that files refer to, and looks them up among everything that the project defines. */
export class References {
  constructor(
    private readonly analysis: Pick<Analysis, "needs" | "factsOf" | "project">,
    private readonly associations = ASSOCIATIONS,
  ) {}

  /** The constants that are written in a file. */
  written(file: string): ConstantReference[] {
    const { needs, factsOf, project } = this.analysis;
    const isTest = project.roleOf(file) === "test";
    return (factsOf(file)?.constantUses ?? []).map((use) => ({
      line: use.line,
      name: use.name,
      needs: needs.constants.of(file, isTest ? this.fromTopLevel(file, use) : use),
    }));
  }

  /** The classes that its associations name, and the strings that it constantizes. */
  named(file: string): ConstantReference[] {
    const { methodUses = [] } = this.analysis.factsOf(file) ?? {};
    const methods = [...this.associations, ...CONSTANTIZERS];
    if (!methodUses.some(({ name }) => methods.includes(name))) return [];

    const found: ConstantReference[] = [];
    this.walk(file, (code, place) => {
      if (code.is !== "call" || !methods.includes(code.name)) return;
      const name = CONSTANTIZERS.includes(code.name) ? classOfConstantize(code) : this.associated(file, code, place);
      if (name !== undefined) found.push(this.at(file, code.line, name));
    });
    return found;
  }

  /** The classes and modules that it opens. `module Billing` autoloads `Billing`, just as a use of it does. */
  opened(file: string): ConstantReference[] {
    const found: ConstantReference[] = [];
    this.walk(file, (code, { nesting: [name = ""] }) => {
      if (code.is === "open") found.push(this.at(file, code.target.line, name));
    });
    return found;
  }

  private at(file: string, line: number, name: string): ConstantReference {
    return {
      line,
      name,
      needs: this.analysis.needs.constants.of(file, { name: `::${name}`, line, scope: 0, later: true }),
    };
  }

  private associated(file: string, call: Call, { nesting: [owner = ""], withOptions }: Enclosure): string | undefined {
    const module = this.analysis.needs.constants.moduleNamed(file, `::${owner}`, 0);
    const ancestors = module?.ancestors().map(({ name }) => name) ?? [];
    // In `with_options(...) { |assoc| assoc.has_many :items }`, the receiver is a variable.
    const isOnSelf = !call.on || call.on.is === "self" || (call.on.is === "variable" && withOptions.length > 0);
    if (!isOnSelf || (ASSOCIATIONS.includes(call.name) && !mayBeModel(file, module?.kind, ancestors))) return undefined;

    const candidates = classesOfAssociation(call, owner, withOptions);
    // With an acronym, `has_many :api_keys` means `APIKey`.
    const own = candidates.map((name) => this.definedNames().get(name.toLowerCase())).find(Boolean);
    return own ?? candidates.find((name) => this.analysis.needs.constants.moduleNamed(file, `::${name}`, 0)?.isFromGem);
  }

  /** A test is not replayed with the project, so the modules around a constant are tried by their names. */
  private fromTopLevel(file: string, use: ConstantUse): ConstantUse {
    const [first = ""] = use.name.split("::");
    const outer = this.nestingsIn(file)
      .get(use.scope)
      ?.find((name) => this.definedNames().has(`${name}::${first}`.toLowerCase()));
    return { ...use, scope: 0, name: outer === undefined ? use.name : `::${outer}::${use.name}` };
  }

  private readonly nestingsIn = memoize((file: string) => {
    const nestings = new Map<number, string[]>();
    this.walk(file, (code, { nesting }) => code.is === "open" && nestings.set(code.scope, nesting));
    return nestings;
  });

  /** The full name of each constant that the project defines, by the same name in lower case. */
  private readonly definedNames = once(() => {
    const { factsOf, project } = this.analysis;
    const names = project.layout.ownFiles.flatMap((file) => factsOf(file)?.defines ?? []);
    return new Map(names.map((name) => [name.toLowerCase(), name]));
  });

  private walk(file: string, visit: (code: Code, place: Enclosure) => unknown): void {
    const enter = (code: Code | undefined, outer: Enclosure): void => {
      if (!code) return;
      const place = placeInside(code, outer);
      visit(code, place);
      for (const child of childrenOf(code)) enter(child, place);
    };
    for (const code of this.analysis.factsOf(file)?.program ?? []) enter(code, { nesting: [], withOptions: [] });
  }
}

function placeInside(code: Code, place: Enclosure): Enclosure {
  if (code.is === "call" && code.name === "with_options")
    return { ...place, withOptions: [code, ...place.withOptions] };
  if (code.is !== "open") return place;
  const outer = code.target.root === "::" ? [] : place.nesting.slice(0, 1);
  return { nesting: [[...outer, ...code.target.path].join("::"), ...place.nesting], withOptions: [] };
}

export function isOwnFile(id: string | undefined): id is string {
  return id !== undefined && !isOutside(id) && !isInGem(id);
}
