import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@jest/globals";
import type { Revision } from "../../src/git/revision.ts";
import { FactStore, type StoreOptions } from "../../src/parse/fact-store.ts";
import type { Syntax } from "../../src/parse/facts.ts";
import { CLI, runCli } from "../support/cli.ts";
import { commit, scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { standardLibrarySample } from "./support/corpus.ts";
import { factsOf } from "./support/facts.ts";
import { plain } from "./support/plain.ts";

const WORKER = path.join(process.env.TEST_DIST!, "parse-worker.js");
const texts = standardLibrarySample(140).map(({ text }) => text);
const expected = texts.map((text) => JSON.stringify(canonical(plain(factsOf(text)))));

function canonical(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  return Object.entries(value)
    .map(([key, each]) => [key, canonical(each)])
    .sort(([a], [b]) => (String(a) < String(b) ? -1 : 1));
}

/** Files named by their place in the list, with each read noted. */
function revisionOf(contents: string[], reads: string[] = []): Revision {
  return {
    files: new Map(contents.map((text, index) => [`${index}`, { blob: `${contents.indexOf(text)}`, type: "file" }])),
    read: async (name) => {
      reads.push(name);
      return Buffer.from(contents[Number(name)]!);
    },
  };
}

async function fetchAll(revision: Revision, options: StoreOptions, syntax: Syntax = "ruby") {
  const store = new FactStore(options);
  try {
    const requests = [...revision.files.keys()].map((name) => ({ path: name, syntax }));
    return await store.factsOf(revision, requests);
  } finally {
    await store.close();
  }
}

async function expectPlainFacts(revision: Revision, options: StoreOptions) {
  const facts = await fetchAll(revision, options);
  expect(facts.map((each) => JSON.stringify(canonical(plain(each))))).toEqual(expected);
}

/** A worker that runs `prelude` and then the real one. */
function workerWith(prelude: string) {
  const script = path.join(scratchFolder(), "worker.mjs");
  const imports = 'import fs from "node:fs"; import { parentPort } from "node:worker_threads";';
  fs.writeFileSync(script, `${imports}\n${prelude}\nawait import(${JSON.stringify(WORKER)});`);
  return script;
}

describeWith("ruby")("over the standard library", () => {
  test("cached facts equal plain ones, and no file is read for them", async () => {
    const cacheDir = scratchFolder();
    const reads: string[] = [];
    await expectPlainFacts(revisionOf(texts), { cacheDir });
    await expectPlainFacts(revisionOf(texts, reads), { cacheDir });
    expect(reads).toEqual([]);
  });

  test("facts from workers equal plain ones", async () => {
    const mark = path.join(scratchFolder(), "answered");
    const script = workerWith(`
    const post = parentPort.postMessage.bind(parentPort);
    parentPort.postMessage = (...args) => { post(...args); fs.writeFileSync(${JSON.stringify(mark)}, ""); };`);
    await expectPlainFacts(holdingBackUntil(mark), { script, maxWorkers: 2, filesPerWorker: 1 });
  });

  test("the files of a worker that dies are extracted by the main thread", async () => {
    const mark = path.join(scratchFolder(), "died");
    const script = workerWith(`
    parentPort.postMessage = () => { fs.writeFileSync(${JSON.stringify(mark)}, ""); process.exit(1); };`);
    await expectPlainFacts(holdingBackUntil(mark), { script, maxWorkers: 1, filesPerWorker: 1 });
  });
});

/** The main thread waits for the last file, so this leaves the first ones to a worker. */
function holdingBackUntil(mark: string): Revision {
  const revision = revisionOf(texts);
  const read = async (name: string) => {
    while (name === `${texts.length - 1}` && !fs.existsSync(mark)) await new Promise((wake) => setTimeout(wake, 20));
    return revision.read(name);
  };
  return { ...revision, read };
}

test("a blob is read once, however many paths and overlapping requests hold it", async () => {
  const reads: string[] = [];
  const revision = revisionOf(["A", "A"], reads);
  const store = new FactStore();
  const requests = ["0", "1"].map((name) => ({ path: name, syntax: "ruby" as const }));
  const answers = await Promise.all([store.factsOf(revision, requests), store.factsOf(revision, requests)]);
  expect(new Set(answers.flat()).size).toBe(1);
  expect(reads).toHaveLength(1);
});

test("the same bytes in another syntax are cached apart", async () => {
  const cacheDir = scratchFolder();
  const revision = revisionOf(['require "a"']);
  expect((await fetchAll(revision, { cacheDir }, "erb"))[0]!.features).toEqual([]);
  expect((await fetchAll(revision, { cacheDir }, "ruby"))[0]!.features).toEqual(["a"]);
});

test("bytes from outside git are parsed once, and cached by their content", async () => {
  const cacheDir = scratchFolder();
  const featuresByRun = [];
  for (const texts of [["a", "b"], ["b"]]) {
    const store = new FactStore({ cacheDir });
    await store.prepareToParse();
    const read = (name: string) => store.factsOfBytes(Buffer.from(`require "${name}"`), "ruby");
    featuresByRun.push(texts.flatMap((name) => read(name).features));
    expect(read("b")).toBe(read("b"));
    await store.close();
    expect(fs.readdirSync(cacheDir)).toHaveLength(1);
  }
  expect(featuresByRun).toEqual([["a", "b"], ["b"]]);
});

test("a file that cannot be read fails the request", async () => {
  const revision = { ...revisionOf(["A"]), read: () => Promise.reject(new Error("no such object")) };
  await expect(fetchAll(revision, {})).rejects.toThrow("no such object");
});

test("parallel runs share a cache, and report what an uncached run does", async () => {
  const dir = scratchFolder();
  const cacheDir = scratchFolder();
  commit(dir, { "a.rb": 'require_relative "b"\n', "b.rb": 'require_relative "a"\nrequire_relative "c"\n' });
  const check = ["check", "--format", "json", "--entry", "a.rb"];
  const cached = () => promisify(execFile)(process.execPath, [CLI, ...check, "--cache-dir", cacheDir], { cwd: dir });
  const runs = await Promise.all([cached(), cached(), cached()]);
  const packs = fs.readdirSync(cacheDir);
  runs.push(await cached());

  const { stdout } = runCli(dir, [...check, "--no-cache"]);
  expect(stdout).toContain("circular-require");
  for (const run of runs) expect(run.stdout).toBe(stdout);
  expect(fs.readdirSync(cacheDir)).toEqual(packs);
  expect(packs[0]).toMatch(/\.pack$/);
});
