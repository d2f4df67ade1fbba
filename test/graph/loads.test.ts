import { spawnSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { analysisOf, gem } from "../support/engine.ts";
import { type Files, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const PARTS: Files = Object.fromEntries(
  ["a", "b", "c", "deep/d"].map((name) => [
    `lib/shop/${name}.rb`,
    `module Shop; class ${name.at(-1)!.toUpperCase()}; end; end\n`,
  ]),
);
const OBSERVER = `TracePoint.new(:script_compiled) { |t| puts File.expand_path(t.instruction_sequence.path) }.enable`;

async function replay(source: string, files: Files = {}) {
  const dir = scratchFolder();
  const tree = gem({ ...PARTS, "lib/shop.rb": source, ...files });
  writeFiles(dir, tree);
  const analysis = await analysisOf(tree);
  const loads = [...analysis.replayOf("lib/shop.rb").loads.values()].filter(({ id }) => id.endsWith(".rb"));
  const idsWhere = (certain: boolean) => loads.filter((load) => load.certain === certain).map(({ id }) => id);
  return { dir, analysis, loaded: idsWhere(true), maybe: idsWhere(false) };
}

describeWith("ruby")("an entry loads what Ruby loads, in its order", () => {
  test.each<[string, string, Files?]>([
    ["filter_map", `%w[a b c].filter_map { |name| "shop/#{name}" unless name == "b" }.each { require _1 }`],
    [
      "an alias of an inherited method",
      `class One\n  def part = require("shop/a")\nend\nclass Two < One\n  alias other part\nend\nTwo.new.other`,
    ],
    [
      "Pathname#children without the folder",
      `require "pathname"\nPathname(__dir__).join("shop").children(false).each { require "shop/#{_1}" if _1.to_s == "a.rb" }`,
    ],
    [
      "Pathname arithmetic",
      `require "pathname"\nroot = Pathname.new(__FILE__).dirname\nrequire root + "shop/b"\nrequire (root / "shop").join("a").to_s`,
    ],
    ["dirname with levels", `require File.join(File.dirname(__FILE__, 2), "lib", "shop", "a")`],
    ["a recursive glob", `Dir.glob("#{__dir__}/shop/**/*.rb").each { require _1 }`],
    ["a glob with a base and braces", `Dir.glob("{c,a}.rb", base: "#{__dir__}/shop") { |f| require "shop/#{f}" }`],
    [
      "a filtered glob",
      `Dir[__dir__ + "/shop/*.rb"].sort.reverse.reject { |f| f.end_with?("b.rb") }.each { |f| require f }`,
    ],
    [
      "a glob whose names are cut",
      `Dir[File.expand_path("shop/*.rb", __dir__)].each { |f| require "shop/" + File.basename(f, ".rb") }`,
    ],
    ["a method as a block", `%w[shop/b shop/a].each(&method(:require))`],
    ["a hash of names", `{ B: "b", A: "a" }.each { |_, file| require "shop/#{file}" }`],
    ["next and break", `%w[a b c].each { |n| next if n == "a"; require "shop/#{n}"; break }`],
    ["a for loop", `for name in %w[c a] do require "shop/#{name}" end`],
    [
      "a helper method",
      `module Shop\n  def self.part(*names) = names.each { |n| require "shop/#{n}" }\n  part :c, :a\nend`,
    ],
    [
      "a helper with keywords",
      `def part(name, under: "shop") = require("#{under}/#{name}")\npart "d", under: "shop/deep"\npart "a"`,
    ],
    [
      "a helper of a mixin",
      `module Loader; def part(n) = require_relative("shop/#{n}"); end\nmodule Shop; extend Loader; part "b"; end`,
    ],
    ["an included hook", `module M; def self.included(_) = require("shop/a"); end\nclass K; include M; end`],
    ["an initializer", `module Shop\n  autoload :A, "shop/a"\n  class K; def initialize = A.new; end\n  K.new\nend`],
    ["a block that is yielded to", `def quietly; yield; end\nquietly { require "shop/a" }`],
    [
      "blocks that are only stored",
      `HOOK = -> { require "shop/a" }\nObject.define_method(:b) { require "shop/b" }\nproc { require "shop/c" }`,
    ],
    ["a top-level return", `require "shop/a"\nreturn if RUBY_ENGINE == "ruby"\nrequire "shop/b"`],
    ["a case on the engine", `case RUBY_ENGINE\nwhen "jruby" then require "shop/a"\nelse require "shop/b"\nend`],
    [
      "a version that every supported Ruby has",
      `require "shop/a" if RUBY_VERSION >= "3.0"\nrequire "shop/b" if Gem::Version.new(RUBY_VERSION) < Gem::Version.new("2.7")`,
    ],
    [
      "a platform that is not Java",
      `require(RUBY_PLATFORM =~ /java/ ? "shop/a" : "shop/b")\nrequire "shop/c" if defined?(JRUBY_VERSION)`,
    ],
    ["a guard for programs", `require "shop/a" if __FILE__ == $0\nrequire "shop/b" unless $PROGRAM_NAME == __FILE__`],
    [
      "a guard on its own constant",
      `require "shop/a" unless defined?(Shop::A)\nrequire "shop/b" unless defined?(Shop::A)`,
    ],
    ["a rescue that is never needed", `begin\n  require "shop/a"\nrescue LoadError\n  require "shop/b"\nend`],
    [
      "an autoload that a reopening fires",
      `module Shop\n  autoload :A, "shop/a"\n  autoload :B, "shop/b"\n  class A; end\nend`,
    ],
    [
      "an autoload in an ancestor",
      `module Shop\n  module M; autoload :E, "shop/e"; end\n  class K; include M; E; end\nend`,
      { "lib/shop/e.rb": "module Shop::M; E = 1; end\n" },
    ],
    [
      "an autoload by const_get",
      `module Shop\n  %w[A B].each { |n| autoload n.to_sym, "shop/#{n.downcase}" }\n  const_get(:B)\nend`,
    ],
    [
      "an autoload that defined? does not fire",
      `module Shop\n  autoload :A, "shop/a"\n  require "shop/b" if defined?(A)\nend`,
    ],
    [
      "a folder added to the load path",
      `dir = File.expand_path("shop/deep", __dir__)\n$:.unshift(dir) unless $:.include?(dir)\nrequire "d"`,
    ],
    ["a path from the working folder", `require "./lib/shop/a"`],
    ["a wrapped load", `load File.join(__dir__, "shop/a.rb"), true\nrequire "shop/b" unless defined?(Shop::A)`],
    ["text that is evaluated", `path = "#{__dir__}/shop/a.rb"\neval File.read(path), binding, path`],
  ])("%s", async (_, source, files = {}) => {
    const { dir, loaded, maybe } = await replay(`${source}\n`, files);
    const ruby = spawnSync("ruby", ["-Ilib", "-e", `${OBSERVER}; require "shop"`], { cwd: dir, encoding: "utf8" });
    const real = ruby.stdout.split("\n").filter((file) => file.startsWith(`${dir}/lib/`));
    expect(ruby.stderr).toBe("");
    expect({ loaded, maybe }).toEqual({ loaded: real.map((file) => file.slice(dir.length + 1)), maybe: [] });
  });
});

test.each([
  ["the environment", `require "shop/a" if ENV["A"]`],
  ["a library that the user may have loaded", `require "shop/a" if defined?(Rails)`],
  ["a version that some supported Rubies have", `require "shop/a" if RUBY_VERSION < "3.3"`],
  ["the operating system", `require "shop/a" if RUBY_PLATFORM.include?("mingw")`],
  ["a gem that may be absent", `begin\n  require "fast"\nrescue LoadError\n  require "shop/a"\nend`],
  ["an early return", `return unless ENV["A"]\nrequire "shop/a"`],
  ["a loop over the unknown", `ARGV.each { require "shop/a" }`],
])("a load that depends on %s is only possible", async (_, source) => {
  expect(await replay(`${source}\n`)).toMatchObject({ loaded: ["lib/shop.rb"], maybe: ["lib/shop/a.rb"] });
});

test("a file that may have loaded is certain once a later line requires it, and closes no cycle", async () => {
  const { analysis, loaded, maybe } = await replay(`require "shop/hub" if ENV["A"]\nrequire "shop/hub"\n`, {
    "lib/shop/hub.rb": `require "shop/a"\nmodule Shop; autoload :A, "shop/all"; end\n`,
    "lib/shop/all.rb": `require "shop/a"\n`,
  });
  expect({ loaded, maybe }).toEqual({ loaded: ["lib/shop.rb", "lib/shop/hub.rb", "lib/shop/a.rb"], maybe: [] });
  expect(analysis.cycles()).toEqual([]);
});

test("each edge says when it runs", async () => {
  const source = `require "shop/a"\nrequire "shop/b" if ENV["B"]\ndef c = require("shop/c")\nautoload :D, "shop/deep/d"\n`;
  const { analysis } = await replay(source);
  expect(analysis.edgesFrom("lib/shop.rb").map(({ line, kind, when }) => `${line} ${kind} ${when}`)).toEqual([
    "1 require eager",
    "2 require conditional",
    "3 require lazy",
    "4 autoload lazy",
  ]);
});

test("a name that stays computed is listed as not analysed", async () => {
  const { analysis } = await replay(`require ENV.fetch("PLUGIN")\ndef part(name) = require("shop/#{name}")\n`);
  expect(analysis.gaps.map(({ line, reason }) => `${line} ${reason}`)).toEqual(["1 computed-name", "2 computed-name"]);
  expect(analysis.guessesOf("lib/shop.rb")).toContain("lib/shop/deep/d.rb");
});

test("`loaders` and `resolve` teach it a project's own ways", async () => {
  const { loaded } = await replay(`module Shop\n  plug "shop/a"\n  register :B, "shop/b"\n  B\nend\nrequire "toad"\n`, {
    ".require-diff.yml": "loaders: { plug: require, register: autoload }\nresolve: { toad: lib/shop/c.rb }\n",
  });
  expect(loaded).toEqual(["lib/shop.rb", "lib/shop/a.rb", "lib/shop/b.rb", "lib/shop/c.rb"]);
});

test.each(["Capsule.new(PATH)", "Script.load(PATH)", "WrapInModule.wrap_file(Module.new, PATH)"])(
  "%s searches the script's folder first, and keeps its definitions apart",
  async (call) => {
    const { loaded } = await replay(
      `PATH = "#{__dir__}/../scripts/main.rb"\n${call}\nrequire "shop/a" unless defined?(Helper)\n`,
      {
        "scripts/main.rb": `require "helper"\n`,
        "scripts/helper.rb": "class Helper; end\n",
        "lib/helper.rb": "",
      },
    );
    expect(loaded).toEqual(["lib/shop.rb", "scripts/main.rb", "scripts/helper.rb", "lib/shop/a.rb"]);
  },
);

test("a vendored file is followed when something loads it", async () => {
  const { loaded } = await replay(`require_relative "../vendor/v/lib/v"\n`, {
    "vendor/v/lib/v.rb": `require_relative "w"\n`,
    "vendor/v/lib/w.rb": "",
  });
  expect(loaded).toEqual(["lib/shop.rb", "vendor/v/lib/v.rb", "vendor/v/lib/w.rb"]);
});
