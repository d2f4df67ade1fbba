import { uniqueBy } from "../collections.ts";
import type { DependencyRule } from "../config/config.ts";
import { featureOf, type NodeId } from "../graph/require-graph.ts";
import { type Claim, hopOf, isNew, type Subject } from "./check.ts";
import { type Breach, breachesOf, targetOf } from "./forbidden/breaches.ts";

export function forbiddenDependencies(subject: Subject): Claim[] {
  const { config, other } = subject;
  return config.rules.flatMap((rule) => {
    if (rule.type === "budget") return [];
    const claims = newBreaches(rule, subject).map((breach): Claim => {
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

/** One that leads through another of them goes when that one goes, and is left out. */
function newBreaches(rule: DependencyRule, { analysis, config, other }: Subject): Breach[] {
  const ends = (breach: Breach): NodeId[] => [breach[0].from, targetOf(breach)];
  const old = new Set(other ? breachesOf(rule, config, other.analysis).map((breach) => ends(breach).join()) : []);
  const breaches = breachesOf(rule, config, analysis).filter(
    (breach) => !other || !old.has(ends(breach).map(other.idOf).join()),
  );
  const reported = new Set(breaches.map((breach) => ends(breach).join()));
  return breaches.filter(
    (breach) => !breach.some(({ from }, index) => index > 0 && reported.has([from, targetOf(breach)].join())),
  );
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
