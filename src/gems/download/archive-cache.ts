import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { MAX_CACHED_BYTES } from "../limits.ts";
import { fullNameOf, type Release } from "../release.ts";

/** The folder may be the user's own, so nothing else in it is ever touched. */
const OWN_FILE = /^[\da-f]{16}-.+\.(gem|tmp)$/;

/**
 * Downloaded `.gem` files, kept as they came. Two sources may have different gems of one name, so the source is part
 * of the file's name. A cache that cannot be read or written is treated as empty.
 */
export class ArchiveCache {
  private readonly folder: string;
  private trimming?: Promise<void>;

  constructor(cacheDir: string) {
    this.folder = path.join(cacheDir, "downloads");
  }

  async read(source: URL, release: Release): Promise<Buffer | undefined> {
    const file = this.fileOf(source, release);
    await fs.utimes(file, new Date(), new Date()).catch(ignore);
    return fs.readFile(file).catch(ignore);
  }

  /** The file appears by a rename, so parallel runs need no lock. */
  async write(source: URL, release: Release, bytes: Buffer): Promise<void> {
    const file = this.fileOf(source, release);
    const draft = `${file}.${randomBytes(4).toString("hex")}.tmp`;
    try {
      await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
      await (this.trimming ??= this.trim());
      await fs.writeFile(draft, bytes, { flag: "wx" });
      await fs.rename(draft, file);
    } catch {
      await fs.rm(draft).catch(ignore);
    }
  }

  private fileOf(source: URL, release: Release): string {
    const sourceId = createHash("sha256").update(source.href).digest("hex").slice(0, 16);
    return path.join(this.folder, `${sourceId}-${fullNameOf(release)}.gem`);
  }

  /** Deletes the files that were used longest ago, until the rest fit the limit. */
  private async trim(): Promise<void> {
    const names = (await fs.readdir(this.folder)).filter((name) => OWN_FILE.test(name));
    const files = await Promise.all(
      names.map(async (name) => {
        const file = path.join(this.folder, name);
        const { size = 0, mtimeMs = 0 } = (await fs.lstat(file).catch(ignore)) ?? {};
        return { file, size, mtimeMs };
      }),
    );
    let bytes = 0;
    for (const { file, size } of files.sort((left, right) => right.mtimeMs - left.mtimeMs)) {
      bytes += size;
      if (bytes > MAX_CACHED_BYTES) await fs.rm(file).catch(ignore);
    }
  }
}

function ignore(): undefined {
  return undefined;
}
