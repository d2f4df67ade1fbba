import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  MAX_CONFIG_BYTES,
  configPathIn,
  loadConfig
} from "./shared-config-config.js";
import {
  isInert,
  nothingChanged
} from "./shared-compare-inert-change.js";
import {
  FileTooLarge
} from "./shared-git-revision.js";
import {
  UserError
} from "./shared-user-error.js";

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

// src/compare/sides.ts
import { readFileSync, realpathSync as realpathSync2, statSync } from "node:fs";
import path2 from "node:path";
var MAX_LINKS = 8;
async function sideOf(repository, revision, options) {
  const file = await committedConfig(repository, revision, options) ?? configOnDisk(repository, options);
  return { revision, config: await loadConfig(repository.prefix, file, options) };
}
async function baseSideOf(repository, revision, head, options) {
  try {
    const file = await committedConfig(repository, revision, options);
    const isFromDisk = !file && head.config.file !== void 0 && !head.revision.files.has(head.config.file);
    const config = isFromDisk ? head.config : await loadConfig(repository.prefix, file, options);
    return { side: { revision, config }, notes: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const note = `The base's configuration is broken, so the head's was used for both. ${error.message}`;
    return { side: { revision, config: head.config }, notes: [note] };
  }
}
function notesOnConfigAbove({ revision, config }) {
  if (config.file !== void 0) return [];
  for (let folder = config.directory; folder !== "" && folder !== "."; ) {
    folder = path2.posix.dirname(folder);
    const above = configPathIn(folder, revision.files);
    if (above)
      return [
        `Only \`${config.directory}\` was analysed, so \`${above}\` was not read. Run from its folder to apply it.`
      ];
  }
  return [];
}
async function committedConfig(repository, revision, { config }) {
  const name = config === void 0 ? configPathIn(repository.prefix, revision.files) : repository.pathOf(path2.resolve(repository.root, repository.prefix, config));
  if (name === void 0 || !revision.files.has(name)) return void 0;
  try {
    return { name, bytes: await revision.read(await linkTarget(revision, name), MAX_CONFIG_BYTES) };
  } catch (error) {
    throw error instanceof FileTooLarge ? tooLarge(name) : error;
  }
}
async function linkTarget(revision, name) {
  let target = name;
  for (let hops = 0; hops < MAX_LINKS && revision.files.get(target)?.type === "symlink"; hops++) {
    const link = (await revision.read(target, MAX_CONFIG_BYTES)).toString();
    target = path2.posix.isAbsolute(link) ? link : path2.posix.join(path2.posix.dirname(target), link);
  }
  const type = revision.files.get(target)?.type;
  if (type === "file" || type === "executable") return target;
  throw new UserError(`${name} leads to no file of the repository. Put the configuration itself there.`);
}
function configOnDisk(repository, { config }) {
  if (config === void 0) return void 0;
  const location = path2.resolve(repository.root, repository.prefix, config);
  const stats = statSync(location, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new UserError(`There is no configuration file ${location}. Check the path.`);
  if (repository.pathOf(location) !== void 0 && realpathSync2(location) !== location) {
    throw new UserError(`The way to ${config} leads through a symbolic link. Name the file by its real path.`);
  }
  if (stats.size > MAX_CONFIG_BYTES) throw tooLarge(config);
  return { name: config, bytes: readFileSync(location) };
}
function tooLarge(name) {
  return new UserError(`${name} is larger than ${MAX_CONFIG_BYTES / 2 ** 20} MB. Use globs in place of long lists.`);
}

// src/compare/review.ts
async function reviewChange(repository, range, options = {}) {
  const [before, after] = await Promise.all([baseOf(repository, range), repository.revisionOrCurrent(range.head)]);
  const [head, changes] = await Promise.all([sideOf(repository, after, options), repository.changes(before, after)]);
  const { side: base, notes } = await baseSideOf(repository, before, head, options);
  const cache = await chooseCacheFolder(repository, [before, after], options.cacheDir);
  const report = isInert(base, head, changes) ? nothingChanged(before, after) : await withFactStore(
    cache.cacheDir,
    async (store) => (await import("./compare-diff.js")).diff(base, head, changes, store)
  );
  report.notes.push(...notes, ...notesOnConfigAbove(head), ...cache.notes);
  return { report, base, head, changes };
}
async function reviewTree(repository, ref, options = {}) {
  const side = await sideOf(repository, await repository.revisionOrCurrent(ref), options);
  const cache = await chooseCacheFolder(repository, [side.revision], options.cacheDir);
  const report = await withFactStore(cache.cacheDir, async (store) => (await import("./compare-check.js")).check(side, store));
  report.notes.push(...notesOnConfigAbove(side), ...cache.notes);
  return { report, side };
}
function baseOf(repository, { base, head }) {
  if (base === void 0) return repository.defaultBase(head);
  return typeof base === "string" ? repository.revision(base) : Promise.resolve(base);
}
async function withFactStore(cacheDir, use) {
  const { FactStore } = await import("./parse-fact-store.js");
  const store = new FactStore({ cacheDir });
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}

export {
  chooseCacheFolder,
  sideOf,
  notesOnConfigAbove,
  reviewChange,
  reviewTree,
  withFactStore
};
