import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { MAX_CACHE_PACKS } from "../../src/parse/limits.ts";
import { type CacheOptions, DiskCache } from "../../src/parse/store/disk-cache.ts";
import { analyserVersion, versionOfSource } from "../../src/parse/store/version.ts";
import { scratchFolder } from "../support/repository.ts";

const recordFor = (key: string) => Buffer.from(`record of ${key}`.padEnd(100));

/** Reads the keys, adds those that were missing, and gives those that were found. */
function run(folder: string, keys: string[], options?: CacheOptions) {
  const cache = new DiskCache(folder, options);
  const found = cache.read(keys);
  for (const [key, record] of found) expect(record).toEqual(recordFor(key));
  for (const key of keys) if (!found.has(key)) cache.add(key, recordFor(key));
  cache.save();
  return [...found.keys()].sort();
}

const filesIn = (folder: string) => fs.readdirSync(folder).map((name) => path.join(folder, name));

/** Runs in a test follow each other faster than a file system's clock ticks. */
function age(folder: string) {
  for (const file of filesIn(folder)) fs.utimesSync(file, 0, new Date(fs.statSync(file).mtimeMs - 60_000));
}

test("a run finds what earlier runs added, and writes only what is new", () => {
  const folder = path.join(scratchFolder(), "new/folder");
  expect(run(folder, ["a", "b"])).toEqual([]);
  expect(run(folder, ["b", "c"])).toEqual(["b"]);
  expect(run(folder, ["a", "b", "c"])).toEqual(["a", "b", "c"]);
  expect(filesIn(folder)).toHaveLength(2);
});

test("another version's records are not used", () => {
  const folder = scratchFolder();
  run(folder, ["a"], { version: "1" });
  expect(run(folder, ["a"], { version: "2" })).toEqual([]);
  expect(run(folder, ["a"], { version: "1" })).toEqual(["a"]);
});

test("the version follows the extractor's source", () => {
  const copy = scratchFolder();
  fs.cpSync("src/parse", copy, { recursive: true });
  expect(versionOfSource(copy)).toBe(analyserVersion());
  fs.appendFileSync(path.join(copy, "lower/literals.ts"), "\n");
  expect(versionOfSource(copy)).not.toBe(analyserVersion());
});

test("damage to any byte of a pack, or a cut at any length, loses records and never alters one", () => {
  const folder = scratchFolder();
  run(folder, ["b", "c"]);
  const pack = filesIn(folder)[0]!;
  const intact = fs.readFileSync(pack);
  const sizes = new Set<number>();
  for (let at = 0; at < intact.length; at++) {
    for (const damaged of [intact.map((byte, index) => (index === at ? byte ^ 1 : byte)), intact.subarray(0, at)]) {
      fs.writeFileSync(pack, damaged);
      const found = new DiskCache(folder).read(["b", "c"]);
      sizes.add(found.size);
      for (const [key, record] of found) expect(record.equals(recordFor(key))).toBe(true);
    }
  }
  expect([...sizes]).toEqual(expect.arrayContaining([0, 1]));
  run(folder, ["b", "c"]);
  expect(run(folder, ["b", "c"])).toEqual(["b", "c"]);
});

test("a folder that cannot be made is no error", () => {
  const file = path.join(scratchFolder(), "file");
  fs.writeFileSync(file, "");
  expect(run(path.join(file, "cache"), ["a"])).toEqual([]);
});

test("a pack that another run deletes meanwhile is a miss", () => {
  const folder = scratchFolder();
  run(folder, ["a", "b"]);
  const cache = new DiskCache(folder);
  expect(cache.read(["a"]).size).toBe(1);
  fs.rmSync(folder, { recursive: true });
  expect(cache.read(["b"]).size).toBe(0);
  expect(() => cache.save()).not.toThrow();
});

test("the least recently used packs go when it is full, and other files stay", () => {
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, "notes.pack"), "x".repeat(1000));
  for (const key of ["a", "b", "a", "c"]) {
    run(folder, [key], { maxBytes: 300 });
    age(folder);
  }
  expect(filesIn(folder)).toHaveLength(3);
  expect(run(folder, ["a", "b", "c"])).toEqual(["a", "c"]);
  expect(fs.existsSync(path.join(folder, "notes.pack"))).toBe(true);
});

test("a run that is larger than the cache keeps what fits", () => {
  const folder = scratchFolder();
  run(folder, [..."abcde"], { maxBytes: 300 });
  expect(run(folder, [..."abcde"])).toEqual(["a", "b"]);
});

test("many small runs leave few packs, and lose nothing that is in use", () => {
  const folder = scratchFolder();
  const keys = Array.from({ length: MAX_CACHE_PACKS + 10 }, (_, index) => `key${index}`);
  for (const index of keys.keys()) {
    expect(run(folder, keys.slice(0, index + 1))).toHaveLength(index);
    age(folder);
  }
  expect(filesIn(folder).length).toBeLessThanOrEqual(MAX_CACHE_PACKS);
});
