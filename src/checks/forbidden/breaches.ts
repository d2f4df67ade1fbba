import { append, groupBy, memoize, uniqueBy } from "../../collections.ts";
import type { Config, DependencyRule } from "../../config/config.ts";
import { compileRule, type Target } from "../../config/dependency-rule.ts";
import type { Analysis } from "../../graph/analysis.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";

/** The links from a restricted file to something that it may not depend on. */
export type Breach = [Link, ...Link[]];

export function targetOf(breach: Breach): NodeId {
  return (breach.at(-1) ?? breach[0]).to;
}

/**
 * Searches back from each forbidden node. The search stops at another forbidden node, which is named in its place, and
 * at a file that is excused. Where a rule binds every file it stops at each, or one breach would be everyone's.
 */
export function breachesOf(rule: DependencyRule, config: Config, analysis: Analysis): Breach[] {
  const { links, project } = analysis;
  const [compiled, withoutExceptions] = [compileRule(rule, config), compileRule({ ...rule, except: [] }, config)];
  const targetFor = memoize((id: NodeId): Target => (isOutside(id) ? { id } : { id, feature: project.featureOf(id) }));
  const counts = (link: Link): boolean => link.kind !== "autoload" && (rule.when === "any" || runsAtLoad(link));

  const bindsAll = rule.type === "forbid" && !rule.from;
  const bound = new Set(bindsAll && rule.when === "eager" ? filesThatBoot(analysis) : analysis.files);
  const covered = [...bound].filter((file) => project.isReported(file) && compiled.covers(file));
  const stopsAt = (file: string, target: Target): boolean =>
    project.isReported(file) &&
    withoutExceptions.forbids(file, target) &&
    ((bindsAll && bound.has(file)) || !compiled.forbids(file, target));

  return [...groupBy(covered, (file) => compiled.groupOf(file)).values()].flatMap((group) => {
    const [sample = ""] = group;
    const isForbidden = memoize((id: NodeId) => compiled.forbids(sample, targetFor(id)));
    const firstHops = new Map<NodeId, Link[]>();
    for (const file of group)
      for (const link of analysis.edgesFrom(file).filter(counts)) append(firstHops, link.to, link);

    return [...new Set([...firstHops.keys(), ...links.targets()])].filter(isForbidden).flatMap((target) => {
      const onward = new Map<NodeId, Link | undefined>([[target, undefined]]);
      for (const id of onward.keys()) {
        for (const link of links.to(id).filter(runsAtLoad)) {
          const isEnd = onward.has(link.from) || isForbidden(link.from) || stopsAt(link.from, targetFor(target));
          if (!isEnd) onward.set(link.from, link);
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

/** In production, an application loads at boot all that it otherwise autoloads. */
function filesThatBoot({ entries, files, links, project }: Analysis): string[] {
  const isEagerLoaded = (file: string): boolean =>
    project.packageOf(file).isRailsApp && links.to(file).some(({ kind }) => kind === "autoload");
  return [...entries.map(({ entry }) => entry), ...files.filter(isEagerLoaded)];
}
