import { execFile } from "node:child_process";
import fs from "node:fs";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "@jest/globals";
import { mergeShares } from "../../src/github/merge-shares.ts";
import { savedReportSchema } from "../../src/github/report-schema.ts";
import { lockfile } from "../gems/support.ts";
import { CLI } from "../support/cli.ts";
import { type GemSource, serveGems } from "../support/gem-source.ts";
import { type Files, pullRequest, scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const GEMS = {
  "pooler-1.0.0/lib/pooler.rb": "",
  "pooler-1.1.0/lib/pooler.rb": 'require "pooler/pool"\nrequire "pooler/queue"\nrequire "ipaddr"\nrequire "timers"\n',
  "pooler-1.1.0/lib/pooler/pool.rb": 'require "rbconfig"\nrequire "monitor"\nrequire "thread"\n',
  "pooler-1.1.0/lib/pooler/queue.rb": "",
  "timers-4.0.0/lib/timers.rb": "",
  "inker-2.0.0/lib/inker.rb": 'require "inker/page"\n',
  "inker-2.0.0/lib/inker/page.rb": "",
  "logger-9.0.0/lib/logger.rb": "",
  "csv-9.0.0/lib/csv.rb": "",
};

describeWith("ruby")("diff --read-gems download", () => {
  let source: GemSource;
  beforeAll(async () => void (source = await serveGems(GEMS)));

  const app = (main: string, ...rows: string[]) => ({
    ".require-diff.yml": 'entries: [main.rb]\nseverity:\n  dead-require: "off"\n',
    Gemfile: "",
    "main.rb": main,
    ...lockfile(source.url, ...rows),
  });
  const update = (): [Files, Files] => [
    app('require "pooler"\n', "pooler (1.0.0)"),
    app('require "inker"\nrequire "pooler"\n', "inker (2.0.0)", "other (1.0)", "pooler (1.1.0)", "timers (4.0.0)"),
  ];

  /** `wrap` turns the command line into the one that is run. */
  async function diff([base, head]: [Files, Files], format = "text", wrap = (command: string[]) => command) {
    const { dir } = pullRequest(base, head);
    const flags = ["--base", "HEAD^", "--read-gems", "download", "--no-cache", "--format", format];
    const [program, ...args] = wrap([process.execPath, CLI, "diff", ...flags]);
    const env = { PATH: process.env.PATH, HOME: scratchFolder() };
    return promisify(execFile)(program, args, { cwd: dir, env, maxBuffer: 2 ** 26 });
  }

  test("prints the manual's example, and one note on the gem that the source lacks", async () => {
    const example = /```text\n([^`]*)```/.exec(fs.readFileSync("docs/gems.md", "utf8"))![1];
    const { stdout, stderr } = await diff(update());
    expect(stderr).toBe("");
    expect(stdout.replace(new URL(source.url).host, "SOURCE")).toBe(`${example}
Notes
  1 gem was not read, so what it loads is not known: \`other 1.0\` could not be downloaded: SOURCE answered 404.

require-diff: 2 more gems load, 1 gem changes version (+5 files)
`);
  });

  test("shows a wider require as the gem's growth, and not as one file in and one file out", async () => {
    const { stdout } = await diff([app('require "inker/page"\n', "inker (2.0.0)"), { "main.rb": 'require "inker"\n' }]);
    expect(stdout).toBe(`Gems of main.rb
  main.rb:1 require "inker"
    inker: 2.0.0, 1 → 2 files

require-diff: 1 more gem file loads
`);
  });

  test.each([
    ["a version that cannot be read", (text: string) => text.replace("1.0.0", "0.9.0")],
    ["merge conflict markers", (text: string) => `<<<<<<< ours\n${text}`],
  ])("%s in another bundle's lockfile changes nothing in this one", async (_, spoil) => {
    const base = {
      ...app('require "pooler"\n', "pooler (1.0.0)"),
      ".require-diff.yml": "entries: [main.rb, tools/run.rb]\n",
    };
    const other = (text: string) => ({ "tools/Gemfile": "", "tools/Gemfile.lock": text, "tools/run.rb": "" });
    const locked = lockfile(source.url, "pooler (1.0.0)")["Gemfile.lock"];
    const { stdout } = await diff([{ ...base, ...other(spoil(locked)) }, other(locked)], "json");
    expect(JSON.parse(stdout)).toMatchObject({ entries: [], notes: [expect.any(String)] });
  });

  test("does not call a library new when it only moves into the bundle", async () => {
    const { stdout } = await diff([app('require "logger"\n'), lockfile(source.url, "logger (9.0.0)")]);
    expect(stdout).toContain("logger: Ruby's own copy → 9.0.0\n");
  });

  test.each([
    ["3.3", "csv: Ruby's own copy → 9.0.0"],
    ["3.4", "csv: 9.0.0, 1 file, newly loaded"],
  ])("knows whether Bundler on Ruby %s can load a library that the bundle lacks", async (ruby, row) => {
    const base = { ...app('begin\n  require "csv"\nrescue LoadError\nend\n'), ".ruby-version": ruby };
    expect((await diff([base, lockfile(source.url, "csv (9.0.0)")])).stdout).toContain(row);
  });

  test("a saved report and merged shares keep every field of a gem", async () => {
    const [base, head] = update();
    const withLogger = app(
      'require "inker"\nrequire "pooler"\nrequire "logger"\n',
      "inker (2.0.0)",
      "logger (9.0.0)",
      "pooler (1.1.0)",
      "timers (4.0.0)",
    );
    const { stdout } = await diff(
      [
        { ...base, "main.rb": 'require "pooler"\nrequire "logger"\n' },
        { ...head, ...withLogger },
      ],
      "json",
    );
    const report = JSON.parse(stdout);
    const fields = new Set(report.entries[0].gems.flatMap(Object.keys));
    expect([...fields]).toEqual(
      expect.arrayContaining(["cause", "requiredBy", "lockedAt", "features", "replacesLibrary"]),
    );

    const share = (index: number, entries: unknown) =>
      savedReportSchema.parse({ ...report, entries, github: { share: { index, total: 2 }, headLines: [] } });
    expect(mergeShares([share(1, []), share(2, report.entries)]).entries).toEqual(report.entries);
  });

  test("the page lists the changed gems, and contacts no source that the pull request adds", async () => {
    const added = await serveGems({ "timers-4.0.0/lib/timers.rb": "" });
    const [base, head] = update();
    const text =
      `${head["Gemfile.lock"]}`.replace("    timers (4.0.0)\n", "") +
      lockfile(added.url, "timers (4.0.0)")["Gemfile.lock"];
    const { stdout } = await diff([base, { ...head, "Gemfile.lock": text }], "html");
    expect(stdout).toContain("1.0.0 → 1.1.0, 1 → 3 files");
    expect(added.requests).toEqual([]);
  });

  test("counts the downloads in a terminal, and clears the line", async () => {
    const inTerminal = (command: string[]) => [
      "ruby",
      "-rpty",
      "-e",
      "PTY.spawn(*ARGV) { |out, _| print(out.readpartial(4096)) while true rescue nil }",
      "--",
      ...command,
    ];
    const { stdout } = await diff(update(), "text", inTerminal);
    expect(stdout).toContain("Downloading gems… 4 of 5\r\x1b[K");
  });
});
