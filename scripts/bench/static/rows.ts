import fs from "node:fs";
import path from "node:path";
import { generatedGem } from "./generated-gem.ts";
import { commit, git } from "./git.ts";
import { measure, type Trial } from "./measure.ts";
import { installPackwerk, PACKWERK_ENV } from "./packwerk-app.ts";
import { SHAPES } from "./shapes.ts";
import type { Commit, Workloads } from "./workloads.ts";

export interface Row {
  about: string;
  trial: (workloads: Workloads) => Trial;
  /** The longest that it may take, as a multiple of the time of other rows. */
  time?: Record<string, number>;
  cpu?: Record<string, number>;
  maxMegabytes?: number;
}

const REQUIRE_COPS = "Lint/DuplicateRequire,Lint/RedundantRequireStatement,Lint/RequireRelativeSelfPath";
const NEARBY_COMMITS = 10;
/** Four times the input may cost this many times the CPU. */
const LINEAR = 6;

export const ROWS: Record<string, Row> = {
  node: { about: "`node -e 0`", trial: () => ({ command: [process.execPath, "-e", "0"], prints: /^$/ }) },
  parse: {
    about: "the bare parse",
    trial: (work) => ({
      command: [process.execPath, path.join(import.meta.dirname, "bare-parse.js"), work.rubyFiles()],
      prints: /^[1-9]\d* files/,
    }),
  },
  diff: { about: "`diff`, no cache", trial: (work) => work.diff(work.large()), time: { parse: 1 } },
  "diff-warm": {
    about: "`diff`, the cache of a nearby commit",
    trial: (work) => work.warmed(work.diff(work.large()), work.check(nearby(work.large()))),
    time: { parse: 0.55 },
  },
  check: { about: "`check`, no cache", trial: (work) => work.check(work.large()), time: { parse: 1, rubocop: 0.1 } },
  rubocop: {
    about: "RuboCop's three require cops, no cache",
    trial: rubocop,
  },
  app: { about: "`check` of a Rails application, no cache", trial: checkApplication, time: { packwerk: 0.2 } },
  "app-warm": {
    about: "the same, cached",
    trial: (work) => work.warmed(checkApplication(work), checkApplication(work)),
    time: { "packwerk-warm": 0.2 },
  },
  packwerk: {
    about: "`packwerk check`, no cache",
    trial: (work) => {
      const cache = path.join(work.application().folder, "tmp/cache/packwerk");
      return { ...packwerk(work), reset: () => fs.rmSync(cache, { recursive: true, force: true }) };
    },
  },
  "packwerk-warm": {
    about: "the same, cached",
    trial: (work) => {
      const trial = packwerk(work);
      measure(trial);
      return trial;
    },
  },
  gem: { about: "`diff` of a small gem, no cache", trial: (work) => work.diff(work.small()), time: { node: 8 } },
  nothing: {
    about: "`diff` of a change to no Ruby, no cache",
    trial: (work) => {
      const { folder, id } = work.large();
      return work.diff({ folder, id: commit(folder, { "NOTES.md": "A note.\n" }, id) });
    },
    time: { node: 4 },
  },
  boot: { about: "a Rails application's real boot", trial: (work) => work.boot(work.bumped()) },
  bump: {
    about: "`diff` of a change to its lockfile, reading gems, no cache",
    trial: (work) => work.diffWithGems(work.bumped()),
    time: { boot: 4 },
    maxMegabytes: 700,
  },
  "bump-warm": {
    about: "the same, cached",
    trial: (work) => work.warmed(work.diffWithGems(work.bumped()), work.diffWithGems(work.bumped())),
    time: { boot: 2 },
    maxMegabytes: 700,
  },
  "scale-quarter": { about: "`diff` of 12500 files", trial: (work) => work.diff(work.generated(generatedGem(12_500))) },
  scale: {
    about: "`diff` of 50000 files",
    trial: (work) => work.diff(work.huge()),
    cpu: { "scale-quarter": LINEAR },
    maxMegabytes: 1500,
  },
  "scale-warm": {
    about: "the same, cached",
    trial: (work) => work.warmed(work.diff(work.huge()), work.diff(work.huge())),
    time: { scale: 0.25 },
    maxMegabytes: 1500,
  },
  ...Object.fromEntries(
    Object.entries(SHAPES).flatMap(([name, shape]): [string, Row][] => {
      const rowOf = (size: number): Row => ({
        about: `\`diff\` of ${shape.about(size)}`,
        trial: (work) => work.diff(work.generated(shape.history(size))),
      });
      return [
        [`${name}-quarter`, rowOf(shape.size / 4)],
        [name, { ...rowOf(shape.size), cpu: { [`${name}-quarter`]: LINEAR } }],
      ];
    }),
  ),
};

function nearby({ folder, id }: Commit): Commit {
  const earlier = git(folder, ["rev-list", "--first-parent", `--max-count=${NEARBY_COMMITS}`, `${id}^`]).split("\n");
  return { folder, id: earlier.at(-1) ?? id };
}

function checkApplication(work: Workloads): Trial {
  return { ...work.check(work.application()), prints: /"forbidden-dependency"[^]*breach\.rb/ };
}

function packwerk(work: Workloads): Trial {
  const cwd = work.application().folder;
  installPackwerk(cwd);
  const command = ["bundle", "exec", "packwerk", "check"];
  return { cwd, env: PACKWERK_ENV, command, prints: /breach\.rb[^]*Dependency violation/ };
}

/** Its cache is emptied rather than turned off, since without one it runs on one core. */
function rubocop(work: Workloads): Trial {
  const cwd = work.rubyFiles();
  const cache = path.join(cwd, ".cache");
  fs.writeFileSync(path.join(cwd, ".rubocop.yml"), "AllCops: { TargetRubyVersion: 3.1, Exclude: [] }\n");
  return {
    cwd,
    command: ["rubocop", "--only", REQUIRE_COPS, "--parallel", "--cache-root", cache],
    reset: () => fs.rmSync(cache, { recursive: true, force: true }),
    prints: /\d+ files inspected/,
  };
}
