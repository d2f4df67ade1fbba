import { catalogFor } from "../catalog/load.ts";
import type { Config } from "../config/config.ts";
import { pathMatcher } from "../config/path-matcher.ts";
import type { Revision } from "../git/revision.ts";
import type { FactStore } from "../parse/fact-store.ts";
import { classifyFiles } from "./classify.ts";
import { detectEntries, findEntries } from "./entries.ts";
import type { Role } from "./file-roles.ts";
import { FileTree } from "./file-tree.ts";
import { readIgnoreRules } from "./gitignore.ts";
import { inferLoadPaths } from "./load-path-inference.ts";
import type { Bundle } from "./bundle.ts";
import type { Package } from "./package.ts";
import { findPackages } from "./packages.ts";
import { isWithin, joinPath } from "./paths.ts";
import { type Layout, Project } from "./project.ts";
import { compareVersions, lowestAllowed } from "./ruby-version.ts";
import { readSmallText } from "./small-text.ts";
import { Sources } from "./sources.ts";

/** What is known of a revision before its Gemfiles are evaluated. */
type Contents = Omit<Layout, "bundles" | "packages" | "ruby" | "catalog" | "entries" | "otherEntries">;

/** Works out a revision's layout, and fetches the facts of all its code but the tests. It has no bundles yet. */
export async function detectProject(revision: Revision, config: Config, store: FactStore): Promise<Project> {
  const sources = new Sources(revision, store);
  const isExcluded = pathMatcher(config, config.exclude);
  const [tree, roles, isGitIgnored] = await Promise.all([
    FileTree.of(revision),
    classifyFiles(revision),
    readIgnoreRules(revision),
  ]);
  const isOwn = (file: string, role: Role): boolean => role !== "test" && role !== "vendored" && !isExcluded(file);
  const own = [...roles].filter(([file, role]) => isOwn(file, role)).map(([file]) => file);
  await sources.fetch(own);
  await store.prepareToParse();
  return withBundles({ revision, config, tree, sources, roles, ownFiles: own, isExcluded, isGitIgnored }, new Map());
}

/**
 * Completes the layout once the Gemfiles are evaluated, since they can add packages with `path:` and set the Ruby
 * version.
 */
export async function withBundles(contents: Contents, bundles: Layout["bundles"]): Promise<Project> {
  const { revision, config, tree, sources, roles, ownFiles: own, isExcluded } = contents;
  const packages = await findPackages({ revision, own, bundles, tree, sources, config });
  const ruby = config.ruby ?? (await lowestRuby(revision, config.directory, packages, bundles));
  const catalog = catalogFor(ruby, rubyCeiling(config.directory, packages));

  const [root] = packages;
  if (!config.loadPaths && root.gemspecs.length === 0 && !root.isRailsApp) {
    const requirers = own.map((file) => ({ file, features: sources.get(file)?.features ?? [] }));
    const known = packages.flatMap(({ loadPaths }) => loadPaths);
    root.loadPaths.push(...inferLoadPaths(requirers, known, (feature) => catalog.isStandard(feature)));
  }

  const layout = { config, tree, packages, isRuby: (file: string) => roles.has(file) && !isExcluded(file) };
  const entries = findEntries(layout);
  const selected = new Set(entries.map(({ file }) => file));
  const otherEntries = detectEntries(layout, packages).filter(({ file }) => !selected.has(file));
  return new Project({ ...contents, packages, bundles, ruby, catalog, entries, otherEntries });
}

/** The first Ruby that all the gemspecs exclude. */
function rubyCeiling(directory: string, packages: Package[]): string | undefined {
  const gemspecs = packages.filter(({ root }) => isWithin(directory, root)).flatMap((owner) => owner.gemspecs);
  const ceilings = gemspecs.flatMap(({ rubyBelow }) => rubyBelow ?? []);
  return ceilings.length === gemspecs.length ? ceilings.sort(compareVersions).at(-1) : undefined;
}

async function lowestRuby(
  revision: Revision,
  directory: string,
  packages: Package[],
  bundles: ReadonlyMap<string, Bundle>,
): Promise<string | undefined> {
  const gemspecs = packages.filter(({ root }) => isWithin(directory, root)).flatMap((owner) => owner.gemspecs);
  const declared = gemspecs.flatMap(({ ruby }) => ruby ?? []).sort(compareVersions)[0];
  // A gem's `.ruby-version` is the Ruby that its authors use, not the lowest one that it supports.
  if (gemspecs.length > 0 && !packages.some(({ isRailsApp }) => isRailsApp)) return declared;
  const pinned = (await readSmallText(revision, joinPath(directory, ".ruby-version"))) ?? "";
  return bundles.get(directory)?.ruby ?? lowestAllowed([pinned]) ?? declared;
}
