import type { Side } from "../../compare/sides.ts";
import { joinPath } from "../../project/paths.ts";
import { UserError } from "../../user-error.ts";
import type { Copy } from "../copy/copy-revision.ts";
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
  /** Untracked files and folders to copy from the checkout into each revision. */
  copy?: readonly string[];
  /** Features to replace with empty files. */
  stub?: readonly string[];
  /** `NAME` to pass a variable on, or `NAME=value` to set one. */
  env?: readonly string[];
  /** The time limit of one boot, in seconds. */
  timeout?: number;
  /** What the command inherits on the host. Default: this process's environment. */
  hostEnv?: NodeJS.ProcessEnv;
  /** Called as each step starts. The text quotes nothing from the repository, so it needs no escaping. */
  progress?: (step: string) => void;
}

/** What the user types to set each option, for messages: a flag of the CLI, or an input of the action. */
export type OptionNames = Record<"copy" | "env" | "network" | "setup" | "image", string>;

export interface ContainerOptions {
  /** Default: the first of `ENGINES` that answers. */
  engine?: EngineName;
  /** Default: `ruby:` and the project's version. */
  image?: string;
  /** The network that the setup and the boots join. By default the setup gets the engine's own, and a boot none. */
  network?: string;
  /** Where installed gems are kept between runs. */
  cacheDir?: string;
}

/** Runs a shell command under the probe, in the project's folder. */
export type Boot = (command: string) => Promise<Trace>;

/** Runs the setup in a revision's copy, which can then be booted. */
export type Runner = (copy: Copy) => Promise<Boot>;

export function defaultSetup({ revision, config }: Side): string | undefined {
  const hasGemfile = ["Gemfile", "gems.rb"].some((name) => revision.files.has(joinPath(config.directory, name)));
  return hasGemfile ? "bundle install" : undefined;
}

/** The name and value of `NAME=value`. A bare `NAME` has the value that it has in this process. */
export function variableOf(setting: string): [name: string, value: string | undefined] {
  const [name = "", ...value] = setting.split("=");
  return [name, value.length > 0 ? value.join("=") : process.env[name]];
}

export class SetupFailed extends UserError {
  constructor(setup: string, exit: Exit) {
    super(`The setup command \`${setup}\` failed (${describeExit(exit).replaceAll("`", "'")}).`);
  }
}
