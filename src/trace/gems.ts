import { sumCosts, type Cost, type Gem, type TracedLoad } from "./trace.ts";

export interface GemLoads extends Gem {
  files: number;
  /** What its own files cost, without the other libraries that they load. */
  cost: Cost;
}

/** The gems among some loads, the one with the most files first. */
export function gemsOf(loads: Iterable<TracedLoad>): GemLoads[] {
  const groups = new Map<string, { gem: Gem; loads: TracedLoad[] }>();
  for (const load of loads) {
    if (!load.gem) continue;
    const key = `${load.gem.name} ${load.gem.version}`;
    if (!groups.get(key)?.loads.push(load)) groups.set(key, { gem: load.gem, loads: [load] });
  }
  return [...groups.values()]
    .map(({ gem, loads: own }) => ({
      ...gem,
      files: new Set(own.map((load) => load.id)).size,
      cost: sumCosts(own.map((load) => load.own)),
    }))
    .sort((a, b) => b.files - a.files);
}
