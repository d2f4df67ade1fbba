import { expect, it } from "@jest/globals";
import type { Report } from "../../src/compare/report.ts";
import { hasNews, isNotable } from "../../src/compare/worth-a-comment.ts";
import { renderMarkdown } from "../../src/render/markdown.ts";
import { renderText } from "../../src/render/text.ts";
import { runCli } from "../support/cli.ts";
import { pullRequest, type Files } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { folderWith } from "./support/boot.ts";

const BOOT = "ruby boot.rb";

/** Installed gems, which are outside the repository, where the static graph cannot see. */
const GEM_HOME = folderWith({
  "specifications/pdf-1.2.0.gemspec": 'Gem::Specification.new("pdf", "1.2.0") { |spec| spec.add_dependency "fonts" }\n',
  "gems/pdf-1.2.0/lib/pdf.rb":
    'require "fonts"\nrequire "pdf/page"\nHOOKS << -> { require "pdf/late" } if defined?(HOOKS)\n',
  "gems/pdf-1.2.0/lib/pdf/page.rb": "PAGES = Array.new(50_000) { Object.new }\n",
  "gems/pdf-1.2.0/lib/pdf/late.rb": "nil\n",
  "specifications/fonts-0.3.gemspec": 'Gem::Specification.new("fonts", "0.3")\n',
  "gems/fonts-0.3/lib/fonts.rb": "nil\n",
  "specifications/ink-1.0.gemspec": 'Gem::Specification.new("ink", "1.0")\n',
  "gems/ink-1.0/lib/ink.rb": 'require "ink/old"\ndef paint = nil\n',
  "gems/ink-1.0/lib/ink/old.rb": "nil\n",
  "specifications/ink-1.1.gemspec": 'Gem::Specification.new("ink", "1.1")\n',
  "gems/ink-1.1/lib/ink.rb": 'require "ink/renamed"\n',
  "gems/ink-1.1/lib/ink/renamed.rb": "nil\n",
  "specifications/ink-2.0.gemspec": 'Gem::Specification.new("ink", "2.0") { |spec| spec.add_dependency "fonts" }\n',
  "gems/ink-2.0/lib/ink.rb": 'require "ink/new"\nrequire "fonts"\ndef paint = raise(IOError)\n',
  "gems/ink-2.0/lib/ink/new.rb": 'require "weakref"\n',
  "specifications/frame-2.0.gemspec": 'Gem::Specification.new("frame", "2.0")\n',
  "gems/frame-2.0/lib/frame.rb":
    'HOOKS = []\ndef start = (Dir["init/*.rb"].each { |file| load file }; HOOKS.each(&:call))\n',
});

/** No static analysis can know what this loads. */
const hidden = (feature: string) => `require "${[...feature].reverse().join("")}".unpack1("a*").reverse\n`;

const locked = (...specs: string[]) => ({
  "Gemfile.lock": `GEM\n  specs:\n${specs.map((spec) => `    ${spec}\n`).join("")}\nPLATFORMS\n  ruby\n\nDEPENDENCIES\n  ink\n`,
});
const INK_1 = { Gemfile: 'gem "ink"\n', ...locked("ink (1.0)") };
const INK_2 = locked("fonts (0.3)", "ink (2.0)", "  fonts");

function traced(base: Files, head: Files, ...flags: string[]) {
  const { dir } = pullRequest(base, head);
  const args = ["diff", "--base", "HEAD~", "--format", "json", "--trace", BOOT, ...flags];
  const { status, stdout, stderr } = runCli(dir, args, { env: { ...process.env, GEM_HOME } });
  expect(stderr).toBe("");
  const report: Report = JSON.parse(stdout);
  return {
    status,
    report,
    trace: report.traces[0]!,
    errors: report.findings.filter(({ severity }) => severity === "error"),
  };
}

describeWith("ruby")("what diff --trace reports", () => {
  it("blames the line for a gem's files and costs, once, with the evidence of each row", () => {
    const { report, trace } = traced(
      { "boot.rb": "nil\n" },
      {
        "boot.rb": `require "pdf"\n${hidden("./plugin")}require "tsort" if ENV["SORT"]\n`,
        "plugin.rb": "nil\n",
      },
    );
    expect(trace).toMatchObject({ command: BOOT, status: "compared", removed: [] });
    expect(trace.addedBy).toMatchObject([
      {
        at: { file: "boot.rb", line: 1 },
        code: 'require "pdf"',
        evidence: "both",
        nodes: ["gem:pdf", "gem:fonts", "gem:pdf/page"],
        gems: [
          { name: "pdf", version: "1.2.0" },
          { name: "fonts", version: "0.3" },
        ],
      },
      { at: { file: "boot.rb", line: 2 }, evidence: "trace", nodes: ["plugin.rb"] },
    ]);
    expect(Math.floor(trace.addedBy[0]!.allocations / 10_000)).toBe(5);

    const [markdown, text] = [renderMarkdown(report), renderText(report)];
    const rows = markdown.split("\n").filter((line) => line.startsWith("| `boot.rb"));
    expect(rows).toEqual([
      expect.stringMatching(
        /boot\.rb:1.*\| 3 \| `pdf 1\.2\.0`, `fonts 0\.3` \| \+5\d,\d+ objects.* \| trace and static \|$/,
      ),
      expect.stringMatching(/boot\.rb:2.* \| trace \|$/),
      expect.stringMatching(/boot\.rb:3.*tsort/),
    ]);
    expect(text).toMatch(/boot\.rb:1 require "pdf" \(3 files, \+5\d,\d+ objects.*; trace and static\)/);
    expect(text).toMatch(/\(static only\)\n {2}boot\.rb:3 require "tsort"/);
  });

  it("names each standard library as it is required", () => {
    const { report } = traced({ "boot.rb": "nil\n" }, { "boot.rb": 'require "io/console"\n' });
    expect(renderMarkdown(report)).toContain("| 1 | `io/console` |");
  });

  it("counts in the headline the files that the tables list, each once", () => {
    const maybe = (feature: string) => `require "${feature}" if ENV["NEVER"]\n`;
    const { report } = traced(
      { "boot.rb": "nil\n", "a.rb": maybe("./b"), "b.rb": "nil\n", "c.rb": 'require "./d"\n', "d.rb": "nil\n" },
      { "boot.rb": `require "./a"\n${maybe("./c")}${hidden("./d")}` },
    );
    const markdown = renderMarkdown(report);
    expect(report.entries[0]!.added).toEqual(["a.rb", "b.rb", "c.rb", "d.rb"]);
    expect(markdown).toMatch(/^### .*3 more files load/);
    expect(markdown.match(/(?<=^\| `boot\.rb.*\| )\d+(?= \|)/gm)).toEqual(["1", "1", "1"]);
  });

  it("tells what no longer loads, by the base's line, and passes over a rename", () => {
    const body = "class Order\n  def total = 1\nend\n";
    const { trace } = traced(
      { "boot.rb": 'require "./old"\n\nrequire "fonts"\n', "old.rb": body },
      { "boot.rb": 'require "./new"\n', "old.rb": null, "new.rb": body },
    );
    expect(trace).toMatchObject({
      added: [],
      removed: ["gem:fonts"],
      removedBy: [{ at: { file: "boot.rb", line: 3 } }],
    });
  });

  it("blames the line of an initializer, which a framework loads, for all of a new gem", () => {
    const { trace } = traced(
      { "boot.rb": 'require "frame"\nstart\n' },
      { "init/pdf.rb": '# Invoices.\nrequire "pdf"\n' },
    );
    expect(trace.addedBy).toMatchObject([
      {
        at: { file: "init/pdf.rb", line: 2 },
        nodes: ["init/pdf.rb", "gem:pdf", "gem:fonts", "gem:pdf/page", "gem:pdf/late"],
      },
    ]);
  });

  it("blames the Gemfile's line for what Bundler requires", () => {
    const { trace } = traced(
      { "boot.rb": 'require "bundler"\nBundler.require\nstart\n', Gemfile: 'gem "frame"\n' },
      { Gemfile: 'gem "frame"\n\ngem "pdf"\n' },
    );
    expect(trace.addedBy).toMatchObject([{ at: { file: "Gemfile", line: 3 }, code: 'gem "pdf"' }]);
    expect(trace.added).toEqual(["gem:pdf", "gem:fonts", "gem:pdf/page", "gem:pdf/late"]);
  });

  it("blames the lockfile's line for what an updated gem brings and drops, and shows both versions", () => {
    const { trace, report } = traced({ ...INK_1, "boot.rb": 'require "bundler/setup"\nrequire "ink"\n' }, INK_2);
    expect(trace.addedBy).toMatchObject([{ at: { file: "Gemfile.lock", line: 4 }, code: "ink (2.0)" }]);
    expect(trace.added).toEqual(expect.arrayContaining(["gem:ink/new", "stdlib:weakref", "gem:fonts"]));
    expect(trace.removedBy).toMatchObject([{ at: { file: "Gemfile.lock", line: 3 }, nodes: ["gem:ink/old"] }]);
    expect(renderMarkdown(report).match(/^\| `Gemfile\.lock.*`ink 1\.0 → 2\.0`/gm)).toHaveLength(2);
    expect(report.entries[0]!.gems).toContainEqual(expect.objectContaining({ name: "ink" }));
    expect(renderMarkdown(report)).not.toContain("Gems of");
    expect(isNotable(report)).toBe(true);
  });

  it("earns no comment for an update that only swaps a few of the gem's files", () => {
    const base = { ...INK_1, "boot.rb": 'require "bundler/setup"\nrequire "ink"\n' };
    const { report, trace } = traced(base, locked("ink (1.1)"));
    expect([trace.added, hasNews(report), isNotable(report)]).toEqual([["gem:ink/renamed"], false, false]);
  });

  it("leaves out what only a first boot, or only some boots, load", () => {
    const counting = 'File.write("boots", ".", mode: "a")\nrequire "fonts" if File.size("boots") < 3\n';
    const { trace, report } = traced({ "boot.rb": "nil\n" }, { "boot.rb": counting });
    expect(trace.added).toEqual([]);
    expect(renderText(report)).toContain("The same files load.");
  });

  it("compares two servers as far as they got", () => {
    const { trace, status } = traced(
      { "boot.rb": "sleep\n" },
      { "boot.rb": 'require "fonts"\nsleep\n' },
      "--timeout",
      "3",
    );
    expect(trace).toMatchObject({
      status: "stopped",
      added: ["gem:fonts"],
      note: expect.stringContaining("time limit"),
    });
    expect(status).toBe(0);
  });

  it("refuses a tracing flag with nothing to trace", () => {
    const { status, stderr } = runCli(pullRequest({}, {}).dir, ["diff", "--image", "ruby"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Name the command with --trace")]);
  });
});

describeWith("ruby")("boot-failure", () => {
  const BASE = { "boot.rb": 'require "./a"\n', "a.rb": "nil\n" };

  it("carries the exception and the chain, and is placed on the added line", () => {
    const { status, errors } = traced({ ...BASE, "b.rb": 'raise IOError, "no"\n' }, { "a.rb": 'nil\nrequire "./b"\n' });
    expect(errors).toMatchObject([
      {
        kind: "boot-failure",
        file: "a.rb",
        line: 2,
        message: expect.stringMatching(/`ruby boot\.rb` .* IOError: no$/),
        chain: [
          { file: "boot.rb", line: 1 },
          { file: "a.rb", line: 2, added: true },
          { file: "b.rb", line: 1 },
        ],
      },
    ]);
    expect(status).toBe(1);
  });

  it("is reported once, and does not also count as a trace that was not compared", () => {
    const { report } = traced(BASE, { "a.rb": 'raise "broken"\n' });
    for (const text of [renderMarkdown(report), renderText(report)]) {
      expect(text.match(/RuntimeError: broken/g)).toHaveLength(1);
      expect(text).not.toContain("not compared");
    }
  });

  const BUNDLED = { ...INK_1, "boot.rb": 'require "bundler/setup"\nrequire "ink"\npaint\n' };
  const USES = { "boot.rb": 'require "./a"\nrequire "./z"\nTax\nWeakRef\n', "z.rb": "1\n" };
  const A = 'ONE = 1\nrequire "weakref"\nclass Tax\nend\n';
  const CHECKS_NAME = { "boot.rb": 'require "./a"\nrequire "./z"\nraise "expected file a.rb to be fine" if ONE > 1\n' };
  it.each<[string, Files, Files, string]>([
    ["an updated gem that raises", BUNDLED, INK_2, "Gemfile.lock:4"],
    ["a gem that is not installed", BUNDLED, { Gemfile: 'gem "ink"\ngem "fonts"\ngem "absent"\n' }, "Gemfile:3"],
    ["a deleted require", { ...USES, "a.rb": A }, { "a.rb": A.replace(/require.*\n/, ""), "z.rb": "2\n" }, "a.rb:2"],
    ["a renamed class", { ...USES, "a.rb": A }, { "a.rb": A.replace("Tax", "Vat"), "z.rb": "2\n" }, "a.rb:3"],
    [
      "a file that the message names",
      { ...USES, ...CHECKS_NAME, "a.rb": A },
      { "a.rb": `${A}ONE = 2\n`, "z.rb": "2\n" },
      "a.rb:5",
    ],
    ["the require of a deleted file", { ...USES, "a.rb": A }, { "z.rb": null, "a.rb": `${A}TWO = 2\n` }, "boot.rb:2"],
  ])("is placed on %s", (_, base, head, place) => {
    const failure = traced(base, head).errors.find(({ kind }) => kind === "boot-failure")!;
    expect(`${failure.file}:${failure.line}`).toBe(place);
  });

  it.each([
    ["hangs", { "a.rb": "sleep\n" }, ["--timeout", "3"], "time limit"],
    ["cannot be set up", { "a.rb": "exit 1\n" }, ["--setup", "ruby a.rb"], "The setup command `ruby a.rb` failed"],
    [
      "turns the finding off",
      { "a.rb": "exit 1\n", ".require-diff.yml": "severity: { boot-failure: off }" },
      [],
      "exit status 1",
    ],
  ])("is found where the head %s", (_, head, flags, message) => {
    expect(traced(BASE, head, ...flags).errors).toMatchObject([
      { kind: "boot-failure", message: expect.stringContaining(message) },
    ]);
  });

  it("is not found where the base fails too, and the static report stays whole", () => {
    const { status, report } = traced(
      { ...BASE, "boot.rb": 'require "./a"\nraise "old"\n' },
      { "a.rb": 'require "tsort"\nrequire "tsort"\nTSort\n' },
    );
    expect(report.traces).toMatchObject([
      { status: "not-compared", note: expect.stringMatching(/^Neither .*: RuntimeError: old$/) },
    ]);
    expect(report.findings).toMatchObject([{ kind: "duplicate-require" }]);
    expect(renderMarkdown(report)).toMatch(
      /^### .*1 trace not compared\n[^]*`ruby boot\.rb` was not compared\. Neither/,
    );
    expect(status).toBe(0);
  });
});

describeWith("ruby")("rules, in a trace", () => {
  const rules = (...lines: string[]) => ({
    ".require-diff.yml": `rules:\n${lines.map((rule) => `  - { ${rule} }\n`).join("")}`,
  });
  const APP = { "boot.rb": 'require "./web"\nrequire "./core"\n', "web.rb": "nil\n", "core.rb": "nil\n" };
  const NO_FONTS = "name: plain, from: core.rb, forbid: fonts";

  it("is broken from inside a gem, even where the change deletes the rule", () => {
    const { errors, status } = traced(
      { ...APP, ...rules(NO_FONTS) },
      { "core.rb": 'nil\nrequire "pdf"\n', ".require-diff.yml": null },
    );
    expect(errors).toMatchObject([
      { kind: "forbidden-dependency", rule: "plain", file: "core.rb", line: 2, target: "gem:fonts" },
    ]);
    expect(status).toBe(1);
  });

  it("is broken through a helper, by a computed require of a file that had loaded already", () => {
    const { errors } = traced(
      { ...APP, "core.rb": 'require "./helper"\n', "helper.rb": "nil\n", ...rules("layers: [web.rb, core.rb]") },
      { "helper.rb": hidden("./web") },
    );
    const chain = [{ file: "core.rb" }, { file: "helper.rb", added: true }];
    expect(errors).toMatchObject([{ file: "helper.rb", line: 1, target: "web.rb", chain }]);
  });

  it("is broken on the Gemfile's line by what Bundler requires", () => {
    const base = {
      "boot.rb": 'require "bundler"\nBundler.require\n',
      Gemfile: 'gem "frame"\n',
      ...rules("forbid: fonts"),
    };
    const { errors } = traced(base, { Gemfile: 'gem "frame"\ngem "pdf"\n' });
    expect(errors).toMatchObject([{ file: "Gemfile", line: 2, target: "gem:fonts", chain: [{ added: true }] }]);
  });

  it("reports once what both the graph and the trace find", () => {
    expect(traced({ ...APP, ...rules(NO_FONTS) }, { "core.rb": 'require "fonts"\n' }).errors).toHaveLength(1);
  });

  it("keeps a static finding that the trace does not meet", () => {
    const { errors, trace } = traced({ ...APP, ...rules(NO_FONTS) }, { "core.rb": 'def font = require("fonts")\n' });
    expect([errors.length, trace.added]).toEqual([1, []]);
  });

  it.each<[string, Files, Files]>([
    ["another file's load", rules(NO_FONTS), { "web.rb": 'require "pdf"\n' }],
    ["an old breach", { ...rules(NO_FONTS), "core.rb": 'require "pdf"\n' }, { "core.rb": '\nrequire "pdf"\n' }],
    [
      "an old breach that another load hid",
      { ...rules(NO_FONTS), "web.rb": 'require "fonts"\n', "core.rb": 'require "pdf"\n' },
      { "web.rb": "" },
    ],
    ["what an excused file loads", rules("forbid: fonts, except: { from: core.rb }"), { "core.rb": 'require "pdf"\n' }],
  ])("is not broken by %s", (_, base, head) => {
    const { errors, trace } = traced({ ...APP, ...base }, head);
    expect([errors, trace.status]).toEqual([[], "compared"]);
  });

  it("holds each budget, absolute or of growth", () => {
    const budgets = rules(
      "name: files, budget: { trace: true, files: 4 }",
      `name: objects, budget: { trace: ${BOOT}, growth: { allocations: 10% } }`,
      "name: memory, budget: { trace: true, growth: { memory: 10MB } }",
      "name: roomy, budget: { trace: true, files: 6, memory: 1GB, growth: { files: 3 } }",
      "name: misspelt, budget: { trace: ruby bot.rb, files: 1 }",
    );
    const { errors, report } = traced(
      { ...APP, ...budgets },
      { "core.rb": 'require "pdf"\nKEPT = "x" * 30_000_000\n' },
    );
    expect(errors.map(({ kind, rule, line }) => [kind, rule, line])).toEqual([
      ["budget-exceeded", "files", 2],
      ["budget-exceeded", "objects", 3],
      ["budget-exceeded", "memory", 4],
    ]);
    expect(errors[0]!.message).toContain("`ruby boot.rb` loads 6 files, up from 3 files, and its budget is 4 files");
    expect(report.notes).toEqual([expect.stringContaining("`trace: ruby bot.rb` matches no traced command")]);
  });

  it("does not fail a change that leaves an exceeded budget as it was", () => {
    const budget = rules("budget: { trace: true, files: 1, allocations: 10 }");
    expect(traced({ ...APP, ...budget }, { "core.rb": "# Nothing.\nnil\n" }).errors).toEqual([]);
  });
});
