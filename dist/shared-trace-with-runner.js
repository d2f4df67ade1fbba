import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  catalogFor,
  readSmallText
} from "./shared-project-sources.js";
import {
  DEFAULT_TIMEOUT,
  ENGINES,
  SETUP_SECONDS,
  SetupFailed,
  defaultSetup,
  describeExit,
  removeFolder,
  runProcess,
  withCleanup,
  withScratchFolder
} from "./shared-commands-trace-flags.js";
import {
  UserError
} from "./shared-user-error.js";
import {
  assetPath
} from "./shared-assets.js";
import {
  append,
  groupBy
} from "./shared-collections.js";
import {
  isOutside
} from "./shared-graph-require-graph.js";

// src/trace/trace.ts
var NO_RUBY = "The command started no Ruby process, or cleared `RUBYOPT` first. Trace one that runs Ruby.";
function failedTrace(command, message) {
  const nothing = { processes: [], cycles: [], ranTwice: [], alreadyLoaded: [] };
  return { version: 1, command, outcome: "failed", failure: { message, chain: [] }, ...nothing };
}
function* eachLoad(trees) {
  const pending = trees.toReversed();
  for (let load = pending.pop(); load; load = pending.pop()) {
    yield load;
    for (const child of load.children.toReversed()) pending.push(child);
  }
}
function downTo(trees, depth) {
  return trees.map(
    (load) => depth === 0 ? { ...load, own: load.total, children: [] } : { ...load, children: downTo(load.children, depth - 1) }
  );
}
function sumCosts(costs) {
  const sum = (measure) => costs.reduce((total, cost) => total + cost[measure], 0);
  return { time: sum("time"), allocations: sum("allocations"), memory: sum("memory") };
}
var INLINE_SCRIPT = "-e";
function isInRepository(id) {
  return !isOutside(id) && id !== INLINE_SCRIPT;
}
function responsibleLine({ by, via }) {
  return via ?? (by && isInRepository(by.file) ? by : void 0);
}
function loadedIds({ processes }) {
  const ids = new Set(Array.from(eachLoad(processes), (load) => load.id));
  ids.delete(INLINE_SCRIPT);
  return ids;
}
function totalCost({ processes }) {
  const totals = processes.map((process2) => process2.total);
  return { ...sumCosts(totals), memory: totals.reduce((most, { memory }) => Math.max(most, memory), 0) };
}

// src/trace/gems.ts
function gemsOf(loads) {
  const groups = groupBy(loads, ({ gem }) => gem && `${gem.name} ${gem.version}`);
  return [...groups.values()].flatMap((own) => {
    const gem = own[0]?.gem;
    const files = new Set(own.map((load) => load.id)).size;
    return gem ? [{ ...gem, files, cost: sumCosts(own.map((load) => load.own)) }] : [];
  });
}

// src/commands/trace/progress.ts
var CLEAR_LINE = "\r\x1B[K";
var TICK_MILLISECONDS = 1e3;
async function withProgress(work) {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return work(() => void 0);
  const started = Date.now();
  let current = "Starting";
  const draw = () => {
    stderr.write(`${CLEAR_LINE}${current}\u2026 ${Math.round((Date.now() - started) / 1e3)} s`);
  };
  const timer = setInterval(draw, TICK_MILLISECONDS);
  try {
    return await work((step) => {
      current = step;
      draw();
    });
  } finally {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  }
}

// src/trace/host.ts
import { mkdtempSync } from "node:fs";
import path4 from "node:path";

// src/trace/export-revision.ts
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
var FILES_AT_ONCE = 64;
async function exportRevision(revision, folder) {
  const files = [...revision.files].filter(([name]) => isSafe(name));
  const folders = files.map(([name, { type }]) => type === "submodule" ? name : path.posix.dirname(name));
  for (const name of /* @__PURE__ */ new Set([".", ...folders])) mkdirSync(path.join(folder, name), { recursive: true });
  const blobs = files.filter(([, { type }]) => type !== "submodule");
  for (let start = 0; start < blobs.length; start += FILES_AT_ONCE) {
    const batch = blobs.slice(start, start + FILES_AT_ONCE);
    await Promise.all(batch.map(async ([name, file]) => write(folder, name, file, await revision.read(name))));
  }
}
function write(folder, name, { type }, content) {
  const file = path.join(folder, name);
  try {
    if (type === "symlink") symlinkSync(content, file);
    else writeFileSync(file, content, { flag: "wx", mode: type === "executable" ? 493 : 420 });
  } catch (error) {
    const cause = error.code;
    throw new UserError(`Cannot write ${name} to a scratch folder (${cause}). Check its name, and the disk's space.`);
  }
}
function isSafe(name) {
  return name.split(path.sep === "/" ? "/" : /[/\\]/).every((segment) => !/^(?:\.{0,2}|\.git)$/i.test(segment));
}

// src/trace/probe-folder.ts
import { copyFileSync, createReadStream, mkdirSync as mkdirSync2, statSync, writeFileSync as writeFileSync2 } from "node:fs";
import path3 from "node:path";
import { buffer } from "node:stream/consumers";

// src/trace/journal.ts
var MAX_JOURNAL_BYTES = 64 * 2 ** 20;
var LONGEST_RECORD = 256 * 2 ** 10;
var LONGEST_PATH = 4096;
var KINDS = ["require", "require_relative", "load", "eval"];
function traceTooLarge(what) {
  return new UserError(`The trace ${what}, which is past the limit. Trace a command that only boots the program.`);
}
function* recordsIn(journal) {
  if (journal.length > MAX_JOURNAL_BYTES) throw traceTooLarge(`is larger than ${MAX_JOURNAL_BYTES / 2 ** 20} MB`);
  for (let start = 0, end = journal.indexOf("\n"); end >= 0; start = end + 1, end = journal.indexOf(10, start)) {
    if (end === start || end - start > LONGEST_RECORD) continue;
    const record = parse(journal.toString("utf8", start, end).split("	").map(unescape));
    if (record) yield record;
  }
}
function parse([type, ...fields]) {
  const [first = "", second = "", third = "", fourth = ""] = fields;
  switch (type) {
    case "standard":
    case "path":
      return isPath(first) ? { type, directory: first } : void 0;
    case "process": {
      const reading = readingOf(fields.slice(3));
      if (!reading || !isPath(third) || !/^[\d.]{1,16}$/.test(second)) return void 0;
      return { type, key: first, ruby: second, path: third, reading };
    }
    case "start": {
      const [kind, reading] = [KINDS.find((known) => known === third), readingOf(fields.slice(8))];
      if (!kind || !reading || !isPath(fourth)) return void 0;
      const [by, via] = [lineOf(fields, 4), lineOf(fields, 6)];
      return { type, key: first, parent: second, kind, path: fourth, by, via, reading };
    }
    case "end":
    case "abort": {
      const reading = readingOf(fields.slice(1));
      return reading && { type, key: first, reading };
    }
    case "again": {
      const by = lineOf(fields, 2);
      return by && isPath(second) ? { type, parent: first, path: second, by } : void 0;
    }
    case "error": {
      const backtrace = fields.flatMap((_, at) => at >= 2 && at % 2 === 0 && lineOf(fields, at) || []);
      return { type, name: first, message: second, backtrace };
    }
    default:
      return void 0;
  }
}
function readingOf(fields) {
  if (fields.length !== 3 || !fields.every((field) => /^\d{1,15}$/.test(field))) return void 0;
  const [microseconds = 0, allocations = 0, memory = 0] = fields.map(Number);
  return { time: microseconds / 1e3, allocations, memory };
}
function lineOf(fields, at) {
  const [path8 = "", line = ""] = fields.slice(at, at + 2);
  return isPath(path8) && /^[1-9]\d{0,8}$/.test(line) ? { path: path8, line: Number(line) } : void 0;
}
function isPath(field) {
  return field.length > 0 && field.length <= LONGEST_PATH;
}
function unescape(field) {
  return field.includes("%") ? field.replace(/%(09|0A|25)/g, (escape) => decodeURIComponent(escape)) : field;
}

// src/trace/load-trees.ts
var MAX_LOADS = 2e5;
var MAX_DEPTH = 500;
var MAX_CYCLES = 1e3;
var NOTHING = { time: 0, allocations: 0, memory: 0 };
var LoadTrees = class {
  constructor(names) {
    this.names = names;
  }
  names;
  branches = [];
  byKey = /* @__PURE__ */ new Map();
  processes = /* @__PURE__ */ new Map();
  cycles = /* @__PURE__ */ new Map();
  alreadyLoaded = /* @__PURE__ */ new Map();
  /** The interpreter's own start-up counts towards a process's objects and memory. */
  startProcess({ key, path: path8, reading }) {
    this.processes.delete(pidOf(key));
    this.grow(key, this.newLoad(path8, "main"), { ...NOTHING, time: reading.time }).process.reading = reading;
  }
  start({ key, parent: parentKey, kind, path: path8, by, via, reading }) {
    const parent = this.byKey.get(parentKey);
    if (!parent) return;
    if (parent.depth >= MAX_DEPTH) throw traceTooLarge(`nests more than ${MAX_DEPTH} loads in one another`);
    const load = this.newLoad(path8, kind);
    if (by) load.by = this.locate(by);
    const innermost = via ? this.locate(via) : responsibleLine(parent.load);
    if (innermost && isInRepository(innermost.file) && !responsibleLine(load)) load.via = innermost;
    parent.load.children.push(load);
    this.grow(key, load, reading, parent);
  }
  end({ type, key, reading }) {
    const branch = this.byKey.get(key);
    if (!branch || branch.end) return;
    branch.end = branch.process.reading = reading;
    if (type === "abort") branch.load.unfinished = true;
  }
  requireAgain({ parent, path: path8, by: line }) {
    const running = this.byKey.get(parent);
    if (!running || this.alreadyLoaded.size >= MAX_LOADS) return;
    const by = this.locate(line);
    const repeat = { id: this.names.of(path8).id, by, during: running.load.id };
    if (isInRepository(by.file)) this.alreadyLoaded.set(JSON.stringify(repeat), repeat);
    const hops = [by];
    let branch = running;
    for (; branch.parent && branch.load.path !== path8; branch = branch.parent) {
      hops.push(branch.load.by ?? { file: branch.parent.load.id, line: 1 });
    }
    if (branch.parent && this.cycles.size < MAX_CYCLES) this.cycles.set(JSON.stringify(hops), hops.reverse());
  }
  finish() {
    for (const branch of this.branches.toReversed()) settle(branch);
    const runs = [...new Set(this.branches.map(({ process: process2 }) => process2))].flatMap(({ runs: runs2 }) => [...runs2.values()]);
    const ranTwice = runs.flatMap(
      ([first, ...later]) => first && later.length > 0 ? [{ id: first.id, by: [first, ...later].flatMap((load) => load.by ?? []) }] : []
    );
    return {
      processes: this.branches.filter((branch) => !branch.parent).map((branch) => branch.load),
      cycles: [...this.cycles.values()],
      ranTwice,
      alreadyLoaded: [...this.alreadyLoaded.values()]
    };
  }
  locate({ path: path8, line }) {
    return { file: this.names.of(path8).id, line };
  }
  newLoad(path8, kind) {
    const { id, gem } = this.names.of(path8);
    return { id, path: path8, kind, ...gem && { gem }, files: 1, own: NOTHING, total: NOTHING, children: [] };
  }
  grow(key, load, start, parent) {
    if (this.branches.length >= MAX_LOADS) throw traceTooLarge(`holds more than ${MAX_LOADS} loads`);
    const process2 = this.processes.get(pidOf(key)) ?? { reading: start, runs: /* @__PURE__ */ new Map() };
    this.processes.set(pidOf(key), process2);
    process2.reading = start;
    if (load.kind !== "eval") append(process2.runs, load.path, load);
    const branch = { load, parent, depth: (parent?.depth ?? 0) + 1, process: process2, start };
    this.branches.push(branch);
    this.byKey.set(key, branch);
    return branch;
  }
};
function settle({ load, parent, process: process2, start, end }) {
  if (!end && parent) load.unfinished = true;
  load.total = less(end ?? process2.reading, start);
  load.own = less(load.total, sumCosts(load.children.map((child) => child.total)));
  load.files = load.children.reduce((files, child) => files + child.files, 1);
}
function less(whole, part) {
  const rest = (measure) => Math.max(0, whole[measure] - part[measure]);
  return { time: Math.round(rest("time") * 1e3) / 1e3, allocations: rest("allocations"), memory: rest("memory") };
}
function pidOf(key) {
  return key.replace(/\..*/s, "");
}

// src/trace/names.ts
import path2 from "node:path";
var MAX_PATHS = 3e5;
var GEM_FOLDERS = [
  /\/bundler\/gems\/(?:extensions\/[^/]+\/[^/]+\/)?([^/]+)-([\da-f]{12})\//,
  /\/(?:gems|extensions\/[^/]+\/[^/]+)\/([^/]+?)-(\d+(?:\.\w+)*)(?:-[a-z][^/]*)?\//
];
var VENDORED_GEM = /\/ruby\/\d+\.\d+\.\d+[^/]*\/(?:bundler\/)?(?:gems|extensions)\//;
var EXTENSION = /\.(?:rb|so|bundle|dll)$/;
var Names = class {
  constructor(layout) {
    this.layout = layout;
    if (layout.stubs !== void 0) this.loadPath.add(layout.stubs);
  }
  layout;
  standard = /* @__PURE__ */ new Set();
  loadPath = /* @__PURE__ */ new Set();
  known = /* @__PURE__ */ new Map();
  addDirectory(directory, isStandard) {
    this.loadPath.add(directory);
    if (isStandard) this.standard.add(directory);
  }
  of(file) {
    const name = this.known.get(file) ?? this.find(path2.posix.normalize(file));
    if (this.known.set(file, name).size > MAX_PATHS) throw traceTooLarge(`names more than ${MAX_PATHS} paths`);
    return name;
  }
  find(file) {
    const root = path2.posix.join(this.layout.root, "/");
    if (file === INLINE_SCRIPT || file.endsWith(`/${INLINE_SCRIPT}`)) return { id: INLINE_SCRIPT };
    if (file.startsWith(root) && file !== root && !VENDORED_GEM.test(file)) return { id: file.slice(root.length) };
    if (!/^(?:\/|[a-z]:\/)/i.test(file)) return { id: `stdlib:${file.replace(EXTENSION, "")}` };
    const directory = this.directoryOf(file);
    const installed = installedGem(file);
    const isOnLoadPath = directory !== void 0 && directory.length >= (installed?.folder.length ?? 0) - 1;
    const within = isOnLoadPath ? file.slice(directory.length + 1) : offLoadPath(file, installed);
    const feature = within.replace(EXTENSION, "");
    if (isOnLoadPath && this.standard.has(directory)) return { id: `stdlib:${feature}` };
    if (isOnLoadPath && catalogFor(void 0).isStandard(feature))
      return { id: `stdlib:${feature}`, gem: installed?.gem };
    const gem = installed?.gem ?? (isOnLoadPath ? { name: feature.replace(/\/.*/s, "") } : void 0);
    return { id: `gem:${feature}`, gem };
  }
  /** The innermost one, as a platform's folder lies within the general one. */
  directoryOf(file) {
    for (let end = file.lastIndexOf("/"); end > 0; end = file.lastIndexOf("/", end - 1)) {
      if (this.loadPath.has(file.slice(0, end))) return file.slice(0, end);
    }
    return void 0;
  }
};
function installedGem(file) {
  const outer = /^.*\/gems\/ruby-\d[^/]*(?=\/)/.exec(file)?.[0] ?? "";
  for (const pattern of GEM_FOLDERS) {
    const match = pattern.exec(file.slice(outer.length));
    if (!match) continue;
    const [whole, name = "", version] = match;
    return { gem: { name, version }, folder: file.slice(0, outer.length + match.index + whole.length) };
  }
  return void 0;
}
function offLoadPath(file, installed) {
  if (!installed) return path2.posix.basename(file);
  const within = file.slice(installed.folder.length);
  return within.startsWith("lib/") ? within.slice("lib/".length) : `${installed.gem.name}/${within}`;
}

// src/trace/read-trace.ts
var LONGEST_MESSAGE = 600;
var HIGHLIGHT = /\n\n[^\n]*\n *\^+(?=\n|$)/;
function readTrace(command, journal, exit, layout) {
  const names = new Names(layout);
  const trees = new LoadTrees(names);
  let ruby;
  let error;
  for (const record of recordsIn(journal)) {
    switch (record.type) {
      case "standard":
      case "path":
        names.addDirectory(record.directory, record.type === "standard");
        break;
      case "process":
        [ruby, error] = [record.ruby, void 0];
        trees.startProcess(record);
        break;
      case "start":
        trees.start(record);
        break;
      case "end":
      case "abort":
        trees.end(record);
        break;
      case "again":
        trees.requireAgain(record);
        break;
      case "error":
        error = record;
    }
  }
  const outcome = exit.stopped ? "stopped" : exit.status === 0 ? "finished" : "failed";
  const failure = outcome === "failed" ? failureOf(error, exit, trees, layout.root) : void 0;
  return { version: 1, command, ruby, outcome, failure, ...trees.finish() };
}
function failureOf(error, exit, trees, root) {
  const [, path8, line] = error?.name === "SyntaxError" && /^([^\n]+?):([1-9]\d{0,8}):/.exec(error.message) || [];
  const lines = [...path8 ? [{ path: path8, line: Number(line) }] : [], ...error?.backtrace ?? []];
  const chain = lines.map((frame) => trees.locate(frame)).filter(({ file }) => isInRepository(file));
  const message = error && error.name !== "SystemExit" ? `${error.name}: ${error.message}` : describeExit(exit);
  return {
    // Before 3.4 Ruby opens a quotation with a backtick, which in a report would start code.
    message: message.replace(HIGHLIGHT, "").replaceAll(`${root}/`, "").replaceAll("`", "'").trim().slice(0, LONGEST_MESSAGE),
    chain: withoutRepeats(chain.reverse())
  };
}
function withoutRepeats(chain) {
  return chain.filter(({ file }, index) => chain[index + 1]?.file !== file);
}

// src/trace/probe-folder.ts
var PROBE = "require-diff-probe.rb";
var STARTS_RUBY = /^\s*(?:\w+=\S*\s+)*(?:bundle\s+exec\s+)?ruby(?=\s)/;
var ProbeFolder = class {
  constructor(folder, seen, stubs = []) {
    this.seen = seen;
    this.journal = path3.join(folder, "journal");
    this.hasStubs = stubs.length > 0;
    copyFileSync(assetPath("trace/probe.rb"), path3.join(folder, PROBE));
    writeFileSync2(path3.join(folder, "root"), seen.root);
    writeFileSync2(this.journal, "");
    for (const feature of stubs) writeStub(path3.join(folder, "stubs"), feature);
  }
  seen;
  journal;
  hasStubs;
  /** What to add to RUBYOPT. That variable cannot hold a space, so such a folder is found through RUBYLIB. */
  get option() {
    return this.isPlain ? `-r${this.seen.folder}/${PROBE}` : `-r${PROBE}`;
  }
  /** What to add to RUBYLIB. */
  get libraries() {
    return [...this.hasStubs ? [`${this.seen.folder}/stubs`] : [], ...this.isPlain ? [] : [this.seen.folder]];
  }
  /** Ruby runs the command line's `-r` before RUBYOPT's, so `ruby -rshop` would load the library unseen. */
  inject(command) {
    return command.replace(STARTS_RUBY, (ruby) => `${ruby} ${this.option}`);
  }
  async read(command, exit) {
    const isThere = statSync(this.journal, { throwIfNoEntry: false })?.isFile();
    const journal = isThere ? await buffer(createReadStream(this.journal, { end: MAX_JOURNAL_BYTES })) : Buffer.alloc(0);
    return readTrace(command, journal, exit, { root: this.seen.root, stubs: `${this.seen.folder}/stubs` });
  }
  get isPlain() {
    return /^[\w:./-]+$/.test(this.seen.folder);
  }
};
function writeStub(folder, feature) {
  if (!/^\w[\w.+-]*(?:\/\w[\w.+-]*)*$/.test(feature)) {
    throw new UserError(`Cannot stub "${feature}". Name a feature as it is required, such as "oci8" or "net/ldap".`);
  }
  const file = path3.join(folder, `${feature.replace(/\.rb$/, "")}.rb`);
  mkdirSync2(path3.dirname(file), { recursive: true });
  writeFileSync2(file, "");
}

// src/trace/host.ts
function hostRunner(scratch, options) {
  return async ({ revision, config }) => {
    const root = mkdtempSync(path4.join(scratch, "tree-"));
    await exportRevision(revision, root);
    const boot = bootOnHost(root, config.directory, options);
    await setUpOnHost(path4.join(root, config.directory), options);
    return boot;
  };
}
async function setUpOnHost(cwd, options) {
  if (options.setup === void 0) return;
  const exit = await runProcess(options.setup, [], SETUP_SECONDS, { shell: true, cwd, env: environment(options) });
  if (exit.status !== 0) throw new SetupFailed(options.setup, exit);
}
function bootOnHost(root, directory, options) {
  return (command) => withScratchFolder(async (folder) => {
    const probe = new ProbeFolder(folder, { folder: withSlashes(folder), root: withSlashes(root) }, options.stub);
    const env = environment(options);
    env.RUBYOPT = [probe.option, env.RUBYOPT].filter(Boolean).join(" ");
    env.RUBYLIB = [...probe.libraries, env.RUBYLIB].filter(Boolean).join(path4.delimiter) || void 0;
    const place = { shell: true, cwd: path4.join(root, directory), env };
    return probe.read(
      command,
      await runProcess(probe.inject(command), [], options.timeout ?? DEFAULT_TIMEOUT, place)
    );
  });
}
function environment({ hostEnv = process.env, env = [] }) {
  const variables = { ...hostEnv, DISABLE_SPRING: "1" };
  for (const setting of env) {
    const [name = "", ...value] = setting.split("=");
    variables[name] = value.length > 0 ? value.join("=") : process.env[name];
  }
  return variables;
}
function withSlashes(location) {
  return location.replaceAll(path4.sep, "/");
}

// src/trace/container.ts
import { mkdtempSync as mkdtempSync2 } from "node:fs";
import path7 from "node:path";

// src/trace/default-image.ts
import path5 from "node:path";
var VERSION = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d{1,3})?)(?!\d)`;
var SOURCES = [
  [".ruby-version", new RegExp(String.raw`^[ \t]*(?:ruby-)?${VERSION}`, "m")],
  [".tool-versions", new RegExp(String.raw`^ruby[ \t]+${VERSION}`, "m")],
  ["Gemfile", new RegExp(String.raw`^[ \t]*ruby[ (]+["'](?:= ?)?${VERSION}`, "m")],
  ["Gemfile.lock", new RegExp(String.raw`^RUBY VERSION\r?\n +ruby ${VERSION}`, "m")],
  ["Gemfile", /^[ \t]*ruby[ (]+["']~> ?(\d{1,2}\.\d{1,2})/m]
];
async function defaultImage({ revision, config }) {
  const stated = [];
  for (const folder of foldersUpFrom(config.directory)) {
    for (const [file, pattern] of SOURCES) {
      const version = pattern.exec(await readSmallText(revision, path5.posix.join(folder, file)) ?? "")?.[1];
      if (version !== void 0) stated.push(version);
    }
  }
  const first = stated[0] ?? config.ruby;
  const exact = stated.find((version) => version.startsWith(`${first}.`));
  return `docker.io/library/ruby:${exact ?? first ?? "latest"}`;
}
function foldersUpFrom(folder) {
  return folder === "" || folder === "." ? [""] : [folder, ...foldersUpFrom(path5.posix.dirname(folder))];
}

// src/trace/engine.ts
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
var CONFINEMENT = [
  "--pull=never",
  "--cap-drop=ALL",
  "--security-opt=no-new-privileges",
  "--memory=4g",
  "--pids-limit=2048",
  "--log-driver=none"
];
var LIMIT_FILE_SIZE = `ulimit -f ${2 ** 21}`;
var WITHOUT_PROXIES = {
  podman: ["--http-proxy=false"],
  docker: ["http", "https", "ftp", "all"].flatMap((scheme) => [
    `--env=${scheme}_proxy=`,
    `--env=${scheme.toUpperCase()}_PROXY=`
  ])
};
var QUESTION_SECONDS = 60;
var PULL_SECONDS = 15 * 60;
var Engine = class _Engine {
  constructor(name, isRootless) {
    this.name = name;
    this.isRootless = isRootless;
  }
  name;
  isRootless;
  static async find(wanted) {
    const complaints = [];
    for (const name of wanted ? [wanted] : ENGINES) {
      const format = name === "docker" ? "{{.SecurityOptions}}" : "{{if .Host.Security.Rootless}}name=rootless{{end}}";
      const exit = await runProcess(name, ["info", "--format", format], QUESTION_SECONDS);
      if (exit.status === 0) return new _Engine(name, exit.output.includes("name=rootless"));
      complaints.push(`\`${name}\` ${exit.status === "ENOENT" ? "is not installed" : `fails (${describeExit(exit)})`}`);
    }
    throw new UserError(`There is no container engine: ${complaints.join(", and ")}. Start one, or trace on the host.`);
  }
  /** The id of an image that has been seen to start Ruby, so that the engine's faults are not blamed on a revision. */
  async workingImage(image, network) {
    const id = await this.imageId(image);
    const trial = { image, script: "ruby --version", directory: "/", mounts: [], env: [], network };
    const exit = await this.run({ ...trial, seconds: QUESTION_SECONDS });
    if (exit.status === 0) return id;
    throw new UserError(
      `\`${this.name}\` cannot start Ruby in \`${image}\` (${describeExit(exit)}). Check the image and the network.`
    );
  }
  /** Pulls an image that this machine lacks. */
  async imageId(image) {
    if (!/^\w[\w.:/@-]*$/.test(image)) throw new UserError(`"${image}" is no image. Name one such as ruby:3.4.`);
    const present = await this.inspect(image);
    if (present !== void 0) return present;
    const exit = await runProcess(this.name, ["pull", "--quiet", image], PULL_SECONDS);
    const pulled = await this.inspect(image);
    if (pulled !== void 0) return pulled;
    throw new UserError(`The image \`${image}\` cannot be pulled (${describeExit(exit)}). Name one that has Ruby.`);
  }
  run({ image, script, directory, mounts, env, network, seconds }) {
    const name = `require-diff-${randomUUID()}`;
    const args = [
      ...["run", `--name=${name}`, ...CONFINEMENT, `--user=${this.user}`, `--workdir=${directory}`],
      ...WITHOUT_PROXIES[this.name],
      ...network === void 0 ? [] : [`--network=${network}`],
      ...mounts.map(({ from, to, writable }) => `--volume=${from}:${to}:${writable ? "rw" : "ro"},z`),
      ...env.map((setting) => `--env=${setting}`),
      ...["--entrypoint=sh", image, "-c", `${LIMIT_FILE_SIZE}
${script}`]
    ];
    let exit;
    const remove = () => {
      if (typeof exit?.status !== "number") this.order("kill", name);
      this.order("rm", "--force", "--volumes", name);
    };
    return withCleanup(remove, async () => exit = await runProcess(this.name, args, seconds));
  }
  /** Whoever owns the mounted folders, so that they can be removed. A rootless engine maps root to that user. */
  get user() {
    return this.isRootless ? "0:0" : `${process.getuid?.() ?? 0}:${process.getgid?.() ?? 0}`;
  }
  async inspect(image) {
    const exit = await runProcess(this.name, ["image", "inspect", "--format", "{{.Id}}", image], QUESTION_SECONDS);
    return exit.status === 0 ? /\b[\da-f]{64}\b/.exec(exit.output)?.[0] : void 0;
  }
  /** Blocks, as it also runs while this process exits. */
  order(...args) {
    spawnSync(this.name, args, { stdio: "ignore", timeout: QUESTION_SECONDS * 1e3 });
  }
};

// src/trace/gem-store.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
import path6 from "node:path";
var NAMES_GEMS = /(?:^|\/)(?:Gemfile[^/]*|gems\.(?:rb|locked)|[^/]+\.(?:gemspec|gemfile(?:\.lock)?))$/;
var KEPT_FOLDERS = 4;
var GemStore = class {
  constructor(scratch, cacheDir) {
    this.scratch = scratch;
    this.cacheDir = cacheDir;
  }
  scratch;
  cacheDir;
  /** The folder that was last used with each image. */
  latest = /* @__PURE__ */ new Map();
  /** The folder with a project's gems. Another revision may share it, so a boot must not write to it. */
  async install({ revision, config }, setup) {
    const isLocked = revision.files.has(path6.posix.join(config.directory, "Gemfile.lock"));
    const blobs = [...revision.files].filter(([name]) => NAMES_GEMS.test(name)).map(([name, { blob }]) => [name, blob]);
    const key = createHash("sha256").update(JSON.stringify([setup.command, setup.imageId, config.directory, blobs]));
    const shelf = path6.join(isLocked && this.cacheDir || this.scratch, "gems");
    const kept = path6.join(shelf, key.digest("hex"));
    if (!fs.existsSync(kept)) await this.fill(kept, setup);
    else if (!isLocked || !setup.onlyInstalls) return this.runOnCopy(kept, setup);
    fs.utimesSync(kept, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
    prune(shelf);
    this.latest.set(setup.imageId, kept);
    return kept;
  }
  async fill(kept, setup) {
    fs.mkdirSync(path6.dirname(kept), { recursive: true });
    await withScratchFolder(async (gems) => {
      const similar = this.latest.get(setup.imageId);
      if (similar !== void 0) copy(similar, gems);
      await setup.run(gems);
      if (!fs.existsSync(kept)) fs.renameSync(gems, kept);
    }, path6.dirname(kept));
  }
  async runOnCopy(kept, setup) {
    const gems = fs.mkdtempSync(path6.join(this.scratch, "gems-"));
    copy(kept, gems);
    await setup.run(gems);
    return gems;
  }
};
function copy(from, to) {
  const isPlain = (file) => {
    const stats = fs.lstatSync(file);
    return stats.isFile() || stats.isDirectory() || stats.isSymbolicLink();
  };
  fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter: isPlain });
}
function prune(shelf) {
  const folders = fs.readdirSync(shelf).filter((name) => /^[\da-f]{64}$/.test(name));
  const usedAt = (name) => fs.statSync(path6.join(shelf, name)).mtimeMs;
  const stale = folders.sort((a, b) => usedAt(b) - usedAt(a)).slice(KEPT_FOLDERS);
  for (const name of stale) removeFolder(path6.join(shelf, name));
}

// src/trace/container.ts
var ROOT = "/project";
var GEMS = "/require-diff/gems";
var PROBE2 = "/require-diff/probe";
var NO_NETWORK = "none";
var PRELUDE = [
  `export GEM_PATH="\${GEM_HOME:+$GEM_HOME:}\${GEM_PATH:+$GEM_PATH:}${GEMS}:"`,
  `export GEM_HOME=${GEMS} BUNDLE_APP_CONFIG=${GEMS}/.bundle PATH="${GEMS}/bin:$PATH" HOME=/tmp DISABLE_SPRING=1`
];
async function containerRunner(scratch, options, own) {
  const engine = await Engine.find(own.engine);
  const store = new GemStore(scratch, own.cacheDir);
  const imageIds = /* @__PURE__ */ new Map();
  return async (project) => {
    const { revision, config } = project;
    const image = own.image ?? await defaultImage(project);
    const imageId = imageIds.get(image) ?? await engine.workingImage(image, own.network ?? NO_NETWORK);
    imageIds.set(image, imageId);
    const tree = mkdtempSync2(path7.join(scratch, "tree-"));
    await exportRevision(revision, tree);
    const mounts = [{ from: tree, to: ROOT, writable: true }];
    const place = { image, directory: path7.posix.join(ROOT, config.directory), env: options.env ?? [], mounts };
    const command = options.setup ?? defaultSetup(project);
    if (command !== void 0) {
      const run = (gems2) => setUp(engine, place, command, gems2);
      const gems = await store.install(project, {
        command,
        imageId,
        onlyInstalls: command === defaultSetup(project),
        run
      });
      mounts.push({ from: gems, to: GEMS });
    }
    return bootIn(engine, place, options);
  };
}
async function setUp(engine, place, command, gems) {
  const mounts = [...place.mounts, { from: gems, to: GEMS, writable: true }];
  const exit = await engine.run({ ...place, mounts, script: [...PRELUDE, command].join("\n"), seconds: SETUP_SECONDS });
  if (exit.status !== 0) throw new SetupFailed(command, exit);
}
function bootIn(engine, place, { stub, timeout, container }) {
  return (command) => withScratchFolder(async (folder) => {
    const probe = new ProbeFolder(folder, { folder: PROBE2, root: ROOT }, stub);
    const script = [
      ...PRELUDE,
      `export RUBYOPT="${probe.option}\${RUBYOPT:+ $RUBYOPT}"`,
      ...probe.libraries.map((library) => `export RUBYLIB="${library}\${RUBYLIB:+:$RUBYLIB}"`),
      probe.inject(command)
    ].join("\n");
    const journal = { from: probe.journal, to: `${PROBE2}/journal`, writable: true };
    const mounts = [...place.mounts, { from: folder, to: PROBE2 }, journal];
    const limits = { network: container?.network ?? NO_NETWORK, seconds: timeout ?? DEFAULT_TIMEOUT };
    return probe.read(command, await engine.run({ ...place, ...limits, mounts, script }));
  });
}

// src/trace/with-runner.ts
function withRunner(options, work) {
  const { container } = options;
  return withScratchFolder(
    async (scratch) => work(container ? await containerRunner(scratch, options, container) : hostRunner(scratch, options))
  );
}

export {
  NO_RUBY,
  failedTrace,
  eachLoad,
  downTo,
  sumCosts,
  isInRepository,
  responsibleLine,
  loadedIds,
  totalCost,
  setUpOnHost,
  bootOnHost,
  withRunner,
  gemsOf,
  withProgress
};
