import type { Measure } from "../../config/config.ts";
import { median } from "../noise.ts";
import type { Boot, RunOptions } from "./runner.ts";
import { loadedIds, totalCost, type Cost, type Trace } from "../trace.ts";

/** The traces of one command at one revision. Where there are several, all of them finished. */
export type Boots = [Trace, ...Trace[]];

export interface BootPair {
  base: Boots;
  head: Boots;
}

const REPEATS = 3;
const LONGEST_REPEATED_MILLISECONDS = 30_000;

/**
 * The first boot fills caches such as Bootsnap's, so it is used only if the boot cannot be repeated. Later boots
 * alternate between base and head, so that a busy machine slows both alike.
 */
export async function bootRepeatedly(
  boot: Record<keyof BootPair, Boot>,
  command: string,
  { progress }: RunOptions,
): Promise<BootPair> {
  const round = async (number: number): Promise<BootPair> => {
    progress?.(`Booting the base, round ${number}`);
    const base = await boot.base(command);
    progress?.(`Booting the head, round ${number}`);
    return { base: [base], head: [await boot.head(command)] };
  };
  const first = await round(1);
  if (!isRepeatable(first)) return first;

  const measured = await round(2);
  if (!hasFinished(measured)) return first;
  while (measured.base.length < REPEATS) {
    const next = await round(measured.base.length + 2);
    if (!hasFinished(next)) break;
    measured.base.push(...next.base);
    measured.head.push(...next.head);
  }
  return measured;
}

export function totalsOf(boots: Boots): Record<Measure, number> {
  return {
    files: median(boots.map((trace) => loadedIds(trace).size)),
    allocations: median(samples(boots, "allocations")),
    memory: median(samples(boots, "memory")),
  };
}

export function samples(boots: Boots, measure: keyof Cost): number[] {
  return boots.map((trace) => totalCost(trace)[measure]);
}

function isRepeatable(pair: BootPair): boolean {
  const isQuick = (trace: Trace): boolean => totalCost(trace).time < LONGEST_REPEATED_MILLISECONDS;
  return hasFinished(pair) && isQuick(pair.base[0]) && isQuick(pair.head[0]);
}

function hasFinished({ base, head }: BootPair): boolean {
  return [...base, ...head].every(({ outcome, ruby }) => outcome === "finished" && ruby !== undefined);
}
