import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { MAX_CACHE_BYTES, MAX_CACHE_PACKS } from "../limits.ts";
import { CachePack, packOf } from "./pack.ts";
import { analyserVersion } from "./version.ts";

export interface CacheOptions {
  version?: string;
  maxBytes?: number;
}

/** The folder may be the user's own, so nothing else in it is ever touched. */
const OWN_FILE = /^facts-\w+-[\da-f]{16}\.(pack|tmp)$/;
/** A run that read from more packs than this copies the records that it used into one new pack. */
const MAX_PACKS_IN_USE = 8;

/**
 * Records, kept between runs. Each run adds at most one pack, under a new name and by a rename, and none is ever
 * edited, so parallel runs need no lock. A cache that cannot be read or written counts as empty.
 */
export class DiskCache {
  private readonly prefix: string;
  private readonly maxBytes: number;
  private packs: CachePack[] | undefined;
  private readonly packsInUse = new Set<CachePack>();
  private readonly found = new Map<string, Buffer>();
  private readonly added = new Map<string, Buffer>();

  constructor(
    private readonly folder: string,
    { version = analyserVersion(), maxBytes = MAX_CACHE_BYTES }: CacheOptions = {},
  ) {
    this.prefix = `facts-${version}-`;
    this.maxBytes = maxBytes;
  }

  read(keys: Iterable<string>): Map<string, Buffer> {
    this.packs ??= this.ownFiles()
      .filter(({ name }) => name.startsWith(this.prefix) && name.endsWith(".pack"))
      .map(({ file }) => new CachePack(file));
    const missing = new Set(keys);
    const records = new Map<string, Buffer>();
    for (const pack of this.packs) {
      if (missing.size === 0) break;
      for (const [key, record] of pack.read(missing)) {
        missing.delete(key);
        records.set(key, record);
        this.found.set(key, record);
        this.packsInUse.add(pack);
      }
    }
    return records;
  }

  add(key: string, record: Buffer): void {
    this.added.set(key, record);
  }

  save(): void {
    const gathers = this.packsInUse.size > MAX_PACKS_IN_USE;
    const now = new Date();
    if (!gathers) for (const { file } of this.packsInUse) attempt(() => fs.utimesSync(file, now, now));

    const records = this.fitting(gathers ? [...this.found, ...this.added] : this.added);
    if (records.size === 0) return;
    const name = path.join(this.folder, this.prefix + randomBytes(8).toString("hex"));
    attempt(() => {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      fs.writeFileSync(`${name}.tmp`, Buffer.concat(packOf(records)), { flag: "wx" });
      fs.renameSync(`${name}.tmp`, `${name}.pack`);
    });
    attempt(() => fs.rmSync(`${name}.tmp`, { force: true }));
    this.evict();
  }

  /** As many records as fit in the cache, allowing 40 bytes for each row of the index. */
  private fitting(records: Iterable<[string, Buffer]>): Map<string, Buffer> {
    let bytes = 0;
    return new Map([...records].filter(([key, { length }]) => (bytes += key.length + length + 40) <= this.maxBytes));
  }

  /** Deletes the least recently used files, which include other versions' packs and those left by killed runs. */
  private evict(): void {
    let bytes = 0;
    let count = 0;
    for (const { file, size } of this.ownFiles()) {
      if (count < MAX_CACHE_PACKS && bytes + size <= this.maxBytes) [count, bytes] = [count + 1, bytes + size];
      else attempt(() => fs.rmSync(file));
    }
  }

  /** The most recently used first. */
  private ownFiles(): { name: string; file: string; size: number; used: number }[] {
    return (attempt(() => fs.readdirSync(this.folder)) ?? [])
      .filter((name) => OWN_FILE.test(name))
      .flatMap((name) => {
        const file = path.join(this.folder, name);
        const stats = attempt(() => fs.lstatSync(file));
        return stats?.isFile() ? [{ name, file, size: stats.size, used: stats.mtimeMs }] : [];
      })
      .sort((a, b) => b.used - a.used);
  }
}

function attempt<Result>(useDisk: () => Result): Result | undefined {
  try {
    return useDisk();
  } catch {
    return undefined;
  }
}
