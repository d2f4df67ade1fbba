import { posix } from "node:path";
import type { Analysis } from "../../graph/analysis.ts";
import { isRequire } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import { folderOf } from "../../project/paths.ts";

/** The line of Ruby with which `file` would load `target`. */
export function requireStatementFor(
  target: NodeId,
  file: string,
  { project, links }: Pick<Analysis, "project" | "links">,
): { feature: string; statement: string } {
  const isSibling = (id: NodeId): boolean => !isOutside(id) && project.packageOf(id) === project.packageOf(file);
  // A file that only uses `require_relative` works without `lib` on the load path, and must stay that way.
  const ownRequires = links.from(file).filter((link) => isRequire(link) && isSibling(link.to));
  const prefersRelative = ownRequires.length > 0 && ownRequires.every(({ kind }) => kind === "require_relative");
  const isRelative = prefersRelative && isSibling(target);

  const name = isOutside(target) ? featureOf(target) : isRelative ? undefined : project.featureOf(target);
  const feature = name ?? posix.relative(`/${folderOf(file)}`, `/${target}`).replace(/\.rb$/, "");
  // The statement may be written into the file, so a file name such as `#{exit}.rb` must not become code.
  const literal = `"${feature.replace(/["\\#]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  return { feature, statement: `${name === undefined ? "require_relative" : "require"} ${literal}` };
}
