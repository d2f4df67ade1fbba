import { append } from "../../collections.ts";
import type { Target } from "../../config/target-matcher.ts";
import type { Location, NodeId } from "../../graph/require-graph.ts";
import { eachLoad, isInRepository, responsibleLine, targetOf, type Trace } from "../trace.ts";

/** `at` is the repository's line that required it. It is absent when one library requires another. */
export interface TracedDependency {
  target: Target;
  at?: Location;
}

/** What each file of a boot required, including what was already loaded. */
export function dependenciesIn(trace: Trace): Map<NodeId, TracedDependency[]> {
  const dependencies = new Map<NodeId, TracedDependency[]>();
  const targets = new Map<NodeId, Target>();

  for (const parent of eachLoad(trace.processes)) {
    for (const load of parent.children) {
      const target = targetOf(load);
      targets.set(load.id, target);
      const at = responsibleLine(load);
      const isOwnLine = at !== undefined && (isInRepository(parent.id) || !isSameLine(at, responsibleLine(parent)));
      if (isOwnLine) append(dependencies, at.file, { target, at });
      // The require may be in another file's method, but the file that was loading called that method.
      if (!isOwnLine || at.file !== parent.id) append(dependencies, parent.id, { target });
    }
  }
  for (const { id, by } of trace.alreadyLoaded)
    append(dependencies, by.file, { target: targets.get(id) ?? { id }, at: by });
  return dependencies;
}

function isSameLine(a: Location, b: Location | undefined): boolean {
  return a.file === b?.file && a.line === b.line;
}
