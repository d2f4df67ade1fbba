import { uniqueBy } from "../collections.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import type { Link } from "../graph/links.ts";
import { featureOf, isOutside, type Location } from "../graph/require-graph.ts";
import { familyOf } from "../graph/availability/unknowns.ts";
import type { Model } from "../graph/availability/model.ts";
import { folderOfGem } from "../project/gem-set.ts";
import { isInGem } from "../project/paths.ts";
import type { DraftFinding, ModelInput } from "./check.ts";
import { bumpBehind } from "./missing/bumps.ts";
import { isCertainToRaise } from "./missing/unmet-needs.ts";

/** A line of a gem that raises while an entry loads. */
interface GemFailure extends Location {
  kind: "missing-require" | "broken-require";
  what: string;
  /** The nodes that would have prevented it. */
  providers: readonly string[];
}

/**
 * Finds gems that no longer load, usually because they relied on something that an older version of another gem loaded.
 * Replaying a gem is less reliable than replaying the repository, so a failure is reported only if the base does not
 * have it.
 */
export function gemFailures({ model, other }: ModelInput): DraftFinding[] {
  if (!other?.isBase) return [];
  const drafts = model.hosts.entries.flatMap((host): DraftFinding[] => {
    const before = other.model.hosts.entry(other.idOf(host.entry));
    const old = before ? failuresIn(before, other.model).map(({ what }) => what) : [];
    const failure = before && failuresIn(host, model).find(({ what }) => !old.includes(what));
    const found = failure && model.project.gems.locate(failure.file);
    if (!failure || !found) return [];

    const bump = bumpBehind(failure.providers, before, host, other.model);
    const isBumped = before.gemSet.read.some(
      ({ name, version }) => name === found.gem.name && version !== found.gem.version,
    );
    const require = host.chainTo(failure.file).findLast(({ from }) => !isInGem(from));
    const place = bump?.lockedAt ?? (isBumped ? found.gem.lockedAt : undefined) ?? (require && placeOf(require));
    if (!place) return [];
    const [provider = ""] = failure.providers;
    const feature = bump?.feature ?? (isOutside(provider) ? featureOf(provider) : model.project.featureOf(provider));
    const sentences = [
      `${found.gem.name} ${found.gem.version} ${failure.what} at \`${found.path}:${failure.line}\`, so \`${host.entry}\` fails to load.`,
      bump?.sentence,
      feature !== undefined && failure.kind === "missing-require"
        ? `Add \`require "${feature}"\` before ${found.gem.name} loads${bump ? ", or keep the old version" : ""}.`
        : "Use versions that work together.",
    ];
    const message = sentences.filter(Boolean).join(" ");
    return [
      { kind: failure.kind, ...place, feature: bump?.feature, message, identity: [found.gem.name, failure.what] },
    ];
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}

function failuresIn(host: EntryReplay, model: Model): GemFailure[] {
  const files = new Set(host.log.misses.map(({ file }) => file).filter(isInGem));
  const constants = [...files]
    .flatMap(model.absences.in)
    .filter((absence) => absence.replay === host && isCertainToRaise(absence, model))
    .map(({ need: { file, line, name, providers, outer } }): GemFailure => ({
      kind: "missing-require",
      ...{ file, line, providers: [...providers, ...(outer?.providers ?? [])] },
      what: `uses \`${outer?.name ?? name}\` before anything has loaded it`,
    }));
  // Under Bundler, a program can require only the gems in its lockfile.
  const isWholeBundle = host.gemSet.isWholeBundle && host.gemSet.unread.length === 0;
  const native = host.gemSet.read.filter(({ hasExtensions }) => hasExtensions);
  const mayBeNative = (from: string, to: string): boolean =>
    native.some((gem) => from.startsWith(folderOfGem(gem)) || familyOf(to).startsWith(familyOf(gem.name)));
  const isAbsent = ({ from, to, isOptional }: Link): boolean =>
    isInGem(from) &&
    to.startsWith("gem:") &&
    !isOptional &&
    host.loadsWithGems.get(to)?.certain === true &&
    !mayBeNative(from, to);
  const features = (isWholeBundle ? host.log.links : [])
    .filter((link) => link.when === "eager" && isAbsent(link))
    .map(({ from: file, line, feature, to }): GemFailure => ({
      kind: "broken-require",
      file,
      line,
      providers: [to],
      what: `requires \`${feature}\`, which no gem of the bundle has,`,
    }));
  return [...constants, ...features];
}

function placeOf({ from, line, declaredAt }: Link): Location {
  return declaredAt ? { file: declaredAt.file, line: declaredAt.line } : { file: from, line };
}
