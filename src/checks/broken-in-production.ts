import { uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import { fromLocalGem } from "../graph/frameworks/rails/advice.ts";
import { linesGuardedBy, testsEnvironment } from "../graph/frameworks/rails/guards.ts";
import { explainLocalGem, type LocalGem } from "../graph/frameworks/rails/local-gems.ts";
import type { ProductionRun } from "../graph/frameworks/rails/production.ts";
import { isRequire, type Link } from "../graph/links.ts";
import { isWithin, joinPath } from "../project/paths.ts";
import type { DraftFinding, CheckInput } from "./check.ts";

/** The requires of a Rails application that work in its tests, and raise where development gems are not installed. */
export function brokenInProduction({ analysis }: CheckInput): DraftFinding[] {
  const drafts = analysis.runsInProduction().flatMap((run) => {
    const files = [...run.loads.values()].filter(({ certain }) => certain).map(({ id }) => id);
    const atLoad = run.log.links.filter(({ from, when }) => when === "eager" && run.loads.get(from)?.certain);
    const inMethods = run.isRake ? [] : files.flatMap((file) => requiresInMethods(file, analysis));
    return [...atLoad, ...inMethods]
      .filter((link) => isRequire(link) && !link.isOptional && !link.declaredAt && !run.localGems.holding(link.from))
      .flatMap((link) => {
        const gem = run.localGems.holding(link.to);
        return gem ? draftOf(link, gem, run) : [];
      });
  });
  return uniqueBy(drafts, ({ file, line }) => `${file}:${line}`);
}

/**
 * The constants from development gems that a Rakefile or a `.rake` file reads while it loads. The `missing-require`
 * check covers all other code.
 */
export function missingInRakefile({ analysis }: CheckInput): DraftFinding[] {
  const { project, needs, factsOf, links } = analysis;
  const runs = analysis.runsInProduction().filter(({ isRake }) => isRake);
  return runs.flatMap(({ loads, entry, localGems }) =>
    [...loads.values()].flatMap(({ id: file, certain }) => {
      const requiresOne = (): boolean => links.from(file).some(({ to }) => localGems.holding(to));
      if (!certain || project.roleOf(file) !== "tooling" || requiresOne()) return [];
      const guarded = linesGuardedBy(() => true, factsOf(file)?.program ?? []);
      const atLoad = needs
        .constantsOf(file)
        .filter((need) => !need.isLater && need.certainty === "sure" && !guarded.has(need.line));
      const drafts = atLoad.flatMap((need): DraftFinding[] => {
        const { problem, advice } = fromLocalGem(need, entry, project) ?? {};
        return problem
          ? [{ kind: "missing-require", file, line: need.line, name: need.name, message: `${problem} ${advice}` }]
          : [];
      });
      return drafts.slice(0, 1);
    }),
  );
}

/**
 * Only unconditional requires in `app` count. A method in `lib` may be used only by a rake task, and any condition may
 * be there to keep the line out of production.
 */
function requiresInMethods(file: string, { project, links, factsOf }: Analysis): Link[] {
  const lazy = links.from(file).filter(({ lazyReason, call }) => lazyReason === "method" && call);
  if (lazy.length === 0 || !isWithin(joinPath(project.packageOf(file).root, "app"), file)) return [];
  const facts = factsOf(file);
  const guarded = linesGuardedBy(() => true, facts?.program ?? []);
  return lazy.filter(({ line }) => facts && !guarded.has(line) && !testsEnvironment(facts, line, true));
}

function draftOf(
  { from: file, line, feature, to: target, when }: Link,
  gem: LocalGem,
  { isRake }: ProductionRun,
): DraftFinding {
  const { reason, advice } = explainLocalGem(gem);
  const moment = when === "lazy" ? "when the method runs" : isRake ? "for every rake task" : "at boot";
  const message = `${reason}, so in production this raises \`LoadError\` ${moment}. ${advice}`;
  return { kind: "broken-require", file, line, feature, target, message };
}
