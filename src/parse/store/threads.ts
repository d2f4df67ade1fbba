import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { assetPath } from "../../assets.ts";
import { once } from "../../collections.ts";
import { batchOf, type Extracted, type Source } from "./batch.ts";

export interface ThreadOptions {
  /** The built worker. When running from source there is none, and all parsing is on the main thread. */
  script?: string;
  maxWorkers?: number;
  filesPerWorker?: number;
}

/** A new thread has to load and compile the parser again, which is worth it only for about this many files. */
const FILES_PER_WORKER = 300;
const MAX_WORKERS = 5;

interface Job {
  receive(extracted: Extracted[]): void;
  abandon(): void;
}

/** Shares parsing between the main thread and worker threads. The more files there are, the more workers start. */
export class Threads {
  private readonly workers: Worker[] = [];
  private readonly jobs = new Map<number, Job>();
  private jobCount = 0;
  private hasLostWorker = false;
  readonly extractor = once(async () => (await import("./extract-batch.ts")).extractBatch);

  constructor(private readonly options: ThreadOptions = {}) {}

  /** Gets ready for this many files, while they are being read. */
  async prepare(fileCount: number): Promise<void> {
    const {
      script = assetPath("parse-worker.js"),
      maxWorkers = Math.min(availableParallelism() - 1, MAX_WORKERS),
      filesPerWorker = FILES_PER_WORKER,
    } = this.options;
    const wanted = Math.min(maxWorkers, Math.floor(fileCount / filesPerWorker));
    while (this.workers.length < wanted && existsSync(script)) this.workers.push(this.startWorker(script));
    await this.extractor();
  }

  /** Workers start on the files at once. The main thread joins in when the returned function is called. */
  offer(sources: readonly Source[]): () => Promise<Extracted[]> {
    if (this.workers.length === 0 || this.hasLostWorker) return () => this.extractAlone(sources);
    const id = this.jobCount++;
    const batch = batchOf(sources);
    const all: Extracted[] = [];
    const isComplete = new Promise<boolean>((settle) => {
      this.jobs.set(id, {
        receive: (extracted) => {
          if (all.push(...extracted) === sources.length) settle(true);
        },
        abandon: () => settle(false),
      });
    }).finally(() => this.jobs.delete(id));
    for (const worker of this.workers) worker.postMessage({ id, batch });

    return async () => {
      const extractBatch = await this.extractor();
      this.jobs.get(id)?.receive(extractBatch(batch));
      return (await isComplete) ? all : this.extractAlone(sources);
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private async extractAlone(sources: readonly Source[]): Promise<Extracted[]> {
    return (await this.extractor())({ sources, taken: new Int32Array(1) });
  }

  /** If a worker dies, the main thread parses its files again, so a bug in our code is thrown there and reported. */
  private startWorker(script: string): Worker {
    const lose = (): void => {
      this.hasLostWorker = true;
      for (const job of this.jobs.values()) job.abandon();
    };
    return new Worker(script)
      .on("message", ({ id, extracted }: { id: number; extracted: Extracted[] }) =>
        this.jobs.get(id)?.receive(extracted),
      )
      .on("error", lose)
      .on("exit", lose);
  }
}
