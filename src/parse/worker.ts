import { parentPort } from "node:worker_threads";
import type { Batch } from "./store/batch.ts";
import { extractBatch } from "./store/extract-batch.ts";

parentPort?.on("message", ({ id, batch }: { id: number; batch: Batch }) => {
  const extracted = extractBatch(batch);
  if (extracted.length === 0) return;
  const buffers = extracted.map(({ record }) => record.buffer as ArrayBuffer);
  parentPort?.postMessage({ id, extracted }, buffers);
});
