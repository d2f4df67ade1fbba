import type { Analysis } from "../graph/analysis.ts";
import { isAutoloadedByHanami } from "../graph/frameworks/hanami.ts";
import { Loaders } from "../graph/frameworks/zeitwerk/loader.ts";
import { lastName } from "../graph/names.ts";
import { folderOf, isWithin, joinPath } from "../project/paths.ts";
import { isLoadedByConvention } from "../project/rails-layout.ts";
import type { DraftFinding, Other, CheckInput } from "./check.ts";

export function orphanFiles({ analysis, other }: CheckInput): DraftFinding[] {
  const library = analysis.files.filter(
    (file) => analysis.project.isSource(file) && analysis.project.featureOf(file) !== undefined,
  );
  return [...(other?.isBase ? unloaded(library, analysis, other) : []), ...unshipped(library, analysis)];
}

/** An old file that nothing loads is usually one that users require themselves, so only new ones are reported. */
function unloaded(library: string[], analysis: Analysis, base: Other): DraftFinding[] {
  const { project } = analysis;
  const isOld = (file: string): boolean => base.analysis.project.revision.files.has(base.idOf(file));
  const added = library.filter((file) => !isOld(file));
  if (added.length === 0 || project.layout.entries.length === 0 || hasUnknownLoader(analysis)) return [];

  const guessed = new Set(analysis.files.flatMap((file) => analysis.guessesOf(file)));
  const isLoaded = (file: string): boolean =>
    guessed.has(file) || analysis.hostsOf(file).length > 0 || analysis.links.to(file).length > 0;
  const isLoadedByFramework = (file: string): boolean =>
    isLoadedByConvention(`${project.featureOf(file) ?? ""}.rb`) || isAutoloadedByHanami(file, project);
  // If nothing that we can see loads the older files near it, that folder is probably loaded in some way that we do not
  // know.
  const isAmongUnloaded = (file: string): boolean => {
    const neighbours = nearest(file, library.filter(isOld));
    return neighbours.length > 0 && !neighbours.some(isLoaded);
  };
  return added
    .filter((file) => !isLoaded(file) && !isLoadedByFramework(file) && !isAmongUnloaded(file))
    .filter((file) => !isUsedByName(file, analysis))
    .map((file) => ({
      kind: "orphan-file",
      file,
      line: 1,
      feature: project.featureOf(file),
      message:
        "Nothing in the project loads this new file. Require or autoload it, unless users are meant to require it themselves.",
    }));
}

/** A Zeitwerk loader whose folders we could not work out may manage any file. */
function hasUnknownLoader({ survey, project }: Analysis): boolean {
  return survey
    .stateOf(Loaders)
    .all.some(({ isFullyKnown, setUpBy }) => !isFullyKnown && setUpBy !== undefined && project.isSource(setUpBy));
}

/** Those of `files` that are below the closest folder above `file` that has any. */
function nearest(file: string, files: readonly string[]): string[] {
  for (let folder = folderOf(file); folder !== ""; folder = folderOf(folder)) {
    const found = files.filter((each) => isWithin(folder, each));
    if (found.length > 0) return found;
  }
  return [];
}

/**
 * If code uses the file's constants, then either an autoloader that we do not know loads it, or `missing-require`
 * reports the use.
 */
function isUsedByName(file: string, analysis: Analysis): boolean {
  const names = new Set(analysis.definitionsIn(file).map(lastName));
  const mayUse = (user: string): boolean =>
    analysis.factsOf(user)?.constantUses.some(({ name }) => name.split("::").some((part) => names.has(part))) ?? false;
  return analysis.files
    .filter((user) => user !== file && analysis.project.isSource(user) && mayUse(user))
    .some((user) => analysis.referencesIn(user).some(({ provider }) => provider === file));
}

function unshipped(library: string[], { project, hostsOf }: Analysis): DraftFinding[] {
  return library.flatMap((file): DraftFinding[] => {
    const owner = project.packageOf(file);
    const [gemspec] = owner.gemspecs;
    if (!gemspec || owner.gemspecs.some(({ ships }) => ships?.(file) ?? true)) return [];
    if (!hostsOf(file).some(({ entry }) => project.packageOf(entry) === owner)) return [];
    const [manifest] = gemspec.fileSources?.flatMap((source) => ("manifest" in source ? source.manifest : [])) ?? [];
    const list = manifest === undefined ? "the list" : `\`${joinPath(owner.root, manifest)}\``;
    const message = `The gem loads this file, but the \`files\` of \`${gemspec.file}\` leave it out, so the built gem raises \`LoadError\`. Add it to ${list}.`;
    return [{ kind: "orphan-file", file, line: 1, target: gemspec.file, message }];
  });
}
