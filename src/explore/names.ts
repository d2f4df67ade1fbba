import path from "node:path";
import { distance } from "fastest-levenshtein";
import type { Config } from "../config/config.ts";
import { targetMatcher } from "../config/target-matcher.ts";
import { featureOf, isOutside, type Edge, type NodeId, type RequireGraph } from "../graph/require-graph.ts";
import { gemFolderOf, GEMS_FOLDER, isInGem } from "../project/paths.ts";
import { gemNameOf } from "./gems.ts";

const MAX_SUGGESTIONS = 5;

/** The file that a user means by a path, from the folder under analysis or from the root, or by a feature. */
export function fileNamed(
  name: string,
  graph: RequireGraph,
  config: Config,
  files: ReadonlySet<NodeId>,
): string | undefined {
  const paths = [config.directory, "", ...graph.loadPaths].map((folder) => path.posix.join(folder, name));
  return paths.flatMap((file) => [file, `${file}.rb`]).find((file) => files.has(file));
}

/** Which files a name could stand for, before the load paths are known. */
export function mayBeNamed(name: string): (file: string) => boolean {
  const stem = path.basename(name, ".rb");
  return (file) => path.posix.basename(file, ".rb") === stem;
}

/** The nodes that a user means by a file, a feature, a constant or a gem, tried in that order. */
export function nodesNamed(name: string, graph: RequireGraph, config: Config, nodes: ReadonlySet<NodeId>): NodeId[] {
  const file = fileNamed(name, graph, config, nodes);
  if (file !== undefined) return [file];

  const outside = [...nodes].filter(isOutside);
  const isConstant = /^(::)?\p{Lu}[\p{L}\p{N}_:]*$/u.test(name);
  if (isConstant) {
    const providers = graph.providersOf(name.replace(/^::/, ""));
    return providers.length > 0 ? [...providers] : outside.filter((id) => featureOf(id) === name);
  }
  const matches = targetMatcher(config, [name]);
  return [...nodes].filter((id) => matches({ id, feature: isOutside(id) ? undefined : featureNameOf(id, graph) }));
}

/**
 * The files inside gems that a user means: by a gem's name, the files through which it is entered; or else one file,
 * by its feature or by a path such as `rack-3.1.0/lib/rack.rb`.
 */
export function gemFilesNamed(name: string, edges: readonly Edge[]): NodeId[] {
  const inward = edges.filter(({ to }) => isInGem(to));
  const isGem = (id: NodeId): boolean => gemNameOf(id) === name;
  const entrances = inward.filter(({ from, to }) => isGem(to) && !isGem(from));
  const file = `${name.replace(/\.rb$/, "")}.rb`;
  const isFile = ({ to, kind, feature }: Edge): boolean =>
    [file, `${GEMS_FOLDER}/${file}`, `${gemFolderOf(to)}/lib/${file}`].includes(to) ||
    (kind === "require" && feature === name);
  return (entrances.length > 0 ? entrances : inward.filter(isFile)).map(({ to }) => to);
}

/** The names that the user may have meant, allowing for a typo or a missing folder or namespace. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  const wanted = segmentsOf(name);
  const typed = wanted.join("/");
  const tolerance = Math.min(3, Math.max(1, Math.floor(typed.length / 4)));
  return [...new Set(candidates)]
    .map((candidate) => {
      const segments = segmentsOf(candidate);
      const slips = distance(typed, segments.slice(-wanted.length).join("/"));
      // The right file name in the wrong folder is worth a mention too, after the rest.
      return { candidate, slips: segments.at(-1) === wanted.at(-1) ? Math.min(slips, tolerance) : slips };
    })
    .filter(({ candidate, slips }) => slips <= tolerance && candidate !== name)
    .sort((a, b) => a.slips - b.slips || distance(name, a.candidate) - distance(name, b.candidate))
    .slice(0, MAX_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}

function segmentsOf(name: string): string[] {
  return name.toLowerCase().replace(/\.rb$/, "").split(/::|\//).filter(Boolean);
}

function featureNameOf(file: string, graph: RequireGraph): string | undefined {
  const folder = graph.loadPaths.find((candidate) => file.startsWith(`${candidate}/`));
  return folder === undefined ? undefined : file.slice(folder.length + 1).replace(/\.rb$/, "");
}
