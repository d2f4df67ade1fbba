import { memoize } from "../collections.ts";
import { globMatcher } from "../config/path-matcher.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { Package } from "../project/package.ts";
import { relativeTo } from "../project/paths.ts";
import { isLoadedByConvention } from "../project/rails-layout.ts";
import type { Claim, Other, Subject } from "./check.ts";

export function orphanFiles({ analysis, other }: Subject): Claim[] {
  const library = analysis.files.filter(
    (file) => analysis.project.isSource(file) && analysis.project.featureOf(file) !== undefined,
  );
  return [...(other?.isBase ? unloaded(library, analysis, other) : []), ...unshipped(library, analysis)];
}

/** An old file that nothing loads is mostly one that users require for themselves, so only new ones are named. */
function unloaded(library: string[], analysis: Analysis, base: Other): Claim[] {
  const { project } = analysis;
  const added = library.filter((file) => !base.analysis.project.layout.revision.files.has(base.idOf(file)));
  if (added.length === 0 || project.layout.entries.length === 0) return [];
  const guessed = new Set(analysis.files.flatMap((file) => analysis.guessesOf(file)));
  const isLoaded = (file: string): boolean =>
    guessed.has(file) || analysis.hostsOf(file).length > 0 || analysis.links.to(file).length > 0;
  return added
    .filter((file) => !isLoaded(file) && !isLoadedByConvention(`${project.featureOf(file) ?? ""}.rb`))
    .map((file) => ({
      kind: "orphan-file",
      file,
      line: 1,
      feature: project.featureOf(file),
      message:
        "Nothing in the project loads this new file. Require or autoload it, unless users are to require it themselves.",
    }));
}

function unshipped(library: string[], analysis: Analysis): Claim[] {
  const shippedBy = memoize(({ root, gemspecs }: Package) => {
    const globs = gemspecs.map(({ fileGlobs }) => fileGlobs);
    if (globs.length === 0 || globs.includes(undefined)) return () => true;
    const matchers = globs
      .flatMap((patterns) => patterns ?? [])
      .map((pattern) => globMatcher(pattern.replace(/^\.\//, "")));
    const isListed = (file: string): boolean => matchers.some((matches) => matches(relativeTo(root, file)));
    // A list without any of the gem's code is completed in some way that we do not see.
    return library.some(isListed) ? isListed : () => true;
  });
  return library.flatMap((file): Claim[] => {
    const owner = analysis.project.packageOf(file);
    if (
      shippedBy(owner)(file) ||
      !analysis.hostsOf(file).some(({ entry }) => analysis.project.packageOf(entry) === owner)
    )
      return [];
    const gemspec = owner.gemspecs[0]?.file ?? "";
    const message = `The gem loads this file, but the \`files\` of \`${gemspec}\` leave it out, so the built gem raises \`LoadError\`. Add it to the list.`;
    return [{ kind: "orphan-file", file, line: 1, target: gemspec, message }];
  });
}
