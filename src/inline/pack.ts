import path from "node:path";
import type { Config } from "../config/config.ts";
import { pathMatcher } from "../config/path-matcher.ts";
import { edgesAmong, edgesOf, reach } from "../explore/reach.ts";
import type { Revision } from "../git/revision.ts";
import { isOutside, type Gap, type NodeId, type RequireGraph } from "../graph/require-graph.ts";
import { UserError } from "../user-error.ts";
import { linksTo } from "./links.ts";
import { isBinaryExtension, nativeRequires } from "./native-extensions.ts";
import type { Pack } from "./script.ts";

export interface PackOptions {
  /** Globs of more files to pack, with all that they reach. */
  include: readonly string[];
  wrap?: string;
}

/** A line that may load something which is not in the script. */
export interface Omission {
  file: string;
  line?: number;
  message: string;
}

export interface Packing {
  pack: Pack;
  omissions: Omission[];
  /** What stays an ordinary require. */
  outside: NodeId[];
}

const LISTS_FOLDER = /\bDir\s*(\[|\.glob\b)/;

export function checkModuleName(name: string): void {
  if (/^[A-Z]\w*(::[A-Z]\w*)*$/.test(name)) return;
  throw new UserError(
    `--wrap needs the name of a Ruby module, such as V1 or Vendor::Shop, and got ${JSON.stringify(name)}.`,
  );
}

/** Gathers every file that an entry can load, at boot or later. */
export async function gather(
  graph: RequireGraph,
  { revision, config }: { revision: Revision; config: Config },
  entry: string,
  { include, wrap }: PackOptions,
): Promise<Packing> {
  if (!isRegularFile(revision, entry))
    throw new UserError(`${entry} is not a file of the repository. Name one Ruby file.`);
  const loaded = graph.entries.flatMap(({ loads }) => [...loads.keys()]);
  const reached = reach(graph, [entry, ...loaded, ...include.flatMap((glob) => matching(glob, revision, config))]);
  const names = [...reached.keys()].filter((id) => isRegularFile(revision, id) && !isBinaryExtension(id)).sort();
  const files = new Map(await Promise.all(names.map(async (name) => [name, await revision.read(name)] as const)));
  const links = await linksTo(names, revision);
  const holdsFiles = (folder: string): boolean =>
    ["", "."].includes(folder) ||
    links.has(folder) ||
    [...names, ...links.keys()].some((name) => name.startsWith(`${folder}/`));
  const listers = [...files].filter(([, bytes]) => LISTS_FOLDER.test(bytes.toString("latin1")));

  const native = await nativeRequires(edgesAmong(graph, names), revision, graph.loadPaths);
  return {
    pack: {
      entry,
      files,
      links,
      wrap,
      home: path.posix.normalize(config.directory),
      loadPaths: graph.loadPaths.filter(holdsFiles),
      globbed: new Map(listers.map(([name]) => [name, filesLoadedBy(graph, name)])),
    },
    omissions: [
      ...graph
        .allGaps()
        .filter(({ file }) => reached.has(file))
        .map(omissionFor),
      ...native.map(({ from, line, feature }) => ({
        file: from,
        line,
        message: `\`${feature}\` is a native extension`,
      })),
    ],
    outside: [...reached.keys()].filter((id) => isOutside(id) && !native.some(({ to }) => to === id)).sort(),
  };
}

function omissionFor({ file, line, reason, message }: Gap): Omission {
  // A file that could not be analysed is still packed, but what it loads may not be.
  return {
    file,
    line,
    message: reason === "computed-name" ? message : `some of what this file loads, because ${message}`,
  };
}

export function includeMatcher(config: Config, globs: readonly string[]): (file: string) => boolean {
  return pathMatcher(
    config,
    globs.map((glob) => path.posix.normalize(glob)),
  );
}

function matching(glob: string, revision: Revision, config: Config): string[] {
  const matches = includeMatcher(config, [glob]);
  const files = [...revision.files.keys()].filter((file) => matches(file) && isRegularFile(revision, file));
  if (files.length > 0) return files;
  throw new UserError(
    `--include ${glob} matches no file. Globs are relative to the analysed folder, and skip files that git ignores.`,
  );
}

function isRegularFile(revision: Revision, name: string): boolean {
  const type = revision.files.get(name)?.type;
  return type === "file" || type === "executable";
}

function filesLoadedBy(graph: RequireGraph, file: string): string[] {
  const loads = edgesOf(graph, file).filter((edge) => edge.kind !== "constant" && !isOutside(edge.to));
  return [...new Set(loads.map((edge) => edge.to))];
}
