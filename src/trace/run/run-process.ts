import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { withCleanup } from "./cleanup.ts";

export interface Exit {
  /** The exit status, or the name of the signal or system error that ended it. */
  status: number | string;
  /** It was still running at the time limit. */
  stopped: boolean;
  /** The end of what it wrote to both streams. Untrusted. */
  output: string;
}

const KEPT_OUTPUT = 16 * 2 ** 10;
const QUOTED_OUTPUT = 400;
const DRAIN_MILLISECONDS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/**
 * Runs a program until it ends or `seconds` have passed, and then kills every process that it started. Its output is
 * never printed.
 */
export function runProcess(file: string, args: string[], seconds: number, options: SpawnOptions = {}): Promise<Exit> {
  const child = spawn(file, args, { ...options, stdio: ["ignore", "pipe", "pipe"], detached: HAS_PROCESS_GROUPS });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
  }
  let stopped = false;
  const timer = setTimeout(() => {
    stopped = true;
    killAll(child);
  }, seconds * 1000);
  const ended = new Promise<Exit["status"]>((resolve) => {
    child.on("exit", (code, signal) => resolve(code ?? signal ?? 1));
    child.on("error", (error: NodeJS.ErrnoException) => resolve(error.code ?? error.message));
  });
  const drained = once(child, "close").catch(() => undefined);

  return withCleanup(
    () => killAll(child),
    async () => {
      const status = await ended;
      clearTimeout(timer);
      // A daemon that it started can keep the pipes open forever.
      await Promise.race([drained, sleep(DRAIN_MILLISECONDS, undefined, { ref: false })]);
      child.stdout.destroy();
      child.stderr.destroy();
      return { status, stopped, output };
    },
  );
}

export function describeExit({ status, stopped, output }: Exit): string {
  const ending = typeof status === "number" ? `exit status ${status}` : `ended by ${status}`;
  const text = stripVTControlCharacters(output).trim().replace(/\s+/g, " ");
  const tail = text.length > QUOTED_OUTPUT ? `…${text.slice(-QUOTED_OUTPUT)}` : text;
  return (stopped ? "stopped at the time limit" : ending) + (tail && `: ${tail}`);
}

/** Quotes a word for `sh`, or for `cmd.exe`. */
export function shellWord(word: string, platform: NodeJS.Platform = process.platform): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function killAll({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-pid, "SIGKILL");
    else if (exitCode === null) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  } catch {
    // The group has no process left.
  }
}
