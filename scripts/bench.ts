// Times whole processes, along with baselines and similar tools, in one run. See docs/performance.md.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Argument, Command } from "commander";
import { measureInTurn } from "./bench/static/measure.ts";
import { printResults } from "./bench/static/print.ts";
import { ROWS } from "./bench/static/rows.ts";
import { type Settings, Workloads } from "./bench/static/workloads.ts";

const program = new Command("npm run bench --")
  .addArgument(new Argument("[rows...]", "default: all").choices(Object.keys(ROWS)))
  .option("--repo <folder>", "a clone to measure, which may be bare (default: a generated repository)")
  .option("--head <ref>", "the commit of that clone to diff against its first parent", "HEAD")
  .option("--gem <folder>", "a clone of a small gem (default: a generated one of 30 files)")
  .option("--app <folder>", "a Rails application whose last commit changes its lockfile (default: a generated one)")
  .option("--files <count>", "the size of the generated repository and Rails application", Number, 2000)
  .option("--rounds <count>", "how often to run each row", Number, 5)
  .option("--dist <folder>", "a build to measure (default: a new one)")
  .parse();
const { rounds, dist, ...settings } = program.opts<Settings & { rounds: number; dist?: string }>();
const chosen = Object.entries(ROWS).filter(([name]) => program.args.length === 0 || program.args.includes(name));

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "require-diff-bench-")));
try {
  const build = path.resolve(dist ?? path.join(scratch, "dist"));
  if (!dist) execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", build], { stdio: "inherit" });
  const workloads = new Workloads(scratch, path.join(build, "cli.js"), settings);
  const trials = chosen.map(([name, { trial }]) => {
    console.error(`Preparing ${name}`);
    return [name, trial(workloads)] as const;
  });
  printResults(measureInTurn(new Map(trials), rounds));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
