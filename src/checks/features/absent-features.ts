import { groupBy } from "../../collections.ts";
import type { Dependency, ReadGem } from "../../gems/gem.ts";
import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf } from "../../graph/require-graph.ts";
import { absolutePathOf } from "../../graph/ruby/disk.ts";
import type { GemSet } from "../../project/gem-set.ts";
import { baseName, joinPath, normalizeName } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";

/** Why a feature was not found in the repository, in Ruby or in any gem that was read. */
export type FeatureAbsence =
  /** A library or a gem's file has this name in another letter case. */
  | { is: "miscased"; actual: string }
  /** Its name is inside the gem's own folder, so it should be the file at `path`. */
  | { is: "own-file"; path: string }
  /** The application's whole bundle was read. */
  | { is: "not-in-bundle"; lockfile: string }
  /** All of the gem's runtime dependencies were read. */
  | { is: "not-in-dependencies" }
  /** A gem that was not read may have it. */
  | { is: "unknown" };

/** Undefined if the feature was found, or if something that we cannot see may provide it. */
export function absenceOf(link: Link, analysis: Analysis): FeatureAbsence | undefined {
  if (!link.to.startsWith("gem:") || link.gemFile !== undefined || link.declaredAt || link.kind === "constant") {
    return undefined;
  }
  const { project } = analysis;
  const [feature, gems] = [featureOf(link.to), project.gemsFor(link.from)];
  const unread = unreadGemsOf(link.from, project);

  const actual = project.catalog.standardSpellingOf(feature) ?? spellingIn(gems, feature);
  if (actual === feature) return undefined;
  if (actual !== undefined && !unread.includes(feature)) return { is: "miscased", actual };
  if (mayBeOnAnotherPath(feature, gems, project) || mayBeNative(feature, link.from, project)) return undefined;

  const path = ownFileFor(feature, link.from, unread, project);
  if (path !== undefined) {
    const request = { feature: absolutePathOf(path), isExact: false, from: link.from, before: [], after: [] };
    return analysis.resolver.resolve(request).is === "absent" ? { is: "own-file", path: `${path}.rb` } : undefined;
  }
  const declarer = project.gemDeclarerOf(link.from);
  if (!declarer || unread.length > 0) return { is: "unknown" };
  if ("gemspecs" in declarer) {
    return { is: declarer.gemspecs.some((each) => each.computesDependencies) ? "unknown" : "not-in-dependencies" };
  }
  const { lockfile, gaps } = declarer;
  return gems.isWholeBundle && lockfile && gaps.length === 0 ? { is: "not-in-bundle", lockfile } : { is: "unknown" };
}

/** The names of the gems that are available to a file, but whose contents we did not read. */
function unreadGemsOf(file: string, project: Project): string[] {
  const { catalog } = project;
  const [declarer, gems] = [project.gemDeclarerOf(file), project.gemsFor(file)];
  const declared = !declarer
    ? []
    : "gemspecs" in declarer
      ? [...project.dependenciesOf(declarer)]
      : declarer.gems.filter(({ conditional }) => !conditional || !gems.isWholeBundle).map(({ name }) => name);
  const isKnown = (name: string): boolean =>
    project.buildsGem(name) ||
    gems.read.some((gem) => gem.name === name) ||
    // A default gem's files are in Ruby's own folder.
    catalog.isStandard(name) ||
    catalog.isStandard(name.replaceAll("-", "/"));
  return [...declared, ...gems.unread.map(({ name }: Dependency) => name)].filter((name) => !isKnown(name));
}

function spellingIn(gems: GemSet, feature: string): string | undefined {
  return gems.features().find((each) => each.toLowerCase() === feature.toLowerCase());
}

/** Programs add folders to the load path in ways that we may not have followed. */
function mayBeOnAnotherPath(feature: string, gems: GemSet, project: Project): boolean {
  const name = `/${feature}.rb`;
  const isOffPath = (file: string): boolean => project.featureOf(file) === undefined && project.isSource(file);
  const isOffGemPath = ({ requirePaths }: ReadGem, path: string): boolean =>
    !/^(test|spec)s?\//.test(path) && (feature.includes("/") || !requirePaths.some((each) => path.startsWith(each)));
  return (
    (rubyFilesByName(project).get(baseName(name)) ?? []).some((file) => `/${file}`.endsWith(name) && isOffPath(file)) ||
    gems.read.some((gem) => gem.contents.paths.some((path) => path.endsWith(name) && isOffGemPath(gem, path)))
  );
}

const indexes = new WeakMap<Project, Map<string, string[]>>();

function rubyFilesByName(project: Project): Map<string, string[]> {
  const index = indexes.get(project) ?? groupBy(project.layout.roles.keys(), baseName);
  indexes.set(project, index);
  return index;
}

/**
 * A gem's source does not include the `.so` files that it builds. Any feature with a name like that of the gem, or of
 * one of its extensions, may be such a file.
 */
function mayBeNative(feature: string, from: string, project: Project): boolean {
  const { packages, tree } = project.layout;
  const own = packages.flatMap(({ root, gemspecs }) =>
    gemspecs.some(({ hasExtensions }) => hasExtensions) || tree.isFolder(joinPath(root, "ext"))
      ? [...gemspecs.map(({ name }) => name), ...extensionNames(tree.walk(joinPath(root, "ext")))]
      : [],
  );
  const others = project
    .gemsFor(from)
    .read.flatMap((gem) => (gem.hasExtensions ? [gem.name, ...extensionNames(gem.contents.paths)] : []));
  const words = [feature.split("/")[0] ?? "", baseName(feature)].map(normalizeName);
  return [...own, ...others]
    .map(normalizeName)
    .some((name) => words.some((word) => word.includes(name) || name.includes(word)));
}

function extensionNames(paths: readonly string[]): string[] {
  return paths.flatMap((path) => /([^/]+)(?:\/extconf\.rb|\/Cargo\.toml|\.(?:so|bundle|jar))$/.exec(path)?.[1] ?? []);
}

/**
 * The path at which the gem itself should have this feature. A gem owns the folder with its name, and the folder named
 * after each of its files: `lib/shop.rb` owns `shop/`. Plug-ins may add files there too, as `faraday-net_http` does
 * with `faraday/net_http`.
 */
function ownFileFor(feature: string, from: string, unread: string[], project: Project): string | undefined {
  const { gemspecs, loadPaths } = project.packageOf(from);
  if (gemspecs.length === 0) return undefined;
  const names = feature.split("/");
  const folders = names.slice(1).map((_, index) => names.slice(0, index + 1).join("/"));
  for (const folder of folders) {
    const isNamedAfterGem = gemspecs.some(({ name }) => normalizeName(name) === normalizeName(folder));
    const loadPath =
      loadPaths.find((path) => project.tree.file(joinPath(path, `${folder}.rb`)) !== undefined) ??
      (isNamedAfterGem ? loadPaths[0] : undefined);
    if (loadPath === undefined) continue;
    const forDevelopment = [...project.declaredGems()].filter(
      (name) => !project.dependenciesOf(project.packageOf(from)).has(name),
    );
    const mayShareFolder = (name: string): boolean =>
      normalizeName(name).startsWith(normalizeName(folder)) && !project.buildsGem(name);
    const isShared =
      unread.some(mayShareFolder) ||
      forDevelopment.some((name) => mayShareFolder(name) && normalizeName(feature).startsWith(normalizeName(name)));
    return isShared || gemspecs.some((each) => each.computesDependencies) ? undefined : joinPath(loadPath, feature);
  }
  return undefined;
}
