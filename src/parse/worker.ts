import { parentPort } from "node:worker_threads";
import type { Batch } from "./store/batch.ts";
import { loadExtractor } from "./store/extract-batch.ts";

const extractBatch = await loadExtractor();

parentPort?.on("message", ({ id, batch }: { id: number; batch: Batch }) => {
  const extracted = extractBatch(batch);
  if (extracted.length === 0) return;
  const buffers = extracted.map(({ record }) => record.buffer as ArrayBuffer);
  parentPort?.postMessage({ id, extracted }, buffers);
});
