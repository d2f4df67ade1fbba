import { spawnSync } from "node:child_process";
import { append } from "../../../src/collections.ts";
import { median } from "../../../src/trace/noise.ts";

export interface Trial {
  command: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Puts back the state that each round starts from. It is not timed. */
  reset?: () => void;
  /** The output of a successful run, so that a run that stops early is not counted as fast. */
  prints: RegExp;
}

export interface Measurement {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

const GNU_TIME = process.platform === "darwin" ? "gtime" : "time";
const LONG_RUN_SECONDS = 30;

/** The median time of each trial. The trials take turns, so that a busy minute on the machine affects all equally. */
export function measureInTurn(trials: ReadonlyMap<string, Trial>, rounds: number): Map<string, Measurement> {
  const samples = new Map<string, Measurement[]>();
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    for (const [name, trial] of trials) {
      const isLong = samples.get(name)?.some(({ seconds }) => seconds > LONG_RUN_SECONDS);
      if (!isLong) append(samples, name, measure(trial));
    }
  }
  const medianOf = (runs: Measurement[]): Measurement => ({
    seconds: median(runs.map((run) => run.seconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
  });
  return new Map([...samples].map(([name, runs]) => [name, medianOf(runs)]));
}

export function measure({ command, cwd, env, reset, prints }: Trial): Measurement {
  reset?.();
  const start = performance.now();
  const options = { cwd, env, encoding: "utf8", maxBuffer: Infinity } as const;
  const { error, status, stdout, stderr } = spawnSync(GNU_TIME, ["--format=\n%U %S %M", ...command], options);
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`The benchmark needs GNU time, as \`${GNU_TIME}\`.`, { cause: error });
  // Status 1 is how each of these tools reports findings.
  if ((status !== 0 && status !== 1) || !prints.test(stdout)) {
    throw new Error(`${command.join(" ")} did not print ${prints}:\n${stdout.slice(-2000)}\n${stderr.slice(-2000)}`);
  }
  const [user = NaN, system = NaN, kilobytes = NaN] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024 };
}
