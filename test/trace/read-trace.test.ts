import { describe, expect, it } from "@jest/globals";
import fc from "fast-check";
import { renderTraceGems, renderTraceTree } from "../../src/render/trace/tree.ts";
import { blameLoads } from "../../src/trace/compare/blame.ts";
import { dependenciesIn } from "../../src/trace/checks/dependencies.ts";
import { MAX_JOURNAL_BYTES } from "../../src/trace/read/journal.ts";
import { MAX_DEPTH, MAX_LOADS } from "../../src/trace/read/load-trees.ts";
import { readTrace } from "../../src/trace/read/read-trace.ts";
import { eachLoad, loadedIds } from "../../src/trace/trace.ts";

const PROCESS = "process\t1.0\t3.4.1\t/app/boot.rb\t0\t0\t0\n";
const start = (key: number, parent: number, path: string) =>
  `start\t1.${key}\t1.${parent}\trequire\t${path}\t\t\t\t\t1\t1\t1\n`;
const times = (count: number, record: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => record(index)).join("");

function read(journal: string | Buffer, status = 0) {
  return readTrace("boot", Buffer.from(journal), { status, stopped: false, output: "" }, { root: "/app" });
}

describe("ids", () => {
  const GEMS = "/usr/local/bundle/gems";
  it.each([
    ["/app/lib/shop.rb", "", "lib/shop.rb", undefined],
    ["/app/lib/../../etc/passwd", "", "gem:passwd", undefined],
    ["/application/a.rb", "", "gem:a", undefined],
    ["/ruby/3.4.0/net/http.rb", "", "stdlib:net/http", undefined],
    ["/ruby/3.4.0/x86_64-linux/zlib.so", "", "stdlib:zlib", undefined],
    [`${GEMS}/prawn-2.5.0/lib/prawn/font.rb`, `${GEMS}/prawn-2.5.0/lib`, "gem:prawn/font", "prawn 2.5.0"],
    [`${GEMS}/json-2.9.1/lib/json.rb`, `${GEMS}/json-2.9.1/lib`, "stdlib:json", "json 2.9.1"],
    [`${GEMS}/pg-1.6.0.rc1-x86_64-linux/lib/pg.rb`, "", "gem:pg", "pg 1.6.0.rc1"],
    [`${GEMS}/http-2-1.0.2/lib/http/2.rb`, "", "gem:http/2", "http-2 1.0.2"],
    [`${GEMS}/devise-4.9.4/config/routes.rb`, "", "gem:devise/config/routes", "devise 4.9.4"],
    ["/app/vendor/bundle/ruby/3.4.0/gems/rack-3.1.0/lib/rack.rb", "", "gem:rack", "rack 3.1.0"],
    ["/b/bundler/gems/pry-0123456789ab/lib/pry.rb", "", "gem:pry", "pry 0123456789ab"],
    ["/rvm/gems/ruby-3.3.0/gems/rack-3.1.0/lib/rack.rb", "", "gem:rack", "rack 3.1.0"],
  ])("of %s", (path, loadPath, id, gem) => {
    const folders = `standard\t/ruby/3.4.0\nstandard\t/ruby/3.4.0/x86_64-linux\npath\t${loadPath}\n`;
    const [load] = read(folders + PROCESS + start(1, 0, path)).processes[0]!.children;
    expect([load!.id, load!.gem && `${load!.gem.name} ${load!.gem.version}`]).toEqual([id, gem]);
  });
});

describe("a journal that the traced program has spoilt", () => {
  it("keeps the records that are whole", () => {
    const journal = `${PROCESS}\0\xff\n${start(1, 0, "/app/a.rb")}${start(2, 9, "/app/orphan.rb")}start\t1.3\t1.0\treq`;
    expect([...loadedIds(read(journal))]).toEqual(["boot.rb", "a.rb"]);
  });

  it.each([
    ["larger than 64 MB", () => Buffer.alloc(MAX_JOURNAL_BYTES + 1)],
    ["nests more than 500", () => PROCESS + times(MAX_DEPTH, (index) => start(index + 1, index, "/app/a.rb"))],
    ["holds more than 200000", () => PROCESS + times(MAX_LOADS, (index) => start(index + 1, 0, "/app/a.rb"))],
    [
      "names more than",
      () => PROCESS + times(MAX_LOADS + 1, (index) => `again\t1.0\t/a\t/${index}\t1\nagain\t1.0\t/a\t/b${index}\t1\n`),
    ],
  ])("is refused where it %s", (limit, journal) => {
    expect(() => read(journal())).toThrow(limit);
  });

  const key = fc.constantFrom("1.0", "1.1", "1.2", "1.3", "2.0", "2.1", "", "__proto__");
  const number = fc.oneof(
    { weight: 30, arbitrary: fc.nat().map(String) },
    { weight: 1, arbitrary: fc.constantFrom("-1", "1e9", "NaN", "9".repeat(40)) },
  );
  const segment = fc.constantFrom(
    "app",
    "..",
    ".",
    "",
    "a.rb",
    "-e",
    "gems",
    "x-1.0",
    "lib",
    "stdlib:a",
    "%0A::error::",
    "\x1b[2J",
  );
  const path = fc.oneof(
    fc.array(segment, { maxLength: 5 }).map((parts) => `/${parts.join("/")}`),
    fc.array(segment, { maxLength: 3 }).map((parts) => `/app/${parts.join("/")}`),
    fc.string({ unit: "binary" }),
  );
  const word = (...words: string[]) => fc.constantFrom(...words);
  const reading = [number, number, number];
  const record = fc.oneof(
    fc.tuple(word("process"), key, word("3.4.1"), path, ...reading),
    fc.tuple(
      word("start"),
      key,
      key,
      word("require", "load", "eval", "main"),
      path,
      path,
      number,
      path,
      number,
      ...reading,
    ),
    fc.tuple(word("end", "abort"), key, ...reading),
    fc.tuple(word("again"), key, path, path, number),
    fc.tuple(word("path", "standard"), path),
    fc.tuple(word("error"), word("SyntaxError", "SystemExit"), path, path, number),
  );

  it("always gives a sound trace, which prints as plain lines", () => {
    const property = fc.property(fc.array(record, { maxLength: 60, size: "max" }), fc.nat(1), (records, status) => {
      const trace = read(PROCESS + records.map((fields) => `${fields.join("\t")}\n`).join(""), status);
      const loads = [...eachLoad(trace.processes)];
      const costs = loads.flatMap(({ own, total }) => [...Object.values(own), ...Object.values(total)]);
      expect(costs.filter((cost) => !(Number.isFinite(cost) && cost >= 0))).toEqual([]);
      expect(trace.processes.reduce((sum, { files }) => sum + files, 0)).toBe(loads.length);

      const ids = loadedIds(trace);
      expect([...ids].filter((id) => /^(\/|\.\.(\/|$)|$)/.test(id))).toEqual([]);
      const blamed = blameLoads(trace, ids).flatMap((blame) => blame.loads.map(({ id }) => id));
      expect(blamed.sort()).toEqual([...ids].sort());
      expect([...dependenciesIn(trace).values()].flat().length).toBeGreaterThanOrEqual(
        loads.length - trace.processes.length,
      );
      expect(renderTraceTree(trace, trace.processes) + renderTraceGems(trace)).not.toMatch(/^\s*::|[^\P{Cc}\n]/mu);
    });
    // FUZZ_RUNS makes it a longer search, from a new seed.
    const { FUZZ_RUNS } = process.env;
    fc.assert(property, FUZZ_RUNS ? { numRuns: Number(FUZZ_RUNS) } : { seed: 4, numRuns: 300 });
  }, 3_600_000);
});
