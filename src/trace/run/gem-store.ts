import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Side } from "../../compare/sides.ts";
import { removeFolder, withScratchFolder } from "./cleanup.ts";

export interface Setup {
  command: string;
  imageId: string;
  /** It writes nothing but gems, given a lock file. Any other setup has to run for each revision. */
  onlyInstalls: boolean;
  run(gems: string): Promise<void>;
}

const NAMES_GEMS = /(?:^|\/)(?:Gemfile[^/]*|gems\.(?:rb|locked)|[^/]+\.(?:gemspec|gemfile(?:\.lock)?))$/;
const KEPT_FOLDERS = 4;

/** Folders of installed gems, one for each state of the files that name them. */
export class GemStore {
  /** The folder that was last used with each image. */
  private readonly latest = new Map<string, string>();

  constructor(
    private readonly scratch: string,
    private readonly cacheDir?: string,
  ) {}

  /** The folder with a project's gems. Another revision may share it, so a boot must not write to it. */
  async install({ revision, config }: Side, setup: Setup): Promise<string> {
    const isLocked = revision.files.has(path.posix.join(config.directory, "Gemfile.lock"));
    const blobs = [...revision.files].filter(([name]) => NAMES_GEMS.test(name)).map(([name, { blob }]) => [name, blob]);
    const key = createHash("sha256").update(JSON.stringify([setup.command, setup.imageId, config.directory, blobs]));
    // With no lock file, kept gems would hold the project to the versions of the first run for good.
    const shelf = path.join((isLocked && this.cacheDir) || this.scratch, "gems");
    const kept = path.join(shelf, key.digest("hex"));

    if (!fs.existsSync(kept)) await this.fill(kept, setup);
    else if (!isLocked || !setup.onlyInstalls) return this.runOnCopy(kept, setup);
    fs.utimesSync(kept, new Date(), new Date());
    prune(shelf);
    this.latest.set(setup.imageId, kept);
    return kept;
  }

  private async fill(kept: string, setup: Setup): Promise<void> {
    fs.mkdirSync(path.dirname(kept), { recursive: true });
    await withScratchFolder(async (gems) => {
      // Most changes to a lock file keep nearly every gem.
      const similar = this.latest.get(setup.imageId);
      if (similar !== undefined) copy(similar, gems);
      await setup.run(gems);
      if (!fs.existsSync(kept)) fs.renameSync(gems, kept);
    }, path.dirname(kept));
  }

  private async runOnCopy(kept: string, setup: Setup): Promise<string> {
    const gems = fs.mkdtempSync(path.join(this.scratch, "gems-"));
    copy(kept, gems);
    await setup.run(gems);
    return gems;
  }
}

function copy(from: string, to: string): void {
  const isPlain = (file: string): boolean => {
    const stats = fs.lstatSync(file);
    return stats.isFile() || stats.isDirectory() || stats.isSymbolicLink();
  };
  fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter: isPlain });
}

function prune(shelf: string): void {
  const folders = fs.readdirSync(shelf).filter((name) => /^[\da-f]{64}$/.test(name));
  const usedAt = (name: string): number => fs.statSync(path.join(shelf, name)).mtimeMs;
  const stale = folders.sort((a, b) => usedAt(b) - usedAt(a)).slice(KEPT_FOLDERS);
  for (const name of stale) removeFolder(path.join(shelf, name));
}
