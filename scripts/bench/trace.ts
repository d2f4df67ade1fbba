// Tries the trace on a new Rails application: is it complete, does it blame the right line, and what does it cost?
// Usage: npm run bench:trace [-- ROUNDS]. It installs Rails into a temporary folder, and so needs the network once.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Report } from "../../src/compare/report.ts";
import { withScratchFolder } from "../../src/trace/run/cleanup.ts";
import { bootOnHost } from "../../src/trace/run/host.ts";
import { median } from "../../src/trace/noise.ts";
import { ProbeFolder } from "../../src/trace/run/probe-folder.ts";
import { shellWord } from "../../src/trace/run/run-process.ts";
import { eachLoad } from "../../src/trace/trace.ts";
import { APP, commit, createRailsApp, ENV, GEMFILE, PDF_GEMS, run } from "./rails-app.ts";

const ROUNDS = Number(process.argv[2] ?? 21);
const BOOT = 'require "./config/environment"; Rails.application.eager_load!';
const BUILD = path.join(APP, "../build");

createRailsApp();
execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", BUILD]);
await checkCompleteness();
await measureOverhead();
checkBlame("A gem in the Gemfile", { Gemfile: GEMFILE + PDF_GEMS }, 'gem "prawn"');
checkBlame(
  "A require in a new initializer",
  {
    Gemfile: GEMFILE + PDF_GEMS.replace('"prawn"', '"prawn", require: false'),
    "config/initializers/pdf.rb": '# Invoices.\nrequire "prawn"\n',
  },
  'require "prawn"',
);

async function checkCompleteness(): Promise<void> {
  const listing = `before = $LOADED_FEATURES.dup; ${BOOT}; puts $LOADED_FEATURES - before`;
  run("ruby", ["-e", BOOT]);
  const features = run("ruby", ["-e", listing]).trim().split("\n");
  const initializers = fs.readdirSync(path.join(APP, "config/initializers"));
  // Zeitwerk lists the folders that it turned into modules as features too.
  const expected = [...features, ...initializers.map((name) => path.join(APP, "config/initializers", name))]
    .filter((file) => !fs.statSync(file).isDirectory())
    .map((file) => fs.realpathSync(file));

  const trace = await bootOnHost(APP, "", { hostEnv: ENV })(`ruby -e ${shellWord(BOOT)}`);
  const traced = new Set(Array.from(eachLoad(trace.processes), (load) => load.path));
  deepStrictEqual(
    expected.filter((file) => !traced.has(file)),
    [],
  );
  const [files, initializerCount] = [expected.length - initializers.length, initializers.length];
  console.log(`The trace holds all ${files} features of an untraced boot, and all ${initializerCount} initializers.`);
}

function checkBlame(title: string, files: Record<string, string>, line: string): void {
  commit(files);
  const flags = ["--base", "HEAD~", "--format", "json", "--trace", "bin/rails runner 1"];
  const [change] = (JSON.parse(run(process.execPath, [path.join(BUILD, "cli.js"), "diff", ...flags])) as Report).traces;
  const causes = change?.addedBy ?? [];
  deepStrictEqual([change?.note, causes.map(({ code }) => code)], [undefined, [line]]);
  for (const { at, nodes } of causes) {
    console.log(`${title}: ${nodes.length} files, all blamed on ${at?.file}:${at?.line}.`);
  }
  run("git", ["reset", "--quiet", "--hard", "HEAD~"]);
}

/** The three take turns, and each round gives its own ratios, so that a busy moment spoils one round at most. */
async function measureOverhead(): Promise<void> {
  const rounds: Record<"plain" | "traced" | "bumbler", Timing>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await withScratchFolder((folder) => {
      const probe = new ProbeFolder(folder, { folder, root: APP });
      const bumbler = 'require "./config/boot"; require "bumbler/go";';
      rounds.push({ plain: time([], ""), traced: time([probe.option], ""), bumbler: time([], bumbler) });
      return Promise.resolve();
    });
  }
  const ratios = (tool: "traced" | "bumbler"): Record<string, string> => {
    const ratio = (clock: keyof Timing): string =>
      median(rounds.map((round) => round[tool][clock] / round.plain[clock])).toFixed(3);
    return { "wall time": ratio("wall"), "CPU time": ratio("cpu") };
  };
  const plain = Math.round(median(rounds.map((round) => round.plain.wall)));
  console.log(`Against an untraced boot of ${plain} ms, as medians of ${ROUNDS} rounds:`);
  console.table({ "require-diff": ratios("traced"), Bumbler: ratios("bumbler") });
}

interface Timing {
  wall: number;
  cpu: number;
}

function time(options: string[], prelude: string): Timing {
  const script = `${prelude} ${BOOT}; puts "", Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID)`;
  const start = performance.now();
  const output = execFileSync("ruby", [...options, "-e", script], { cwd: APP, env: ENV, encoding: "utf8" });
  return { wall: performance.now() - start, cpu: Number(output.trim().split("\n").at(-1)) };
}
