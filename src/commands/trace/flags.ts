import { InvalidArgumentError, Option, type Command } from "commander";
import { DEFAULT_TIMEOUT, ENGINES, LONGEST_TIMEOUT, type EngineName } from "../../trace/run/runner.ts";
import type { TraceOptions } from "../../trace/with-traces.ts";
import { UserError } from "../../user-error.ts";
import { collect } from "../options.ts";

export interface TraceFlags {
  image?: string;
  engine?: EngineName;
  setup?: string;
  copy?: string[];
  stub?: string[];
  env?: string[];
  network?: string;
  timeout?: number;
}

const FLAGS = ["image", "engine", "setup", "copy", "stub", "env", "network", "timeout"] as const;
const FLAG_NAMES = { copy: "--copy", env: "--env", network: "--network", setup: "--setup", image: "--image" };

/** Adds the flags that say where and how a command is traced. */
export function withTraceFlags(command: Command): Command {
  return command
    .optionsGroup("Tracing:")
    .option("--image <image>", "run in a container of this image, not on this machine")
    .addOption(new Option("--engine <engine>", "run in a container, by default of the project's Ruby").choices(ENGINES))
    .option("--setup <command>", "run this first (default in a container: bundle install)")
    .option("--copy <path>", "copy this untracked file or folder into each revision (repeatable)", collect)
    .option("--stub <feature>", "load an empty file in place of this feature (repeatable)", collect)
    .option("--env <name[=value]>", "pass on or set this variable (repeatable)", collect)
    .option("--network <name>", "the network for the container (default: none for the boot)")
    .option("--timeout <seconds>", `stop each boot after this long (default: ${DEFAULT_TIMEOUT})`, seconds)
    .optionsGroup("Options:");
}

export function runOptionsOf(flags: TraceFlags, cacheDir?: string): TraceOptions {
  const { image, engine, network, setup, copy, stub, env, timeout } = flags;
  const container = (image ?? engine) === undefined ? undefined : { image, engine, network, cacheDir };
  if (!container && network !== undefined)
    throw new UserError("--network is for a container. Add --engine or --image.");
  return { container, setup, copy, stub, env, timeout, optionNames: FLAG_NAMES };
}

export function refuseTraceFlags(flags: TraceFlags): void {
  const stray = FLAGS.find((name) => flags[name] !== undefined);
  if (stray) throw new UserError(`--${stray} only applies to a trace. Name the command with --trace.`);
}

function seconds(value: string): number {
  if (Number(value) > 0 && Number(value) <= LONGEST_TIMEOUT) return Number(value);
  throw new InvalidArgumentError(`Give a number of seconds, up to ${LONGEST_TIMEOUT}`);
}
