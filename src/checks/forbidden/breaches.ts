import { groupBy, memoize, uniqueBy } from "../../collections.ts";
import type { Config, DependencyRule } from "../../config/config.ts";
import { type CompiledRule, compileRule, type Target } from "../../config/dependency-rule.ts";
import type { Analysis } from "../../graph/analysis.ts";
import { type Link, runsAtLoad } from "../../graph/links.ts";
import { isOutside, type NodeId } from "../../graph/require-graph.ts";
import { isInGem } from "../../project/paths.ts";
import { dependenciesIn } from "./dependencies.ts";

/** A chain of links from a file that a rule applies to, to something that the rule forbids. */
export interface Breach {
  links: [Link, ...Link[]];
  target: Target;
  /**
   * What the file is said to depend on: the target, or the whole gem if the repository does not require the target by
   * name.
   */
  subject: string;
}

export function breachesOf(rule: DependencyRule, config: Config, analysis: Analysis): Breach[] {
  const dependencies = dependenciesIn(analysis);
  const { project } = analysis;
  const { tree } = project;
  const compile = (each: DependencyRule): CompiledRule =>
    compileRule(each, config, (file) => tree.symlinks.pathsTo(file));
  const [compiled, withoutExceptions] = [compile(rule), compile({ ...rule, except: [] })];
  const graphs = rule.throughGems ? [analysis.links, analysis.gemLinks] : [analysis.links];
  // A gem often tries to require optional gems, and rescues the `LoadError`.
  const isReal = (link: Link): boolean => !(isInGem(link.from) && link.isOptional && link.to.startsWith("gem:"));
  const counts = (link: Link): boolean => link.kind !== "autoload" && (rule.when === "any" || runsAtLoad(link));
  const linksFrom = (file: string): Link[] =>
    [...dependencies.of(file), ...(rule.throughGems ? analysis.gemLinks.from(file) : [])].filter(counts);
  const linksTo = (id: NodeId): Link[] =>
    graphs.flatMap((links) => links.to(id)).filter((link) => runsAtLoad(link) && isReal(link));

  const appliesToAll = rule.type === "forbid" && !rule.from;
  const judged = new Set(appliesToAll && rule.when === "eager" ? filesLoadedAtBoot(analysis) : analysis.files);
  // The search does not go past a file that has an exception. For a rule that applies to all files, it stops at the
  // first file. Otherwise one breach would be reported again for every file that loads that one.
  const stopsAt = (file: string, target: Target): boolean =>
    project.isReported(file) &&
    withoutExceptions.forbids(file, target) &&
    ((appliesToAll && judged.has(file)) || !compiled.forbids(file, target));

  const covered = [...judged].filter((file) => project.isReported(file) && compiled.covers(file));
  return [...groupBy(covered, (file) => compiled.groupOf(file)).values()].flatMap((group) => {
    const [sample = ""] = group;
    const isForbidden = memoize((id: NodeId) => compiled.forbids(sample, dependencies.targetOf(id)));
    const firstLinks = groupBy(group.flatMap(linksFrom), ({ to }) => to);
    const nodes = new Set([...firstLinks.keys(), ...graphs.flatMap((links) => [...links.targets()])]);

    const breaches = [...nodes].filter(isForbidden).flatMap((id) => {
      const target = dependencies.targetOf(id);
      // If the chain passes another forbidden node, that one is reported instead.
      const onward = waysTo(id, linksTo, (file) => isForbidden(file) || stopsAt(file, target));
      const starts = [...onward.keys()].flatMap((node) => firstLinks.get(node) ?? []).filter(({ from }) => from !== id);
      return uniqueBy(starts, ({ from }) => from).map((first) => breachFrom(first, onward, target));
    });
    return oneForEachGem(breaches);
  });
}

/** Searches backwards from a node. Maps each node that leads to it to the next link of the shortest chain. */
function waysTo(
  id: NodeId,
  linksTo: (id: NodeId) => Link[],
  isBarrier: (file: string) => boolean,
): Map<NodeId, Link | undefined> {
  const onward = new Map<NodeId, Link | undefined>([[id, undefined]]);
  for (const node of onward.keys()) {
    for (const link of linksTo(node)) if (!onward.has(link.from) && !isBarrier(link.from)) onward.set(link.from, link);
  }
  return onward;
}

function breachFrom(first: Link, onward: ReadonlyMap<NodeId, Link | undefined>, target: Target): Breach {
  const links: Breach["links"] = [first];
  for (let next = onward.get(first.to); next; next = onward.get(next.to)) links.push(next);
  const { kind, to } = links.at(-1) ?? first;
  const isNamed = !isInGem(to) && !(kind === "constant" && isOutside(to));
  return { links, target, subject: isNamed || target.gem === undefined ? target.id : `gem ${target.gem}` };
}

/** A file that requires a gem and uses ten of its constants has one dependency on it, which is the require. */
function oneForEachGem(breaches: Breach[]): Breach[] {
  const byFileAndGem = groupBy(breaches, ({ links, target }) => `${links[0].from}\0${target.gem ?? target.id}`);
  return [...byFileAndGem.values()].flatMap((group) => {
    const required = group.filter(({ subject, target }) => subject === target.id);
    return required.length > 0 ? required : group.sort((a, b) => a.links[0].line - b.links[0].line).slice(0, 1);
  });
}

/** In production, a Rails application eager loads the files that it otherwise autoloads, so those count too. */
function filesLoadedAtBoot({ entries, files, links, project }: Analysis): string[] {
  const isEagerLoaded = (file: string): boolean =>
    project.packageOf(file).isRailsApp && links.to(file).some(({ kind }) => kind === "autoload");
  return [...entries.map(({ entry }) => entry), ...files.filter(isEagerLoaded)];
}
