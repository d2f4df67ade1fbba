import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Side } from "../../compare/sides.ts";
import { joinPath } from "../../project/paths.ts";
import { removeFolder, withScratchFolder } from "./cleanup.ts";

export interface Setup {
  /** The image, command and variables. Setups that differ in these may build different gems from the same files. */
  identity: string;
  run(gems: string): Promise<void>;
}

const BUNDLE_FILE =
  /(?:^|\/)(?:Gemfile[^/]*|gems\.(?:rb|locked)|[^/]+\.(?:gemspec|gemfile(?:\.lock)?)|\.bundle\/config)$/;
const CACHED_FOLDERS = 4;

/**
 * Gives each revision its own folder of gems. The setup always runs, because even `bundle install` also writes to the
 * project. It starts from cached gems or from the previous revision's, so it has little to do.
 */
export class GemStore {
  /** The folder that each setup filled last. */
  private readonly latest = new Map<string, string>();

  constructor(
    private readonly scratch: string,
    private readonly cacheDir?: string,
  ) {}

  async install(side: Side, setup: Setup): Promise<string> {
    const cached = this.cachedFolderFor(side, setup);
    const start = cached !== undefined && fs.existsSync(cached) ? cached : this.latest.get(setup.identity);
    const gems = fs.mkdtempSync(path.join(this.scratch, "gems-"));
    if (start !== undefined) copy(start, gems);
    // Even a failed setup may have built gems that the next one can reuse.
    this.latest.set(setup.identity, gems);
    await setup.run(gems);
    if (cached !== undefined) await save(gems, cached);
    return gems;
  }

  private cachedFolderFor({ revision, config }: Side, { identity }: Setup): string | undefined {
    const isLocked = ["Gemfile.lock", "gems.locked"].some((name) =>
      revision.files.has(joinPath(config.directory, name)),
    );
    // With no lockfile, cached gems would keep the project on the versions of its first run forever.
    if (!isLocked || this.cacheDir === undefined) return undefined;
    const blobs = [...revision.files]
      .filter(([name]) => BUNDLE_FILE.test(name))
      .map(([name, { blob }]) => [name, blob]);
    const key = createHash("sha256").update(JSON.stringify([identity, config.directory, blobs]));
    return path.join(this.cacheDir, "gems", key.digest("hex"));
  }
}

async function save(gems: string, cached: string): Promise<void> {
  const parent = path.dirname(cached);
  if (!fs.existsSync(cached)) {
    fs.mkdirSync(parent, { recursive: true });
    // Copy and then rename, so that a cancelled run leaves no incomplete folder in the cache.
    await withScratchFolder((folder) => {
      copy(gems, folder);
      if (!fs.existsSync(cached)) fs.renameSync(folder, cached);
      return Promise.resolve();
    }, parent);
  }
  fs.utimesSync(cached, new Date(), new Date());
  prune(parent);
}

function copy(from: string, to: string): void {
  const isPlain = (file: string): boolean => {
    const stats = fs.lstatSync(file);
    return stats.isFile() || stats.isDirectory() || stats.isSymbolicLink();
  };
  fs.cpSync(from, to, {
    recursive: true,
    verbatimSymlinks: true,
    filter: isPlain,
    mode: fs.constants.COPYFILE_FICLONE,
  });
}

function prune(parent: string): void {
  const folders = fs.readdirSync(parent).filter((name) => /^[\da-f]{64}$/.test(name));
  const usedAt = (name: string): number => fs.statSync(path.join(parent, name)).mtimeMs;
  const stale = folders.sort((a, b) => usedAt(b) - usedAt(a)).slice(CACHED_FOLDERS);
  for (const name of stale) removeFolder(path.join(parent, name));
}
