import { append } from "../../collections.ts";
import type { Target } from "../../config/target-matcher.ts";
import type { Location, NodeId } from "../../graph/require-graph.ts";
import { eachLoad, isInRepository, responsibleLine, type Trace, type TracedLoad } from "../trace.ts";

/** `at` is the line of the repository that asked, and is absent from one library to the next. */
export interface Dependency {
  target: Target;
  at?: Location;
}

/** What each node of a boot asked for, whether that loaded then or had loaded before. */
export function dependenciesIn(trace: Trace): Map<NodeId, Dependency[]> {
  const dependencies = new Map<NodeId, Dependency[]>();
  const targets = new Map<NodeId, Target>();

  for (const parent of eachLoad(trace.processes)) {
    for (const load of parent.children) {
      const target = targetOf(load);
      targets.set(load.id, target);
      const at = responsibleLine(load);
      const isOwnLine = at !== undefined && (isInRepository(parent.id) || !isSameLine(at, responsibleLine(parent)));
      if (isOwnLine) append(dependencies, at.file, { target, at });
      // A method of another file may have asked, but it did so because this file was loading.
      if (!isOwnLine || at.file !== parent.id) append(dependencies, parent.id, { target });
    }
  }
  for (const { id, by } of trace.alreadyLoaded)
    append(dependencies, by.file, { target: targets.get(id) ?? { id }, at: by });
  return dependencies;
}

export function targetOf({ id, gem }: TracedLoad): Target {
  return { id, gem: gem?.name, feature: isInRepository(id) ? /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] : undefined };
}

function isSameLine(a: Location, b: Location | undefined): boolean {
  return a.file === b?.file && a.line === b.line;
}
