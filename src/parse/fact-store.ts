import { createHash } from "node:crypto";
import { remember } from "../collections.ts";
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
    const unseen = new Map(keyed.filter(([key]) => !this.fetches.has(key) && !this.known.has(key)));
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

  /** Must be awaited once before `factsOfSync` and `factsOfBytes`. */
  async prepareToParse(): Promise<void> {
    this.extract = await this.threads.extractor();
  }

  /** The facts of one file, which is read and parsed at once, on this thread. */
  factsOfSync(revision: Revision, request: FactRequest): Facts {
    try {
      const read = (): Buffer => revision.readSync(request.path, MAX_FILE_BYTES);
      return this.parseSync(keyOf(revision, request), read, request.syntax);
    } catch (error) {
      return factsOfLargeFile(error);
    }
  }

  /** The same for a file that is not in git, such as a gem's. */
  factsOfBytes(bytes: Uint8Array, syntax: Syntax): Facts {
    return this.parseSync(`${createHash("sha1").update(bytes).digest("base64")}:${syntax}`, () => bytes, syntax);
  }

  /** Stops the workers and writes the cache. */
  async close(): Promise<void> {
    const stopped = this.threads.close();
    this.cache?.save();
    await stopped;
  }

  private parseSync(key: string, read: () => Uint8Array, syntax: Syntax): Facts {
    return remember(this.known, key, () => {
      const cached = this.cache?.read([key]).get(key);
      if (cached) return factsIn(cached);
      const [extracted] = this.extract?.({ sources: [{ bytes: read(), syntax }], taken: new Int32Array(1) }) ?? [];
      if (!extracted) throw new Error("`prepareToParse` was not awaited.");
      return this.cacheAndOpen(key, extracted);
    });
  }

  private cacheAndOpen(key: string, { record, isCacheable }: Extracted): Facts {
    const bytes = Buffer.from(record.buffer, record.byteOffset, record.length);
    if (isCacheable) this.cache?.add(key, bytes);
    return factsIn(bytes);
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
      for (const extracted of await extract()) {
        const key = files[extracted.index]?.key ?? "";
        this.known.set(key, this.cacheAndOpen(key, extracted));
      }
    };
  }

  private async read(revision: Revision, key: string, request: FactRequest): Promise<(Source & { key: string })[]> {
    try {
      return [{ key, syntax: request.syntax, bytes: await revision.read(request.path, MAX_FILE_BYTES) }];
    } catch (error) {
      this.known.set(key, factsOfLargeFile(error));
      return [];
    }
  }
}

function factsOfLargeFile(error: unknown): Facts {
  if (!(error instanceof FileTooLarge)) throw error;
  return emptyFacts({ reason: "limit", message: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB` });
}

function keyOf(revision: Revision, { path, syntax }: FactRequest): string {
  return `${revision.files.get(path)?.blob}:${syntax}`;
}

function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
