import type { Config } from "../config/config.ts";
import type { Revision } from "../git/revision.ts";
import { mayBeGeneratorTemplate } from "./file-roles.ts";
import type { FileTree } from "./file-tree.ts";
import { shippedFilesOf } from "./gem-files.ts";
import { readGemspec } from "./gemspec.ts";
import type { Bundle } from "./bundle.ts";
import type { Package } from "./package.ts";
import { folderOf, joinPath } from "./paths.ts";
import { isRailsApp, RAILS_ENTRY } from "./rails-layout.ts";
import type { Sources } from "./sources.ts";

interface PackageInputs {
  revision: Revision;
  /** The project's own files: no tests, nothing vendored or excluded. */
  own: readonly string[];
  bundles: ReadonlyMap<string, Bundle>;
  tree: FileTree;
  sources: Sources;
  config: Config;
}

/** The repository's root, and then every gem and application in it. */
export async function findPackages(survey: PackageInputs): Promise<[Package, ...Package[]]> {
  const { revision, own, bundles, tree, sources, config } = survey;
  const root = packageAt("", tree);
  const byRoot = new Map([["", root]]);
  const at = (folder: string): Package => {
    const owner = byRoot.get(folder) ?? packageAt(folder, tree);
    byRoot.set(folder, owner);
    return owner;
  };

  const real = own.filter((file) => !mayBeGeneratorTemplate(file));
  const gemspecFiles = [...new Set([...real, ...pathGemFiles(bundles, tree)])].filter((file) =>
    file.endsWith(".gemspec"),
  );
  await sources.fetch(gemspecFiles);
  for (const file of gemspecFiles) {
    const facts = sources.get(file);
    if (!facts) continue;
    const gemspec = readGemspec(file, facts);
    const ships = gemspec.fileSources && (await shippedFilesOf(file, gemspec.fileSources, revision));
    // If the list contains none of the gem's Ruby files, something that we do not see must add to it.
    const hasCode = ships && own.some((path) => path.endsWith(".rb") && ships(path));
    at(folderOf(file)).gemspecs.push(hasCode ? { ...gemspec, ships } : gemspec);
  }
  for (const file of real) if (file.endsWith(`/${RAILS_ENTRY}`)) at(folderOf(folderOf(file)));
  const analysed = at(config.directory);

  for (const owner of byRoot.values()) {
    const declared = owner.gemspecs.flatMap(({ requirePaths }) => requirePaths);
    const holdsRuby = (path: string): boolean => tree.rubyFilesBelow(joinPath(owner.root, path)).length > 0;
    const detected = declared.some(holdsRuby) ? declared : [...declared, "lib"];
    const paths = owner === analysed && config.loadPaths ? config.loadPaths : detected;
    const folders = paths.flatMap((path) => tree.realPath(joinPath(owner.root, path)) ?? []);
    owner.loadPaths = [...new Set(folders)].filter((folder) => tree.isFolder(folder));
  }
  return [root, ...[...byRoot.values()].slice(1)];
}

function packageAt(root: string, tree: FileTree): Package {
  return { root, gemspecs: [], isRailsApp: isRailsApp(root, tree), loadPaths: [] };
}

/** A path gem may be in a folder that we otherwise skip, such as `vendor`. */
function pathGemFiles(bundles: ReadonlyMap<string, Bundle>, tree: FileTree): string[] {
  const folders = [...bundles.values()].flatMap(({ gems }) => gems.flatMap(({ path }) => path ?? []));
  return [...new Set(folders)].flatMap((folder) => tree.walk(folder, 2).flatMap((path) => tree.file(path) ?? []));
}
