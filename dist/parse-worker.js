import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  extractBatch
} from "./chunks/parse.shared.js";
import "./chunks/ruby-prism.shared.js";
import "./chunks/parse-store-record.shared.js";
import "./chunks/parse-prism-file.shared.js";
import "./chunks/parse-words.shared.js";
import "./chunks/parse-guards.shared.js";
import "./chunks/parse-walk.shared.js";
import "./chunks/assets.shared.js";
import "./chunks/parse-limits.shared.js";
import "./chunks/collections.shared.js";
import "./chunks/esbuild-helpers.shared.js";

// src/parse/worker.ts
import { parentPort } from "node:worker_threads";
parentPort?.on("message", ({ id, batch }) => {
  const extracted = extractBatch(batch);
  if (extracted.length === 0) return;
  const buffers = extracted.map(({ record }) => record.buffer);
  parentPort?.postMessage({ id, extracted }, buffers);
});
