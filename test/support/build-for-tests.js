import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";

/** Builds into a scratch folder, so that tests run today's source and leave `dist` alone. */
export default function buildForTests() {
  const scratch = mkdtempSync(path.join(os.tmpdir(), "require-diff-tests-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  // On a GitHub runner, traces would put their scratch folders there, and not in the TMPDIR that a test watches.
  delete process.env.RUNNER_TEMP;
  process.env.TEST_SCRATCH = scratch;
  process.env.TEST_DIST = path.join(scratch, "dist");
  process.env.XDG_CACHE_HOME = path.join(scratch, "cache");
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", process.env.TEST_DIST], { stdio: "inherit" });
}
