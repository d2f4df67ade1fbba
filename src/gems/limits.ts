import { MAX_FILE_BYTES } from "../parse/limits.ts";

const MEGABYTE = 2 ** 20;

export const MAX_ARCHIVE_BYTES = 128 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 512 * MEGABYTE;
export const MAX_FILES = 100_000;
export const MAX_METADATA_BYTES = 8 * MEGABYTE;
export const MAX_CACHED_BYTES = 1024 * MEGABYTE;
export const MAX_PARALLEL_DOWNLOADS = 8;
export const MAX_REDIRECTS = 5;
/** How long a source may be silent, unless Bundler's `timeout` setting says otherwise. This is Bundler's default too. */
export const DEFAULT_TIMEOUT_SECONDS = 10;
/** A whole download may take this many times the timeout. This stops a source that sends only a byte now and then. */
export const TIMEOUTS_PER_DOWNLOAD = 12;

/** Whether to hold a file of an archive in memory. Most of a gem's bytes are binaries, C sources and data. */
export function isWorthKeeping(file: string, size: number): boolean {
  const mayBeRuby = /(\.(rb|rake|ru|erb|gemspec)|\/\w+)$/.test(`/${file}`);
  return size <= (mayBeRuby ? MAX_FILE_BYTES : 4096);
}

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
