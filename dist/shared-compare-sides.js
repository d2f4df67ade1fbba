import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  MAX_CONFIG_BYTES,
  configPathIn,
  loadConfig
} from "./shared-config-config.js";
import {
  FileTooLarge
} from "./shared-git-revision.js";
import {
  UserError
} from "./shared-user-error.js";

// src/compare/sides.ts
import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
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
    folder = path.posix.dirname(folder);
    const above = configPathIn(folder, revision.files);
    if (above)
      return [
        `Only \`${config.directory}\` was analysed, so \`${above}\` was not read. Run from its folder to apply it.`
      ];
  }
  return [];
}
async function committedConfig(repository, revision, { config }) {
  const name = config === void 0 ? configPathIn(repository.prefix, revision.files) : repository.pathOf(path.resolve(repository.root, repository.prefix, config));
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
    target = path.posix.isAbsolute(link) ? link : path.posix.join(path.posix.dirname(target), link);
  }
  const type = revision.files.get(target)?.type;
  if (type === "file" || type === "executable") return target;
  throw new UserError(`${name} leads to no file of the repository. Put the configuration itself there.`);
}
function configOnDisk(repository, { config }) {
  if (config === void 0) return void 0;
  const location = path.resolve(repository.root, repository.prefix, config);
  const stats = statSync(location, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new UserError(`There is no configuration file ${location}. Check the path.`);
  if (repository.pathOf(location) !== void 0 && realpathSync(location) !== location) {
    throw new UserError(`The way to ${config} leads through a symbolic link. Name the file by its real path.`);
  }
  if (stats.size > MAX_CONFIG_BYTES) throw tooLarge(config);
  return { name: config, bytes: readFileSync(location) };
}
function tooLarge(name) {
  return new UserError(`${name} is larger than ${MAX_CONFIG_BYTES / 2 ** 20} MB. Use globs in place of long lists.`);
}

export {
  sideOf,
  baseSideOf,
  notesOnConfigAbove
};
