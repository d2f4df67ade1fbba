import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  chooseCacheFolder,
  notesOnConfigAbove,
  sideOf,
  withFactStore
} from "./compare-sides.shared.js";
import {
  listTree
} from "./git-tree.shared.js";
import {
  warn
} from "./commands-output.shared.js";
import {
  gemReaderFor
} from "./compare-gem-reader.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import {
  FileTooLarge
} from "./git-revision.shared.js";

// src/commands/project.ts
import { existsSync as existsSync2, realpathSync as realpathSync2 } from "node:fs";
import path5 from "node:path";

// src/git/repository.ts
import { realpathSync, statSync } from "node:fs";
import path4 from "node:path";

// src/git/changes.ts
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
var FIND_RENAMES = ["-r", "-z", "--name-status", "--find-renames", "-l5000", "--diff-filter=R"];
async function findChanges(git, base, head) {
  const added = [];
  const touched = /* @__PURE__ */ new Set();
  for (const [name, file] of head.files) {
    const before = base.files.get(name);
    if (!before) added.push(name);
    if (before?.type !== file.type || before.blob !== file.blob) touched.add(name);
  }
  const gone = /* @__PURE__ */ new Set();
  for (const name of base.files.keys()) if (!head.files.has(name)) gone.add(name);
  const renames = /* @__PURE__ */ new Map();
  if (base.commit === void 0 || added.length === 0 || gone.size === 0) return { touched, gone, renames };
  const records = head.commit === void 0 ? await renamesOnDisk(git, base.commit, base, gone, added) : await git.records(["diff-tree", ...FIND_RENAMES, base.commit, head.commit, "--"]);
  for (let index = 0; index < records.length; index += 3) {
    const [, from = "", to = ""] = records.slice(index, index + 3);
    if (gone.has(from)) renames.set(from, to);
  }
  return { touched, gone, renames };
}
async function renamesOnDisk(git, commit, base, gone, added) {
  const extensions = new Set([...gone].map((name) => path.posix.extname(name)));
  const candidates = added.filter((name) => extensions.has(path.posix.extname(name)));
  const kept = [...base.files.keys()].filter((name) => !gone.has(name));
  const input = [...kept, ...candidates].map((name) => `100644 ${commit}	${name}\0`).join("");
  const folder = mkdtempSync(path.join(os.tmpdir(), "require-diff-"));
  const env = { GIT_INDEX_FILE: path.join(folder, "index") };
  try {
    await git.run(["update-index", "-z", "--index-info"], { env, input });
    return await git.records(["diff-index", ...FIND_RENAMES, commit, "--"], { env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

// src/git/default-base.ts
var USUAL_NAMES = ["main", "master", "trunk", "develop"];
var CANDIDATES = [
  ...["upstream", "origin"].flatMap(
    (remote) => ["HEAD", ...USUAL_NAMES].map((name) => `refs/remotes/${remote}/${name}`)
  ),
  ...USUAL_NAMES.map((name) => `refs/heads/${name}`)
];
async function defaultBaseCommit(git, resolve, head, isBare) {
  const branch = await defaultBranch(git, resolve, isBare);
  if (branch.commit === head) return head;
  const { ok, stdout } = await git.attempt(["merge-base", branch.commit, head]);
  if (ok) return stdout.toString().trim();
  throw new UserError(
    `${head.slice(0, 12)} shares no history with ${branch.ref.replace(/^refs\/\w+\//, "")} in this clone. Name the base with --base, or run git fetch --unshallow if the clone is shallow.`
  );
}
async function defaultBranch(git, resolve, isBare) {
  const refs = isBare ? ["HEAD", ...CANDIDATES] : CANDIDATES;
  const commits = await Promise.all(refs.map(resolve));
  for (const [index, ref2] of refs.entries()) {
    const commit2 = commits[index];
    if (commit2 !== void 0) return { ref: ref2, commit: commit2 };
  }
  const branches = await git.text(["for-each-ref", "--count=2", "--format=%(objectname) %(refname)", "refs/heads"]);
  const [, commit, ref] = /^(\S+) (\S+)$/.exec(branches) ?? [];
  if (commit !== void 0 && ref !== void 0) return { ref, commit };
  throw new UserError(
    "Cannot tell which branch is the default. Name the base with --base, or run git remote set-head origin --auto."
  );
}

// src/git/git.ts
import {
  spawn,
  spawnSync
} from "node:child_process";
import path2 from "node:path";
var SETTINGS = [
  "core.fsmonitor=",
  "core.ignoreStat=false",
  "core.quotepath=false",
  "core.splitIndex=false",
  "gc.auto=0",
  "maintenance.auto=false"
].flatMap((setting) => ["-c", setting]);
var ENVIRONMENT = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", GIT_DIFF_OPTS: void 0, LC_ALL: "C" };
var Git = class {
  constructor(directory, env = {}) {
    this.directory = directory;
    this.env = env;
  }
  directory;
  env;
  start(args, env = {}) {
    const child = spawn("git", this.argumentsFor(args), this.spawnOptions(env));
    child.stdin.on("error", () => void 0);
    return child;
  }
  /** Runs a command that may fail. */
  attempt(args, { input, env } = {}) {
    return new Promise((resolve, reject) => {
      const child = this.start(args, env);
      const stdout = [];
      const stderr = [];
      child.stdout.on("data", (chunk) => stdout.push(chunk));
      child.stderr.on("data", (chunk) => stderr.push(chunk));
      child.on("error", (error) => {
        reject(cannotStart(error));
      });
      child.on("close", (status) => {
        resolve({ ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
      });
      child.stdin.end(input);
    });
  }
  /** A command's output. A failure is a `UserError` that quotes git. */
  async run(args, options) {
    const { ok, stdout, stderr } = await this.attempt(args, options);
    if (!ok) throw new UserError(`git ${args[0] ?? ""} failed: ${complaintIn(stderr)}`);
    return stdout;
  }
  /** Like `run`, but blocks. Undefined if the output is longer than `maxBytes`. */
  runSync(args, maxBytes) {
    const options = { ...this.spawnOptions(), maxBuffer: maxBytes };
    const { error, status, stdout, stderr } = spawnSync("git", this.argumentsFor(args), options);
    if (error && "code" in error && error.code === "ENOBUFS") return void 0;
    if (error) throw cannotStart(error);
    if (status !== 0) throw new UserError(`git ${args[0] ?? ""} failed: ${complaintIn(stderr.toString())}`);
    return stdout;
  }
  /** The output as text, without its last newline. */
  async text(args, options) {
    return (await this.run(args, options)).toString().replace(/\n$/, "");
  }
  /** The records of a command that was given `-z`. */
  async records(args, options) {
    return (await this.run(args, options)).toString().split("\0").slice(0, -1);
  }
  argumentsFor(args) {
    return ["-C", this.directory, ...SETTINGS, ...args];
  }
  spawnOptions(env = {}) {
    const GIT_DIR = process.env.GIT_WORK_TREE === void 0 ? void 0 : process.env.GIT_DIR;
    return {
      // Windows looks for a program in the current folder first, where a pull request could put its own git.exe.
      cwd: path2.dirname(process.execPath),
      env: { ...process.env, ...ENVIRONMENT, GIT_DIR, ...this.env, ...env },
      windowsHide: true
    };
  }
};
function complaintIn(stderr) {
  const line = /^(?:fatal|error): (.+)/m.exec(stderr)?.[1] ?? /.+/.exec(stderr)?.[0] ?? "it gave no reason";
  return line.trim().replace(/\.$/, "");
}
function cannotStart(error) {
  return new UserError(`Could not run git (${error.message}). Install git and put it on the PATH.`);
}

// src/git/object-reader.ts
var NEWLINE = 10;
var HEADER = /^([0-9a-f]+) [a-z]+ (\d+)$/;
var ObjectReader = class {
  constructor(git) {
    this.git = git;
  }
  git;
  process;
  failure;
  unsent = [];
  requests = [];
  answered = 0;
  header = "";
  body;
  /** The object that an id or a revision expression names, if there is one. */
  read(name, maxBytes = Infinity) {
    if (this.failure) return Promise.reject(this.failure);
    if (/[\0\r\n]/.test(name)) return Promise.resolve(void 0);
    if (this.unsent.push(`${name}
`) === 1) queueMicrotask(this.send);
    return new Promise((resolve, reject) => this.requests.push({ maxBytes, resolve, reject }));
  }
  close() {
    this.failure ??= new Error("The repository is closed.");
    this.process?.stdin.end();
  }
  send = () => {
    if (this.failure) {
      this.fail(this.failure);
      return;
    }
    this.process ??= this.start();
    this.process.stdin.write(this.unsent.join(""));
    this.unsent = [];
  };
  start() {
    const child = this.git.start(["cat-file", "--batch"], { GIT_FLUSH: "1" });
    let stderr = "";
    child.stdout.on("data", (chunk) => {
      for (let at = 0; at < chunk.length; )
        at = this.body ? this.takeBody(this.body, chunk, at) : this.takeHeader(chunk, at);
    });
    child.stderr.on("data", (chunk) => stderr += chunk.toString());
    child.on("error", (error) => {
      this.fail(cannotStart(error));
    });
    child.on("close", () => {
      this.fail(new UserError(`git could not read from the repository: ${complaintIn(stderr)}.`));
    });
    return child;
  }
  takeHeader(chunk, start) {
    const end = chunk.indexOf(NEWLINE, start);
    this.header += chunk.toString("latin1", start, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const [, id, digits] = HEADER.exec(this.header) ?? [];
    this.header = "";
    if (id === void 0) {
      this.answer(void 0);
    } else {
      const size = Number(digits);
      const wanted = size <= (this.requests[this.answered]?.maxBytes ?? 0);
      this.body = { object: { id, size, content: wanted ? Buffer.allocUnsafe(size) : void 0 }, received: 0 };
    }
    return end + 1;
  }
  takeBody(body, chunk, start) {
    const { size, content } = body.object;
    const end = Math.min(chunk.length, start + size + 1 - body.received);
    if (content) chunk.copy(content, body.received, start, end);
    body.received += end - start;
    if (body.received > size) {
      this.body = void 0;
      this.answer(body.object);
    }
    return end;
  }
  answer(object) {
    this.requests[this.answered++]?.resolve(object);
    if (this.answered < this.requests.length) return;
    this.requests = [];
    this.answered = 0;
  }
  fail(error) {
    this.failure ??= error;
    for (const request of this.requests.splice(this.answered)) request.reject(this.failure);
  }
};

// src/git/partial-clone.ts
import { existsSync, readdirSync } from "node:fs";
import path3 from "node:path";
function isPartialClone(objectFolder) {
  const packs = path3.join(objectFolder, "pack");
  return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith(".promisor"));
}
var MissingBlobs = class {
  constructor(git, commit, files) {
    this.git = git;
    this.commit = commit;
    this.files = files;
  }
  git;
  commit;
  files;
  missing;
  fetches = /* @__PURE__ */ new Map();
  async fetchFor(file, blob) {
    const missing = await (this.missing ??= this.list());
    if (!missing.has(blob)) return;
    const extension = path3.posix.extname(file);
    if (!this.fetches.has(extension)) {
      const alike = [...this.files].filter(([name]) => path3.posix.extname(name) === extension);
      this.fetches.set(extension, this.fetch(alike.map(([, entry]) => entry.blob).filter((id) => missing.has(id))));
    }
    await this.fetches.get(extension);
  }
  async list() {
    const output = await this.git.text([
      "rev-list",
      "--objects",
      "--quiet",
      "--missing=print",
      "--no-walk",
      this.commit
    ]);
    return new Set(output.match(/(?<=^\?)\w+/gm));
  }
  async fetch(blobs) {
    const promisors = await this.git.attempt(["config", "--get-regexp", String.raw`^remote\..*\.promisor$`]);
    const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors.stdout.toString())?.[1] ?? "origin";
    const options = ["--no-tags", "--no-write-fetch-head", "--recurse-submodules=no", "--filter=blob:none", "--stdin"];
    const { ok, stderr } = await this.git.attempt(
      ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...options, "--", remote],
      { input: `${blobs.join("\n")}
` }
    );
    if (ok) return;
    throw new UserError(
      `This partial clone lacks files of ${this.commit.slice(0, 12)}, and fetching them from ${remote} failed: ${complaintIn(stderr)}. Make the remote reachable, or clone without a filter.`
    );
  }
};

// src/git/repository.ts
var EMPTY_REVISION = {
  files: /* @__PURE__ */ new Map(),
  read: (file) => Promise.reject(notInRevision(file)),
  readSync: (file) => {
    throw notInRevision(file);
  }
};
var EMPTY_TREES = [
  "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
  "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
];
var MAY_STOP_GIT = /@\{|:/;
var Repository = class _Repository {
  constructor(root, prefix, isBare, hashName, isPartial, env) {
    this.root = root;
    this.prefix = prefix;
    this.isBare = isBare;
    this.hashName = hashName;
    this.isPartial = isPartial;
    this.git = new Git(root, env);
    this.objects = new ObjectReader(this.git);
  }
  root;
  prefix;
  isBare;
  hashName;
  isPartial;
  /** Runs git at the root. */
  git;
  objects;
  /** `env` holds variables for every git process, such as the credentials that a partial clone needs to read a file. */
  static async open(directory, env = {}) {
    if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`There is no folder ${path4.resolve(directory)}. Name a folder of a git repository.`);
    }
    const folder = realpathSync.native(directory);
    const questions = ["--is-inside-work-tree", "--show-object-format", "--git-path", "objects", "--show-prefix"];
    const { ok, stdout, stderr } = await new Git(folder, env).attempt(["rev-parse", ...questions]);
    if (!ok) throw cannotOpen(folder, stderr);
    const [inWorkTree, hashName = "", objectFolder = "", prefix = ""] = stdout.toString().split("\n");
    const root = path4.resolve(folder, prefix.replace(/[^/]+/g, ".."));
    const isPartial = isPartialClone(path4.resolve(folder, objectFolder));
    return new _Repository(root, prefix.replace(/\/$/, ""), inWorkTree !== "true", hashName, isPartial, env);
  }
  /** The id of the commit that a ref names, if this clone has it. */
  async resolve(ref) {
    const id = MAY_STOP_GIT.test(ref) ? await this.resolveApart(ref) : (await this.objects.read(ref, 0))?.id;
    return id === void 0 ? void 0 : (await this.objects.read(`${id}^{commit}`, 0))?.id;
  }
  /** Like `resolve`, but throws if the ref names no commit. */
  async commitOf(ref) {
    const commit = await this.resolve(ref);
    if (commit !== void 0) return commit;
    const [, from, to] = /^([^.].*?)\.{2,3}([^.].*)$/.exec(ref) ?? [];
    const advice = from && to ? `For a range, write --base ${from} --head ${to}` : "Check its spelling, or fetch it first";
    throw new UserError(`"${ref}" names no commit in ${this.root}. ${advice}.`);
  }
  /** A commit's files. As for git, the id of the empty tree stands for what came before a first commit. */
  async revision(ref) {
    if (EMPTY_TREES.includes(ref)) return EMPTY_REVISION;
    const commit = await this.commitOf(ref);
    const files = await listTree(this.git, commit);
    return { commit, ...this.revisionOf(files, commit) };
  }
  async workingTree() {
    if (this.isBare) throw new UserError(`${this.root} has no working tree. Name a commit to analyse.`);
    const { listWorkingTree } = await import("./git-working-tree.js");
    const [files, checkedOut] = await Promise.all([
      listWorkingTree(this.git, this.hashName),
      this.isPartial ? this.resolve("HEAD") : void 0
    ]);
    return this.revisionOf(files, checkedOut);
  }
  /** The revision that a ref names. With none, the working tree, or `HEAD` where there is no working tree. */
  revisionOrCurrent(ref) {
    return ref === void 0 && !this.isBare ? this.workingTree() : this.revision(ref ?? "HEAD");
  }
  /** The merge base of `head` and the default branch. Before the first commit, that is the empty revision. */
  async defaultBase(head) {
    const commit = await (head === void 0 ? this.resolve("HEAD") : this.commitOf(head));
    if (commit === void 0) return EMPTY_REVISION;
    return this.revision(await defaultBaseCommit(this.git, (ref) => this.resolve(ref), commit, this.isBare));
  }
  changes(base, head) {
    return findChanges(this.git, base, head);
  }
  /** The path from the root of a place on disk; `undefined` if it is outside the work tree. */
  pathOf(location) {
    const relative = path4.relative(this.root, location);
    const segments = relative.split(path4.sep);
    return segments[0] === ".." || path4.isAbsolute(relative) ? void 0 : segments.join("/");
  }
  close() {
    this.objects.close();
  }
  async resolveApart(ref) {
    const { stdout } = await this.git.attempt(["cat-file", "--batch-check=%(objectname)"], { input: `${ref}
` });
    return /^([0-9a-f]+)\n$/.exec(stdout.toString())?.[1];
  }
  /** A partial clone fetches the files that it lacks from `commit`. */
  revisionOf(files, commit) {
    const missing = this.isPartial && commit !== void 0 ? new MissingBlobs(this.git, commit, files) : void 0;
    const fileAt = (name) => {
      const file = files.get(name);
      if (!file || file.type === "submodule") throw notInRevision(name);
      return file;
    };
    return {
      files,
      read: async (name, maxBytes = Infinity) => {
        const file = fileAt(name);
        if ("read" in file) return file.read(name, maxBytes);
        if (missing) await missing.fetchFor(name, file.blob);
        const object = await this.objects.read(file.blob, maxBytes);
        if (!object) throw new UserError(`The repository lacks the contents of ${name}. Run git fsck, or clone again.`);
        if (!object.content) throw new FileTooLarge(name, object.size);
        return object.content;
      },
      readSync: (name, maxBytes) => {
        const file = fileAt(name);
        const bytes = "read" in file ? file.read(name, maxBytes) : this.git.runSync(["cat-file", "blob", file.blob], maxBytes);
        if (!bytes) throw new FileTooLarge(name, maxBytes + 1);
        return bytes;
      }
    };
  }
};
function notInRevision(name) {
  return new Error(`${name} is not a file of this revision`);
}
function cannotOpen(folder, stderr) {
  if (stderr.includes("not a git repository")) {
    return new UserError(`${folder} is not in a git repository. Run this in a clone, or run git init there first.`);
  }
  const remedy = /git config --global --add safe\.directory .+/.exec(stderr)?.[0];
  const advice = remedy === void 0 ? "" : ` If you trust it, run: ${remedy}`;
  return new UserError(`git cannot open ${folder}: ${complaintIn(stderr)}.${advice}`);
}

// src/commands/download-progress.ts
var CLEAR_LINE = "\r\x1B[K";
var showDownloads = ({ done, total }) => {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return;
  stderr.write(done < total ? `${CLEAR_LINE}Downloading gems\u2026 ${done} of ${total}` : CLEAR_LINE);
};

// src/commands/project.ts
async function withRepository(options, use) {
  const repository = await Repository.open(options.directory ?? ".");
  try {
    return await use(repository);
  } finally {
    repository.close();
  }
}
function withWorkspace(options, use) {
  return withRepository(options, async (repository) => {
    const settings = reviewOptions(repository, options);
    const side = await sideOf(repository, await repository.revisionOrCurrent(options.ref), settings);
    const { cacheDir, notes } = await chooseCacheFolder(repository, [side.revision], settings.cacheDir);
    [...notesOnConfigAbove(side), ...notes].forEach(warn);
    const trusted = options.trustedRef === void 0 ? side.revision : await repository.revision(options.trustedRef);
    const gems = await gemReaderFor(repository, trusted, cacheDir, settings);
    return withFactStore(cacheDir, (store) => use({ ...side, gems, repository, store, cacheDir }));
  });
}
function reviewOptions(repository, options) {
  const inFolder = (typed) => path5.posix.relative(`/${repository.prefix}`, `/${repositoryPath(repository, typed)}`) || ".";
  return {
    config: options.config,
    entries: options.entry?.map(inFolder),
    loadPaths: options.loadPath?.map(inFolder),
    standalone: options.standalone,
    readGems: options.readGems,
    onProgress: showDownloads,
    cacheDir: options.cache === false ? false : options.cacheDir
  };
}
function repositoryPath(repository, typed) {
  const location = path5.resolve(repository.root, repository.prefix, typed);
  const found = repository.pathOf(location) ?? (existsSync2(location) ? repository.pathOf(realpathSync2.native(location)) : void 0);
  if (found === void 0) throw new UserError(`${typed} is outside the repository. Name a path inside it.`);
  return found;
}

export {
  Git,
  withRepository,
  withWorkspace,
  reviewOptions,
  repositoryPath
};
