import { libraryOf } from "../catalog/names.ts";
import { groupBy } from "../collections.ts";
import type { NodeId } from "../graph/require-graph.ts";
import type { Package } from "../project/package.ts";
import { normalizeName } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import type { DraftFinding, CheckInput } from "./check.ts";

/**
 * A project that shadows more than this many files of one library is a copy of that library, or a replacement for it.
 */
const MAX_ACCIDENTS = 3;

interface Clash {
  file: string;
  feature: string;
  target: NodeId;
  /** The standard library or the gem whose file is hidden. */
  library: string;
}

export function shadowedFiles({ analysis: { project } }: CheckInput): DraftFinding[] {
  const clashes = project.layout.ownFiles.flatMap((file) => clashOf(file, project) ?? []);
  return [...groupBy(clashes, ({ file, library }) => `${project.packageOf(file).root} ${library}`).values()]
    .filter((ofLibrary) => ofLibrary.length <= MAX_ACCIDENTS)
    .flat()
    .map(({ file, feature, target, library }) => {
      const hidden = target.startsWith("stdlib:") ? "Ruby's own library" : `the file of the gem \`${library}\``;
      const message =
        `This file is on the load path, so \`require "${feature}"\` can load it instead of ${hidden}, ` +
        "even when another gem requires it. Move it into a subfolder, or rename it.";
      return { kind: "shadowed-file", file, line: 1, feature, target, message };
    });
}

function clashOf(file: string, project: Project): Clash | undefined {
  const { catalog, config } = project.layout;
  const [owner, feature] = [project.packageOf(file), project.featureOf(file)];
  // Otherwise the load path is only our guess, and the files may always be loaded with `require_relative`.
  const hasLoadPath = owner.gemspecs.length > 0 || owner.isRailsApp || config.loadPaths !== undefined;
  if (feature === undefined || !hasLoadPath || !project.isSource(file) || project.isTemplate(file)) return undefined;

  if (catalog.isStandard(feature)) {
    const library = libraryOf(feature);
    const isHarmless = catalog.feature(feature)?.builtIn === true || isSourceOf(library, owner, project);
    return isHarmless ? undefined : { file, feature, target: `stdlib:${feature}`, library };
  }
  const gem = project.gems.locate(project.gemsFor(file).fileOf(feature) ?? "")?.gem;
  return gem && !isFoundByPath(feature) ? { file, feature, target: `gem:${feature}`, library: gem.name } : undefined;
}

/** The gem `nkf` is the source of `kconv`, `optparse` of `optionparser`, and `random-formatter` of `random`. */
function isSourceOf(library: string, { gemspecs }: Package, { layout: { catalog } }: Project): boolean {
  return gemspecs.some(
    ({ name }) =>
      normalizeName(name) === normalizeName(library) ||
      catalog.isStandard(name) ||
      catalog.isStandard(name.replaceAll("-", "/")),
  );
}

/** Many gems have a file of this name, and a tool looks for it in each of them. */
function isFoundByPath(feature: string): boolean {
  return /(^|\/)(generators|tasks|templates)\/|(_plugin|\/discover)$/.test(feature);
}
