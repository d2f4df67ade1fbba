import type { ChangedLines, SourceLine } from "../../compare/changed-lines.ts";
import type { Cause } from "../../compare/report.ts";
import type { Side } from "../../compare/sides.ts";
import type { TraceCause } from "../../compare/trace-change.ts";
import { featureOf, type Location, type NodeId } from "../../graph/require-graph.ts";
import { gemsOf } from "../gems.ts";
import { median, timeBeyondNoise } from "../noise.ts";
import type { Boots } from "../run/repeated-boots.ts";
import { eachLoad, sumCosts, targetOf, type Cost, type Gem, type Trace, type TracedLoad } from "../trace.ts";
import { blameLoads } from "./blame.ts";
import { gemsBehind, lineOfGem } from "./gem-changes.ts";
import { SourceLines } from "./source-lines.ts";

/** What one revision loads and the other does not. */
export interface Difference {
  side: Side;
  boots: Boots;
  /** What only this revision loads. */
  nodes: readonly NodeId[];
  changed: ChangedLines;
  /** The version in which the other revision loads each gem. */
  otherVersions: ReadonlyMap<string, string | undefined>;
  staticCauses: readonly Cause[];
}

interface CauseGroup {
  at?: Location;
  code: string;
  requests: Set<NodeId>;
  loads: TracedLoad[];
}

/** Groups what only one revision loads under the responsible lines, the largest group first. */
export async function traceCauses(difference: Difference): Promise<TraceCause[]> {
  const { boots, staticCauses } = difference;
  const costs = boots.map(ownCosts);
  const staticLines = new Set(staticCauses.map(keyOf));
  const staticNodes = new Set(staticCauses.flatMap((cause) => cause.nodes));

  const causeOf = ({ at, code, requests, loads }: CauseGroup): TraceCause => {
    const totals = costs.map((byId) => sumCosts(loads.flatMap(({ id }) => byId.get(id) ?? [])));
    const times = totals.map(({ time }) => time);
    const isStaticToo = (at && staticLines.has(keyOf(at))) === true || [...requests].some((id) => staticNodes.has(id));
    return {
      at,
      code,
      evidence: isStaticToo ? "both" : "trace",
      nodes: loads.map(({ id }) => id),
      gems: gemsOf(loads).map(({ name, version }) => {
        return { name, version, otherVersion: otherVersionOf({ name, version }, difference) };
      }),
      allocations: median(totals.map(({ allocations }) => allocations)),
      memory: median(totals.map(({ memory }) => memory)),
      time: timeBeyondNoise(
        times.map(() => 0),
        times,
      ),
    };
  };
  return (await groupByLine(difference)).map(causeOf).sort((a, b) => b.nodes.length - a.nodes.length);
}

async function groupByLine(difference: Difference): Promise<CauseGroup[]> {
  const { side, boots, nodes, changed } = difference;
  const ids = new Set(nodes);
  const source = new SourceLines(side);
  const gems = gemsBehind(boots[0], ids, (gem) => otherVersionOf(gem, difference) !== undefined);
  const gemLines = new Map<string, SourceLine | undefined>();
  for (const gem of gems.values()) {
    if (!gemLines.has(gem.name)) gemLines.set(gem.name, await lineOfGem(gem, side.config.directory, changed));
  }

  const groups = new Map<string, CauseGroup>();
  for (const { at, request, loads } of blameLoads(boots[0], ids)) {
    const running = at && (await source.behind(at, targetOf(request)));
    const isChanged = running !== undefined && (await changed.has(running.at));
    for (const load of loads) {
      // If the line that ran is the same in both revisions, a change of the gem is the better explanation.
      const line = isChanged ? running : (gemLines.get(gems.get(load.id)?.name ?? "") ?? running);
      const key = line ? keyOf(line.at) : "";
      const group: CauseGroup = groups.get(key) ?? {
        code: featureOf(request.id),
        ...line,
        requests: new Set(),
        loads: [],
      };
      groups.set(key, group);
      group.requests.add(request.id);
      group.loads.push(load);
    }
  }
  return [...groups.values()];
}

function otherVersionOf({ name, version }: Gem, { otherVersions }: Difference): string | undefined {
  const other = otherVersions.get(name);
  return other === version ? undefined : other;
}

function ownCosts(trace: Trace): Map<NodeId, Cost> {
  const costs = new Map<NodeId, Cost>();
  for (const { id, own } of eachLoad(trace.processes)) if (!costs.has(id)) costs.set(id, own);
  return costs;
}

function keyOf({ file, line }: Location): string {
  return `${file}:${line}`;
}
