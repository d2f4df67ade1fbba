import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";
import { isOutside } from "../../graph/require-graph.ts";
import type { Gemspec } from "../../project/gemspec.ts";
import { isWithin } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import type { DraftFinding } from "../check.ts";
import { isUnconditional } from "./load-conditions.ts";

/** A relative path works in the repository, but each gem is installed in a folder of its own. */
export function pathsOutOfTheGem(links: readonly Link[], { project }: Analysis): DraftFinding[] {
  return links.flatMap((link): DraftFinding[] => {
    const { from: file, to: target, line, feature, kind, alias } = link;
    if (kind !== "require_relative" || isOutside(target) || alias !== undefined || !isUnconditional(link)) return [];
    const gem = project.featureOf(file) === undefined ? undefined : gemWithout(file, target, project);
    if (!gem) return [];
    const name = project.packageOf(target).gemspecs.length > 0 ? project.featureOf(target) : undefined;
    const advice =
      name === undefined ? "Move the file into the gem." : `Use \`require "${name}"\`, and depend on its gem.`;
    const message = `\`${target}\` is not part of the gem \`${gem.name}\`, so once that is installed this raises \`LoadError\`. ${advice}`;
    return [{ kind: "broken-require", file, line, feature, target, message }];
  });
}

/** The gem that ships `file`, if `target` is outside that gem's folder or belongs to another gem. */
function gemWithout(file: string, target: string, project: Project): Gemspec | undefined {
  const { root, gemspecs } = project.packageOf(file);
  // The components of an application are loaded from the repository, and are never installed as gems.
  const isComponent = project.layout.packages.some((each) => each.isRailsApp && isWithin(each.root, root));
  if (isComponent || !project.isSource(file)) return undefined;
  const owners = gemspecs.filter(({ ships }) => ships?.(file) ?? true);
  if (!isWithin(root, target)) return owners[0];
  const isInSibling = project.packageOf(target).gemspecs.some(({ ships }) => ships?.(target) ?? true);
  return isInSibling ? owners.find(({ ships }) => ships?.(target) === false) : undefined;
}
