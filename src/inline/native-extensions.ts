import path from "node:path";
import type { Revision } from "../git/revision.ts";
import { featureOf, type Edge } from "../graph/require-graph.ts";

const EXTENSIONS = [".so", ".bundle", ".dll", ".jar"];

export function isBinaryExtension(name: string): boolean {
  return EXTENSIONS.includes(path.posix.extname(name));
}

/** The requires of native extensions: those with a binary suffix, a committed binary, or an `extconf.rb`. */
export async function nativeRequires(edges: Edge[], revision: Revision, loadPaths: readonly string[]): Promise<Edge[]> {
  const built = await builtFeatures(revision);
  const isCommitted = (feature: string): boolean =>
    loadPaths.some((folder) => EXTENSIONS.some((end) => revision.files.has(path.posix.join(folder, feature + end))));
  return edges.filter(({ to, feature }) => {
    if (to.startsWith("stdlib:")) return false;
    if (isBinaryExtension(to) || isBinaryExtension(feature)) return true;
    return to.startsWith("gem:") && (built.has(path.posix.basename(featureOf(to))) || isCommitted(featureOf(to)));
  });
}

async function builtFeatures(revision: Revision): Promise<Set<string>> {
  const scripts = [...revision.files.keys()].filter((file) => path.posix.basename(file) === "extconf.rb");
  const sources = await Promise.all(scripts.map((file) => revision.read(file)));
  const targets = sources.flatMap((source) => [
    ...source.toString().matchAll(/\bcreate_\w*makefile[ (]+["']([^"']+)/g),
  ]);
  return new Set(targets.map(([, target = ""]) => path.posix.basename(target)));
}
