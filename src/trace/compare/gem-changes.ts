import type { ChangedLines, SourceLine } from "../../compare/changed-lines.ts";
import type { NodeId } from "../../graph/require-graph.ts";
import { joinPath } from "../../project/paths.ts";
import { eachLoad, type Gem, type Trace, type TracedLoad } from "../trace.ts";

const BUNDLE_FILES = ["Gemfile.lock", "gems.locked", "Gemfile", "gems.rb"];

/** The version in which each gem loaded. */
export function gemVersionsIn({ processes }: Trace): Map<string, string | undefined> {
  return new Map([...eachLoad(processes)].flatMap(({ gem }) => (gem ? [[gem.name, gem.version]] : [])));
}

/** The changed line that gave a gem its version: in the lockfile, or else in the Gemfile. */
export async function lineOfGem(gem: Gem, directory: string, changed: ChangedLines): Promise<SourceLine | undefined> {
  const { name, version = "" } = gem;
  // A gem from git has the start of its commit as its version.
  const starts = [`${name} (${version})`, `${name} (${version}-`, `gem "${name}"`, `gem '${name}'`];
  if (/^[\da-f]{12}$/.test(version)) starts.push(`revision: ${version}`);
  const lines = await Promise.all(BUNDLE_FILES.map((file) => changed.inFile(joinPath(directory, file))));
  return lines.flat().find(({ code }) => starts.some((start) => code.startsWith(start)));
}

/**
 * For each newly loaded file, the gem whose change would explain it. In order of preference: the file's own gem if it
 * was updated, the updated gem that required the file, the gem that explains the requiring file, or the file's own gem.
 */
export function gemsBehind(trace: Trace, ids: ReadonlySet<NodeId>, isUpdated: (gem: Gem) => boolean): Map<NodeId, Gem> {
  const gems = new Map<NodeId, Gem>();
  const updated = ({ gem }: TracedLoad): Gem | undefined => (gem && isUpdated(gem) ? gem : undefined);
  for (const parent of eachLoad(trace.processes)) {
    for (const load of parent.children.filter(({ id }) => ids.has(id) && !gems.has(id))) {
      const gem = updated(load) ?? updated(parent) ?? gems.get(parent.id) ?? load.gem;
      if (gem) gems.set(load.id, gem);
    }
  }
  return gems;
}
