import { groupBy } from "../collections.ts";
import { sumCosts, type Cost, type Gem, type TracedLoad } from "./trace.ts";

export interface TracedGem extends Gem {
  files: number;
  /** What its own files cost, without the other libraries that they load. */
  cost: Cost;
}

/** The gems among some loads, in the order in which they first load. */
export function gemsOf(loads: Iterable<TracedLoad>): TracedGem[] {
  const groups = groupBy(loads, ({ gem }) => gem && `${gem.name} ${gem.version}`);
  return [...groups.values()].flatMap((own) => {
    const gem = own[0]?.gem;
    const files = new Set(own.map((load) => load.id)).size;
    return gem ? [{ ...gem, files, cost: sumCosts(own.map((load) => load.own)) }] : [];
  });
}
