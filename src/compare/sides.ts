import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Config, Packwerk } from "../config/config.ts";
import {
  CONFIG_NAMES,
  configPathIn,
  loadConfig,
  MAX_CONFIG_BYTES,
  misnamedConfigIn,
  type ConfigFile,
  type Overrides,
} from "../config/load-config.ts";
import type { GemReader } from "../gems/gem.ts";
import type { Repository } from "../git/repository.ts";
import { FileTooLarge, type Revision } from "../git/revision.ts";
import { isWithin, joinPath, relativeTo } from "../project/paths.ts";
import { Symlinks } from "../project/symlinks.ts";
import { UserError } from "../user-error.ts";

/** One side of a comparison: a revision, with the configuration that applies to it. */
export interface Side {
  revision: Revision;
  config: Config;
  /** Absent where gems are not read. */
  gems?: GemReader;
}

export interface ConfigOptions extends Overrides {
  /** A file to read in place of `.require-diff.yml`, from the folder under analysis. */
  config?: string;
}

export async function sideOf(repository: Repository, revision: Revision, options: ConfigOptions): Promise<Side> {
  const file = (await committedConfig(repository, revision, options)) ?? configOnDisk(repository, options);
  const config = await loadConfig(repository.prefix, file, options);
  if (config.usesPackwerk) config.packwerk = await packwerkIn(revision, config.directory);
  return { revision, config };
}

async function packwerkIn(revision: Revision, directory: string): Promise<Packwerk> {
  const { readPackwerk } = await import("../config/read-packwerk.ts");
  const paths = [...revision.files.keys()].filter((file) => isWithin(directory, file));
  return readPackwerk({
    paths: paths.map((file) => relativeTo(directory, file)),
    read: async (file) => {
      const name = joinPath(directory, file);
      return { name, bytes: await revision.read(await linkTarget(revision, name)) };
    },
  });
}

/** A change cannot repair the base's configuration, so the head's is used if the base's is invalid. */
export async function baseSideOf(
  repository: Repository,
  revision: Revision,
  head: Side,
  options: ConfigOptions,
): Promise<{ side: Side; notes: string[] }> {
  try {
    const file = await committedConfig(repository, revision, options);
    const isFromDisk = !file && head.config.file !== undefined && !head.revision.files.has(head.config.file);
    const config = isFromDisk ? head.config : await loadConfig(repository.prefix, file, options);
    // With Packwerk, a pull request allows a dependency by declaring it, so the head's packages apply to both
    // revisions.
    const packwerk = config.usesPackwerk ? head.config.packwerk : undefined;
    return { side: { revision, config: packwerk ? { ...config, packwerk } : config }, notes: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const note = `The base's configuration is broken, so the head's was used for both. ${error.message}`;
    return { side: { revision, config: head.config }, notes: [note] };
  }
}

/**
 * If no configuration file was found, points out one that is misnamed or in a parent folder, since its rules are not
 * applied.
 */
export function notesOnConfigAbove({ revision, config }: Side): string[] {
  if (config.file !== undefined) return [];
  const misnamed = misnamedConfigIn(config.directory, revision.files.keys());
  if (misnamed !== undefined) {
    const right = joinPath(config.directory, CONFIG_NAMES[0]);
    return [`\`${misnamed}\` was not read, so its rules are off. Rename it to \`${right}\`.`];
  }
  for (let folder = config.directory; folder !== "" && folder !== ".";) {
    folder = path.posix.dirname(folder);
    const above = configPathIn(folder, revision.files);
    if (above)
      return [
        `Only \`${config.directory}\` was analysed, so \`${above}\` was not read. Run from its folder to apply it.`,
      ];
  }
  return [];
}

async function committedConfig(
  repository: Repository,
  revision: Revision,
  { config }: ConfigOptions,
): Promise<ConfigFile | undefined> {
  const name =
    config === undefined
      ? configPathIn(repository.prefix, revision.files)
      : repository.pathOf(path.resolve(repository.root, repository.prefix, config));
  if (name === undefined || !revision.files.has(name)) return undefined;
  try {
    return { name, bytes: await revision.read(await linkTarget(revision, name), MAX_CONFIG_BYTES) };
  } catch (error) {
    throw error instanceof FileTooLarge ? tooLarge(name) : error;
  }
}

/** The regular file behind a configuration file, which may be a symbolic link. */
async function linkTarget(revision: Revision, name: string): Promise<string> {
  const isLink = revision.files.get(name)?.type === "symlink";
  const target = isLink ? ((await Symlinks.of(revision)).realPath(name) ?? "") : name;
  const type = revision.files.get(target)?.type;
  if (type === "file" || type === "executable") return target;
  throw new UserError(`${name} does not point to a file in the repository. Replace it with the configuration itself.`);
}

function configOnDisk(repository: Repository, { config }: ConfigOptions): ConfigFile | undefined {
  if (config === undefined) return undefined;
  const location = path.resolve(repository.root, repository.prefix, config);
  const stats = statSync(location, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new UserError(`There is no configuration file ${location}. Check the path.`);
  if (repository.pathOf(location) !== undefined && realpathSync(location) !== location) {
    throw new UserError(`The path ${config} goes through a symbolic link. Name the file by its real path.`);
  }
  if (stats.size > MAX_CONFIG_BYTES) throw tooLarge(config);
  return { name: config, bytes: readFileSync(location) };
}

function tooLarge(name: string): UserError {
  return new UserError(`${name} is larger than ${MAX_CONFIG_BYTES / 2 ** 20} MB. Use globs in place of long lists.`);
}
