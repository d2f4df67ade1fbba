import { featureOf, type Location, type NodeId } from "../../graph/require-graph.ts";
import { blameLoads, type Blame } from "./blame.ts";
import { targetOf } from "../checks/dependencies.ts";
import { gemsOf } from "../gems.ts";
import { median, timeBeyondNoise } from "../noise.ts";
import type { Boots } from "../run/repeated-boots.ts";
import { SourceLines } from "./source-lines.ts";
import { eachLoad, sumCosts, type Cost, type Trace, type TracedLoad } from "../trace.ts";
import type { Cause } from "../../compare/report.ts";
import type { Side } from "../../compare/sides.ts";
import type { TraceCause } from "../../compare/trace-change.ts";

interface Group {
  at?: Location;
  code: string;
  requests: NodeId[];
  loads: TracedLoad[];
}

/** Groups the nodes that only one revision loads under its responsible lines, the largest group first. */
export async function traceCauses(
  boots: Boots,
  nodes: readonly NodeId[],
  side: Side,
  staticCauses: readonly Cause[],
): Promise<TraceCause[]> {
  const groups = await groupByLine(blameLoads(boots[0], new Set(nodes)), new SourceLines(side));
  const costs = boots.map(ownCosts);
  const staticLines = new Set(staticCauses.map(keyOf));
  const staticNodes = new Set(staticCauses.flatMap((cause) => cause.nodes));

  const causeOf = ({ at, code, requests, loads }: Group): TraceCause => {
    const totals = costs.map((byId) => sumCosts(loads.flatMap(({ id }) => byId.get(id) ?? [])));
    const times = totals.map(({ time }) => time);
    const isStaticToo = (at && staticLines.has(keyOf(at))) === true || requests.some((id) => staticNodes.has(id));
    return {
      at,
      code,
      evidence: isStaticToo ? "both" : "trace",
      nodes: loads.map(({ id }) => id),
      gems: gemsOf(loads).map(({ name, version }) => ({ name, version })),
      allocations: median(totals.map(({ allocations }) => allocations)),
      memory: median(totals.map(({ memory }) => memory)),
      time: timeBeyondNoise(
        times.map(() => 0),
        times,
      ),
    };
  };
  return groups.map(causeOf).sort((a, b) => b.nodes.length - a.nodes.length);
}

async function groupByLine(blames: readonly Blame[], lines: SourceLines): Promise<Group[]> {
  const groups = new Map<string, Group>();
  for (const blame of blames) {
    const line = blame.at && (await lines.behind(blame.at, targetOf(blame.request)));
    const key = line ? keyOf(line.at) : "";
    const group = groups.get(key) ?? { code: featureOf(blame.request.id), ...line, requests: [], loads: [] };
    groups.set(key, group);
    group.requests.push(blame.request.id);
    for (const load of blame.loads) group.loads.push(load);
  }
  return [...groups.values()];
}

function ownCosts(trace: Trace): Map<NodeId, Cost> {
  const costs = new Map<NodeId, Cost>();
  for (const { id, own } of eachLoad(trace.processes)) if (!costs.has(id)) costs.set(id, own);
  return costs;
}

function keyOf({ file, line }: Location): string {
  return `${file}:${line}`;
}
