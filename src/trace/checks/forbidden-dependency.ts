import { uniqueBy } from "../../collections.ts";
import type { Config, DependencyRule } from "../../config/config.ts";
import { compileRule, type Target } from "../../config/dependency-rule.ts";
import { pathMatcher } from "../../config/path-matcher.ts";
import type { Changes } from "../../git/revision.ts";
import { featureOf, type Location, type NodeId } from "../../graph/require-graph.ts";
import { dependenciesIn, type TracedDependency } from "./dependencies.ts";
import { SourceLines } from "../compare/source-lines.ts";
import { isInRepository, loadedIds, type Trace } from "../trace.ts";
import type { Finding } from "../../checks/finding.ts";
import { changedLinesOf, configsChecking, markAdded, type Change } from "./traced-change.ts";

type BreachStep = Required<TracedDependency>;

interface TracedBreach {
  target: Target;
  /** The repository's lines on the way, starting in the file that the rule restricts. */
  steps: [BreachStep, ...BreachStep[]];
}

/** The `forbid` and `layers` rules that the head's boot breaks and the base's does not. */
export async function tracedDependencies(before: Trace, after: Trace, change: Change): Promise<Finding[]> {
  const newBreaches = newBreachFinder(before, after, change.changes);
  const lines = new SourceLines(change.head);
  const changed = changedLinesOf(change).head;
  const lineOf = async ({ at, target }: BreachStep): Promise<Location> => (await lines.behind(at, target))?.at ?? at;

  const findings: Finding[] = [];
  for (const { config, severity } of configsChecking("forbidden-dependency", change)) {
    for (const rule of config.rules.filter((candidate) => candidate.type !== "budget")) {
      for (const breach of newBreaches(rule, config)) {
        const chain = await markAdded(await Promise.all(breach.steps.map(lineOf)), changed);
        const { file, line } = chain.find(({ added }) => added) ?? chain[0] ?? breach.steps[0].at;
        const claim = {
          target: breach.target.id,
          rule: rule.name,
          message: explain(breach, rule, after.command),
          chain,
        };
        findings.push({ kind: "forbidden-dependency", severity, status: "new", file, line, ...claim });
      }
    }
  }
  return findings;
}

function newBreachFinder(
  before: Trace,
  after: Trace,
  { renames, touched }: Changes,
): (rule: DependencyRule, config: Config) => TracedBreach[] {
  const renamed = (id: NodeId): NodeId => renames.get(id) ?? id;
  const identity = ({ steps: [{ at }], target }: TracedBreach): string =>
    `${renamed(at.file)}\0${target.gem ?? renamed(target.id)}`;
  const loadedBefore = new Set([...loadedIds(before)].map(renamed));
  // Inside gems, a trace shows only the first require of each file. A new load order can make an old dependency look
  // new, so the target must be newly loaded or a changed file must lead to it.
  const isCaused = ({ target, steps }: TracedBreach): boolean =>
    !loadedBefore.has(target.id) || steps.some(({ at }) => touched.has(at.file));
  const [old, current] = [dependenciesIn(before), dependenciesIn(after)];

  return (rule, config) => {
    const known = new Set(breachesOf(rule, config, old).map(identity));
    const breaches = breachesOf(rule, config, current).filter((breach) => !known.has(identity(breach)));
    return uniqueBy(breaches.filter(isCaused), identity);
  };
}

function breachesOf(
  rule: DependencyRule,
  config: Config,
  dependencies: ReadonlyMap<NodeId, TracedDependency[]>,
): TracedBreach[] {
  const compiled = compileRule(rule, config);
  const withoutExceptions = compileRule({ ...rule, except: [] }, config);
  const isExcluded = pathMatcher(config, config.exclude);
  // The rule is checked on such a file directly. The search stops there, or a dependency that an exception allows it
  // would be reported for the files that load it.
  const isJudged = (id: NodeId): boolean => isInRepository(id) && withoutExceptions.covers(id);

  const search = (file: string): TracedBreach[] => {
    const breaches: TracedBreach[] = [];
    const ways = new Map<NodeId, BreachStep[]>([[file, []]]);
    for (const [id, way] of ways) {
      for (const { target, at } of dependencies.get(id) ?? []) {
        const [first, ...rest] = at ? [...way, { target, at }] : way;
        if (!first) continue;
        if (compiled.forbids(file, target)) breaches.push({ target, steps: [first, ...rest] });
        else if (!ways.has(target.id) && !isJudged(target.id) && !withoutExceptions.forbids(file, target)) {
          ways.set(target.id, [first, ...rest]);
        }
      }
    }
    return breaches;
  };
  return [...dependencies.keys()].filter((id) => isJudged(id) && !isExcluded(id)).flatMap(search);
}

function explain({ target, steps: [{ at }] }: TracedBreach, rule: DependencyRule, command: string): string {
  const feature = featureOf(target.id);
  const origin = (target.gem ?? feature) === feature ? "" : ` of the gem \`${target.gem}\``;
  const seen = `In the trace of \`${command}\`, \`${at.file}\` loads \`${feature}\`${origin}`;
  return `${seen}. ${rule.reason ?? "Remove the dependency, or add an exception to the rule."}`;
}
