import type { ProjectGems } from "../project/project-gems.ts";
import type { Run } from "./replay/run.ts";
import { isOutside, type LoadedGem } from "./require-graph.ts";

/** Sorts what a process loads by gem. */
export function gemsLoadedIn(loads: Run["loads"], gems: ProjectGems): LoadedGem[] {
  const loaded = new Map<string, LoadedGem>();
  for (const load of loads.values()) {
    const requiredBy = gems.locate(load.by?.writtenInGem ?? load.by?.from ?? "")?.gem.name;
    if (requiredBy !== undefined && isOutside(load.id)) loaded.get(requiredBy)?.libraries.push(load.id);

    const found = gems.locate(load.id);
    if (!found) continue;
    const { name, version } = found.gem;
    const gem = loaded.get(name) ?? { name, version, files: [], libraries: [], requiredBy };
    gem.files.push({ ...load, path: found.path });
    loaded.set(name, gem);
  }
  return [...loaded.values()];
}
