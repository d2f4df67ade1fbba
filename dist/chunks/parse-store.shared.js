import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  factsIn
} from "./parse-store-record.shared.js";
import {
  emptyFacts
} from "./parse-walk.shared.js";
import {
  assetPath
} from "./assets.shared.js";
import {
  FileTooLarge
} from "./git-revision.shared.js";
import {
  MAX_CACHE_BYTES,
  MAX_CACHE_PACKS,
  MAX_FILE_BYTES
} from "./parse-limits.shared.js";
import {
  once,
  remember
} from "./collections.shared.js";

// src/parse/fact-store.ts
import { createHash as createHash2 } from "node:crypto";

// src/parse/store/disk-cache.ts
import { randomBytes } from "node:crypto";
import fs2 from "node:fs";
import path from "node:path";

// src/parse/store/pack.ts
import { createHash } from "node:crypto";
import fs from "node:fs";
var HEADER_BYTES = 4;
function packOf(records) {
  const rows = [...records].map(([key, record]) => [key, record.length, checksumOf(key, record)]);
  const index = Buffer.from(JSON.stringify(rows));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(index.length);
  return [header, index, ...records.values()];
}
var CachePack = class {
  constructor(file) {
    this.file = file;
  }
  file;
  places;
  /** The intact records that it has under any of these keys. */
  read(keys) {
    try {
      const places = this.places ??= this.readIndex();
      const wanted = [...keys].flatMap((key) => {
        const place = places.get(key);
        return place ? [{ key, ...place }] : [];
      });
      if (wanted.length === 0) return /* @__PURE__ */ new Map();
      const first = wanted.reduce((least, { start }) => Math.min(least, start), Infinity);
      const end = wanted.reduce((most, { start, length }) => Math.max(most, start + length), 0);
      const span = this.bytes(first, end);
      const records = /* @__PURE__ */ new Map();
      for (const { key, start, length, checksum } of wanted) {
        const record = span.subarray(start - first, start - first + length);
        if (checksumOf(key, record) === checksum) records.set(key, record);
      }
      return records;
    } catch {
      this.places = /* @__PURE__ */ new Map();
      return /* @__PURE__ */ new Map();
    }
  }
  readIndex() {
    let start = HEADER_BYTES + this.bytes(0, HEADER_BYTES).readUInt32LE();
    const places = /* @__PURE__ */ new Map();
    for (const [key, length, checksum] of JSON.parse(this.bytes(HEADER_BYTES, start).toString())) {
      places.set(key, { start, length, checksum });
      start += length;
    }
    return places;
  }
  bytes(start, end) {
    const descriptor = fs.openSync(this.file, "r");
    try {
      const buffer = Buffer.allocUnsafe(Math.min(end, fs.fstatSync(descriptor).size) - start);
      return buffer.subarray(0, fs.readSync(descriptor, buffer, 0, buffer.length, start));
    } finally {
      fs.closeSync(descriptor);
    }
  }
};
function checksumOf(key, record) {
  return createHash("sha1").update(key).update(record).digest("base64").slice(0, 12);
}

// src/parse/store/version.ts
var analyserVersion = once(
  () => true ? "591eb1f077e1aa54" : versionOfSource(assetPath2("parse"))
);

// src/parse/store/disk-cache.ts
var OWN_FILE = /^facts-\w+-[\da-f]{16}\.(pack|tmp)$/;
var MAX_PACKS_IN_USE = 8;
var DiskCache = class {
  constructor(folder, { version = analyserVersion(), maxBytes = MAX_CACHE_BYTES } = {}) {
    this.folder = folder;
    this.prefix = `facts-${version}-`;
    this.maxBytes = maxBytes;
  }
  folder;
  prefix;
  maxBytes;
  packs;
  packsInUse = /* @__PURE__ */ new Set();
  found = /* @__PURE__ */ new Map();
  added = /* @__PURE__ */ new Map();
  read(keys) {
    this.packs ??= this.ownFiles().filter(({ name }) => name.startsWith(this.prefix) && name.endsWith(".pack")).map(({ file }) => new CachePack(file));
    const missing = new Set(keys);
    const records = /* @__PURE__ */ new Map();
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
  add(key, record) {
    this.added.set(key, record);
  }
  save() {
    const gathers = this.packsInUse.size > MAX_PACKS_IN_USE;
    const now = /* @__PURE__ */ new Date();
    if (!gathers) for (const { file } of this.packsInUse) attempt(() => fs2.utimesSync(file, now, now));
    const records = this.fitting(gathers ? [...this.found, ...this.added] : this.added);
    if (records.size === 0) return;
    const name = path.join(this.folder, this.prefix + randomBytes(8).toString("hex"));
    attempt(() => {
      fs2.mkdirSync(this.folder, { recursive: true, mode: 448 });
      fs2.writeFileSync(`${name}.tmp`, Buffer.concat(packOf(records)), { flag: "wx" });
      fs2.renameSync(`${name}.tmp`, `${name}.pack`);
    });
    attempt(() => fs2.rmSync(`${name}.tmp`, { force: true }));
    this.evict();
  }
  /** As many records as fit in the cache, allowing 40 bytes for each row of the index. */
  fitting(records) {
    let bytes = 0;
    return new Map([...records].filter(([key, { length }]) => (bytes += key.length + length + 40) <= this.maxBytes));
  }
  /** Deletes the least recently used files, which include other versions' packs and those left by killed runs. */
  evict() {
    let bytes = 0;
    let count = 0;
    for (const { file, size } of this.ownFiles()) {
      if (count < MAX_CACHE_PACKS && bytes + size <= this.maxBytes) [count, bytes] = [count + 1, bytes + size];
      else attempt(() => fs2.rmSync(file));
    }
  }
  /** The most recently used first. */
  ownFiles() {
    return (attempt(() => fs2.readdirSync(this.folder)) ?? []).filter((name) => OWN_FILE.test(name)).flatMap((name) => {
      const file = path.join(this.folder, name);
      const stats = attempt(() => fs2.lstatSync(file));
      return stats?.isFile() ? [{ name, file, size: stats.size, used: stats.mtimeMs }] : [];
    }).sort((a, b) => b.used - a.used);
  }
};
function attempt(useDisk) {
  try {
    return useDisk();
  } catch {
    return void 0;
  }
}

// src/parse/store/threads.ts
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

// src/parse/store/batch.ts
function batchOf(sources) {
  const shared = new SharedArrayBuffer(sources.reduce((total, { bytes }) => total + bytes.length, 0));
  let offset = 0;
  return {
    sources: sources.map(({ bytes, syntax }) => {
      const copy = new Uint8Array(shared, offset, bytes.length);
      copy.set(bytes);
      offset += bytes.length;
      return { bytes: copy, syntax };
    }),
    taken: new Int32Array(new SharedArrayBuffer(4))
  };
}

// src/parse/store/threads.ts
var FILES_PER_WORKER = 300;
var MAX_WORKERS = 5;
var Threads = class {
  constructor(options = {}) {
    this.options = options;
  }
  options;
  workers = [];
  jobs = /* @__PURE__ */ new Map();
  jobCount = 0;
  hasLostWorker = false;
  extractor = once(async () => (await import("./parse-store-extract-batch.js")).extractBatch);
  /** Gets ready for this many files, while they are being read. */
  async prepare(fileCount) {
    const {
      script = assetPath("parse-worker.js"),
      maxWorkers = Math.min(availableParallelism() - 1, MAX_WORKERS),
      filesPerWorker = FILES_PER_WORKER
    } = this.options;
    const wanted = Math.min(maxWorkers, Math.floor(fileCount / filesPerWorker));
    while (this.workers.length < wanted && existsSync(script)) this.workers.push(this.startWorker(script));
    await this.extractor();
  }
  /** Workers start on the files at once. The main thread joins in when the returned function is called. */
  offer(sources) {
    if (this.workers.length === 0 || this.hasLostWorker) return () => this.extractAlone(sources);
    const id = this.jobCount++;
    const batch = batchOf(sources);
    const all = [];
    const isComplete = new Promise((settle) => {
      this.jobs.set(id, {
        receive: (extracted) => {
          if (all.push(...extracted) === sources.length) settle(true);
        },
        abandon: () => settle(false)
      });
    }).finally(() => this.jobs.delete(id));
    for (const worker of this.workers) worker.postMessage({ id, batch });
    return async () => {
      const extractBatch = await this.extractor();
      this.jobs.get(id)?.receive(extractBatch(batch));
      return await isComplete ? all : this.extractAlone(sources);
    };
  }
  async close() {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
  async extractAlone(sources) {
    return (await this.extractor())({ sources, taken: new Int32Array(1) });
  }
  /** If a worker dies, the main thread parses its files again, so a bug in our code is thrown there and reported. */
  startWorker(script) {
    const lose = () => {
      this.hasLostWorker = true;
      for (const job of this.jobs.values()) job.abandon();
    };
    return new Worker(script).on(
      "message",
      ({ id, extracted }) => this.jobs.get(id)?.receive(extracted)
    ).on("error", lose).on("exit", lose);
  }
};

// src/parse/v8-tuning.ts
import { setFlagsFromString } from "node:v8";
var tuneV8ForShortRun = once(() => {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=600000");
});

// src/parse/fact-store.ts
var FILES_PER_BATCH = 64;
var FactStore = class {
  known = /* @__PURE__ */ new Map();
  /** The fetch in which each key was first asked for. */
  fetches = /* @__PURE__ */ new Map();
  cache;
  threads;
  extract;
  constructor(options = {}) {
    this.cache = options.cacheDir === void 0 ? void 0 : new DiskCache(options.cacheDir, options);
    this.threads = new Threads(options);
  }
  /** The facts of a batch of files, in the order asked. */
  async factsOf(revision, requests) {
    const keyed = requests.map((request) => [keyOf(revision, request), request]);
    const unseen = new Map(keyed.filter(([key]) => !this.fetches.has(key) && !this.known.has(key)));
    if (unseen.size > 0) {
      const fetch = this.fetch(revision, unseen);
      for (const key of unseen.keys()) this.fetches.set(key, fetch);
    }
    await Promise.all(new Set(keyed.flatMap(([key]) => this.fetches.get(key) ?? [])));
    return keyed.map(([key, { path: path2 }]) => {
      const facts = this.known.get(key);
      if (!facts) throw new Error(`No facts came back for ${path2}.`);
      return facts;
    });
  }
  /** Must be awaited once before `factsOfSync` and `factsOfBytes`. */
  async prepareToParse() {
    this.extract = await this.threads.extractor();
  }
  /** The facts of one file, which is read and parsed at once, on this thread. */
  factsOfSync(revision, request) {
    try {
      const read = () => revision.readSync(request.path, MAX_FILE_BYTES);
      return this.parseSync(keyOf(revision, request), read, request.syntax);
    } catch (error) {
      return factsOfLargeFile(error);
    }
  }
  /** The same for a file that is not in git, such as a gem's. */
  factsOfBytes(bytes, syntax) {
    return this.parseSync(`${createHash2("sha1").update(bytes).digest("base64")}:${syntax}`, () => bytes, syntax);
  }
  /** Stops the workers and writes the cache. */
  async close() {
    const stopped = this.threads.close();
    this.cache?.save();
    await stopped;
  }
  parseSync(key, read, syntax) {
    return remember(this.known, key, () => {
      const cached = this.cache?.read([key]).get(key);
      if (cached) return factsIn(cached);
      const [extracted] = this.extract?.({ sources: [{ bytes: read(), syntax }], taken: new Int32Array(1) }) ?? [];
      if (!extracted) throw new Error("`prepareToParse` was not awaited.");
      return this.cacheAndOpen(key, extracted);
    });
  }
  cacheAndOpen(key, { record, isCacheable }) {
    const bytes = Buffer.from(record.buffer, record.byteOffset, record.length);
    if (isCacheable) this.cache?.add(key, bytes);
    return factsIn(bytes);
  }
  async fetch(revision, requests) {
    tuneV8ForShortRun();
    for (const [key, record] of this.cache?.read(requests.keys()) ?? []) this.known.set(key, factsIn(record));
    const missing = [...requests].filter(([key]) => !this.known.has(key));
    if (missing.length === 0) return;
    const offers = Promise.all(chunksOf(missing, FILES_PER_BATCH).map((chunk) => this.offer(revision, chunk)));
    const [collectors] = await Promise.all([offers, this.threads.prepare(missing.length)]);
    await Promise.all(collectors.map((collect) => collect()));
  }
  async offer(revision, requests) {
    const files = (await Promise.all(requests.map(([key, request]) => this.read(revision, key, request)))).flat();
    const extract = this.threads.offer(files);
    return async () => {
      for (const extracted of await extract()) {
        const key = files[extracted.index]?.key ?? "";
        this.known.set(key, this.cacheAndOpen(key, extracted));
      }
    };
  }
  async read(revision, key, request) {
    try {
      return [{ key, syntax: request.syntax, bytes: await revision.read(request.path, MAX_FILE_BYTES) }];
    } catch (error) {
      this.known.set(key, factsOfLargeFile(error));
      return [];
    }
  }
};
function factsOfLargeFile(error) {
  if (!(error instanceof FileTooLarge)) throw error;
  return emptyFacts({ reason: "limit", message: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB` });
}
function keyOf(revision, { path: path2, syntax }) {
  return `${revision.files.get(path2)?.blob}:${syntax}`;
}
function chunksOf(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, index) => items.slice(index * size, (index + 1) * size)
  );
}

export {
  FactStore
};
