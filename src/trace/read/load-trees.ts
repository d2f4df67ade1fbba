import { append } from "../../collections.ts";
import type { Location } from "../../graph/require-graph.ts";
import { traceTooLarge, type JournalRecord } from "./journal.ts";
import type { NodeIds } from "./node-ids.ts";
import { isInRepository, responsibleLine, sumCosts, type Cost, type Trace, type TracedLoad } from "../trace.ts";

export const MAX_LOADS = 200_000;
export const MAX_DEPTH = 500;
const MAX_CYCLES = 1000;
const NOTHING: Cost = { time: 0, allocations: 0, memory: 0 };

type Of<Type> = JournalRecord & { type: Type };

interface OpenLoad {
  load: TracedLoad;
  parent?: OpenLoad;
  depth: number;
  /** Shared by the loads of one process. A load that never ended is measured up to the process's last reading. */
  process: { reading: Cost; runs: Map<string, TracedLoad[]> };
  start: Cost;
  end?: Cost;
}

/** Builds the trees of a trace, one record at a time. */
export class LoadTrees {
  private readonly branches: OpenLoad[] = [];
  private readonly byKey = new Map<string, OpenLoad>();
  private readonly processes = new Map<string, OpenLoad["process"]>();
  private readonly cycles = new Map<string, Location[]>();
  private readonly alreadyLoaded = new Map<string, Trace["alreadyLoaded"][number]>();

  constructor(private readonly ids: NodeIds) {}

  /** The interpreter's own start-up counts towards a process's objects and memory. */
  startProcess({ key, path, reading }: Of<"process">): void {
    this.processes.delete(pidOf(key));
    this.add(key, this.newLoad(path, "main"), { ...NOTHING, time: reading.time }).process.reading = reading;
  }

  start({ key, parent: parentKey, kind, path, by, via, reading }: Of<"start">): void {
    const parent = this.byKey.get(parentKey);
    if (!parent) return;
    if (parent.depth >= MAX_DEPTH) throw traceTooLarge(`nests more than ${MAX_DEPTH} loads in one another`);

    const load = this.newLoad(path, kind);
    if (by) load.by = this.ids.locate(by);
    const innermost = via ? this.ids.locate(via) : responsibleLine(parent.load);
    if (innermost && isInRepository(innermost.file) && !responsibleLine(load)) load.via = innermost;
    parent.load.children.push(load);
    this.add(key, load, reading, parent);
  }

  end({ type, key, reading }: Of<"end" | "abort">): void {
    const branch = this.byKey.get(key);
    if (!branch || branch.end) return;
    branch.end = branch.process.reading = reading;
    if (type === "abort") branch.load.unfinished = true;
  }

  requireAgain({ parent, path, by: line }: Of<"again">): void {
    const running = this.byKey.get(parent);
    if (!running || this.alreadyLoaded.size >= MAX_LOADS) return;
    const by = this.ids.locate(line);
    const repeat = { id: this.ids.of(path).id, by, during: running.load.id };
    if (isInRepository(by.file)) this.alreadyLoaded.set(JSON.stringify(repeat), repeat);

    const hops = [by];
    let branch = running;
    for (; branch.parent && branch.load.path !== path; branch = branch.parent) {
      hops.push(branch.load.by ?? { file: branch.parent.load.id, line: 1 });
    }
    if (branch.parent && this.cycles.size < MAX_CYCLES) this.cycles.set(JSON.stringify(hops), hops.reverse());
  }

  finish(): Pick<Trace, "processes" | "cycles" | "ranTwice" | "alreadyLoaded"> {
    // A child starts after its parent, so in reverse its costs are known first.
    for (const branch of this.branches.toReversed()) computeCosts(branch);
    const runs = [...new Set(this.branches.map(({ process }) => process))].flatMap(({ runs }) => [...runs.values()]);
    const ranTwice = runs.flatMap(([first, ...later]) =>
      first && later.length > 0 ? [{ id: first.id, by: [first, ...later].flatMap((load) => load.by ?? []) }] : [],
    );
    return {
      processes: this.branches.filter((branch) => !branch.parent).map((branch) => branch.load),
      cycles: [...this.cycles.values()],
      ranTwice,
      alreadyLoaded: [...this.alreadyLoaded.values()],
    };
  }

  private newLoad(path: string, kind: TracedLoad["kind"]): TracedLoad {
    const { id, gem } = this.ids.of(path);
    return { id, path, kind, ...(gem && { gem }), files: 1, own: NOTHING, total: NOTHING, children: [] };
  }

  private add(key: string, load: TracedLoad, start: Cost, parent?: OpenLoad): OpenLoad {
    if (this.branches.length >= MAX_LOADS) throw traceTooLarge(`holds more than ${MAX_LOADS} loads`);
    const process = this.processes.get(pidOf(key)) ?? { reading: start, runs: new Map<string, TracedLoad[]>() };
    this.processes.set(pidOf(key), process);
    process.reading = start;
    // Bundler evaluates a Gemfile and a gemspec as often as it likes, so evaluated source is not counted.
    if (load.kind !== "eval") append(process.runs, load.path, load);

    const branch = { load, parent, depth: (parent?.depth ?? 0) + 1, process, start };
    this.branches.push(branch);
    this.byKey.set(key, branch);
    return branch;
  }
}

function computeCosts({ load, parent, process, start, end }: OpenLoad): void {
  // A process that calls `exec` also records no end, but that is normal, so it is not marked.
  if (!end && parent) load.unfinished = true;
  load.total = minus(end ?? process.reading, start);
  load.own = minus(load.total, sumCosts(load.children.map((child) => child.total)));
  load.files = load.children.reduce((files, child) => files + child.files, 1);
}

function minus(whole: Cost, part: Cost): Cost {
  const rest = (measure: keyof Cost): number => Math.max(0, whole[measure] - part[measure]);
  return { time: Math.round(rest("time") * 1000) / 1000, allocations: rest("allocations"), memory: rest("memory") };
}

function pidOf(key: string): string {
  return key.replace(/\..*/s, "");
}
