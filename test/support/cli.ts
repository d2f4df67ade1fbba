import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import path from "node:path";

export const CLI = path.join(process.env.TEST_DIST!, "cli.js");

/** Runs the built CLI as a process in `dir`. */
export function runCli(dir: string, args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd: dir,
    env: process.env,
    maxBuffer: 2 ** 30,
    ...options,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}
