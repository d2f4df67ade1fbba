import type { EntryReplay } from "../../graph/entry-replay.ts";
import { featureOf, isOutside, type Location, type NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isInGem } from "../../project/paths.ts";

export interface Bump {
  sentence: string;
  /** What the old version loaded. */
  feature: string;
  lockedAt?: Location;
}

/** The gem that this change updates or removes, and whose old version loaded one of `providers` for an entry. */
export function bumpBehind(
  providers: readonly NodeId[],
  before: EntryReplay,
  after: EntryReplay,
  { project, loads }: Model,
): Bump | undefined {
  // The path of a gem's file includes the version, so files are compared by their feature names.
  const nameOf = (id: NodeId): string =>
    isOutside(id) ? featureOf(id) : (project.featureOf(id) ?? id.replace(/^.*?\/lib\/|\.rb$/g, ""));
  const wanted = providers.map(nameOf);
  const provides = (id: NodeId): boolean =>
    wanted.includes(nameOf(id)) || (isOutside(id) && loads.from(id).some(({ to }) => providers.includes(to)));
  const provider = [...before.loadsWithGems.keys()].find(provides);
  if (provider === undefined) return undefined;

  const feature = nameOf(provider);
  const loaders = before.chainTo(provider, before.loadsWithGems).map(({ from }) => from);
  const isGone = isInGem(provider) && after.gemSet.fileOf(feature) === undefined;
  for (const file of isGone ? [provider] : loaders.toReversed()) {
    const old = project.gems.locate(file)?.gem;
    const now = after.gemSet.read.find(({ name }) => name === old?.name);
    if (!old || now?.version === old.version) continue;
    const verb = isGone ? "had" : "loaded";
    const sentence = now
      ? `${old.name} ${old.version} ${verb} \`${feature}\`, and ${old.name} ${now.version} no longer does.`
      : `This change removes ${old.name} ${old.version}, which ${verb} \`${feature}\`.`;
    return { sentence, feature, lockedAt: now?.lockedAt };
  }
  return undefined;
}
