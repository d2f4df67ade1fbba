import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  DiskFile
} from "./git-disk-file.shared.js";
import {
  Git
} from "./git.shared.js";
import {
  catalogFor,
  readSmallText
} from "./graph-replay.shared.js";
import {
  DEFAULT_TIMEOUT,
  ENGINES,
  SETUP_SECONDS,
  SetupFailed,
  defaultSetup,
  describeExit,
  removeFolder,
  runProcess,
  shellWord,
  temporaryFolder,
  variableOf,
  withCleanup,
  withScratchFolder
} from "./commander.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import {
  assetPath
} from "./assets.shared.js";
import {
  hashNameOf
} from "./git-revision.shared.js";
import {
  isOutside
} from "./graph-require-graph.shared.js";
import {
  isWithin,
  joinPath,
  relativeTo
} from "./project-paths.shared.js";
import {
  append,
  groupBy,
  uniqueBy
} from "./collections.shared.js";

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
function targetOf({ id, gem }) {
  return { id, gem: gem?.name, feature: isInRepository(id) ? /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] : void 0 };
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

// src/trace/copy/missing-files.ts
import { existsSync } from "node:fs";
import path from "node:path";
var OFTEN_IGNORED = ["config/database.yml", ".bundle/config", "Gemfile.lock", "gems.locked", "Gemfile.local", ".env"];
var TEMPLATE_MARKER = /\.(?:example|sample|dist|template)(?=(?:\.\w+)?$)/;
var MOST_NAMED = 5;
async function whatCopyLacks(copy2, names, working) {
  const lacking = async (list) => {
    const harmless = new Set(working && await list(working));
    return (await list(copy2)).filter((file) => !harmless.has(file));
  };
  const ignored = await lacking(likelyIgnoredFiles);
  const submodules = await lacking(emptySubmodules);
  const pointers = await lacking(({ lfsPointers }) => lfsPointers);
  return [
    ignored.length > 0 && `Git ignores ${listed(ignored)}, so the traced copy lacks ${ignored.length > 1 ? "them" : "it"}. Create what the boot needs in the checkout, and name it in \`${names.copy}\`.`,
    submodules.length > 0 && `Submodules are empty in the traced copy. If the boot needs ${listed(submodules)}, name it in \`${names.copy}\`.`,
    pointers.length > 0 && `Git LFS has not downloaded ${listed(pointers)}. Run \`git lfs fetch origin ${copy2.revision.commit ?? "HEAD"}\` first.`
  ].filter((sentence) => sentence !== false);
}
async function likelyIgnoredFiles({ repository, revision, config: { directory } }) {
  const fromTemplates = [...revision.files.keys()].filter((file) => isWithin(directory, file) && TEMPLATE_MARKER.test(file)).map((file) => file.replace(TEMPLATE_MARKER, ""));
  const usual = OFTEN_IGNORED.map((name) => joinPath(directory, name)).filter(
    (file) => fromTemplates.includes(file) || existsSync(path.join(repository.root, file))
  );
  const absent = [.../* @__PURE__ */ new Set([...usual, ...fromTemplates])].filter((file) => !revision.files.has(file));
  const input = absent.map((file) => `./${file}\0`).join("");
  const { stdout } = await repository.git.attempt(["check-ignore", "-z", "--stdin", "--no-index"], { input });
  const ignored = new Set(stdout.toString().split("\0"));
  return absent.filter((file) => ignored.has(`./${file}`)).map((file) => relativeTo(directory, file));
}
function emptySubmodules({ revision, config: { directory } }) {
  const files = [...revision.files.keys()];
  return files.filter((name) => revision.files.get(name)?.type === "submodule").filter((name) => !files.some((file) => file.startsWith(`${name}/`))).map((name) => path.posix.relative(`/${directory}`, `/${name}`));
}
function listed(files) {
  const named = files.slice(0, MOST_NAMED).map((file) => `\`${file}\``);
  const rest = files.length > MOST_NAMED ? [`${files.length - MOST_NAMED} more`] : [];
  return new Intl.ListFormat("en-GB").format([...named, ...rest]);
}

// src/trace/copy/copy-revision.ts
import { mkdtempSync } from "node:fs";
import path5 from "node:path";

// src/trace/copy/export-revision.ts
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path2 from "node:path";
var FILES_AT_ONCE = 64;
var MODES = {
  file: 100644,
  executable: 100755,
  symlink: 12e4,
  submodule: 16e4
};
var WITHOUT_REPOSITORY = {
  GIT_DIR: void 0,
  GIT_COMMON_DIR: void 0,
  GIT_WORK_TREE: void 0,
  GIT_INDEX_FILE: void 0,
  GIT_OBJECT_DIRECTORY: void 0
};
async function exportRevision(revision, folder) {
  const files = [...revision.files].filter(([name]) => isSafe(name));
  await writeIndex(folder, files, revision.commit);
  const folders = files.map(([name, { type }]) => type === "submodule" ? name : path2.posix.dirname(name));
  for (const name of /* @__PURE__ */ new Set([".", ...folders])) mkdirSync(path2.join(folder, name), { recursive: true });
  const blobs = files.filter(([, { type }]) => type !== "submodule");
  for (let start = 0; start < blobs.length; start += FILES_AT_ONCE) {
    const batch = blobs.slice(start, start + FILES_AT_ONCE);
    await Promise.all(batch.map(async ([name, file]) => write(folder, name, file, await revision.read(name))));
  }
}
async function writeIndex(folder, files, commit) {
  const tracked = files.filter(([, file]) => !file.untracked);
  const isSha256 = hashNameOf(tracked[0]?.[1].blob ?? "") === "sha256";
  const git = new Git(folder, { ...WITHOUT_REPOSITORY, GIT_DEFAULT_HASH: isSha256 ? "sha256" : "sha1" });
  await git.run(["init", "--quiet", "--template="]);
  const input = tracked.map(([name, { type, blob }]) => `${MODES[type]} ${blob}	${name}\0`).join("");
  await git.run(["update-index", "-z", "--index-info"], { input });
  if (commit !== void 0) writeFileSync(path2.join(folder, ".git/HEAD"), `${commit}
`);
}
function write(folder, name, { type }, content) {
  const file = path2.join(folder, name);
  try {
    if (type === "symlink") symlinkSync(content, file);
    else writeFileSync(file, content, { flag: "wx", mode: type === "executable" ? 493 : 420 });
  } catch (error) {
    const cause = error.code;
    throw new UserError(`Cannot write ${name} to a scratch folder (${cause}). Check its name, and the disk's space.`);
  }
}
function isSafe(name) {
  return name.split(path2.sep === "/" ? "/" : /[/\\]/).every((segment) => !/^(?:\.{0,2}|\.git)$/i.test(segment));
}

// src/trace/copy/git-lfs.ts
import { existsSync as existsSync2, readFileSync } from "node:fs";
import path3 from "node:path";
var POINTER = /^version \S+git-lfs\S+\noid sha256:(([\da-f]{2})([\da-f]{2})[\da-f]{60})\n/;
var LONGEST_POINTER = 1024;
var LfsFiles = class _LfsFiles {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  /** Pointers whose content this clone lacks. */
  missing = [];
  static async of({ git, root }) {
    return new _LfsFiles(path3.resolve(root, await git.text(["rev-parse", "--git-common-dir"]), "lfs/objects"));
  }
  /** The real content, if `blob` is a pointer. Otherwise `blob` itself. */
  contentOf(name, blob) {
    const [, id, outer = "", inner = ""] = blob.length < LONGEST_POINTER && POINTER.exec(blob.toString()) || [];
    if (id === void 0) return blob;
    const file = path3.join(this.folder, outer, inner, id);
    if (existsSync2(file)) return readFileSync(file);
    this.missing.push(name);
    return blob;
  }
};

// src/trace/copy/untracked-files.ts
import { lstatSync, readdirSync } from "node:fs";
import path4 from "node:path";
async function withUntrackedFiles(repository, { revision, config }, names) {
  if (names.length === 0) return revision;
  const tracked = new Set(await repository.git.records(["ls-files", "-z"]));
  const added = /* @__PURE__ */ new Map();
  for (const name of names) {
    const start = repository.pathOf(path4.resolve(repository.root, config.directory, name));
    if (start === void 0 || !lstatSync(path4.join(repository.root, start), { throwIfNoEntry: false })) {
      throw new UserError(`Cannot copy \`${name}\`, because it is not in the checkout. Create it there first.`);
    }
    for (const file of pathsBelow(repository.root, start)) {
      if (tracked.has(file) || revision.files.has(file)) continue;
      const onDisk = DiskFile.at(repository.root, file, repository.hashName);
      if (onDisk) added.set(file, Object.assign(onDisk, { untracked: true }));
    }
  }
  return {
    commit: revision.commit,
    files: new Map([...revision.files, ...added]),
    read: async (file, maxBytes = Infinity) => added.get(file)?.read(file, maxBytes) ?? revision.read(file, maxBytes),
    readSync: (file, maxBytes) => added.get(file)?.read(file, maxBytes) ?? revision.readSync(file, maxBytes)
  };
}
function pathsBelow(root, start) {
  const location = path4.join(root, start);
  if (!lstatSync(location).isDirectory()) return [start];
  return readdirSync(location).flatMap((name) => name === ".git" ? [] : pathsBelow(root, joinPath(start, name)));
}

// src/trace/copy/copy-revision.ts
async function copyRevision(repository, side, scratch, untracked = []) {
  const revision = await withUntrackedFiles(repository, side, untracked);
  const lfs = await LfsFiles.of(repository);
  const folder = mkdtempSync(path5.join(scratch, "tree-"));
  await exportRevision({ ...revision, read: async (name) => lfs.contentOf(name, await revision.read(name)) }, folder);
  return { revision, config: side.config, folder, repository, lfsPointers: lfs.missing.toSorted() };
}

// src/trace/run/host.ts
import path9 from "node:path";

// src/trace/copy/checkout-paths.ts
import { existsSync as existsSync3, realpathSync } from "node:fs";
import path6 from "node:path";
var LIST_ITEM = new RegExp(`[^${path6.delimiter}]+`, "g");
var PATHS_IN = {
  BUNDLE_GEMFILE: /.+/g,
  PATH: LIST_ITEM,
  RUBYLIB: LIST_ITEM,
  RUBYOPT: /(?<=(?:^|\s)-[Ir] *)\S+/g
};
function pointingAtCopy(name, value, { repository, revision }, root) {
  const pattern = PATHS_IN[name];
  if (!pattern) return value;
  return value.replace(pattern, (location) => {
    if (!path6.isAbsolute(location)) return location;
    const inside = repository.pathOf(existsSync3(location) ? realpathSync.native(location) : location);
    if (inside === void 0) return location;
    const isInCopy = inside === "" || [...revision.files.keys()].some((file) => isAtOrBelow(inside, file));
    return isInCopy || name === "BUNDLE_GEMFILE" ? path6.posix.join(root, inside) : location;
  });
}
function refuseCheckoutFiles(trace, { repository, revision }) {
  for (const load of eachLoad(trace.processes)) {
    const name = path6.isAbsolute(load.path) ? repository.pathOf(load.path) : void 0;
    const own = name === void 0 ? void 0 : revision.files.get(name);
    if (name === void 0 || !own || own.untracked) continue;
    if (DiskFile.at(repository.root, name, repository.hashName)?.blob === own.blob) continue;
    throw new UserError(
      `The command loaded \`${name}\` from the checkout, and not from the copy of the revision that it runs in. Use relative paths in the command and its variables.`
    );
  }
}
function isAtOrBelow(location, file) {
  return file === location || file === `${location}.rb` || file.startsWith(`${location}/`);
}

// src/trace/run/probe-folder.ts
import { createReadStream, mkdirSync as mkdirSync2, readFileSync as readFileSync2, statSync, writeFileSync as writeFileSync2 } from "node:fs";
import path8 from "node:path";
import { buffer } from "node:stream/consumers";

// src/trace/read/journal.ts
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
  switch (type) {
    case "standard":
    case "path": {
      const [directory = ""] = fields;
      return isPath(directory) ? { type, directory } : void 0;
    }
    case "process": {
      const [key = "", ruby = "", path14 = "", ...counters] = fields;
      const reading = readingOf(counters);
      return reading && isPath(path14) && /^[\d.]{1,16}$/.test(ruby) ? { type, key, ruby, path: path14, reading } : void 0;
    }
    case "start": {
      const [key = "", parent = "", kindName, path14 = "", byPath, byLine, viaPath, viaLine, ...counters] = fields;
      const [kind, reading] = [KINDS.find((known) => known === kindName), readingOf(counters)];
      if (!kind || !reading || !isPath(path14)) return void 0;
      return { type, key, parent, kind, path: path14, by: lineOf(byPath, byLine), via: lineOf(viaPath, viaLine), reading };
    }
    case "end":
    case "abort": {
      const [key = "", ...counters] = fields;
      const reading = readingOf(counters);
      return reading && { type, key, reading };
    }
    case "again": {
      const [parent = "", path14 = "", byPath, byLine] = fields;
      const by = lineOf(byPath, byLine);
      return by && isPath(path14) ? { type, parent, path: path14, by } : void 0;
    }
    case "error": {
      const [name = "", message = "", ...frames] = fields;
      const backtrace = frames.flatMap((path14, at) => at % 2 === 0 && lineOf(path14, frames[at + 1]) || []);
      return { type, name, message, backtrace };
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
function lineOf(path14 = "", line = "") {
  return isPath(path14) && /^[1-9]\d{0,8}$/.test(line) ? { path: path14, line: Number(line) } : void 0;
}
function isPath(field) {
  return field.length > 0 && field.length <= LONGEST_PATH;
}
function unescape(field) {
  return field.includes("%") ? field.replace(/%(09|0A|25)/g, (escape) => decodeURIComponent(escape)) : field;
}

// src/trace/read/load-trees.ts
var MAX_LOADS = 2e5;
var MAX_DEPTH = 500;
var MAX_CYCLES = 1e3;
var NOTHING = { time: 0, allocations: 0, memory: 0 };
var LoadTrees = class {
  constructor(ids) {
    this.ids = ids;
  }
  ids;
  branches = [];
  byKey = /* @__PURE__ */ new Map();
  processes = /* @__PURE__ */ new Map();
  cycles = /* @__PURE__ */ new Map();
  alreadyLoaded = /* @__PURE__ */ new Map();
  /** The interpreter's own start-up counts towards a process's objects and memory. */
  startProcess({ key, path: path14, reading }) {
    this.processes.delete(pidOf(key));
    this.add(key, this.newLoad(path14, "main"), { ...NOTHING, time: reading.time }).process.reading = reading;
  }
  start({ key, parent: parentKey, kind, path: path14, by, via, reading }) {
    const parent = this.byKey.get(parentKey);
    if (!parent) return;
    if (parent.depth >= MAX_DEPTH) throw traceTooLarge(`nests more than ${MAX_DEPTH} loads in one another`);
    const load = this.newLoad(path14, kind);
    if (by) load.by = this.ids.locate(by);
    const innermost = via ? this.ids.locate(via) : responsibleLine(parent.load);
    if (innermost && isInRepository(innermost.file) && !responsibleLine(load)) load.via = innermost;
    parent.load.children.push(load);
    this.add(key, load, reading, parent);
  }
  end({ type, key, reading }) {
    const branch = this.byKey.get(key);
    if (!branch || branch.end) return;
    branch.end = branch.process.reading = reading;
    if (type === "abort") branch.load.unfinished = true;
  }
  requireAgain({ parent, path: path14, by: line }) {
    const running = this.byKey.get(parent);
    if (!running || this.alreadyLoaded.size >= MAX_LOADS) return;
    const by = this.ids.locate(line);
    const repeat = { id: this.ids.of(path14).id, by, during: running.load.id };
    if (isInRepository(by.file)) this.alreadyLoaded.set(JSON.stringify(repeat), repeat);
    const hops = [by];
    let branch = running;
    for (; branch.parent && branch.load.path !== path14; branch = branch.parent) {
      hops.push(branch.load.by ?? { file: branch.parent.load.id, line: 1 });
    }
    if (branch.parent && this.cycles.size < MAX_CYCLES) this.cycles.set(JSON.stringify(hops), hops.reverse());
  }
  finish() {
    for (const branch of this.branches.toReversed()) computeCosts(branch);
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
  newLoad(path14, kind) {
    const { id, gem } = this.ids.of(path14);
    return { id, path: path14, kind, ...gem && { gem }, files: 1, own: NOTHING, total: NOTHING, children: [] };
  }
  add(key, load, start, parent) {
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
function computeCosts({ load, parent, process: process2, start, end }) {
  if (!end && parent) load.unfinished = true;
  load.total = minus(end ?? process2.reading, start);
  load.own = minus(load.total, sumCosts(load.children.map((child) => child.total)));
  load.files = load.children.reduce((files, child) => files + child.files, 1);
}
function minus(whole, part) {
  const rest = (measure) => Math.max(0, whole[measure] - part[measure]);
  return { time: Math.round(rest("time") * 1e3) / 1e3, allocations: rest("allocations"), memory: rest("memory") };
}
function pidOf(key) {
  return key.replace(/\..*/s, "");
}

// src/trace/read/node-ids.ts
import path7 from "node:path";
var MAX_PATHS = 3e5;
var GEM_FOLDERS = [
  /\/bundler\/gems\/(?:extensions\/[^/]+\/[^/]+\/)?([^/]+)-([\da-f]{12})\//,
  /\/(?:gems|extensions\/[^/]+\/[^/]+)\/([^/]+?)-(\d+(?:\.\w+)*)(?:-[a-z][^/]*)?\//
];
var VENDORED_GEM = /\/ruby\/\d+\.\d+\.\d+[^/]*\/(?:bundler\/)?(?:gems|extensions)\//;
var EXTENSION = /\.(?:rb|so|bundle|dll)$/;
var NodeIds = class {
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
    const name = this.known.get(file) ?? this.find(path7.posix.normalize(file));
    if (this.known.set(file, name).size > MAX_PATHS) throw traceTooLarge(`names more than ${MAX_PATHS} paths`);
    return name;
  }
  locate({ path: file, line }) {
    return { file: this.of(file).id, line };
  }
  find(file) {
    const root = path7.posix.join(this.layout.root, "/");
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
  /** The innermost one, as a platform's folder is inside the general one. */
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
  if (!installed) return path7.posix.basename(file);
  const within = file.slice(installed.folder.length);
  return within.startsWith("lib/") ? within.slice("lib/".length) : `${installed.gem.name}/${within}`;
}

// src/trace/read/read-trace.ts
var LONGEST_MESSAGE = 600;
var HIGHLIGHT = /\n\n[^\n]*\n *\^+(?=\n|$)/;
function readTrace(command, journal, exit, layout) {
  const ids = new NodeIds(layout);
  const trees = new LoadTrees(ids);
  let ruby;
  let error;
  for (const record of recordsIn(journal)) {
    switch (record.type) {
      case "standard":
      case "path":
        ids.addDirectory(record.directory, record.type === "standard");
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
  const failure = outcome === "failed" ? failureOf(error, exit, ids, layout.root) : void 0;
  return { version: 1, command, ruby, outcome, failure, ...trees.finish() };
}
function failureOf(error, exit, ids, root) {
  const [, path14, line] = error?.name === "SyntaxError" && /^([^\n]+?):([1-9]\d{0,8}):/.exec(error.message) || [];
  const lines = [...path14 ? [{ path: path14, line: Number(line) }] : [], ...error?.backtrace ?? []];
  const chain = lines.map((frame) => ids.locate(frame)).filter(({ file }) => isInRepository(file));
  const gems = lines.flatMap((frame) => ids.of(frame.path).gem ?? []);
  const message = error && error.name !== "SystemExit" ? `${error.name}: ${error.message}` : describeExit(exit);
  return {
    // Before 3.4, Ruby quotes a name as `name'. In a report, that backtick would start a code span.
    message: message.replace(HIGHLIGHT, "").replaceAll(`${root}/`, "").replaceAll("`", "'").trim().slice(0, LONGEST_MESSAGE),
    chain: withoutRepeats(chain.reverse()),
    ...gems.length > 0 && { gems: uniqueBy(gems, ({ name }) => name) }
  };
}
function withoutRepeats(chain) {
  return chain.filter(({ file }, index) => chain[index + 1]?.file !== file);
}

// src/trace/run/probe-folder.ts
var PROBE = "require-diff-probe.rb";
var PROBE_PARTS = ["journal", "meter", "source", "recorder", "stack", "tracer", "hooks", "probe"];
var STARTS_RUBY = /^\s*(?:\w+=\S*\s+)*(?:bundle\s+exec\s+)?ruby(?=\s)/;
var ProbeFolder = class {
  constructor(folder, seen, stubs = []) {
    this.seen = seen;
    this.journal = path8.join(folder, "journal");
    this.hasStubs = stubs.length > 0;
    writeFileSync2(path8.join(folder, PROBE), probeSource());
    writeFileSync2(path8.join(folder, "root"), seen.root);
    writeFileSync2(this.journal, "");
    for (const feature of stubs) writeStub(path8.join(folder, "stubs"), feature);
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
function probeSource() {
  const parts = PROBE_PARTS.map((name) => readFileSync2(assetPath(`trace/probe/${name}.rb`), "utf8"));
  return parts.join("").replace(/(?<=\n)# frozen_string_literal: true/g, "");
}
function writeStub(folder, feature) {
  if (!/^\w[\w.+-]*(?:\/\w[\w.+-]*)*$/.test(feature)) {
    throw new UserError(`Cannot stub "${feature}". Name a feature as it is required, such as "oci8" or "net/ldap".`);
  }
  const file = path8.join(folder, `${feature.replace(/\.rb$/, "")}.rb`);
  mkdirSync2(path8.dirname(file), { recursive: true });
  writeFileSync2(file, "");
}

// src/trace/run/host.ts
function hostRunner(options) {
  return async (copy2) => {
    const { folder, config } = copy2;
    const hostEnv = { ...environment(options), ...WITHOUT_REPOSITORY };
    for (const [name, value] of Object.entries(hostEnv)) {
      hostEnv[name] = value && pointingAtCopy(name, value, copy2, withSlashes(folder));
    }
    const inCopy = { ...options, hostEnv, env: [] };
    await setUpOnHost(path9.join(folder, config.directory), inCopy);
    const boot = bootOnHost(folder, config.directory, inCopy);
    return async (command) => {
      const trace = await boot(command);
      refuseCheckoutFiles(trace, copy2);
      return trace;
    };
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
    env.RUBYLIB = [...probe.libraries, env.RUBYLIB].filter(Boolean).join(path9.delimiter) || void 0;
    const place = { shell: true, cwd: path9.join(root, directory), env };
    return probe.read(
      command,
      await runProcess(probe.inject(command), [], options.timeout ?? DEFAULT_TIMEOUT, place)
    );
  });
}
function environment({ hostEnv = process.env, env = [] }) {
  return { ...hostEnv, DISABLE_SPRING: "1", ...Object.fromEntries(env.map(variableOf)) };
}
function withSlashes(location) {
  return location.replaceAll(path9.sep, "/");
}

// src/trace/run/container.ts
import { readFileSync as readFileSync3 } from "node:fs";
import path13 from "node:path";

// src/trace/run/default-image.ts
import path10 from "node:path";
var VERSION = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d{1,3})?)(?!\d)`;
var MISE_FILES = ["mise.toml", ".mise.toml", "mise/config.toml", ".config/mise.toml", ".config/mise/config.toml"];
var GEMFILES = ["Gemfile", "gems.rb"];
var SOURCES = [
  [[".ruby-version"], String.raw`^[ \t]*(?:ruby-)?${VERSION}`],
  // ruby = "3.4", ruby = ["3.4", "3.3"] or ruby = { version = "3.4" }
  [MISE_FILES, String.raw`^[ \t]*"?ruby"? *= *(?:\[\s*)?(?:\{[^}\n]{0,200}version *= *)?["']${VERSION}`],
  [[".tool-versions"], String.raw`^ruby[ \t]+${VERSION}`],
  [GEMFILES, String.raw`^[ \t]*ruby[ (]+["'](?:= ?)?${VERSION}`],
  [["Gemfile.lock", "gems.locked"], String.raw`^RUBY VERSION\r?\n +ruby ${VERSION}`],
  [GEMFILES, String.raw`^[ \t]*ruby[ (]+["']~> ?(\d{1,2}\.\d{1,2})`],
  // With `ruby ">= 3.1", "< 3.4"`, the latest Ruby may be too new, and the lowest always fits.
  [GEMFILES, String.raw`^[ \t]*ruby[ (]+["']>= ?(\d{1,2}\.\d{1,2})[\d.]*["'], *["']<`]
];
async function defaultImage({ revision, config }) {
  const stated = [];
  for (const folder of foldersUpFrom(config.directory)) {
    for (const [files, pattern] of SOURCES) {
      const texts = await Promise.all(files.map((file) => readSmallText(revision, path10.posix.join(folder, file))));
      stated.push(...texts.flatMap((text) => new RegExp(pattern, "m").exec(text ?? "")?.[1] ?? []));
    }
  }
  const first = stated[0] ?? config.ruby;
  const exact = stated.find((version) => version.startsWith(`${first}.`));
  return `docker.io/library/ruby:${exact ?? first ?? "latest"}`;
}
function foldersUpFrom(folder) {
  return folder === "" || folder === "." ? [""] : [folder, ...foldersUpFrom(path10.posix.dirname(folder))];
}

// src/trace/run/engine.ts
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { writeFileSync as writeFileSync3 } from "node:fs";
import path11 from "node:path";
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
var QUERY_SECONDS = 60;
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
      const exit = await runProcess(name, ["info", "--format", format], QUERY_SECONDS);
      if (exit.status === 0) return new _Engine(name, exit.output.includes("name=rootless"));
      complaints.push(`\`${name}\` ${exit.status === "ENOENT" ? "is not installed" : `fails (${describeExit(exit)})`}`);
    }
    throw new UserError(`There is no container engine: ${complaints.join(", and ")}. Start one, or trace on the host.`);
  }
  /** The image's id, after a trial run, so that a fault of the engine is not blamed on a revision. */
  async workingImage(image, network) {
    const id = await this.imageId(image);
    const trial = { image, directory: "/", mounts: [], env: [], network, seconds: QUERY_SECONDS };
    const canMount = await withScratchFolder(async (folder) => {
      writeFileSync3(path11.join(folder, "trial.rb"), "");
      const mounts = [{ from: folder, to: "/require-diff" }];
      return (await this.run({ ...trial, mounts, script: "ruby /require-diff/trial.rb" })).status === 0;
    });
    if (canMount) return id;
    const exit = await this.run({ ...trial, script: "ruby --version" });
    throw new UserError(
      exit.status === 0 ? `\`${this.name}\` cannot mount files from \`${temporaryFolder()}\`, as when its daemon runs on another machine or this job runs in a container. Share that folder with the daemon at the same path, or trace on the host.` : `\`${this.name}\` cannot start Ruby in \`${image}\` (${describeExit(exit)}). Check the image and the network.`
    );
  }
  /** Pulls an image that this machine lacks. */
  async imageId(image) {
    if (!/^\w[\w.:/@-]*$/.test(image))
      throw new UserError(`"${image}" is not an image name. Use one such as ruby:3.4.`);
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
      if (typeof exit?.status !== "number") this.runSync("kill", name);
      this.runSync("rm", "--force", "--volumes", name);
    };
    return withCleanup(remove, async () => exit = await runProcess(this.name, args, seconds));
  }
  /** Whoever owns the mounted folders, so that they can be removed. A rootless engine maps root to that user. */
  get user() {
    return this.isRootless ? "0:0" : `${process.getuid?.() ?? 0}:${process.getgid?.() ?? 0}`;
  }
  async inspect(image) {
    const exit = await runProcess(this.name, ["image", "inspect", "--format", "{{.Id}}", image], QUERY_SECONDS);
    return exit.status === 0 ? /\b[\da-f]{64}\b/.exec(exit.output)?.[0] : void 0;
  }
  /** Synchronous, because it also runs while this process exits. */
  runSync(...args) {
    spawnSync(this.name, args, { stdio: "ignore", timeout: QUERY_SECONDS * 1e3 });
  }
};

// src/trace/run/gem-store.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
import path12 from "node:path";
var BUNDLE_FILE = /(?:^|\/)(?:Gemfile[^/]*|gems\.(?:rb|locked)|[^/]+\.(?:gemspec|gemfile(?:\.lock)?)|\.bundle\/config)$/;
var CACHED_FOLDERS = 4;
var GemStore = class {
  constructor(scratch, cacheDir) {
    this.scratch = scratch;
    this.cacheDir = cacheDir;
  }
  scratch;
  cacheDir;
  /** The folder that each setup filled last. */
  latest = /* @__PURE__ */ new Map();
  async install(side, setup) {
    const cached = this.cachedFolderFor(side, setup);
    const start = cached !== void 0 && fs.existsSync(cached) ? cached : this.latest.get(setup.identity);
    const gems = fs.mkdtempSync(path12.join(this.scratch, "gems-"));
    if (start !== void 0) copy(start, gems);
    this.latest.set(setup.identity, gems);
    await setup.run(gems);
    if (cached !== void 0) await save(gems, cached);
    return gems;
  }
  cachedFolderFor({ revision, config }, { identity }) {
    const isLocked = ["Gemfile.lock", "gems.locked"].some(
      (name) => revision.files.has(joinPath(config.directory, name))
    );
    if (!isLocked || this.cacheDir === void 0) return void 0;
    const blobs = [...revision.files].filter(([name]) => BUNDLE_FILE.test(name)).map(([name, { blob }]) => [name, blob]);
    const key = createHash("sha256").update(JSON.stringify([identity, config.directory, blobs]));
    return path12.join(this.cacheDir, "gems", key.digest("hex"));
  }
};
async function save(gems, cached) {
  const parent = path12.dirname(cached);
  if (!fs.existsSync(cached)) {
    fs.mkdirSync(parent, { recursive: true });
    await withScratchFolder((folder) => {
      copy(gems, folder);
      if (!fs.existsSync(cached)) fs.renameSync(folder, cached);
      return Promise.resolve();
    }, parent);
  }
  fs.utimesSync(cached, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
  prune(parent);
}
function copy(from, to) {
  const isPlain = (file) => {
    const stats = fs.lstatSync(file);
    return stats.isFile() || stats.isDirectory() || stats.isSymbolicLink();
  };
  fs.cpSync(from, to, {
    recursive: true,
    verbatimSymlinks: true,
    filter: isPlain,
    mode: fs.constants.COPYFILE_FICLONE
  });
}
function prune(parent) {
  const folders = fs.readdirSync(parent).filter((name) => /^[\da-f]{64}$/.test(name));
  const usedAt = (name) => fs.statSync(path12.join(parent, name)).mtimeMs;
  const stale = folders.sort((a, b) => usedAt(b) - usedAt(a)).slice(CACHED_FOLDERS);
  for (const name of stale) removeFolder(path12.join(parent, name));
}

// src/trace/run/container.ts
var ROOT = "/project";
var GEMS = "/require-diff/gems";
var PROBE2 = "/require-diff/probe";
var NO_NETWORK = "none";
var PRELUDE = [
  // New gems go to a mounted folder. The image's gems stay on GEM_PATH, and a final colon adds Ruby's own folders.
  `export GEM_PATH="\${GEM_HOME:+$GEM_HOME:}\${GEM_PATH:+$GEM_PATH:}${GEMS}:"`,
  `export GEM_HOME=${GEMS} PATH="${GEMS}/bin:$PATH" HOME=/tmp DISABLE_SPRING=1`,
  // The official images set this variable, which makes Bundler ignore the project's .bundle/config.
  'image_settings="${BUNDLE_APP_CONFIG:-.bundle}"',
  'export BUNDLE_APP_CONFIG="$PWD/.bundle"'
];
async function containerRunner(scratch, options, own) {
  const engine = await Engine.find(own.engine);
  const store = new GemStore(scratch, own.cacheDir);
  const imageIds = /* @__PURE__ */ new Map();
  return async (copy2) => {
    const image = own.image ?? await defaultImage(copy2);
    const imageId = imageIds.get(image) ?? await engine.workingImage(image, own.network ?? NO_NETWORK);
    imageIds.set(image, imageId);
    const env = (options.env ?? []).map((setting) => settingFor(copy2, setting));
    const mounts = [{ from: copy2.folder, to: ROOT, writable: true }];
    const shared = { image, directory: path13.posix.join(ROOT, copy2.config.directory), env, mounts };
    const command = options.setup ?? defaultSetup(copy2);
    if (command !== void 0) {
      const gems = await store.install(copy2, {
        identity: JSON.stringify([imageId, command, env.map(variableOf)]),
        run: (folder) => setUp(engine, shared, command, folder, own.network)
      });
      mounts.push({ from: gems, to: GEMS });
    }
    return bootIn(engine, shared, options);
  };
}
function settingFor(copy2, setting) {
  const [name, value = ""] = variableOf(setting);
  const moved = pointingAtCopy(name, value, copy2, ROOT);
  return moved === value ? setting : `${name}=${moved}`;
}
async function setUp(engine, shared, command, gems, network) {
  const settings = shellWord(readFileSync3(assetPath("trace/run/bundler_settings.rb"), "utf8"), "linux");
  const exit = await engine.run({
    ...shared,
    mounts: [...shared.mounts, { from: gems, to: GEMS, writable: true }],
    script: [...PRELUDE, `RUBYOPT= ruby -e ${settings} ${GEMS} "$image_settings" || exit`, command].join("\n"),
    // `none` is meant for the boot. The setup has gems to download.
    network: network === NO_NETWORK ? void 0 : network,
    seconds: SETUP_SECONDS
  });
  if (exit.status !== 0) throw new SetupFailed(command, exit);
}
function bootIn(engine, shared, { stub, timeout, container }) {
  return (command) => withScratchFolder(async (folder) => {
    const probe = new ProbeFolder(folder, { folder: PROBE2, root: ROOT }, stub);
    const script = [
      ...PRELUDE,
      `export RUBYOPT="${probe.option}\${RUBYOPT:+ $RUBYOPT}"`,
      ...probe.libraries.map((library) => `export RUBYLIB="${library}\${RUBYLIB:+:$RUBYLIB}"`),
      probe.inject(command)
    ].join("\n");
    const journal = { from: probe.journal, to: `${PROBE2}/journal`, writable: true };
    const mounts = [...shared.mounts, { from: folder, to: PROBE2 }, journal];
    const limits = { network: container?.network ?? NO_NETWORK, seconds: timeout ?? DEFAULT_TIMEOUT };
    return probe.read(command, await engine.run({ ...shared, ...limits, mounts, script }));
  });
}

// src/trace/run/with-runner.ts
function withRunner(options, work) {
  const { container } = options;
  return withScratchFolder(
    async (scratch) => work(container ? await containerRunner(scratch, options, container) : hostRunner(options), scratch)
  );
}

export {
  whatCopyLacks,
  NO_RUBY,
  failedTrace,
  eachLoad,
  downTo,
  sumCosts,
  isInRepository,
  responsibleLine,
  loadedIds,
  totalCost,
  targetOf,
  gemsOf,
  copyRevision,
  setUpOnHost,
  bootOnHost,
  withRunner,
  withProgress
};
