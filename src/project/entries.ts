import type { Config } from "../config/config.ts";
import type { FileTree } from "./file-tree.ts";
import type { Gemspec } from "./gemspec.ts";
import type { Entry, Package } from "./package.ts";
import { folderOf, isWithin, joinPath, normalizeName } from "./paths.ts";
import { RAILS_ENTRY } from "./rails-layout.ts";

interface EntryLayout {
  config: Config;
  tree: FileTree;
  packages: Package[];
  isRuby(file: string): boolean;
}

/** Empty if there are no configured entries, no gemspec and no application. */
export function findEntries(layout: EntryLayout): Entry[] {
  const { config, packages } = layout;
  const entries = config.entries
    ? config.entries.flatMap((path) => configuredEntry(joinPath(config.directory, path), layout))
    : detectEntries(layout, packages).filter(({ file }) => isWithin(config.directory, file));
  return [...new Map(entries.map((entry) => [entry.file, entry])).values()];
}

/** The entries that the packages have by convention, whatever the configuration selects. */
export function detectEntries(layout: EntryLayout, packages: Package[]): Entry[] {
  return packages.flatMap((owner) => [
    ...owner.gemspecs
      .flatMap((gemspec) => mainFiles(gemspec, layout))
      .map((file): Entry => ({ file, kind: "library" })),
    ...programsOf(owner, layout).map((file): Entry => ({ file, kind: "program" })),
  ]);
}

function configuredEntry(path: string, { tree, packages }: EntryLayout): Entry[] {
  const file = tree.file(path);
  if (file === undefined) return [];
  const isInLibrary = ({ loadPaths, isRailsApp }: Package): boolean =>
    !isRailsApp && loadPaths.some((folder) => folder !== "" && isWithin(folder, file));
  return [{ file, kind: packages.some(isInLibrary) ? "library" : "program" }];
}

/** `net-http` may be `net/http.rb` or `net-http.rb`, and `activesupport` is `active_support.rb`. */
function mainFiles({ file, name, requirePaths }: Gemspec, { tree }: EntryLayout): string[] {
  const folders = requirePaths.map((path) => joinPath(folderOf(file), path));
  const filesAt = (depth: number): { path: string; feature: string }[] =>
    folders.flatMap((folder) =>
      tree
        .walk(folder, depth)
        .filter((path) => path.endsWith(".rb"))
        .map((path) => ({ path, feature: path.slice(folder === "" ? 0 : folder.length + 1, -".rb".length) })),
    );
  const named = filesAt(name.split(/[-_]/).length).filter(
    ({ feature }) => normalizeName(feature) === normalizeName(name),
  );
  return (named.length > 0 ? named : filesAt(1)).flatMap(({ path }) => tree.file(path) ?? []);
}

function programsOf({ root, gemspecs, isRailsApp }: Package, layout: EntryLayout): string[] {
  const executables = gemspecs.flatMap(({ binFolder, executables: names }) =>
    (names === "computed" ? layout.tree.namesIn(joinPath(root, binFolder)) : names).map(
      (name) => `${binFolder}/${name}`,
    ),
  );
  const application = gemspecs.length > 0 && !isRailsApp ? [] : [RAILS_ENTRY, "config.ru"];
  return [...executables, ...application]
    .flatMap((path) => layout.tree.file(joinPath(root, path)) ?? [])
    .filter((file) => layout.isRuby(file));
}
