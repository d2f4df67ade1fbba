import type { Target } from "../config/target-matcher.ts";
import { isOutside, type Location, type NodeId } from "../graph/require-graph.ts";

/** What one run of a command loaded. `trace --format json` prints it as it is. */
export interface Trace {
  version: 1;
  command: string;
  /** The version of the Ruby that ran. Absent where no Ruby process started. */
  ruby?: string;
  /** `stopped`: it was still running at the time limit, and the trace goes as far as it got. */
  outcome: "finished" | "failed" | "stopped";
  failure?: BootFailure;
  /** One tree for each Ruby process, in the order in which they started. Forks stay in their parent's tree. */
  processes: TracedLoad[];
  /** Requires of a file that was still loading: one hop for each file in the cycle, the closing require last. */
  cycles: Location[][];
  /** Files that ran more than once in one process, with the lines that ran them. */
  ranTwice: { id: NodeId; by: Location[] }[];
  /** The repository's requires whose target was loaded or loading already. `during` is the file that was running. */
  alreadyLoaded: { id: NodeId; by: Location; during: NodeId }[];
}

export interface TracedLoad {
  id: NodeId;
  /** The real path, where the command ran. */
  path: string;
  /** `main` is the script of a process. Ruby fires an autoload by calling `require`. */
  kind: "main" | "require" | "require_relative" | "load" | "eval";
  gem?: Gem;
  /** The line that asked for it; `file` is a node's id. */
  by?: Location;
  /** The innermost line of the repository that was running then. Absent where that is `by`, or there was none. */
  via?: Location;
  /** It was interrupted by an exception or by the end of the process. */
  unfinished?: true;
  /** How many loads this tree holds, this one included. */
  files: number;
  /** `total` minus the children's totals, and never below zero. */
  own: Cost;
  total: Cost;
  /** In the order in which they started. */
  children: TracedLoad[];
}

export interface Gem {
  name: string;
  version?: string;
}

export interface Cost {
  /** Wall time in milliseconds. */
  time: number;
  /** Ruby objects. */
  allocations: number;
  /** Growth of the resident set, in bytes. */
  memory: number;
}

export interface BootFailure {
  /** The exception's class and message, or else the exit status and the end of the output. Untrusted. */
  message: string;
  /** The repository's lines that led there, the outermost first. */
  chain: Location[];
  /** The gems in the backtrace, the innermost first. */
  gems?: Gem[];
}

export const NO_RUBY = "The command started no Ruby process, or cleared `RUBYOPT` first. Trace one that runs Ruby.";

/** The trace of a boot that could not even start. */
export function failedTrace(command: string, message: string): Trace {
  const nothing = { processes: [], cycles: [], ranTwice: [], alreadyLoaded: [] };
  return { version: 1, command, outcome: "failed", failure: { message, chain: [] }, ...nothing };
}

/** Every load of the trees, parents before their children. */
export function* eachLoad(trees: readonly TracedLoad[]): Generator<TracedLoad> {
  const pending = trees.toReversed();
  for (let load = pending.pop(); load; load = pending.pop()) {
    yield load;
    for (const child of load.children.toReversed()) pending.push(child);
  }
}

/** The trees down to a depth. A load at that depth also gets the costs of everything below it. */
export function downTo(trees: readonly TracedLoad[], depth: number): TracedLoad[] {
  return trees.map((load) =>
    depth === 0 ? { ...load, own: load.total, children: [] } : { ...load, children: downTo(load.children, depth - 1) },
  );
}

export function sumCosts(costs: readonly Cost[]): Cost {
  const sum = (measure: keyof Cost): number => costs.reduce((total, cost) => total + cost[measure], 0);
  return { time: sum("time"), allocations: sum("allocations"), memory: sum("memory") };
}

/** The id of a script that is given on the command line, and so is not a file. */
export const INLINE_SCRIPT = "-e";

export function isInRepository(id: NodeId): boolean {
  return !isOutside(id) && id !== INLINE_SCRIPT;
}

/** The line of the repository that is responsible for a load. */
export function responsibleLine({ by, via }: TracedLoad): Location | undefined {
  return via ?? (by && isInRepository(by.file) ? by : undefined);
}

export function loadedIds({ processes }: Trace): Set<NodeId> {
  const ids = new Set(Array.from(eachLoad(processes), (load) => load.id));
  ids.delete(INLINE_SCRIPT);
  return ids;
}

/** Memory is that of the largest process, because commands such as `bundle exec` replace one process with the next. */
export function totalCost({ processes }: Trace): Cost {
  const totals = processes.map((process) => process.total);
  return { ...sumCosts(totals), memory: totals.reduce((most, { memory }) => Math.max(most, memory), 0) };
}

/** A load, as the rules match it. */
export function targetOf({ id, gem }: TracedLoad): Target {
  return { id, gem: gem?.name, feature: isInRepository(id) ? /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] : undefined };
}
