import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  NO_RUBY,
  bootOnHost,
  copyRevision,
  downTo,
  eachLoad,
  gemsOf,
  loadedIds,
  setUpOnHost,
  totalCost,
  whatCopyLacks,
  withProgress,
  withRunner
} from "./trace-run.shared.js";
import "./git-disk-file.shared.js";
import {
  Git,
  withWorkspace
} from "./git.shared.js";
import "./compare-sides.shared.js";
import "./config-load-config.shared.js";
import "./git-tree.shared.js";
import "./compare-inert-change.shared.js";
import {
  openProject
} from "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import {
  pathMatcher
} from "./picomatch.shared.js";
import {
  SetupFailed,
  runOptionsOf,
  shellWord
} from "./commander.shared.js";
import {
  toJson,
  wantsColour,
  warn,
  writeOutput
} from "./commands-output.shared.js";
import "./compare-gem-reader.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import {
  paragraphs,
  place,
  require_picocolors,
  titled
} from "./picocolors.shared.js";
import "./graph-require-graph.shared.js";
import {
  gemLabel
} from "./render-trace-outline.shared.js";
import {
  amountOf
} from "./trace-amounts.shared.js";
import "./graph-ruby-values.shared.js";
import {
  count,
  numeral
} from "./render-wording.shared.js";
import {
  printable
} from "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/render/trace/standalone.ts
var import_picocolors2 = __toESM(require_picocolors(), 1);

// src/render/trace/tree.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var DEEPEST_INDENT = 40;
var HEADINGS = ["files", "objects", "memory", "time"];
var COLUMN_WIDTHS = [6, 11, 9, 9];
function renderTraceTree(trace, shown, { colour = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const lines = [];
  const write = (load, parent, stem, rails) => {
    lines.push(`${costCells(load.files, load.total)}  ${colours.dim(stem)}${describe(load, parent, colours)}`);
    const indent = rails.slice(0, DEEPEST_INDENT).join("");
    load.children.forEach((child, index) => {
      const [fork, rail] = index === load.children.length - 1 ? ["\u2514\u2500 ", "   "] : ["\u251C\u2500 ", "\u2502  "];
      write(child, load, indent + fork, [...rails, rail]);
    });
  };
  for (const process2 of shown) write(process2, void 0, "", []);
  return paragraphs([[colours.dim(cells(HEADINGS)), ...lines], ...closingLines(trace, colours)]);
}
function renderTraceGems(trace, { colour = false } = {}) {
  const colours = import_picocolors.default.createColors(colour);
  const gems = gemsOf(eachLoad(trace.processes)).sort((a, b) => b.files - a.files);
  const rows = gems.map((gem) => `${costCells(gem.files, gem.cost)}  ${printable(gemLabel(gem))}`);
  const table = rows.length > 0 ? [colours.dim(cells(HEADINGS)), ...rows] : ["No gem was loaded."];
  return paragraphs([table, ...closingLines(trace, colours)]);
}
function failureLines({ message, chain }, colours) {
  const hops = chain.map((hop, index) => colours.dim(`${index === 0 ? " " : "\u2192"} ${place(hop)}`));
  return [...message.split("\n").map(printable), ...hops];
}
function describe(load, parent, colours) {
  const { id, kind, via, gem, unfinished } = load;
  const by = via && via.file === parent?.id ? via : load.by;
  const remarks = [
    gem && gem.name !== parent?.gem?.name && printable(gemLabel(gem)),
    by && (by.file === parent?.id ? `line ${by.line}` : `from ${place(by)}`),
    (kind === "load" || kind === "eval") && kind,
    unfinished && "unfinished"
  ].filter(Boolean);
  return printable(id) + (remarks.length > 0 ? `  ${colours.dim(remarks.join(", "))}` : "");
}
function closingLines(trace, colours) {
  const { allocations, memory, time } = totalCost(trace);
  const totals = [amountOf("allocations", allocations), amountOf("memory", memory), amountOf("time", time)];
  const ruby = trace.ruby === void 0 ? "" : ` on Ruby ${trace.ruby}`;
  const stopped = trace.outcome === "stopped" ? ", until it was stopped at the time limit" : "";
  return [
    titled(
      colours.bold("Circular requires"),
      trace.cycles.map((hops) => [...hops.map(place), printable(hops[0]?.file ?? "")].join(" \u2192 "))
    ),
    titled(
      colours.bold("Ran more than once"),
      trace.ranTwice.map(({ id, by }) => `${printable(id)}, from ${by.map(place).join(", ")}`)
    ),
    trace.failure ? titled(colours.red("The command failed"), failureLines(trace.failure, colours)) : [],
    [
      colours.bold(
        `require-diff: ${count(loadedIds(trace).size, "file")} loaded${ruby}${stopped} \xB7 ${totals.join(" \xB7 ")}`
      )
    ]
  ];
}
function costCells(files, { allocations, memory, time }) {
  return cells([numeral(files), numeral(allocations), amountOf("memory", memory), amountOf("time", time)]);
}
function cells(texts) {
  return texts.map((text, index) => text.padStart(COLUMN_WIDTHS[index] ?? 0)).join(" ");
}

// src/render/trace/standalone.ts
function renderStandalone({ files, failures }, { colour = false } = {}) {
  const colours = import_picocolors2.default.createColors(colour);
  const verdict = failures.length === 0 ? "none fails" : `${numeral(failures.length)} ${failures.length === 1 ? "fails" : "fail"}`;
  return paragraphs([
    ...failures.map((failure) => titled(colours.bold(printable(failure.file)), failureLines(failure, colours))),
    [colours.bold(`require-diff: of ${count(files, "file")} required alone, ${verdict}`)]
  ]);
}

// src/trace/standalone.ts
import { availableParallelism } from "node:os";
import path from "node:path";
var HANGS = { message: "It was still loading at the time limit.", chain: [] };
async function libraryOf({ revision, config }, store) {
  const project = await openProject(revision, config, store);
  const fromHere = (name) => path.posix.relative(`/${config.directory}`, `/${name}`) || ".";
  const isConfigured = config.standalone.length > 0;
  const isStandalone = isConfigured ? pathMatcher(config, config.standalone) : (file) => project.featureOf(file) !== void 0;
  const files = [...project.layout.roles].filter(([file, role]) => role === "source" && project.isReported(file) && isStandalone(file)).map(([id]) => ({ id, path: fromHere(id) }));
  if (files.length === 0) {
    throw new UserError(
      isConfigured ? "No Ruby file matches `standalone` in the configuration. Correct its patterns." : "No Ruby file is on a load path. Name the folder with --load-path."
    );
  }
  return { loadPaths: project.loadPaths.map(fromHere), files };
}
async function requireEachAlone(boot, ruby, library, options) {
  const quote = (word) => shellWord(word, options.container ? "linux" : process.platform);
  const start = [ruby, ...library.loadPaths.map((folder) => quote(`-I${folder}`))].join(" ");
  const empty = await boot(`${start} -e 0`);
  if (empty.failure) throw new UserError(`\`${ruby}\` fails before it requires anything (${empty.failure.message}).`);
  if (empty.ruby === void 0) throw new UserError(NO_RUBY);
  const failures = /* @__PURE__ */ new Map();
  const waiting = library.files.toReversed();
  const work = async () => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      options.progress?.(`Requiring file ${library.files.length - waiting.length} of ${library.files.length}`);
      const { outcome, failure } = await boot(`${start} -e ${quote("require ARGV.shift")} ${quote(`./${file.path}`)}`);
      if (outcome !== "finished") failures.set(file.id, failure ?? HANGS);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return {
    version: 1,
    files: library.files.length,
    failures: library.files.flatMap(({ id }) => {
      const failure = failures.get(id);
      return failure ? [{ file: id, ...failure }] : [];
    })
  };
}

// src/commands/trace/with-boot.ts
import { realpathSync, statSync } from "node:fs";
import path2 from "node:path";
function withBoot(flags, use) {
  return withProgress(async (progress) => {
    progress("Preparing");
    const onHost = { ...runOptionsOf(flags), progress };
    if (flags.ref === void 0 && !onHost.container)
      return use(await bootInPlace(flags.directory ?? ".", onHost), onHost);
    return withWorkspace(flags, ({ repository, revision, config, cacheDir }) => {
      const options = { ...runOptionsOf(flags, cacheDir), progress };
      return withRunner(options, async (runner, scratch) => {
        const copy = await copyRevision(repository, { revision, config }, scratch, options.copy);
        const lacks = () => whatCopyLacks(copy, options.optionNames);
        const boot = await runner(copy).catch(async (error) => {
          throw error instanceof SetupFailed ? new UserError([error.message, ...await lacks()].join(" ")) : error;
        });
        return use(boot, options, lacks);
      });
    });
  });
}
async function bootInPlace(directory, options) {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`There is no folder ${path2.resolve(directory)}. Check the path.`);
  }
  const folder = realpathSync.native(directory);
  const { ok, stdout } = await new Git(folder).attempt(["rev-parse", "--show-cdup"]);
  const root = path2.resolve(folder, ok ? stdout.toString().trim() : "");
  await setUpOnHost(folder, options);
  return bootOnHost(root, path2.relative(root, folder), options);
}

// src/commands/trace/run.ts
async function traceOne(words, options) {
  if (words.length === 0) throw new UserError("Name the command after two dashes: require-diff trace -- ruby app.rb");
  if (options.gems && options.format === "html") throw new UserError("--gems has no HTML format. Choose text or json.");
  const { trace, advice = [] } = await withBoot(options, async (boot, { progress }, whatCopyLacks2) => {
    progress?.("Booting");
    const trace2 = await boot(commandOf(words, options));
    return { trace: trace2, advice: trace2.failure && await whatCopyLacks2?.() };
  });
  if (trace.ruby === void 0)
    throw new UserError(trace.failure ? `Ruby did not start (${trace.failure.message}).` : NO_RUBY);
  writeOutput(await render(trace, options), options);
  advice.forEach(warn);
  if (trace.failure) process.exitCode = 1;
}
async function traceStandalone(words, options) {
  if (options.gems ?? options.depth ?? options.format === "html") {
    throw new UserError("--standalone lists the files that fail, as text or json. Leave out --gems, --depth and html.");
  }
  const configured = { ...options, standalone: false };
  const library = await withWorkspace(
    configured,
    ({ revision, config, store }) => libraryOf({ revision, config }, store)
  );
  const ruby = words.length > 0 ? commandOf(words, options) : "ruby";
  const result = await withBoot(options, (boot, run) => requireEachAlone(boot, ruby, library, run));
  writeOutput(
    options.format === "json" ? toJson(result) : renderStandalone(result, { colour: wantsColour(options) }),
    options
  );
  if (result.failures.length > 0) process.exitCode = 1;
}
async function render(trace, options) {
  const text = { colour: wantsColour(options) };
  if (options.gems) {
    return options.format === "json" ? toJson({ version: 1, gems: gemsOf(eachLoad(trace.processes)) }) : renderTraceGems(trace, text);
  }
  const processes = downTo(trace.processes, options.depth ?? Infinity);
  if (options.format === "text") return renderTraceTree(trace, processes, text);
  if (options.format === "json") return toJson({ ...trace, processes });
  return (await import("./render-trace-html.js")).renderTraceHtml({ ...trace, processes });
}
function commandOf(words, { image, engine }) {
  const platform = (image ?? engine) === void 0 ? process.platform : "linux";
  return (words.length === 1 ? words : words.map((word) => shellWord(word, platform))).join(" ");
}
export {
  traceOne,
  traceStandalone
};
