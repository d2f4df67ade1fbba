import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  Repository
} from "./shared-git-working-tree.js";
import {
  notesOnConfigAbove,
  sideOf
} from "./shared-compare-sides.js";
import {
  FactStore,
  chooseCacheFolder
} from "./shared-parse-fact-store.js";
import {
  warn
} from "./shared-commands-output.js";
import {
  UserError
} from "./shared-user-error.js";

// src/commands/project.ts
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
async function withRepository(options, use) {
  const repository = await Repository.open(options.directory ?? ".");
  try {
    return await use(repository);
  } finally {
    repository.close();
  }
}
function withProject(options, use) {
  return withRepository(options, async (repository) => {
    const settings = reviewOptions(repository, options);
    const side = await sideOf(repository, await repository.revisionOrCurrent(options.ref), settings);
    const { cacheDir, notes } = await chooseCacheFolder(repository, [side.revision], settings.cacheDir);
    [...notesOnConfigAbove(side), ...notes].forEach(warn);
    const store = new FactStore({ cacheDir });
    try {
      return await use({ ...side, repository, store });
    } finally {
      await store.close();
    }
  });
}
function reviewOptions(repository, options) {
  const inFolder = (typed) => path.posix.relative(`/${repository.prefix}`, `/${repositoryPath(repository, typed)}`) || ".";
  return {
    config: options.config,
    entries: options.entry?.map(inFolder),
    loadPaths: options.loadPath?.map(inFolder),
    standalone: options.standalone,
    cacheDir: options.cache === false ? false : options.cacheDir
  };
}
function repositoryPath(repository, typed) {
  const location = path.resolve(repository.root, repository.prefix, typed);
  const found = repository.pathOf(location) ?? (existsSync(location) ? repository.pathOf(realpathSync.native(location)) : void 0);
  if (found === void 0) throw new UserError(`${typed} lies outside the repository. Name a path inside it.`);
  return found;
}

export {
  withRepository,
  withProject,
  reviewOptions,
  repositoryPath
};
