import { uniqueBy } from "../collections.ts";
import type { DependencyRule } from "../config/config.ts";
import { isGemLink, type Link } from "../graph/links.ts";
import { featureOf, type Location } from "../graph/require-graph.ts";
import { isInGem, normalizeName } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { type DraftFinding, hopOf, isNew, type Other, type CheckInput } from "./check.ts";
import type { Hop } from "./finding.ts";
import { type Breach, breachesOf } from "./forbidden/breaches.ts";
import { packwerkViolations } from "./forbidden/packwerk.ts";

export function forbiddenDependencies(input: CheckInput): DraftFinding[] {
  const rules = input.config.rules.filter((rule) => rule.type !== "budget");
  const drafts = rules.flatMap((rule) =>
    uniqueBy(
      newBreaches(rule, input).map((breach) => draftOf(breach, rule, input)),
      ({ file, line, target }) => [file, line, target].join(),
    ),
  );
  return [...drafts, ...packwerkViolations(input)];
}

/** A breach whose chain goes through another new breach is left out, since fixing that one fixes both. */
function newBreaches(rule: DependencyRule, { analysis, config, other }: CheckInput): Breach[] {
  const old = new Set(
    (other ? breachesOf(rule, config, other.analysis) : []).flatMap(({ links: [{ from }], target }) => [
      [from, target.id].join(),
      [from, `gem ${target.gem ?? ""}`].join(),
    ]),
  );
  const breaches = breachesOf(rule, config, analysis).filter(
    ({ links: [{ from }], subject }) => !other || !old.has([from, subject].map(other.idOf).join()),
  );
  const reported = new Set(breaches.map(({ links: [{ from }], subject }) => [from, subject].join()));
  return breaches.filter(
    ({ links, subject }) => !links.slice(1).some(({ from }) => reported.has([from, subject].join())),
  );
}

function draftOf(breach: Breach, rule: DependencyRule, { analysis: { project }, other }: CheckInput): DraftFinding {
  const ownLinks = breach.links.filter(({ from }) => !isInGem(from)).map(outsideGem);
  const added = ownLinks.find((link) => isNew(link, other));
  const blamed = added ?? breach.links[0];
  const { file, line } = (!added && bumpedGemIn(breach, project, other)) || hopOf(blamed, other);
  return {
    kind: "forbidden-dependency",
    file,
    line,
    feature: blamed.feature,
    target: breach.target.id,
    rule: rule.name,
    message: explain(breach, rule, project),
    chain: ownLinks.map((link): Hop => hopOf(link, other)),
  };
}

/** The paths of a gem's files include its version, so revisions are compared by the feature name instead. */
function outsideGem(link: Link): Link {
  return isGemLink(link) && link.kind !== "constant" ? { ...link, to: `gem:${link.feature}` } : link;
}

/** The lockfile line of the last gem in the chain whose version differs between the revisions. */
function bumpedGemIn({ links }: Breach, project: Project, other: Other | undefined): Location | undefined {
  const bumped = links.findLast(({ from }) => isInGem(from) && other && !other.analysis.project.gems.locate(from));
  return bumped && project.gems.locate(bumped.from)?.gem.lockedAt;
}

function explain({ links, target }: Breach, rule: DependencyRule, { gems }: Project): string {
  const [{ from, kind, feature: constant }] = links;
  const feature = featureOf(target.id);
  const isNamedLikeGem = target.gem === undefined || normalizeName(feature).startsWith(normalizeName(target.gem));
  const what = `\`${feature}\`${isNamedLikeGem ? "" : ` of the gem \`${target.gem ?? ""}\``}`;
  const ways = new Set([
    ...(kind === "constant" ? [`the constant \`${constant}\``] : []),
    ...links.flatMap((link) => gems.locate(link.from)?.gem.name ?? []).map((name) => `the gem \`${name}\``),
  ]);
  const through = ways.size > 0 ? ` through ${[...ways].join(", then ")}` : "";
  const advice =
    rule.type === "layers"
      ? "A layer may depend only on those after it."
      : "Remove the dependency, or add an exception to the rule.";
  return `\`${from}\` ${rule.when === "eager" ? "loads" : "depends on"} ${what}${through}. ${rule.reason ?? advice}`;
}
