import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "@jest/globals";
import { bootOnHost } from "../../src/trace/run/host.ts";
import { eachLoad, loadedIds } from "../../src/trace/trace.ts";
import type { Files } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { folderWith, loadOf, outline, traceOf } from "./support/boot.ts";
import { EVERY_MEANS, EVERY_MEANS_CYCLE, EVERY_MEANS_OUTLINE } from "./support/every-means.ts";

const empty = (...names: string[]): Files => Object.fromEntries(names.map((name) => [`lib/${name}.rb`, "nil\n"]));

/** What a program writes to `seen`, first with no probe and then under it. */
async function seenBy(files: Files, command = "ruby -w -Ilib boot.rb > seen 2>&1") {
  const folder = folderWith(files);
  const seen = () => fs.readFileSync(path.join(folder, "seen"), "utf8");
  execSync(command, { cwd: folder, env: process.env });
  const untraced = seen();
  const trace = await bootOnHost(folder, "", {})(command);
  return { untraced, traced: seen(), trace };
}

describeWith("ruby")("what the probe records", () => {
  it("sees each means of loading, with the line that asked", async () => {
    const trace = await traceOf(EVERY_MEANS);
    expect(outline(trace)).toEqual(EVERY_MEANS_OUTLINE);
    expect(trace.cycles).toEqual([EVERY_MEANS_CYCLE]);
    expect(trace.ranTwice).toEqual([{ id: "lib/c.rb", by: [3, 10].map((line) => ({ file: "boot.rb", line })) }]);
    expect(trace.outcome).toBe("finished");
  });

  it("names a native extension and the standard library's files as the graph does", async () => {
    const trace = await traceOf({ "boot.rb": 'require "zlib"\nrequire "net/http"\n' });
    expect(loadOf(trace, "stdlib:zlib")).toMatchObject({ by: { line: 1 }, path: expect.stringMatching(/zlib\.\w+$/) });
    expect(loadOf(trace, "stdlib:net/http/header")).toMatchObject({ via: { file: "boot.rb", line: 2 } });
  });

  it("gives each file its own costs, and its parent the sum", async () => {
    const trace = await traceOf({
      "boot.rb": 'eval(File.read("lib/light.rb"), binding, "lib/light.rb")\nrequire "outer"\n',
      "lib/light.rb": "nil\n",
      "lib/outer.rb": 'require "heavy"\n5_000.times { Object.new }\n',
      "lib/heavy.rb": '100_000.times { Object.new }\nKEPT = "x" * 30_000_000\n',
    });
    const [light, outer, heavy] = ["light", "outer", "heavy"].map((name) => loadOf(trace, `lib/${name}.rb`));
    const thousands = (objects: number) => Math.floor(objects / 1000);
    expect([light!.total, outer!.own, heavy!.own, outer!.total].map((cost) => thousands(cost.allocations))).toEqual([
      0, 5, 100, 105,
    ]);
    expect(heavy!.own.memory).toBeGreaterThan(25e6);
    expect(outer!.own.memory).toBeLessThan(5e6);
  });

  it("keeps each thread's and each fiber's loads apart", async () => {
    const trace = await traceOf({
      "boot.rb": `STARTED, DONE = Queue.new, Queue.new
thread = Thread.new { require "slow" }
STARTED.pop
require "quick"
DONE << true
thread.join
fiber = Fiber.new { require "pausing" }
fiber.resume
require "between"
fiber.resume
`,
      "lib/slow.rb": 'STARTED << true\nDONE.pop\nrequire "late"\n',
      "lib/pausing.rb": 'Fiber.yield\nrequire "resumed"\n',
      ...empty("quick", "late", "between", "resumed"),
    });
    expect(outline(trace)).toEqual([
      "lib/slow.rb require boot.rb:2",
      "  lib/late.rb require lib/slow.rb:3",
      "lib/quick.rb require boot.rb:4",
      "lib/pausing.rb require boot.rb:7",
      "  lib/resumed.rb require lib/pausing.rb:2",
      "lib/between.rb require boot.rb:9",
    ]);
  });

  it("closes a load however it is left", async () => {
    const trace = await traceOf({
      "boot.rb": `begin; require "ensuring"; rescue RuntimeError; end
begin; require "absent/late"; rescue LoadError; load "late.rb"; end
require "catching"
require "last"
`,
      "lib/ensuring.rb": 'begin; raise "out"; ensure; require "meanwhile"; end\n',
      "lib/catching.rb": 'catch(:out) { require "throwing" }\n',
      "lib/throwing.rb": "throw :out\n",
      ...empty("meanwhile", "late", "last"),
    });
    expect(outline(trace)).toEqual([
      "lib/ensuring.rb require boot.rb:1 unfinished",
      "  lib/meanwhile.rb require lib/ensuring.rb:1",
      "lib/late.rb load boot.rb:2",
      "lib/catching.rb require boot.rb:3",
      "  lib/throwing.rb require lib/catching.rb:1",
      "lib/last.rb require boot.rb:4",
    ]);
  });

  it("follows forks and child processes", async () => {
    const trace = await traceOf({
      "boot.rb": 'Process.wait(fork { require "a" })\nrequire "a"\nsystem(RbConfig.ruby, "-Ilib", "child.rb")\n',
      "child.rb": 'require "b"\n',
      ...empty("a", "b"),
    });
    expect(trace.processes.map(({ id }) => id)).toEqual(["boot.rb", "child.rb"]);
    expect(outline(trace)).toEqual([
      "lib/a.rb require boot.rb:1",
      "lib/a.rb require boot.rb:2",
      "lib/b.rb require child.rb:1",
    ]);
    expect(trace.ranTwice).toEqual([]);
  });

  it("sees through a program's own require and its own lookup", async () => {
    const trace = await traceOf({
      "boot.rb": `module Kernel
  alias_method :require_without_log, :require
  def require(feature); require_without_log(feature); end
end
Object.prepend(Module.new { def require(name); name == "toad" ? load("#{__dir__}/pond/frog.rb") : super; end })
require "a"
require "toad"
`,
      "pond/frog.rb": "nil\n",
      ...empty("a"),
    });
    expect(outline(trace)).toEqual(["lib/a.rb require boot.rb:6", "pond/frog.rb load boot.rb:7"]);
  });

  it("sees what the command line requires", async () => {
    expect(outline(await traceOf(empty("a"), "ruby -Ilib -ra -e 0"))).toEqual(["lib/a.rb require"]);
  });

  it("keeps odd names whole", async () => {
    const name = "a b\t%0A\né";
    const trace = await traceOf({ "boot.rb": 'Dir["lib/*"].each { |file| require "./#{file}" }', ...empty(name) });
    expect([...loadedIds(trace)]).toEqual(["boot.rb", `lib/${name}.rb`]);
  });

  it("loads an empty file in place of a stub", async () => {
    const files = { "boot.rb": 'require "oci8"\nrequire "net/ldap"\n' };
    expect((await traceOf(files)).failure?.message).toBe("LoadError: cannot load such file -- oci8");
    const trace = await traceOf(files, undefined, { stub: ["oci8", "net/ldap"] });
    expect([...loadedIds(trace)]).toEqual(["boot.rb", "gem:oci8", "gem:net/ldap"]);
    await expect(traceOf(files, undefined, { stub: ["../x"] })).rejects.toThrow('Cannot stub "../x"');
  });
});

describeWith("ruby")("how a traced boot ends", () => {
  const endingIn = (code: string, timeout?: number) =>
    traceOf({ "boot.rb": '\nrequire "a"\n', "lib/a.rb": `require "b"\n${code}\n`, ...empty("b") }, undefined, {
      timeout,
    });
  const CUT_SHORT = ["lib/a.rb require boot.rb:2 unfinished", "  lib/b.rb require lib/a.rb:1"];
  const CHAIN = [
    { file: "boot.rb", line: 2 },
    { file: "lib/a.rb", line: 2 },
  ];

  it.each([
    ["Absent", { message: "NameError: uninitialized constant Absent", chain: CHAIN }],
    ["nil.zzz", { message: expect.stringMatching(/^NoMethodError: undefined method 'zzz' for nil\S*$/), chain: CHAIN }],
    ['abort "no database"', { message: "exit status 1: no database", chain: CHAIN }],
    ['begin; raise IOError, "cause"; rescue; exit 1; end', { message: "IOError: cause", chain: CHAIN }],
    ["exit! 3", { message: "exit status 3", chain: [] }],
    ["Process.kill(:KILL, Process.pid)", { message: expect.stringMatching(/137|SIGKILL/), chain: [] }],
  ])("keeps what was recorded before %s", async (code, failure) => {
    const trace = await endingIn(code);
    expect(trace).toMatchObject({ outcome: "failed", failure });
    expect(outline(trace)).toEqual(CUT_SHORT);
  });

  it("points at the line that does not parse", async () => {
    const { failure } = await endingIn("def (");
    expect(failure).toEqual({ message: expect.stringMatching(/^SyntaxError: lib\/a\.rb:2/), chain: CHAIN });
  });

  it("stops a server at the time limit", async () => {
    const trace = await endingIn('trap("TERM") {}\nsleep', 3);
    expect(trace.outcome).toBe("stopped");
    expect(outline(trace)).toEqual(CUT_SHORT);
  });
});

describeWith("ruby")("what a traced program sees", () => {
  it("has the same constants, methods, features, results, warnings and backtraces", async () => {
    const { traced, untraced } = await seenBy({
      "boot.rb": `p Object.constants.sort, global_variables.sort, $LOAD_PATH, $LOADED_FEATURES, Object.ancestors
p Kernel.private_instance_methods.sort, Kernel.singleton_methods.sort, Thread.list.size, Thread.current.keys
p require("a"), require("a"), require_relative("lib/a"), load("lib/b.rb"), require(Struct.new(:to_path).new("b"))
[-> { require "absent" }, -> { require nil }, -> { load "absent" }, -> { require "a\\0" }].each do |attempt|
  attempt.call
rescue LoadError, StandardError => error
  p error, error.backtrace, error.cause
end
[-> { require_relative "absent" }, -> { require_relative 1 }, -> { eval 'require_relative "a"' }].each do |attempt|
  attempt.call
rescue LoadError, StandardError => error
  p error
end
p $!, $~, $_
`,
      "lib/a.rb": 'puts caller\nwarn "here", uplevel: 1\nrequire "a"\n',
      "lib/b.rb": "puts caller\n",
    });
    expect(untraced).toContain("circular require");
    expect(traced).toBe(untraced);
  });
});

describeWith("bundle")("the probe under Bundler, Bootsnap and Zeitwerk", () => {
  it("holds every feature that an untraced boot loads, from a warm cache too", async () => {
    const { untraced, traced, trace } = await seenBy(
      {
        Gemfile: 'gem "bootsnap"\ngem "zeitwerk"\n',
        "boot.rb": `before = $LOADED_FEATURES.dup
require "bootsnap"
Bootsnap.setup(cache_dir: "cache")
require "zeitwerk"
Zeitwerk::Loader.new.tap { |loader| loader.push_dir("app") }.setup
Shop::Order.name
require "json"
puts(($LOADED_FEATURES - before).select { |path| File.file?(path) }.map { |path| File.realpath(path) })
`,
        "app/shop/order.rb": "class Shop::Order < Record\nend\n",
        "app/record.rb": "class Record\nend\n",
      },
      "bundle exec ruby boot.rb > /dev/null && bundle exec ruby boot.rb > seen",
    );
    expect(traced).toBe(untraced);
    const last = { ...trace, processes: trace.processes.slice(-1) };
    const paths = [...eachLoad(last.processes)].map((load) => load.path);
    expect(paths).toEqual(expect.arrayContaining(untraced.trim().split("\n")));
    expect(outline(last, ({ id }) => id.startsWith("app/"))).toEqual([
      "app/shop/order.rb require boot.rb:6",
      "  app/record.rb require app/shop/order.rb:1",
    ]);
    expect(loadOf(last, "gem:zeitwerk/loader").gem?.name).toBe("zeitwerk");
  });
});
