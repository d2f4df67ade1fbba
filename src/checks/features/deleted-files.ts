import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, isOutside } from "../../graph/require-graph.ts";
import type { Gemspec } from "../../project/gemspec.ts";
import { folderOf, joinPath, normalizeName } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import type { DraftFinding, Other } from "../check.ts";

/**
 * A feature that we cannot find may belong to a gem. It is reported only if the other revision has it as a file of the
 * repository.
 */
export function deletedFeatures(links: readonly Link[], { project }: Analysis, other: Other): DraftFinding[] {
  const known = other.analysis.project.declaredGems();
  const newGems = [...project.declaredGems()]
    .filter((gem) => !known.has(gem) && !project.buildsGem(gem))
    .map(normalizeName);
  // Code that is extracted into a gem can still be required by the same names.
  const mayHaveMoved = ({ feature }: Link): boolean =>
    feature
      .split("/")
      .map(normalizeName)
      .some((word) => newGems.some((gem) => gem.includes(word) || word.includes(gem)));
  const mayRun = ({ isOptional, lazyReason }: Link): boolean =>
    !isOptional && lazyReason !== "branch" && lazyReason !== "guard";

  return links.flatMap((link): DraftFinding[] => {
    if (!link.to.startsWith("gem:") || link.gemFile !== undefined || !mayRun(link) || mayHaveMoved(link)) return [];
    const target = fileInOther(link, other);
    if (target === undefined || project.tree.file(target) !== undefined) return [];
    if (project.layout.isGitIgnored(target) || project.declaresGem(featureOf(link.to).split("/")[0] ?? "")) return [];
    const message = other.isBase
      ? `This change removes \`${target}\`, so this raises \`LoadError\`. Delete the line, or restore the file.`
      : `There was no \`${target}\`, so this raised \`LoadError\`.`;
    return [{ kind: "broken-require", file: link.from, line: link.line, feature: link.feature, target, message }];
  });
}

function fileInOther({ feature, kind, from }: Link, { analysis, idOf }: Other): string | undefined {
  const request = { feature, isExact: kind === "load", from: idOf(from), before: [], after: [] };
  const found = analysis.resolver.resolve(request);
  if (found.is === "file") return found.id;
  return analysis.links.from(request.from).find((link) => link.feature === feature && !isOutside(link.to))?.to;
}

/** The gem never requires its own main file, but its users and `Bundler.require` do. */
export function deletedMainFiles(head: Project, base: Project): DraftFinding[] {
  const gemspecsOf = ({ layout }: Project): Gemspec[] => layout.packages.flatMap(({ gemspecs }) => gemspecs);
  return gemspecsOf(head).flatMap((gemspec): DraftFinding[] => {
    const { file, name, nameLine: line } = gemspec;
    const earlier = gemspecsOf(base).find((each) => each.name === name);
    const target = earlier && mainFileOf(earlier, base);
    if (target === undefined || mainFileOf(gemspec, head) !== undefined || head.layout.isGitIgnored(target)) return [];
    const message =
      `This change removes \`${target}\`, the file that is named after the gem. \`Bundler.require\` then loads ` +
      "nothing for the gem, with no error, and a `require` of that file raises `LoadError`. " +
      "Keep the file, even if it only requires another.";
    return [{ kind: "broken-require", file, line, feature: name, target, message }];
  });
}

/** For `rack-cors`, Bundler tries `rack-cors` and then `rack/cors`. */
function mainFileOf({ file, name, requirePaths }: Gemspec, { layout: { tree } }: Project): string | undefined {
  const folders = requirePaths.map((path) => joinPath(folderOf(file), path));
  return [name, name.replaceAll("-", "/")]
    .flatMap((feature) => folders.map((folder) => joinPath(folder, `${feature}.rb`)))
    .find((path) => tree.file(path) !== undefined);
}
