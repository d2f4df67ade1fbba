// Runs `diff` on the sample pull request. It needs only Node and git. Usage: demo.js [FLAGS OF DIFF]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { commitSample } from "./sample.js";

const cli = path.join(import.meta.dirname, "../dist/cli.js");
const folder = mkdtempSync(path.join(os.tmpdir(), "require-diff-demo-"));
try {
  commitSample(folder);
  const args = ["diff", "-C", folder, "--base", "HEAD~", "--head", "HEAD", "--no-cache", ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, [cli, ...args], { stdio: "inherit" });
  // The sample breaks a rule on purpose, so the demo has worked when `diff` exits 1.
  process.exitCode = status === 1 ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
