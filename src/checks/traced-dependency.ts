import type { Config, DependencyRule } from "../config/config.ts";
import { compileRule, type Target } from "../config/dependency-rule.ts";
import { pathMatcher } from "../config/path-matcher.ts";
import { featureOf, isOutside, type Location, type NodeId } from "../graph/require-graph.ts";
import { dependenciesIn, type Dependency } from "../trace/dependencies.ts";
import { isInRepository, loadedIds, type Trace } from "../trace/trace.ts";
import type { Finding } from "./finding.ts";
import { judgesOf, markAdded, type TracedChange } from "./traced-change.ts";

interface Breach {
  target: Target;
  /** Starts in the file that the rule restricts. */
  chain: [Location, ...Location[]];
}

/** The `forbid` and `layers` rules that the head's boot breaks and the base's does not. */
export async function tracedDependencies(before: Trace, after: Trace, change: TracedChange): Promise<Finding[]> {
  const { renames, touched } = change.changes;
  const renamed = (id: NodeId): NodeId => renames.get(id) ?? id;
  const identity = ({ chain: [start], target }: Breach): string =>
    `${renamed(start.file)}\0${target.gem ?? renamed(target.id)}`;
  const loadedBefore = new Set([...loadedIds(before)].map(renamed));
  // Only the first to ask for a file is seen to load it, so a mere change of order brings old breaches to light.
  const isCaused = ({ target, chain }: Breach): boolean =>
    !loadedBefore.has(target.id) || chain.some(({ file }) => touched.has(file));
  const [old, current] = [dependenciesIn(before), dependenciesIn(after)];

  const findings: Finding[] = [];
  for (const { config, severity } of judgesOf("forbidden-dependency", change)) {
    for (const rule of config.rules.filter((candidate) => candidate.type !== "budget")) {
      const known = new Set(breachesOf(rule, config, old).map(identity));
      for (const breach of breachesOf(rule, config, current)) {
        if (known.has(identity(breach)) || !isCaused(breach)) continue;
        known.add(identity(breach));
        const chain = await markAdded(breach.chain, change);
        const { file, line } = chain.find(({ added }) => added) ?? breach.chain[0];
        const { id: target } = breach.target;
        const message = explain(breach, rule, after.command);
        findings.push({
          kind: "forbidden-dependency",
          severity,
          status: "new",
          file,
          line,
          target,
          rule: rule.name,
          message,
          chain,
        });
      }
    }
  }
  return findings;
}

function breachesOf(rule: DependencyRule, config: Config, dependencies: ReadonlyMap<NodeId, Dependency[]>): Breach[] {
  const compiled = compileRule(rule, config);
  const withoutExceptions = compileRule({ ...rule, except: [] }, config);
  const isExcluded = pathMatcher(config, config.exclude);
  // Such a file answers for itself, and what it is excused is not held against those who load it.
  const isJudged = (id: NodeId): boolean => isInRepository(id) && withoutExceptions.covers(id);

  const search = (file: string): Breach[] => {
    const breaches: Breach[] = [];
    const chains = new Map<NodeId, Location[]>([[file, []]]);
    for (const [id, lines] of chains) {
      for (const { target, at } of dependencies.get(id) ?? []) {
        const [start, ...rest] = at ? [...lines, at] : lines;
        if (!start) continue;
        if (compiled.forbids(file, target)) breaches.push({ target, chain: [start, ...rest] });
        else if (!chains.has(target.id) && !isJudged(target.id) && !withoutExceptions.forbids(file, target)) {
          chains.set(target.id, [start, ...rest]);
        }
      }
    }
    return breaches;
  };
  return [...dependencies.keys()].filter((id) => isJudged(id) && !isExcluded(id)).flatMap(search);
}

function explain({ target, chain: [start] }: Breach, rule: DependencyRule, command: string): string {
  const origin = isOutside(target.id) && target.gem !== undefined ? ` of the gem \`${target.gem}\`` : "";
  const seen = `In the trace of \`${command}\`, \`${start.file}\` loads \`${featureOf(target.id)}\`${origin}`;
  return `${seen}, which the rule \`${rule.name}\` forbids. ${rule.reason ?? "Remove the load, or give the rule an exception."}`;
}
