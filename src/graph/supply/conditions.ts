import { memoize } from "../../collections.ts";
import type { Call, Code } from "../../parse/code.ts";
import { childrenOf } from "../../parse/walk.ts";
import type { Project } from "../../project/project.ts";
import type { Link } from "../links.ts";
import type { Names } from "../names.ts";
import type { Hosts } from "./hosts.ts";

/** The conditions that a program must also run without: a test for a host, a Bundler group, a Rails environment. */
export class Conditions {
  constructor(
    private readonly project: Project,
    private readonly names: Names,
    private readonly hosts: Hosts,
  ) {}

  /** The link runs only where one of these holds. Undefined where it has no such condition. */
  of(link: Link): readonly string[] | undefined {
    if (link.when !== "conditional") return undefined;
    const host = this.hostTestedFor(link);
    return host === undefined ? (link.groups ?? link.environments) : [host];
  }

  /** `Rails`, for `require "shop/railtie" if defined?(Rails::Railtie)`, unless some entry is seen to pass that test. */
  readonly hostTestedFor = memoize(({ from, to, when, call }: Link): string | undefined => {
    const host = when === "conditional" && call ? this.hostTestsIn(from).get(call) : undefined;
    const isPassed = (): boolean =>
      this.hosts.entries.some(({ loadsWithGems }) => {
        const load = loadsWithGems.get(to);
        return load?.certain && load.by?.call === call;
      });
    return host === undefined || isPassed() ? undefined : host;
  });

  private readonly hostTestsIn = memoize((file: string) => {
    const tests = new Map<Call, string>();
    const visit = (code: Code | undefined, host: string | undefined): void => {
      if (!code || code.is === "def") return;
      if (code.is === "call" && host !== undefined) tests.set(code, host);
      const [test, guarded] =
        code.is === "if" ? [code.test, code.yes] : code.is === "and" ? [code.left, code.right] : [];
      for (const child of childrenOf(code)) visit(child, child === guarded ? (this.hostIn(test) ?? host) : host);
    };
    for (const step of this.project.layout.sources.get(file)?.program ?? []) visit(step, undefined);
    return tests;
  });

  private hostIn(test: Code | undefined): string | undefined {
    if (test?.is === "and") return this.hostIn(test.left) ?? this.hostIn(test.right);
    if (test?.is === "sequence") return this.hostIn(test.steps.at(-1));
    const asked =
      test?.is === "defined" && test.of.is === "sequence" ? test.of.steps[0] : test?.is === "defined" && test.of;
    const [name] = asked && asked.is === "constant" ? asked.path : [];
    if (name === undefined || this.names.isCore(name) !== "never") return undefined;
    return this.names.isForeign(name) || this.names.definersOfAny(name).length === 0 ? name : undefined;
  }
}
