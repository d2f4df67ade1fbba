import { createHash } from "node:crypto";
import { FileTooLarge, type Revision } from "../git/revision.ts";
import { emptyFacts, type Facts, type Syntax } from "./facts.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import type { Batch, Extracted, Source } from "./store/batch.ts";
import { type CacheOptions, DiskCache } from "./store/disk-cache.ts";
import { factsIn } from "./store/record.ts";
import { type ThreadOptions, Threads } from "./store/threads.ts";
import { tuneV8ForShortRun } from "./v8-tuning.ts";

export interface FactRequest {
  path: string;
  syntax: Syntax;
}

export interface StoreOptions extends CacheOptions, ThreadOptions {
  /** Without it, nothing is cached. */
  cacheDir?: string;
}

/** Small, so that workers can start while git is still reading the other files. */
const FILES_PER_BATCH = 64;

/** Gives files' facts on demand. The same content is parsed once, whichever revision, path or run has it. */
export class FactStore {
  private readonly known = new Map<string, Facts>();
  /** The fetch in which each key was first asked for. */
  private readonly fetches = new Map<string, Promise<void>>();
  private readonly cache: DiskCache | undefined;
  private readonly threads: Threads;
  private extract: ((batch: Batch) => Extracted[]) | undefined;

  constructor(options: StoreOptions = {}) {
    this.cache = options.cacheDir === undefined ? undefined : new DiskCache(options.cacheDir, options);
    this.threads = new Threads(options);
  }

  /** The facts of a batch of files, in the order asked. */
  async factsOf(revision: Revision, requests: readonly FactRequest[]): Promise<Facts[]> {
    const keyed = requests.map((request) => [keyOf(revision, request), request] as const);
    const unseen = new Map(keyed.filter(([key]) => !this.fetches.has(key)));
    if (unseen.size > 0) {
      const fetch = this.fetch(revision, unseen);
      for (const key of unseen.keys()) this.fetches.set(key, fetch);
    }
    await Promise.all(new Set(keyed.flatMap(([key]) => this.fetches.get(key) ?? [])));
    return keyed.map(([key, { path }]) => {
      const facts = this.known.get(key);
      if (!facts) throw new Error(`No facts came back for ${path}.`);
      return facts;
    });
  }

  /** Must be awaited once before `factsOfBytes`. */
  async prepareToParse(): Promise<void> {
    this.extract = await this.threads.extractor();
  }

  /** The facts of a file that is not in git, such as a gem's. It is parsed at once, on this thread. */
  factsOfBytes(bytes: Uint8Array, syntax: Syntax): Facts {
    const key = `${createHash("sha1").update(bytes).digest("base64")}:${syntax}`;
    const known = this.known.get(key);
    if (known) return known;
    let record = this.cache?.read([key]).get(key);
    if (!record) {
      const [extracted] = this.extract?.({ sources: [{ bytes, syntax }], taken: new Int32Array(1) }) ?? [];
      if (!extracted) throw new Error("`prepareToParse` was not awaited.");
      record = Buffer.from(extracted.record.buffer, extracted.record.byteOffset, extracted.record.length);
      if (extracted.isCacheable) this.cache?.add(key, record);
    }
    const facts = factsIn(record);
    this.known.set(key, facts);
    return facts;
  }

  /** Stops the workers and writes the cache. */
  async close(): Promise<void> {
    const stopped = this.threads.close();
    this.cache?.save();
    await stopped;
  }

  private async fetch(revision: Revision, requests: ReadonlyMap<string, FactRequest>): Promise<void> {
    tuneV8ForShortRun();
    for (const [key, record] of this.cache?.read(requests.keys()) ?? []) this.known.set(key, factsIn(record));
    const missing = [...requests].filter(([key]) => !this.known.has(key));
    if (missing.length === 0) return;

    const offers = Promise.all(chunksOf(missing, FILES_PER_BATCH).map((chunk) => this.offer(revision, chunk)));
    // The main thread cannot read git's output while it parses, so it starts only when everything has been read.
    const [collectors] = await Promise.all([offers, this.threads.prepare(missing.length)]);
    await Promise.all(collectors.map((collect) => collect()));
  }

  private async offer(revision: Revision, requests: [string, FactRequest][]): Promise<() => Promise<void>> {
    const files = (await Promise.all(requests.map(([key, request]) => this.read(revision, key, request)))).flat();
    const extract = this.threads.offer(files);
    return async () => {
      for (const { index, record, isCacheable } of await extract()) {
        const key = files[index]?.key ?? "";
        const bytes = Buffer.from(record.buffer, record.byteOffset, record.length);
        this.known.set(key, factsIn(bytes));
        if (isCacheable) this.cache?.add(key, bytes);
      }
    };
  }

  private async read(revision: Revision, key: string, request: FactRequest): Promise<(Source & { key: string })[]> {
    try {
      return [{ key, syntax: request.syntax, bytes: await revision.read(request.path, MAX_FILE_BYTES) }];
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
      this.known.set(
        key,
        emptyFacts({ reason: "limit", message: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB` }),
      );
      return [];
    }
  }
}

function keyOf(revision: Revision, { path, syntax }: FactRequest): string {
  return `${revision.files.get(path)?.blob}:${syntax}`;
}

function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
