import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const pending = new Set<() => void>();

/** Runs `cleanUp` when `work` ends, or earlier if this process gets a signal to stop, as it does in a cancelled job. */
export async function withCleanup<T>(cleanUp: () => void, work: () => Promise<T>): Promise<T> {
  if (pending.size === 0) listen("on");
  pending.add(cleanUp);
  try {
    return await work();
  } finally {
    cleanUp();
    pending.delete(cleanUp);
    if (pending.size === 0) listen("off");
  }
}

export function withScratchFolder<T>(work: (folder: string) => Promise<T>, parent = temporaryFolder()): Promise<T> {
  const folder = realpathSync.native(mkdtempSync(path.join(parent, "require-diff-")));
  return withCleanup(
    () => removeFolder(folder),
    () => work(folder),
  );
}

export function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // The traced program may have left folders that even their owner cannot enter.
    spawnSync("chmod", ["-R", "u+rwX", folder]);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** With Docker in Docker on a GitHub runner, the engine can mount RUNNER_TEMP but has a /tmp of its own. */
export function temporaryFolder(): string {
  const { RUNNER_TEMP = "" } = process.env;
  return RUNNER_TEMP === "" ? os.tmpdir() : RUNNER_TEMP;
}

function listen(change: "on" | "off"): void {
  process[change]("exit", cleanUpAll);
  for (const signal of SIGNALS) process[change](signal, endBy);
}

function endBy(signal: NodeJS.Signals): void {
  process.exit(128 + os.constants.signals[signal]);
}

/** The newest first: a container has to go before the folder that it writes to. */
function cleanUpAll(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
}
