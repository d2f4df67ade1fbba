import path from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { diff } from "../../src/compare/diff.ts";
import { changedFaults } from "../../src/compare/news.ts";
import { analyzePair, type Pair } from "../../src/compare/pair.ts";
import { scopeOfRequires, scopeOfUses } from "../../src/compare/scope.ts";
import type { Side } from "../../src/compare/sides.ts";
import { analyze } from "../../src/graph/analyze.ts";
import { FactStore } from "../../src/parse/fact-store.ts";
import { brief, changeWith, diffOf, gem, store } from "../support/engine.ts";
import { scratchFolder } from "../support/repository.ts";

const PARTS = 6;
const SEED = Number(process.env.SEED ?? 7);

/** A line of a class body. Most lines lean on some other file, so that most edits reach beyond their own. */
const line = fc.oneof(
  fc
    .nat(PARTS - 1)
    .chain((part) =>
      fc.constantFrom(
        `require "shop/part${part}"`,
        `require "shop/part${part}"`,
        `require "shop/part${part}" if ENV["PART"]`,
        `def lazy = require("shop/part${part}")`,
        `Object.autoload :Part${part}, "shop/part${part}"`,
        `def use${part} = Part${part}`,
        `Part${part}.name`,
        `Part${part}.run`,
        `include Part${part}::Limits`,
      ),
    ),
  fc.constantFrom(
    ...["ipaddr", "shellwords", "net/http"].map((library) => `require "${library}"`),
    ...["IPAddr", "name.shellescape", "URI", "LIMIT", "'a'.shout"].map((use) => `def self.run = ${use}`),
    "HOME = IPAddr",
    "module Limits; LIMIT = 1; end",
    "class ::String; def shout = upcase; end",
  ),
);

const bodies = fc.array(fc.array(line, { minLength: 1, maxLength: 3 }), { minLength: PARTS + 1, maxLength: PARTS + 1 });

/** A gem, and the same with one line of one file replaced, deleted, moved or given another method body. */
const changes = fc
  .tuple(
    bodies,
    fc.nat(PARTS),
    fc.nat(2),
    fc.oneof(line, fc.constantFrom("delete", "delete", "move", "body")),
    fc.boolean(),
  )
  .map(([before, file, at, edit, isUndone]) => {
    const old = before[file]!;
    const inBody = old[at % old.length]!.replace(/ = .*/, " =\nPart1");
    const replacement = { delete: [], move: [], body: [inBody] }[edit] ?? [edit];
    const rest = old.toSpliced(at % old.length, 1, ...replacement);
    const after = before.with(file, edit === "move" ? [...rest, old[at % old.length]!] : rest);
    return (isUndone ? [after, before] : [before, after]).map(treeOf);
  });

function treeOf(bodies: string[][]) {
  const source = (name: string, body: string[]) => `class ${name}\n${body.join("\n")}\nend\n`;
  const parts = bodies.slice(1).map((body, part) => [`lib/shop/part${part}.rb`, source(`Part${part}`, body)]);
  const entry = `require "shop/part0"\n${source("Shop", bodies[0]!)}require "shop/part1"\nrequire "shop/part2"\n`;
  return gem({ "lib/shop.rb": entry, ...Object.fromEntries(parts) });
}

/** Dead requires are judged in order, so the files in scope come first here too. */
function everyFile(pair: Pair) {
  const files = [...scopeOfRequires(pair), ...pair.head.analysis.files, ...pair.base.analysis.files];
  return { requires: new Set(files), uses: undefined };
}

/** The same pair, with a base that shares no replay with the head. */
async function withOwnBase(pair: Pair, { revision, config }: Side): Promise<Pair> {
  const analysis = await analyze(revision, config, store);
  return { ...pair, base: { ...pair.base, analysis }, head: { ...pair.head, other: { ...pair.head.other, analysis } } };
}

function replaysIn({ base }: Pair) {
  return base.analysis.entries.map(({ loads, log }) => ({
    loads: [...loads.values()].map(({ id, certain, by }) => [id, certain, by?.from, by?.line]),
    misses: log.misses,
  }));
}

test("a diff that scopes its checks and shares replays finds what two full analyses do", async () => {
  const seen = { narrowed: 0, shared: 0, outsideEdit: 0 };
  const property = fc.asyncProperty(changes, async ([before, after]) => {
    const { base, head, changes } = await changeWith(before!, after!);
    const pair = await analyzePair(base, head, changes, store);
    const whole = await withOwnBase(pair, base);
    const expected = await changedFaults(whole, everyFile(whole));
    expect(await changedFaults(pair)).toEqual(expected);
    expect(replaysIn(pair)).toEqual(replaysIn(whole));

    const scope = scopeOfUses(pair);
    seen.shared += Number(pair.base.analysis.entries[0] === pair.head.analysis.entries[0]);
    seen.narrowed += Number(pair.head.analysis.files.some((file) => scope && !scope.has(file)));
    seen.outsideEdit += Number(expected.some(({ file }) => !changes.touched.has(file)));
  });
  await fc.assert(property, { seed: SEED, numRuns: Number(process.env.RUNS ?? 150) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test.each([
  [
    "a mixin is dropped",
    "module M; IPAddr = 1; end\nclass A; include M; end",
    "module M; IPAddr = 1; end\nclass A; end",
  ],
  ["a superclass is dropped", "class P; IPAddr = 1; end\nclass A < P; end", "class P; IPAddr = 1; end\nclass A; end"],
  [
    "a require moves under a test for Rails",
    `class A; end\nrequire "ipaddr" if ENV["A"]`,
    `class A; end\nrequire "ipaddr" if defined?(Rails)`,
  ],
  [
    "a method moves to another class",
    "class A; IPAddr = 1; end\nclass Time; def httpdate = 1; end",
    "class A; IPAddr = 1; end\nclass Array; def httpdate = 1; end",
  ],
])("an untouched file is checked when %s", async (change, before, after) => {
  const files = gem({
    "lib/shop.rb": `require "shop/a"\nrequire "shop/b"\n`,
    "lib/shop/a.rb": before,
    "lib/shop/b.rb": `class B < A\n  def run = ${change.includes("method") ? "Time.now.httpdate" : "IPAddr"}\nend\n`,
  });
  expect(brief(await diffOf(files, { "lib/shop/a.rb": after }))).toEqual(["new missing-require lib/shop/b.rb:2"]);
});

test("an untouched file is checked when a hook no longer adds a mixin to its class", async () => {
  const hook = (body: string) => `module M; IPAddr = 1; end\nmodule A; def self.included(base) = ${body}; end`;
  const files = gem({
    "lib/shop.rb": `require "shop/a"\nrequire "shop/b"\n`,
    "lib/shop/a.rb": hook("base.include(M)"),
    "lib/shop/b.rb": "class B; include A\n  def run = IPAddr\nend\n",
  });
  expect(brief(await diffOf(files, { "lib/shop/a.rb": hook("base") }))).toEqual([
    "new missing-require lib/shop/b.rb:2",
  ]);
});

test("a mixin for every object does not put the users of its methods in scope", async () => {
  const files = gem({
    "lib/shop.rb": `module Try; def try = 1; end\nclass Object; include Try; end\nrequire "shop/a"\nrequire "shop/b"\n`,
    "lib/shop/a.rb": "class A; def run = 1; end",
    "lib/shop/b.rb": "class B; def run = try; end",
  });
  const { base, head, changes } = await changeWith(files, { "lib/shop/a.rb": "class A; def run = 2; end" });
  expect(scopeOfUses(await analyzePair(base, head, changes, store))).toEqual(new Set(["lib/shop/a.rb"]));
});

test("the cache and the worker threads change no report", async () => {
  const script = path.join(process.env.TEST_DIST!, "parse-worker.js");
  const options = { cacheDir: scratchFolder(), script, maxWorkers: 1, filesPerWorker: 4 };
  const property = fc.asyncProperty(changes, async ([before, after]) => {
    const { base, head, changes } = await changeWith(before!, after!);
    const expected = await diff(base, head, changes, store);
    // The first run fills the cache, and the second reads it.
    for (let run = 0; run < 2; run++) {
      const fresh = new FactStore(options);
      expect(await diff(base, head, changes, fresh)).toEqual(expected);
      await fresh.close();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 8 });
});
