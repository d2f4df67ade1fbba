// Libraries that load without a require of their own. Reports and budgets both use this, so that their counts agree.
import type { Catalog } from "../catalog/catalog.ts";
import type { EntryReplay } from "./entry-replay.ts";
import { featureOf, isOutside, type NodeId } from "./require-graph.ts";

/**
 * Whether a library or a gem loads although no line of the repository requires it. `tmpdir` loads `fileutils`, so
 * adding `require "fileutils"` beside it loads nothing new.
 */
export function loadsIndirectly(replay: EntryReplay | undefined, id: NodeId, catalog: Catalog): boolean {
  if (!replay || !isOutside(id) || replay.loads.has(id)) return false;
  if (id.startsWith("stdlib:") && catalog.feature(featureOf(id)) && !needsRequire(featureOf(id), catalog)) return true;
  const load = replay.loadsWithGems.get(replay.gemSet.fileOf(featureOf(id)) ?? id);
  return load ? load.certain : replay.libraries.has(id);
}

/** Ruby and RubyGems load some libraries before the program starts, such as `rbconfig` and `monitor`. */
export function needsRequire(name: string, catalog: Catalog): boolean {
  const feature = catalog.feature(name);
  if (!feature || feature.builtIn) return false;
  return (
    feature.constants.length === 0 || feature.constants.some((constant) => catalog.coreConstant(constant) === "never")
  );
}

/**
 * The base's count, to compare with the head's. A library that loads in both revisions, but that only one of them
 * requires by name, is counted as the head counts it. `counted` lists the nodes that count.
 */
export function sizeBefore(
  base: EntryReplay,
  head: EntryReplay | undefined,
  catalog: Catalog,
  counted: (replay: EntryReplay) => NodeId[] = (replay) => [...replay.loads.keys()],
): number {
  const [before, after] = [new Set(counted(base)), new Set(head && counted(head))];
  const nowNamed = [...after].filter((id) => !before.has(id) && loadsIndirectly(base, id, catalog));
  const onceNamed = [...before].filter((id) => !after.has(id) && loadsIndirectly(head, id, catalog));
  return before.size + nowNamed.length - onceNamed.length;
}
