import { memoize, reaches } from "../../collections.ts";
import type { Analysis } from "../../graph/analysis.ts";
import { callsBundlerSetup, loadsBundlerSetup } from "../../graph/frameworks/bundler/setup.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import type { Code } from "../../parse/code.ts";
import type { Use } from "../../parse/facts.ts";
import { childrenOf } from "../../parse/walk.ts";

/** Finds the lines that decide whether a later `require` runs, and which file it gets. A new require must come after them. */
export class LoadOrder {
  constructor(private readonly analysis: Pick<Analysis, "links" | "factsOf" | "hostsOf" | "project">) {}

  /** The lines of `file` that set up Bundler, directly or through a file that they load. */
  bundlerSetupIn(file: string): number[] {
    return this.linesThatReach(file, this.ownBundlerSetup);
  }

  /** The same for changes to `$LOAD_PATH`, and for `gem "name"`, which activates a version. */
  loadPathChangesIn(file: string): number[] {
    return this.linesThatReach(file, this.ownLoadPathChanges);
  }

  /** The lines on which the file may stop loading, as in `return unless defined?(Rails)`. */
  returnsIn(file: string): number[] {
    const linesIn = (code: Code | undefined): number[] => {
      if (!code || code.is === "def" || code.is === "lambda" || code.is === "open") return [];
      return code.is === "return" ? [code.line] : childrenOf(code).flatMap(linesIn);
    };
    return this.analysis.factsOf(file)?.program.flatMap(linesIn) ?? [];
  }

  /** Another file that sets up Bundler only after some entry has loaded `file`. */
  laterBundlerSetup(file: string): string | undefined {
    for (const host of this.analysis.hostsOf(file)) {
      const lineToFile = new Map(host.chainTo(file).map(({ from, line }) => [from, line]));
      // Only the first setup matters. In each file from the entry down, it is either before or after the line that
      // leads to `file`.
      for (const [requirer, line] of lineToFile) {
        const first = Math.min(...this.bundlerSetupIn(requirer));
        if (first > line && first < Infinity) return requirer;
        if (first !== line && first < Infinity) break;
      }
    }
    return undefined;
  }

  private readonly ownBundlerSetup = memoize((file: string): Use[] => [
    ...(this.analysis.factsOf(file)?.methodUses.filter(callsBundlerSetup) ?? []),
    ...this.analysis.links
      .from(file)
      .filter(loadsBundlerSetup)
      .map((link): Use => ({ name: link.feature, line: link.line, ...(!runsAtLoad(link) && { later: true }) })),
  ]);

  private readonly ownLoadPathChanges = memoize((file: string): Use[] => {
    const facts = this.analysis.factsOf(file);
    return [
      ...(facts?.globalUses.filter(({ name }) => name === "$LOAD_PATH" || name === "$:") ?? []),
      ...(facts?.methodUses.filter(({ on, name }) => on === "self" && name === "gem") ?? []),
    ];
  });

  private linesThatReach(file: string, usesIn: (file: string) => Use[]): number[] {
    const { links, project } = this.analysis;
    const loadsOf = (from: string): Link[] =>
      links.from(from).filter((link) => runsAtLoad(link) && link.to !== file && project.layout.roles.has(link.to));
    const hasUse = (id: string): boolean => usesIn(id).some(({ later }) => !later);
    const leading = loadsOf(file).filter(({ to }) => reaches([to], (id) => loadsOf(id).map((link) => link.to), hasUse));
    return [...usesIn(file), ...leading].map(({ line }) => line);
  }
}
