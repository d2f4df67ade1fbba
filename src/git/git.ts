import {
  spawn,
  spawnSync,
  type ChildProcessWithoutNullStreams,
  type SpawnOptionsWithoutStdio,
} from "node:child_process";
import path from "node:path";
import { UserError } from "../user-error.ts";

export interface GitOptions {
  input?: string | Buffer;
  env?: NodeJS.ProcessEnv;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/** Overrides the user's settings that would start a program, write a file or change what git prints. */
const SETTINGS = [
  "core.fsmonitor=",
  "core.ignoreStat=false",
  "core.quotepath=false",
  "core.splitIndex=false",
  "gc.auto=0",
  "maintenance.auto=false",
].flatMap((setting) => ["-c", setting]);

const ENVIRONMENT = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", GIT_DIFF_OPTS: undefined, LC_ALL: "C" };

/** Runs git in one folder, with no shell. */
export class Git {
  constructor(
    readonly directory: string,
    /** Variables for every git process that this starts. */
    private readonly env: NodeJS.ProcessEnv = {},
  ) {}

  start(args: readonly string[], env: NodeJS.ProcessEnv = {}): ChildProcessWithoutNullStreams {
    const child = spawn("git", this.argumentsFor(args), this.spawnOptions(env));
    // A git that stops reading has failed, which its exit status shows.
    child.stdin.on("error", () => undefined);
    return child;
  }

  /** Runs a command that may fail. */
  attempt(args: readonly string[], { input, env }: GitOptions = {}): Promise<GitResult> {
    return new Promise((resolve, reject) => {
      const child = this.start(args, env);
      const stdout: Buffer[] = [];
      const stderr: Buffer[] = [];
      child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
      child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
      child.on("error", (error) => {
        reject(cannotStart(error));
      });
      child.on("close", (status) => {
        resolve({ ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
      });
      child.stdin.end(input);
    });
  }

  /** A command's output. A failure is a `UserError` that quotes git. */
  async run(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const { ok, stdout, stderr } = await this.attempt(args, options);
    if (!ok) throw new UserError(`git ${args[0] ?? ""} failed: ${complaintIn(stderr)}`);
    return stdout;
  }

  /** Like `run`, but blocks. Undefined if the output is longer than `maxBytes`. */
  runSync(args: readonly string[], maxBytes: number): Buffer | undefined {
    const options = { ...this.spawnOptions(), maxBuffer: maxBytes };
    const { error, status, stdout, stderr } = spawnSync("git", this.argumentsFor(args), options);
    if (error && "code" in error && error.code === "ENOBUFS") return undefined;
    if (error) throw cannotStart(error);
    if (status !== 0) throw new UserError(`git ${args[0] ?? ""} failed: ${complaintIn(stderr.toString())}`);
    return stdout;
  }

  /** The output as text, without its last newline. */
  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.run(args, options)).toString().replace(/\n$/, "");
  }

  /** The records of a command that was given `-z`. */
  async records(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.run(args, options)).toString().split("\0").slice(0, -1);
  }

  private argumentsFor(args: readonly string[]): string[] {
    return ["-C", this.directory, ...SETTINGS, ...args];
  }

  private spawnOptions(env: NodeJS.ProcessEnv = {}): SpawnOptionsWithoutStdio {
    // A hook in a linked work tree gets GIT_DIR alone, with which git would take any subfolder for the root.
    const GIT_DIR = process.env.GIT_WORK_TREE === undefined ? undefined : process.env.GIT_DIR;
    return {
      // Windows looks for a program in the current folder first, where a pull request could put its own git.exe.
      cwd: path.dirname(process.execPath),
      env: { ...process.env, ...ENVIRONMENT, GIT_DIR, ...this.env, ...env },
      windowsHide: true,
    };
  }
}

/** The one line of git's standard error that names the cause. */
export function complaintIn(stderr: string): string {
  const line = /^(?:fatal|error): (.+)/m.exec(stderr)?.[1] ?? /.+/.exec(stderr)?.[0] ?? "it gave no reason";
  return line.trim().replace(/\.$/, "");
}

export function cannotStart(error: Error): UserError {
  return new UserError(`Could not run git (${error.message}). Install git and put it on the PATH.`);
}
