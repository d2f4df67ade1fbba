import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  MAX_FILE_BYTES
} from "./parse-limits.shared.js";

// src/gems/limits.ts
var MEGABYTE = 2 ** 20;
var MAX_ARCHIVE_BYTES = 128 * MEGABYTE;
var MAX_UNPACKED_BYTES = 512 * MEGABYTE;
var MAX_FILES = 1e5;
var MAX_METADATA_BYTES = 8 * MEGABYTE;
var MAX_CACHED_BYTES = 1024 * MEGABYTE;
var MAX_PARALLEL_DOWNLOADS = 8;
var MAX_REDIRECTS = 5;
var DEFAULT_TIMEOUT_SECONDS = 10;
var TIMEOUTS_PER_DOWNLOAD = 12;
function isWorthKeeping(file, size) {
  const mayBeRuby = /(\.(rb|rake|ru|erb|gemspec)|\/\w+)$/.test(`/${file}`);
  return size <= (mayBeRuby ? MAX_FILE_BYTES : 4096);
}
function megabytes(bytes) {
  return `${bytes / MEGABYTE} MB`;
}

export {
  MAX_ARCHIVE_BYTES,
  MAX_UNPACKED_BYTES,
  MAX_FILES,
  MAX_METADATA_BYTES,
  MAX_CACHED_BYTES,
  MAX_PARALLEL_DOWNLOADS,
  MAX_REDIRECTS,
  DEFAULT_TIMEOUT_SECONDS,
  TIMEOUTS_PER_DOWNLOAD,
  isWorthKeeping,
  megabytes
};
