import type { Side } from "../../compare/sides.ts";
import { joinPath } from "../../project/paths.ts";
import { UserError } from "../../user-error.ts";
import { describeExit, type Exit } from "./run-process.ts";
import type { Trace } from "../trace.ts";

export const ENGINES = ["docker", "podman"] as const;
export type EngineName = (typeof ENGINES)[number];

export const DEFAULT_TIMEOUT = 120;
export const LONGEST_TIMEOUT = 6 * 60 * 60;
export const SETUP_SECONDS = 30 * 60;

export interface RunOptions {
  /** Absent on the host. */
  container?: ContainerOptions;
  /** A shell command that prepares each revision. */
  setup?: string;
  /** Features to replace with empty files. */
  stub?: readonly string[];
  /** `NAME` to pass a variable on, or `NAME=value` to set one. */
  env?: readonly string[];
  /** The time limit of one boot, in seconds. */
  timeout?: number;
  /** What the command inherits on the host. Default: this process's environment. */
  hostEnv?: NodeJS.ProcessEnv;
  /** Is told what is under way. The text holds nothing of the repository's. */
  progress?: (step: string) => void;
}

export interface ContainerOptions {
  /** Default: the first of `ENGINES` that answers. */
  engine?: EngineName;
  /** Default: `ruby:` and the project's version. */
  image?: string;
  /** The network that a boot joins. Default: none. */
  network?: string;
  /** Where installed gems are kept between runs. */
  cacheDir?: string;
}

/** Runs a shell command under the probe, in the project's folder. */
export type Boot = (command: string) => Promise<Trace>;

/** Exports a revision to a folder of its own, and runs the setup there. */
export type Prepare = (side: Side) => Promise<Boot>;

export function defaultSetup({ revision, config }: Side): string | undefined {
  return revision.files.has(joinPath(config.directory, "Gemfile")) ? "bundle install" : undefined;
}

export class SetupFailed extends UserError {
  constructor(setup: string, exit: Exit) {
    super(`The setup command \`${setup}\` failed (${describeExit(exit).replaceAll("`", "'")}).`);
  }
}
