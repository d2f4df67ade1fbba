import { reaches } from "../../collections.ts";
import { isForProduction } from "../../graph/frameworks/rails/provides.ts";
import { runsAtLoad } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { Need } from "../../graph/usage/need.ts";
import { isInGem } from "../../project/paths.ts";

/** The advice for a need that a require at the top of its file would not fix. */
export function obstacleTo(
  statement: string,
  { file, providers: [target = ""] }: Need,
  model: Model,
): string | undefined {
  const { availability, hosts } = model;
  if (isOutside(target)) return undefined;
  if (isInGem(target)) {
    const gem = undeclaredGemOf(target, file, model);
    return (
      gem &&
      `It comes from the gem ${gem}, which the Gemfile does not name for production. Add that gem, and \`${statement}\`.`
    );
  }

  if (loadsAny(target, (id) => id === file, model))
    return `\`${target}\` defines it, but loads this file first. Move that require below the definition, or autoload this file.`;
  const isUncertainAtTop = (need: Need): boolean =>
    need.providers.includes(file) ||
    [...availability.uncertainIn({ ...need, runsAt: { file, line: 0 } }).keys()].some((host) => hosts.isStart(host));
  const unmet = [...availability.unmetAlone(target)].find(isUncertainAtTop);
  return (
    unmet && `Add \`${statement}\` at a point where \`${unmet.name}\` is defined, since that file needs it to load.`
  );
}

/**
 * A file that has a side effect, adds to Ruby's classes or is only required under a condition may have been left out on
 * purpose. A cycle may break if it is entered at another file. A person has to decide in these cases.
 */
export function isSafeToInsert({ file, providers: [target = ""] }: Need, model: Model): boolean {
  const { project, effects, hosts, links, loads, needs } = model;
  const isNew = (id: NodeId): boolean => !hosts.entriesAround(file).some((host) => host.loads.get(id)?.certain);
  const isOptional = (id: NodeId): boolean =>
    links.to(id).length > 0 && links.to(id).every(({ when }) => when === "conditional");
  const isFormerLibrary = (id: NodeId): boolean => project.catalog.feature(featureOf(id))?.bundledGem !== undefined;
  // An adapter's gem may be optional, and then the require raises `LoadError` for everyone who lacks it.
  const mayHarm = (id: NodeId): boolean =>
    isOutside(id)
      ? id !== target && (id.startsWith("gem:") || isFormerLibrary(id)) && !project.declaresGem(featureOf(id))
      : effects.has(id) || isOptional(id) || needs.definitions.extensionsIn(id).some(({ owner }) => owner.isForeign);
  const isRisky = (id: NodeId): boolean =>
    (isNew(id) && mayHarm(id)) || links.from(id).some((link) => loads.isInCycle(link));
  return !project.isTemplate(file) && (isInGem(target) || !loadsAny(target, isRisky, model));
}

function loadsAny(start: NodeId, matches: (id: NodeId) => boolean, { links }: Model): boolean {
  return reaches([start], (id) => links.from(id).flatMap((link) => (runsAtLoad(link) ? link.to : [])), matches);
}

/**
 * If an application has a gem only as an indirect dependency, or only for its tests, it must declare the gem before
 * requiring it.
 */
function undeclaredGemOf(target: NodeId, file: string, { project }: Model): string | undefined {
  const name = project.gems.locate(target)?.gem.name;
  const declarer = project.gemDeclarerOf(file);
  if (!declarer || !("gems" in declarer)) return undefined;
  const inGemspec = project.dependenciesOf(project.packageOf(file)).has(name ?? "");
  return inGemspec || declarer.gems.some((gem) => gem.name === name && isForProduction(gem)) ? undefined : name;
}
