import { append, groupBy, memoize, uniqueBy } from "../collections.ts";
import type { DependencyRule } from "../config/config.ts";
import { type CompiledRule, compileRule, type Target } from "../config/dependency-rule.ts";
import type { Analysis } from "../graph/analysis.ts";
import { type Link, runsAtLoad } from "../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../graph/require-graph.ts";
import { type Claim, hopOf, isNew, type Subject } from "./check.ts";

/** The links from a restricted file to something that it may not depend on. */
type Breach = [Link, ...Link[]];

export function forbiddenDependencies({ analysis, config, other }: Subject): Claim[] {
  return config.rules.flatMap((rule) => {
    if (rule.type === "budget") return [];
    const breachesIn = (side: Analysis): Breach[] =>
      breaches(side, compileRule(rule, config), compileRule({ ...rule, except: [] }, config));
    const ends = (breach: Breach): NodeId[] => [breach[0].from, targetOf(breach)];
    const old = new Set(other ? breachesIn(other.analysis).map((breach) => ends(breach).join()) : []);
    const claims = breachesIn(analysis)
      .filter((breach) => !other || !old.has(ends(breach).map(other.idOf).join()))
      .map((breach): Claim => {
        const blamed = breach.find((link) => isNew(link, other)) ?? breach[0];
        const { file, line } = hopOf(blamed, other);
        const chain = breach.map((link) => hopOf(link, other));
        const [feature, target] = [blamed.feature, targetOf(breach)];
        const message = explain(breach, rule);
        return { kind: "forbidden-dependency", file, line, feature, target, rule: rule.name, message, chain };
      });
    return uniqueBy(claims, ({ file, line, target }) => `${file}:${line}:${target ?? ""}`);
  });
}

/**
 * Searches back from each forbidden node. The search stops at a file that the rule restricts, which answers for its
 * own dependencies or is excused from them, and at another forbidden node, which is named in its place.
 */
function breaches(analysis: Analysis, rule: CompiledRule, withoutExceptions: CompiledRule): Breach[] {
  const { links, project } = analysis;
  const targetFor = memoize((id: NodeId): Target => (isOutside(id) ? { id } : { id, feature: project.featureOf(id) }));
  const counts = (link: Link): boolean => link.kind !== "autoload" && (rule.rule.when === "any" || runsAtLoad(link));
  const covered = analysis.files.filter((file) => project.isReported(file) && rule.covers(file));

  return [...groupBy(covered, (file) => rule.groupOf(file)).values()].flatMap((group) => {
    const [sample = ""] = group;
    const isForbidden = memoize((id: NodeId) => rule.forbids(sample, targetFor(id)));
    const firstHops = new Map<NodeId, Link[]>();
    for (const file of group)
      for (const link of analysis.edgesFrom(file).filter(counts)) append(firstHops, link.to, link);

    return [...new Set([...firstHops.keys(), ...links.targets()])].filter(isForbidden).flatMap((target) => {
      const onward = new Map<NodeId, Link | undefined>([[target, undefined]]);
      for (const id of onward.keys()) {
        for (const link of links.to(id).filter(runsAtLoad)) {
          const answersForItself =
            project.isReported(link.from) && withoutExceptions.forbids(link.from, targetFor(target));
          if (!onward.has(link.from) && !answersForItself && !isForbidden(link.from)) onward.set(link.from, link);
        }
      }
      const starts = [...onward.keys()].flatMap((id) => firstHops.get(id) ?? []).filter(({ from }) => from !== target);
      return uniqueBy(starts, ({ from }) => from).map((first) => {
        const breach: Breach = [first];
        for (let next = onward.get(first.to); next; next = onward.get(next.to)) breach.push(next);
        return breach;
      });
    });
  });
}

function targetOf(breach: Breach): NodeId {
  return (breach.at(-1) ?? breach[0]).to;
}

function explain(breach: Breach, rule: DependencyRule): string {
  const [{ from, kind, feature }] = breach;
  const way = kind === "constant" ? ` through the constant \`${feature}\`` : "";
  const verb = rule.when === "eager" ? "loads" : "depends on";
  const standard =
    rule.type === "layers"
      ? "A layer may depend only on those after it."
      : "Remove the dependency, or add an exception to the rule.";
  return `\`${from}\` ${verb} \`${featureOf(targetOf(breach))}\`${way}. ${rule.reason ?? standard}`;
}
