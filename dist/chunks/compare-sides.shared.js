import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  CONFIG_NAMES,
  MAX_CONFIG_BYTES,
  configPathIn,
  loadConfig,
  misnamedConfigIn
} from "./config-load-config.shared.js";
import {
  isInert,
  nothingChanged
} from "./compare-inert-change.shared.js";
import {
  Symlinks
} from "./project-symlinks.shared.js";
import {
  gemReaderFor
} from "./compare-gem-reader.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import {
  FileTooLarge
} from "./git-revision.shared.js";
import {
  isWithin,
  joinPath,
  relativeTo
} from "./project-paths.shared.js";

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
async function sideOf(repository, revision, options) {
  const file = await committedConfig(repository, revision, options) ?? configOnDisk(repository, options);
  const config = await loadConfig(repository.prefix, file, options);
  if (config.usesPackwerk) config.packwerk = await packwerkIn(revision, config.directory);
  return { revision, config };
}
async function packwerkIn(revision, directory) {
  const { readPackwerk } = await import("./config-read-packwerk.js");
  const paths = [...revision.files.keys()].filter((file) => isWithin(directory, file));
  return readPackwerk({
    paths: paths.map((file) => relativeTo(directory, file)),
    read: async (file) => {
      const name = joinPath(directory, file);
      return { name, bytes: await revision.read(await linkTarget(revision, name)) };
    }
  });
}
async function baseSideOf(repository, revision, head, options) {
  try {
    const file = await committedConfig(repository, revision, options);
    const isFromDisk = !file && head.config.file !== void 0 && !head.revision.files.has(head.config.file);
    const config = isFromDisk ? head.config : await loadConfig(repository.prefix, file, options);
    const packwerk = config.usesPackwerk ? head.config.packwerk : void 0;
    return { side: { revision, config: packwerk ? { ...config, packwerk } : config }, notes: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const note = `The base's configuration is broken, so the head's was used for both. ${error.message}`;
    return { side: { revision, config: head.config }, notes: [note] };
  }
}
function notesOnConfigAbove({ revision, config }) {
  if (config.file !== void 0) return [];
  const misnamed = misnamedConfigIn(config.directory, revision.files.keys());
  if (misnamed !== void 0) {
    const right = joinPath(config.directory, CONFIG_NAMES[0]);
    return [`\`${misnamed}\` was not read, so its rules are off. Rename it to \`${right}\`.`];
  }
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
  const isLink = revision.files.get(name)?.type === "symlink";
  const target = isLink ? (await Symlinks.of(revision)).realPath(name) ?? "" : name;
  const type = revision.files.get(target)?.type;
  if (type === "file" || type === "executable") return target;
  throw new UserError(`${name} does not point to a file in the repository. Replace it with the configuration itself.`);
}
function configOnDisk(repository, { config }) {
  if (config === void 0) return void 0;
  const location = path2.resolve(repository.root, repository.prefix, config);
  const stats = statSync(location, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new UserError(`There is no configuration file ${location}. Check the path.`);
  if (repository.pathOf(location) !== void 0 && realpathSync2(location) !== location) {
    throw new UserError(`The path ${config} goes through a symbolic link. Name the file by its real path.`);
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
  const report = isInert(base, head, changes) ? nothingChanged(before, after) : await withFactStore(cache.cacheDir, async (store) => {
    const gems = await gemReaderFor(repository, before, cache.cacheDir, options);
    const found = await (await import("./compare-diff.js")).diff({ ...base, gems }, { ...head, gems }, changes, store);
    if (!options.triesFixes) return found;
    return (await import("./compare-fixes-try-fixes.js")).withTriedFixes(found, { ...head, gems }, store);
  });
  report.notes.push(...notes, ...notesOnConfigAbove(head), ...cache.notes);
  return { report, base, head, changes };
}
async function reviewTree(repository, ref, options = {}) {
  const side = await sideOf(repository, await repository.revisionOrCurrent(ref), options);
  const cache = await chooseCacheFolder(repository, [side.revision], options.cacheDir);
  const gems = await gemReaderFor(repository, side.revision, cache.cacheDir, options);
  const report = await withFactStore(
    cache.cacheDir,
    async (store) => (await import("./compare-check.js")).check({ ...side, gems }, store)
  );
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
