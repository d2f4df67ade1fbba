import { memoize } from "../../collections.ts";
import type { Call, Code } from "../../parse/code.ts";
import { childrenOf } from "../../parse/walk.ts";
import { isInGem } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import type { Link } from "../links.ts";
import type { Names } from "../names.ts";
import type { Location } from "../require-graph.ts";
import type { Framework } from "./framework.ts";
import type { Hosts } from "./hosts.ts";

const ANY_ENVIRONMENT = ["any environment"];

/** Conditions that a program must also work without: `if defined?(Rails)`, a Bundler group or a Rails environment. */
export class Conditions {
  constructor(
    private readonly project: Project,
    private readonly names: Names,
    private readonly hosts: Hosts,
    private readonly frameworks: readonly Framework[],
  ) {}

  /** Whether a link runs for code under the conditions in `holding`. Undefined `holding` means no conditions. */
  serves(link: Link, holding: readonly string[] | undefined): boolean {
    const conditions = this.of(link);
    if (!conditions) return true;
    if (holding === ANY_ENVIRONMENT) return this.constantTestedFor(link) === undefined;
    return conditions.some((each) => (holding ?? this.frameworks.map((its) => its.usualEnvironment)).includes(each));
  }

  /**
   * The conditions of a line under a test such as `if Rails.env.test?`. We do not work out which environment passes the
   * test.
   */
  at({ file, line }: Location, isLater: boolean): readonly string[] | undefined {
    const facts = isInGem(file) ? undefined : this.project.factsOf(file);
    const isTested = facts && this.frameworks.some((each) => each.testsEnvironment(facts, line, isLater));
    return isTested ? ANY_ENVIRONMENT : undefined;
  }

  /** The link runs only where one of these holds. Undefined where it has no such condition. */
  of(link: Link): readonly string[] | undefined {
    if (link.when !== "conditional") return undefined;
    const tested = this.constantTestedFor(link);
    return tested === undefined ? (link.groups ?? link.environments) : [tested];
  }

  /**
   * Returns `Rails` for `require "shop/railtie" if defined?(Rails::Railtie)`, unless the test is true for some entry.
   */
  readonly constantTestedFor = memoize(({ from, to, when, call }: Link): string | undefined => {
    const tested = when === "conditional" && call ? this.definedTestsIn(from).get(call) : undefined;
    const isPassed = (): boolean =>
      this.hosts.entries.some(({ loadsWithGems }) => {
        const load = loadsWithGems.get(to);
        return load?.certain && load.by?.call === call;
      });
    return tested === undefined || isPassed() ? undefined : tested;
  });

  private readonly definedTestsIn = memoize((file: string) => {
    const tests = new Map<Call, string>();
    const visit = (code: Code | undefined, tested: string | undefined): void => {
      if (!code || code.is === "def") return;
      if (code.is === "call" && tested !== undefined) tests.set(code, tested);
      const [test, guarded] =
        code.is === "if" ? [code.test, code.yes] : code.is === "and" ? [code.left, code.right] : [];
      for (const child of childrenOf(code))
        visit(child, child === guarded ? (this.constantTestedIn(test) ?? tested) : tested);
    };
    for (const step of this.project.factsOf(file)?.program ?? []) visit(step, undefined);
    return tests;
  });

  private constantTestedIn(test: Code | undefined): string | undefined {
    if (test?.is === "and") return this.constantTestedIn(test.left) ?? this.constantTestedIn(test.right);
    if (test?.is === "sequence") return this.constantTestedIn(test.steps.at(-1));
    const asked =
      test?.is === "defined" && test.of.is === "sequence" ? test.of.steps[0] : test?.is === "defined" && test.of;
    const [name] = asked && asked.is === "constant" ? asked.path : [];
    if (name === undefined || this.names.isCore(name) !== "never") return undefined;
    return this.names.isForeign(name) || this.names.definersOfAny(name).length === 0 ? name : undefined;
  }
}
