import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  emptyFacts
} from "./shared-parse-facts.js";
import {
  FileTooLarge
} from "./shared-git-revision.js";
import {
  MAX_FILE_BYTES
} from "./shared-parse-limits.js";

// src/compare/cache-folder.ts
import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import os from "node:os";
import path from "node:path";
async function chooseCacheFolder(repository, revisions, requested) {
  if (requested === false) return { notes: [] };
  if (requested === void 0) return { cacheDir: defaultFolder(repository), notes: [] };
  const cacheDir = path.resolve(repository.root, repository.prefix, requested);
  if (!await isSupplied(cacheDir, repository, revisions)) return { cacheDir, notes: [] };
  const note = `The cache folder \`${requested}\` was ignored, because the repository tracks files there. Choose one outside it.`;
  return { cacheDir: defaultFolder(repository), notes: [note] };
}
function defaultFolder(repository) {
  const folder = path.join(userCacheFolder(), "require-diff");
  return path.isAbsolute(folder) && repository.pathOf(withoutLinks(folder)) === void 0 ? folder : void 0;
}
function userCacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}
async function isSupplied(folder, repository, revisions) {
  const real = withoutLinks(folder);
  if (path.join(repository.root, path.sep).startsWith(path.join(real, path.sep))) return true;
  const folded = (name) => name.normalize().toLowerCase();
  const inRepository = (place) => [repository.pathOf(place)].filter((name) => name !== void 0).map(folded);
  const steps = new Set(stepsTo(folder).flatMap(inRepository));
  const insides = inRepository(real).map((name) => `${name}/`);
  if (steps.size === 0 && insides.length === 0) return false;
  const checkedOut = repository.isBare ? [] : [await repository.workingTree()];
  return [...revisions, ...checkedOut].some(
    ({ files }) => [...files].some(([name, { untracked }]) => {
      const tracked = folded(name);
      return !untracked && (steps.has(tracked) || insides.some((inside) => tracked.startsWith(inside)));
    })
  );
}
function stepsTo(folder) {
  const parent = path.dirname(folder);
  if (parent === folder) return [];
  const step = path.join(withoutLinks(parent), path.basename(folder));
  const isLink = existsSync(step) && lstatSync(step).isSymbolicLink();
  return [...stepsTo(parent), step, ...isLink ? stepsTo(path.resolve(step, "..", readlinkSync(step))) : []];
}
function withoutLinks(folder) {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return realpathSync.native(folder);
  return parent === folder ? folder : path.join(withoutLinks(parent), path.basename(folder));
}

// src/parse/fact-store.ts
var FactStore = class {
  constructor(options = {}) {
    this.options = options;
  }
  options;
  byKey = /* @__PURE__ */ new Map();
  parser;
  /** The facts of a batch of files, in the order asked. */
  factsOf(revision, requests) {
    return Promise.all(
      requests.map((request) => {
        const key = `${revision.files.get(request.path)?.blob}:${request.syntax}`;
        let facts = this.byKey.get(key);
        if (!facts) this.byKey.set(key, facts = this.extract(revision, request));
        return facts;
      })
    );
  }
  close() {
    return Promise.resolve();
  }
  async extract(revision, { path: path2, syntax }) {
    this.parser ??= import("./parse-syntax-tree.js").then(({ loadParser }) => loadParser());
    try {
      const bytes = await revision.read(path2, MAX_FILE_BYTES);
      const { extractFacts } = await import("./parse-extract.js");
      return extractFacts(bytes, syntax, await this.parser);
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
      return emptyFacts({ reason: "limit", message: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB` });
    }
  }
};

export {
  chooseCacheFolder,
  FactStore
};
