import type { Location, NodeId } from "../../graph/require-graph.ts";
import { eachLoad, isInRepository, responsibleLine, type Trace, type TracedLoad } from "../trace.ts";

/** Some loads, with the line of the repository that is responsible for them. */
export interface Blame {
  at?: Location;
  /** The file that the line requires directly. Each of `loads` is this file, or is loaded through it. */
  request: TracedLoad;
  loads: TracedLoad[];
}

/**
 * Groups newly loaded files by the line that is responsible. If new file A loads new file B, both go to the line that
 * requires A.
 */
export function blameLoads(trace: Trace, ids: ReadonlySet<NodeId>): Blame[] {
  const blames = new Map<TracedLoad, Blame>();
  const unseen = new Set(ids);
  const gemsOfOthers = new Set<string | undefined>([undefined]);
  for (const load of eachLoad(trace.processes)) if (!ids.has(load.id)) gemsOfOthers.add(load.gem?.name);
  const blameOfGem = new Map<string | undefined, Blame>();

  const blameOf = (request: TracedLoad): Blame => {
    const blame = blames.get(request) ?? { at: responsibleLine(request), request, loads: [] };
    blames.set(request, blame);
    return blame;
  };

  const visit = (load: TracedLoad, request: TracedLoad, inherited?: Blame): void => {
    let blame = inherited;
    if (unseen.delete(load.id)) {
      // A new gem can load more files later, from its hooks. Those go to the line that first required the gem.
      const isAskedFor = load.by !== undefined && isInRepository(load.by.file);
      blame ??=
        (isAskedFor ? undefined : blameOfGem.get(load.gem?.name)) ?? blameOf(firstNewChild(load, ids) ?? request);
      blame.loads.push(load);
      if (!gemsOfOthers.has(load.gem?.name) && !blameOfGem.has(load.gem?.name)) blameOfGem.set(load.gem?.name, blame);
    }
    const passedOn = isLoadedByFramework(load) && !inherited ? undefined : blame;
    for (const child of load.children) visit(child, sharesLine(load, child) ? request : child, passedOn);
  };
  for (const process of trace.processes) visit(process, process);
  return [...blames.values()];
}

/** No line of the repository requires an initializer, for example, so its own lines are blamed for what it loads. */
function isLoadedByFramework({ id, by }: TracedLoad): boolean {
  return isInRepository(id) && !(by && isInRepository(by.file));
}

/** A new file that a framework loads is grouped with the first new file that it requires. */
function firstNewChild(load: TracedLoad, ids: ReadonlySet<NodeId>): TracedLoad | undefined {
  return isLoadedByFramework(load) ? load.children.find((child) => ids.has(child.id)) : undefined;
}

function sharesLine(parent: TracedLoad, child: TracedLoad): boolean {
  const [outer, inner] = [responsibleLine(parent), responsibleLine(child)];
  return parent.kind !== "main" && outer?.file === inner?.file && outer?.line === inner?.line;
}
