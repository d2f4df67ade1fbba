import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  UserError
} from "./shared-user-error.js";

// src/trace/run-process.ts
import { spawn, spawnSync as spawnSync2 } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";

// src/trace/cleanup.ts
import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var pending = /* @__PURE__ */ new Set();
async function withCleanup(cleanUp, work) {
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
function withScratchFolder(work, parent = os.tmpdir()) {
  const folder = realpathSync.native(mkdtempSync(path.join(parent, "require-diff-")));
  return withCleanup(
    () => removeFolder(folder),
    () => work(folder)
  );
}
function removeFolder(folder) {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    spawnSync("chmod", ["-R", "u+rwX", folder]);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
function listen(change) {
  process[change]("exit", cleanUpAll);
  for (const signal of SIGNALS) process[change](signal, endBy);
}
function endBy(signal) {
  process.exit(128 + os.constants.signals[signal]);
}
function cleanUpAll() {
  for (const cleanUp of [...pending].reverse()) cleanUp();
}

// src/trace/run-process.ts
var KEPT_OUTPUT = 16 * 2 ** 10;
var QUOTED_OUTPUT = 400;
var DRAIN_MILLISECONDS = 200;
var HAS_PROCESS_GROUPS = process.platform !== "win32";
function runProcess(file, args, seconds, options = {}) {
  const child = spawn(file, args, { ...options, stdio: ["ignore", "pipe", "pipe"], detached: HAS_PROCESS_GROUPS });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => output = (output + text).slice(-KEPT_OUTPUT));
  }
  let stopped = false;
  const timer = setTimeout(() => {
    stopped = true;
    killAll(child);
  }, seconds * 1e3);
  const ended = new Promise((resolve) => {
    child.on("exit", (code, signal) => resolve(code ?? signal ?? 1));
    child.on("error", (error) => resolve(error.code ?? error.message));
  });
  const drained = once(child, "close").catch(() => void 0);
  return withCleanup(
    () => killAll(child),
    async () => {
      const status = await ended;
      clearTimeout(timer);
      await Promise.race([drained, sleep(DRAIN_MILLISECONDS, void 0, { ref: false })]);
      child.stdout.destroy();
      child.stderr.destroy();
      return { status, stopped, output };
    }
  );
}
function describeExit({ status, stopped, output }) {
  const ending = typeof status === "number" ? `exit status ${status}` : `ended by ${status}`;
  const text = stripVTControlCharacters(output).trim().replace(/\s+/g, " ");
  const tail = text.length > QUOTED_OUTPUT ? `\u2026${text.slice(-QUOTED_OUTPUT)}` : text;
  return (stopped ? "stopped at the time limit" : ending) + (tail && `: ${tail}`);
}
function shellWord(word, platform = process.platform) {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
function killAll({ pid, exitCode }) {
  if (pid === void 0) return;
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-pid, "SIGKILL");
    else if (exitCode === null) spawnSync2("taskkill", ["/pid", String(pid), "/t", "/f"]);
  } catch {
  }
}

// src/trace/runner.ts
var ENGINES = ["docker", "podman"];
var DEFAULT_TIMEOUT = 120;
var LONGEST_TIMEOUT = 6 * 60 * 60;
var SETUP_SECONDS = 30 * 60;
var SetupFailed = class extends UserError {
  constructor(setup, exit) {
    super(`The setup command \`${setup}\` failed (${describeExit(exit).replaceAll("`", "'")}).`);
  }
};

export {
  withCleanup,
  withScratchFolder,
  removeFolder,
  runProcess,
  describeExit,
  shellWord,
  ENGINES,
  DEFAULT_TIMEOUT,
  LONGEST_TIMEOUT,
  SETUP_SECONDS,
  SetupFailed
};
