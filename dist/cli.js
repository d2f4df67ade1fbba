#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  Command,
  CommanderError,
  Option,
  collect,
  depthOption,
  directoryOption,
  formatOption,
  outputOption,
  projectCommand,
  readGemsOption,
  refOption,
  refuseTraceFlags,
  withTraceFlags
} from "./chunks/commander.shared.js";
import {
  toJson,
  wantsColour,
  warn,
  writeOutput
} from "./chunks/commands-output.shared.js";
import "./chunks/compare-gem-reader.shared.js";
import {
  UserError
} from "./chunks/user-error.shared.js";
import {
  assetPath
} from "./chunks/assets.shared.js";
import {
  count,
  manualPage
} from "./chunks/render-wording.shared.js";
import "./chunks/render-escape.shared.js";
import "./chunks/project-paths.shared.js";
import "./chunks/esbuild-helpers.shared.js";

// src/compare/verdict.ts
function failingFindings({ findings }, failOn = "error") {
  if (failOn === "never") return [];
  return findings.filter(
    ({ severity, status, accepted }) => status !== "fixed" && accepted === void 0 && (severity === "error" || severity === failOn)
  );
}
function fails(report, failOn = "error") {
  return failingFindings(report, failOn).length > 0;
}

// src/commands/manual.ts
import { existsSync, readFileSync } from "node:fs";
function installedManual() {
  return existsSync(assetPath("../docs/findings")) ? assetPath("../docs") : void 0;
}
function manualPages(kinds) {
  const manual = installedManual();
  if (manual === void 0) return {};
  const read = (kind) => readFileSync(manualPage(manual, kind), "utf8").replace(/\[([^\]]+)\]\([\w./-]+\.md(#[\w-]+)?\)/g, "$1");
  return Object.fromEntries(Array.from(new Set(kinds), (kind) => [kind, read(kind)]));
}

// src/commands/print-report.ts
var RENDERERS = {
  text: async (report, options) => (await import("./chunks/render-text.js")).renderText(report, { colour: wantsColour(options), manual: installedManual() }),
  markdown: async (report) => (await import("./chunks/render-markdown.js")).renderMarkdown(report),
  json: toJson,
  sarif: async (report) => (await import("./chunks/render-sarif.js")).renderSarif(report, manualPages(report.findings.map(({ kind }) => kind))),
  html: async (report, options) => (await import("./chunks/commands-report-page.js")).reportPage(report, options)
};
var REPORT_FORMATS = Object.keys(RENDERERS);
async function printReport(report, options) {
  writeOutput(await RENDERERS[options.format](report, options), options);
  if (fails(report)) process.exitCode = 1;
}

// src/commands/check.ts
var HELP = `
Examples:
  require-diff check                  the working tree
  require-diff check --fix            delete dead requires and add missing ones
  require-diff check --standalone     can each file be required on its own?
  require-diff check --format sarif --output require-diff.sarif

Exits 1 if any error is left. Warnings fail nothing, unless "severity" in
.require-diff.yml makes them errors.`;
function checkCommand() {
  return projectCommand("check").addOption(readGemsOption()).summary("list every finding in one revision").description("Lists every finding in one revision, however old it is.").addOption(refOption()).addOption(new Option("--fix", "delete dead and duplicate requires, and add missing ones").conflicts("ref")).addOption(formatOption(REPORT_FORMATS)).addOption(outputOption()).addHelpText("after", HELP).action(async (options) => printReport(await (options.fix ? fixed : checked)(options), options));
}
async function checked(options) {
  const { reviewOptions, withRepository } = await import("./chunks/commands-project.js");
  const { reviewTree } = await import("./chunks/compare-review.js");
  return withRepository(options, async (repository) => {
    const { report } = await reviewTree(repository, options.ref, reviewOptions(repository, options));
    return report;
  });
}
async function fixed(options) {
  const { withWorkspace } = await import("./chunks/commands-project.js");
  const { fixAll } = await import("./chunks/commands-fix-fix-all.js");
  return withWorkspace(options, fixAll);
}

// src/commands/diff.ts
var HELP2 = `
Examples:
  require-diff diff                             this branch, with uncommitted edits
  require-diff diff --base HEAD                 uncommitted edits alone
  require-diff diff --base v1.2.0 --head v1.3.0 two releases
  require-diff diff --format markdown           the pull request's comment
  require-diff diff --trace "ruby app.rb"       with what really loads

Exits 1 if the change adds an error. Findings that the base already had are left out.`;
function diffCommand() {
  return withTraceFlags(projectCommand("diff").addOption(readGemsOption())).summary("show what a change loads, breaks and fixes").description("Compares two revisions: what each entry now loads, and the findings that are new or fixed.").option("--base <ref>", "the commit to compare with (default: the merge base with the default branch)").option("--head <ref>", "the commit to check (default: the working tree)").option("--trace <command>", "also run this at both revisions, and compare what it loads (repeatable)", collect).addOption(formatOption(REPORT_FORMATS)).addOption(outputOption()).addHelpText("after", HELP2).allowExcessArguments().action(runDiff);
}
async function runDiff(options, { args: [stray] }) {
  if (stray !== void 0) {
    throw new UserError(
      `Unexpected argument "${stray}". Name commits with --base and --head, and quote a traced command.`
    );
  }
  if (!options.trace) refuseTraceFlags(options);
  const { reviewOptions, withRepository } = await import("./chunks/commands-project.js");
  const { reviewChange } = await import("./chunks/compare-review.js");
  await withRepository(options, async (repository) => {
    const review = await reviewChange(repository, options, reviewOptions(repository, options));
    const { changes } = review;
    const report = options.trace ? await (await import("./chunks/commands-trace-add-traces.js")).addTraces(repository, review, options.trace, options) : review.report;
    if (options.base === void 0 && changes.touched.size + changes.gone.size === 0) {
      report.notes.push("No file differs from the default branch. Name another `--base`, or run `require-diff check`.");
    }
    await printReport(report, options);
  });
}

// src/commands/graph.ts
var RENDERERS2 = {
  text: async (view, _, colour) => (await import("./chunks/render-graph-tree.js")).renderGraphText(view, { colour }),
  markdown: async (view) => (await import("./chunks/render-graph-tree.js")).renderGraphMarkdown(view),
  json: async (view) => toJson((await import("./chunks/render-graph-json.js")).graphJson(view)),
  dot: async (view) => (await import("./chunks/render-graph-diagram.js")).renderDot(view),
  mermaid: async (view) => (await import("./chunks/render-graph-diagram.js")).renderMermaid(view),
  html: async (view, graph) => (await import("./chunks/render-html-graph.js")).renderGraphHtml(graph, view)
};
var HELP3 = `
Examples:
  require-diff graph                              every entry, in load order
  require-diff graph --entry lib/shop.rb --depth 1
  require-diff graph --gems                       which gems, and from where
  require-diff graph --format dot | dot -Tsvg > graph.svg
  require-diff graph --format html --output graph.html`;
function graphCommand() {
  return projectCommand("graph", { hasFindings: false }).addOption(readGemsOption()).summary("show what each entry loads").description("Shows what each entry loads, in order, and how many files each require adds.").addOption(refOption()).addOption(depthOption()).option("--gems", "show only the gems, with the top-level ones marked").addOption(new Option("--unfold-gems", "show the files inside gems too").conflicts("gems")).addOption(formatOption(Object.keys(RENDERERS2))).addOption(outputOption()).addHelpText("after", HELP3).action(runGraph);
}
async function runGraph(options) {
  const { withGraph } = await import("./chunks/commands-with-graph.js");
  const { viewOf } = await import("./chunks/explore-graph-view.js");
  await withGraph(options, async (graph) => {
    const view = viewOf(graph, { depth: options.depth, gems: options.gems, unfoldGems: options.unfoldGems });
    writeOutput(await RENDERERS2[options.format](view, graph, wantsColour(options)), options);
  });
}

// src/commands/init.ts
var HELP4 = `
Writes .github/workflows/require-diff.yml and .require-diff.yml. A file that
exists is left as it is. The configuration shows what was detected, and
changes nothing until you edit it.`;
function initCommand() {
  return new Command("init").summary("write a workflow and a configuration").description("Sets a repository up to be checked on every pull request.").addOption(directoryOption()).addHelpText("after", HELP4).action(async (options) => {
    const { withWorkspace } = await import("./chunks/commands-project.js");
    const { setUp } = await import("./chunks/commands-init-set-up.js");
    await withWorkspace({ ...options, cache: false }, setUp);
  });
}

// src/commands/inline.ts
import { chmodSync, existsSync as existsSync2, realpathSync, statSync } from "node:fs";
import path from "node:path";
var HELP5 = `
Examples:
  require-diff inline exe/shop --output shop
  require-diff inline exe/shop --output shop --include "lib/shop/plugins/**"
  require-diff inline lib/shop.rb --ref v1.0.0 --wrap V1 --output shop_v1.rb

The standard library and gems stay ordinary requires. Lines that could not be
followed are listed on standard error.`;
function inlineCommand() {
  return projectCommand("inline", { hasFindings: false }).summary("write an entry and its files as one script").description("Writes one Ruby script that holds an entry and every file that it can load.").argument("<entry>", "the file to run").addOption(refOption()).addOption(outputOption()).option("--include <glob>", "pack these files too, Ruby or not (repeatable)", collect).option("--wrap <module>", "put top-level constants and methods inside this module").addHelpText("after", HELP5).action(runInline);
}
async function runInline(typed, options) {
  const { withGraph } = await import("./chunks/commands-with-graph.js");
  const { repositoryPath } = await import("./chunks/commands-project.js");
  const { checkModuleName, gather, includeMatcher } = await import("./chunks/inline-pack.js");
  const { writeScript } = await import("./chunks/inline-script.js");
  if (options.wrap !== void 0) checkModuleName(options.wrap);
  const { include = [], wrap } = options;
  const tests = ({ config }) => includeMatcher(config, include);
  await withGraph({ ...options, entry: [typed, ...options.entry ?? []], tests }, async (graph, project) => {
    const entry = repositoryPath(project.repository, typed);
    const packing = await gather(graph, project, entry, { include, wrap });
    const { directory = ".", output = "-" } = options;
    const target = output === "-" ? void 0 : path.resolve(directory, output);
    if (target !== void 0) refuseToOverwrite(target, packing, project);
    writeOutput(await writeScript(packing.pack), options);
    if (target !== void 0) makeExecutable(target);
    summarise(packing);
  });
}
function refuseToOverwrite(target, { pack }, { repository }) {
  const file = existsSync2(target) ? repository.pathOf(realpathSync.native(target)) : void 0;
  if (file === void 0 || !pack.files.has(file)) return;
  throw new UserError(`${file} is one of the files to pack, and would be lost. Choose another --output.`);
}
function makeExecutable(file) {
  const stats = statSync(file);
  if (stats.isFile()) chmodSync(file, stats.mode | (stats.mode & 292) >> 2);
}
function summarise({ pack, omissions, outside }) {
  const gems = outside.filter((id) => id.startsWith("gem:")).map((id) => id.slice("gem:".length));
  warn(`Packed ${count(pack.files.size, "file")}.`);
  if (gems.length > 0) warn(`Left as ordinary requires, with the standard library: ${gems.join(", ")}.`);
  for (const { file, line, message } of omissions)
    warn(`Not packed: ${file}${line === void 0 ? "" : `:${line}`}: ${message}`);
  if (omissions.length > 0) warn("If those lines load Ruby files of this repository, add them with --include GLOB.");
}

// src/commands/run-program.ts
import { debuglog } from "node:util";
var COULD_NOT_RUN = 2;
async function runProgram(program2) {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error) => {
      if (error.code !== "EPIPE") abort(error);
    });
  }
  process.on("uncaughtException", abort);
  for (const command of [program2, ...program2.commands]) {
    const help = `require-diff ${command === program2 ? "" : `${command.name()} `}--help`;
    command.exitOverride().configureOutput({
      outputError: (message) => {
        warn(`${message.replace(/^error: |\.?\s*$/g, "").replaceAll("\n", " ")}. See ${help}.`);
      }
    });
  }
  try {
    await program2.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) explain(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  }
}
function abort(error) {
  explain(error);
  process.exit(COULD_NOT_RUN);
}
function explain(error) {
  debuglog("require-diff")("%O", error);
  if (error instanceof UserError) warn(error.message);
  else if (error instanceof Error && "syscall" in error) warn(`A system call failed:  ${error.message}.`);
  else warn(`${String(error)}. This is a bug; please report it with the output under NODE_DEBUG=require-diff.`);
}

// src/commands/trace.ts
var HELP6 = `
Examples:
  require-diff trace -- ruby -Ilib -e 'require "shop"'
  require-diff trace --gems -- bin/rails runner 1
  require-diff trace --depth 1 -- ruby app.rb     only the top-level requires
  require-diff trace --engine docker -- bin/rails runner 1
  require-diff trace --standalone                 require each file in its own process
  require-diff trace --standalone -- bundle exec ruby

This runs the project's code, on this machine unless --image or --engine is given.
Exits 1 if the command fails, or with --standalone if a file does.`;
function traceCommand() {
  return withTraceFlags(projectCommand("trace")).summary("run a command and show what it loads").description("Runs a command and shows every file that it loads, with what each costs.").usage("[options] -- <command...>").argument("[command...]", "what to run; with --standalone, how to start Ruby").addOption(new Option("--ref <ref>", "run in a copy of this commit (default: the working tree)")).addOption(depthOption().conflicts("gems")).option("--gems", "show each gem, with what its own files cost").addOption(formatOption(["text", "json", "html"])).addOption(outputOption()).addHelpText("after", HELP6).action(async (words, options) => {
    const { traceOne, traceStandalone } = await import("./chunks/commands-trace-run.js");
    await (options.standalone ? traceStandalone : traceOne)(words, options);
  });
}

// src/commands/uses.ts
import path2 from "node:path";
var HELP7 = `
Examples:
  require-diff uses lib/shop/order.rb
  require-diff uses shop/order --format json`;
function usesCommand() {
  return projectCommand("uses", { hasFindings: false }).addOption(readGemsOption()).summary("list the files whose definitions a file refers to").description("Lists the files whose definitions a file refers to directly, however they come to be loaded.").argument("<file>", "a path, or a feature on the load path").addOption(refOption()).addOption(formatOption(["text", "json"])).addOption(outputOption()).addHelpText("after", HELP7).action(runUses);
}
async function runUses(file, options) {
  const { withGraph } = await import("./chunks/commands-with-graph.js");
  const { repositoryPath } = await import("./chunks/commands-project.js");
  const { mayBeNamed } = await import("./chunks/explore-names.js");
  const { usageOf } = await import("./chunks/explore-uses.js");
  const { renderUsesText, usesJson } = await import("./chunks/render-graph-uses.js");
  const usage = await withGraph(
    { ...options, tests: () => mayBeNamed(file) },
    (graph, { repository, config }) => usageOf(graph, config, path2.isAbsolute(file) ? repositoryPath(repository, file) : file)
  );
  const colour = wantsColour(options);
  writeOutput(options.format === "json" ? toJson(usesJson(usage)) : renderUsesText(usage, { colour }), options);
}

// src/commands/why.ts
import path3 from "node:path";
var HELP8 = `
Examples:
  require-diff why lib/shop/pdf.rb     a file
  require-diff why net/http            a feature
  require-diff why activesupport       a gem
  require-diff why Shop::Invoice --all a constant, by every chain

An eager line runs while its file loads, a conditional one may, and a lazy
one runs later or never. Exits 1 if no entry can load the target.`;
function whyCommand() {
  return projectCommand("why", { hasFindings: false }).addOption(readGemsOption()).summary("show the chain that loads something").description("Shows the shortest chain from each entry to a file, feature, gem or constant.").argument("<target>", "a file, feature, gem or constant").addOption(refOption()).option("--all", "show every chain, the shortest first").option("--unfold-gems", "show every line inside a gem").addOption(formatOption(["text", "json"])).addOption(outputOption()).addHelpText("after", HELP8).action(runWhy);
}
async function runWhy(target, options) {
  const { withGraph } = await import("./chunks/commands-with-graph.js");
  const { repositoryPath } = await import("./chunks/commands-project.js");
  const { mayBeNamed } = await import("./chunks/explore-names.js");
  const { explain: explain2 } = await import("./chunks/explore-why.js");
  const { renderWhyText } = await import("./chunks/render-graph-why.js");
  const explanation = await withGraph(
    { ...options, tests: () => mayBeNamed(target) },
    (graph, { repository, config }) => explain2(graph, config, path3.isAbsolute(target) ? repositoryPath(repository, target) : target, options)
  );
  const style = { colour: wantsColour(options), unfoldGems: options.unfoldGems };
  writeOutput(options.format === "json" ? toJson(explanation) : renderWhyText(explanation, style), options);
  if (explanation.entries.length === 0) process.exitCode = 1;
}

// src/cli.ts
var HELP9 = `
Start with:
  require-diff diff     what your branch and your uncommitted edits change
  require-diff check    everything that is wrong today
  require-diff init     the same on every pull request

It reads git, needs no Ruby and no configuration, and runs none of your code
unless you ask for a trace. Rules go in .require-diff.yml.

Exit status: 0 nothing fails, 1 an error was found, 2 it could not run.`;
var program = new Command("require-diff").description("Shows what a change does to a Ruby project's require graph.").version("1.1.0").addHelpText("after", HELP9).addCommand(diffCommand()).addCommand(checkCommand()).addCommand(graphCommand()).addCommand(whyCommand()).addCommand(usesCommand()).addCommand(traceCommand()).addCommand(inlineCommand()).addCommand(initCommand());
await runProgram(program);
