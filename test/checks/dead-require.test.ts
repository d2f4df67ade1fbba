import { expect, test } from "@jest/globals";
import { checkOf, diffOf, findingsIn, gem } from "../support/engine.ts";
import type { Files } from "../support/repository.ts";

/** A script whose first line is the require in question. */
function script(main: string, files: Files = {}): Files {
  return { ".require-diff.yml": "entries: [main.rb]\nload_paths: [lib]\n", "main.rb": `${main}\n`, ...files };
}
const part = (source: string, main = "", files: Files = {}) =>
  script(`require "part"\n${main}`, { "lib/part.rb": `${source}\n`, ...files });
const BASE = (body: string) => ({ "lib/base.rb": `class Base\n${body}\nend\n` });
/** `part.rb` holds this source, after `base.rb` has loaded. */
const afterBase = (source: string, base = "ALL = []") => part(`require "base"\n${source}`, "", BASE(base));
const subclass = (body: string, base: string) => afterBase(`class Part < Base\n${body}\nend`, `ALL = []\n${base}`);

test.each<[string, Files]>([
  [
    "a subclass whose hook sets up only that subclass",
    subclass("", "def self.inherited(child) = child.extend(Comparable)"),
  ],
  [
    "a macro that changes only its own class",
    subclass("tag :a", "def self.tag(name) = (@tag = name; attr_reader name)"),
  ],
  [
    "a subclass whose hook gives it a variable",
    subclass("", "def self.inherited(child) = child.instance_variable_set(:@tags, [])"),
  ],
  ["a class that nobody names", part("class Part\n  attr_reader :size\n  def initialize = @size = 1\nend")],
  ["a core extension that nobody calls", part("class String; def shout = upcase; end")],
  ["a top-level method that nobody calls", part("def helper = 1")],
  ["a subclass of a plain class", part(`require "base"\nclass Part < Base; end`, "", BASE(""))],
  ["a library named only in a comment and a string", script(`require "json"\n# JSON\nputs "JSON"`)],
  ["a library whose method name is another class's", script(`require "time"\nFloat.parse(1)`)],
  [
    "a library that its user requires as well",
    script(`require "json"\nrequire "part"\nPart`, { "lib/part.rb": `require "json"\nPart = JSON\n` }),
  ],
  ["a feature that is built in", script(`require "thread"\nMutex.new`)],
])("%s is dead", async (_, files) => {
  expect(await findingsIn(files)).toEqual(["dead-require main.rb:1"]);
});

test.each<[string, Files]>([
  ["a core extension that is called", part("class String; def shout = upcase; end", "ARGV.first.shout")],
  ["a core extension that is named by a symbol", part("class String; def shout = upcase; end", "ARGV.map(&:shout)")],
  ["an override", part("class String; def upcase = self; end")],
  ["a patch of another gem", part(`require "rack"\nclass Rack::Request; def extra = 1; end`)],
  ["a mixin into a core class", part("module Loud; end\nString.include(Loud)")],
  [
    "a registration",
    part(
      `require "base"\nclass Part < Base\n  register :part\nend`,
      "",
      BASE("ALL = {}\ndef self.register(name) = ALL[name] = self"),
    ),
  ],
  [
    "an inherited hook",
    part(`require "base"\nclass Part < Base; end`, "", BASE("ALL = []\ndef self.inherited(child) = ALL << child")),
  ],
  ["a subclass of another gem's class", part("class Part < Minitest::Test; end")],
  ["a hook that registers through a setter", subclass("", "def self.inherited(child) = Base.all = [*all, child]")],
  ["a hook that calls a helper", subclass("", "def self.inherited(*) = note\ndef self.note = ALL << 1")],
  [
    "a hook that another hook includes",
    subclass(
      "include Outer",
      "module Inner; def self.included(base) = ALL << base; end\nmodule Outer; def self.included(base) = base.include(Inner); end",
    ),
  ],
  [
    "a core extension that its gem's class calls",
    script(
      `require "active_support/core_ext/hash/indifferent_access"\nrequire "active_support/hash_with_indifferent_access"\nActiveSupport::HashWithIndifferentAccess.new(a: {})`,
    ),
  ],
  ["a hook that counts", subclass("", "def self.inherited(_) = @count = count + 1")],
  ["a macro that fills a shared list", subclass("tag :a", "def self.tags = ALL\ndef self.tag(name) = tags << name")],
  ["a macro that changes its argument", subclass("join Base::ALL", "def self.join(list) = list << 1")],
  ["a macro that runs its block", subclass("set_up { ALL << 1 }", "def self.set_up = yield")],
  ["an instance that registers itself", subclass("ONE = new", "def initialize = ALL << self")],
  ["a superclass's class variable", subclass("@@level = 2", "@@level = 1")],
  ["a block that is evaluated in the class", subclass("class_eval { ALL << 1 }", "")],
  ["a setting made in a loop", afterBase("[Base].each { |each| each.level = 2 }")],
  ["a call made through a symbol", afterBase("[Base].each(&:enable)")],
  ["a list that is passed to a loop", afterBase("X = [1].each_with_object(Base::ALL) { |n, all| all << n }")],
  ["a list that is frozen", afterBase("Base::ALL.freeze")],
  ["a lookup that registers", afterBase("X = Base[:a]", "ALL = {}\ndef self.[](name) = ALL[name] = 1")],
  ["the body of a class that is made with new", afterBase("Part = Class.new { Base::ALL << 1 }")],
  ["a class in YAML that is read", script(`require "ipaddr"\nrequire "yaml"\nYAML.unsafe_load(ARGF)`)],
  [
    "a class that Rails finds by name",
    {
      Gemfile: `gem "rails"\n`,
      "config/environment.rb": `require_relative "application"\nRails.application.initialize!\n`,
      "config/application.rb": `require "rails"\nrequire_relative "../lib/email_validator"\nclass App < Rails::Application; end\n`,
      "lib/email_validator.rb": "class EmailValidator; end\n",
    },
  ],
  ["a class in a dump", script(`require "ipaddr"\nMarshal.load(ARGF)`)],
  [
    "a library in a template of any name",
    script(`require "time"\nrequire "erb"\nERB.new(File.read("page.txt")).result`),
  ],
  ["a method whose name is put together", script(`require "json"\nARGV.send("to_" + ARGV[0])`)],
  ["a method whose name is in a table", script(`require "pathname"\nKernel.send({ a: "Pathname" }[ARGV[0]])`)],
  [
    "a method that a newer library may have",
    script(`require "time"\nclass Time\n  def self.rfc9999 = 1 unless ::Time.respond_to?(:rfc9999)\nend`),
  ],
  ["a global", part("$verbose = true")],
  ["a hook at exit", part("at_exit { puts 1 }")],
  ["an effect two files down", part(`require "deep"`, "", { "lib/deep.rb": `ENV["A"] = "1"\n` })],
  ["what it brings", part(`require "json"`, "JSON.parse('1')")],
  ["a class that is looked up by name", part("class Part; end", "Object.const_get(ARGV.first)")],
  ["a class that is named in evaluated text", part("class Part; end", `eval "Part.new"`)],
  ["a library in code that another file evaluates", script(`require "json"\ndef source = "JSON.parse(text)"`)],
  ["a singleton method on an unknown class", script(`require "time"\ndef read(type) = type.parse("1")`)],
  ["a refinement", part("module Loud; refine(String) { def shout = 1 }; end", "using Loud")],
  [
    "a method added to a module that lives elsewhere",
    script(`require "part"\nrequire "base"\nBase.new.extra`, {
      ...BASE("def a = 1"),
      "lib/part.rb": "class Base; def extra = 1; end\n",
    }),
  ],
  ["a file that does not parse", part("class <%= name %>")],
  ["a file with a computed load", part("require ENV['A']")],
  ["an unknown gem", script(`require "thor"`)],
  ["a conditional require", script(`require "json" if ENV["A"]`)],
  ["a rescued require", script(`begin; require "json"; rescue LoadError; end`)],
  ["a method that a library adds", script(`require "json"\nputs ARGV.to_json`)],
  ["a singleton method that a library adds", script(`require "tmpdir"\nDir.mktmpdir`)],
  ["a library that another library's name comes with", script(`require "tempfile"\nFileUtils.pwd`)],
  ["a constant behind a guard", script(`require "json"\nJSON if defined?(JSON)`)],
  ["a line that is silenced", script(`require "json" # require-diff:ignore dead-require`)],
  [
    "a file that a later line loads too late",
    script(`require "base"\nrequire "part"\nrequire "all"\n[Part, All]`, {
      ...BASE(""),
      "lib/part.rb": "class Part < Base; end\n",
      "lib/all.rb": `require "base"\nAll = Base\n`,
    }),
  ],
])("a require for %s is not dead", async (_, files) => {
  expect((await findingsIn(files)).filter((line) => line.startsWith("dead"))).toEqual([]);
});

test("a gem keeps the classes that its entry loads, wherever they are required", async () => {
  const files = gem({
    "lib/shop.rb": `require "shop/cart"\n`,
    "lib/shop/cart.rb": `require "shop/tax"\nclass Cart; end\n`,
    "lib/shop/tax.rb": "class Tax; end\n",
  });
  expect(await findingsIn(files)).toEqual([]);
  expect(await findingsIn({ ...files, "lib/shop.rb": `require "shop/cart"\nrequire "shop/tax"\n` })).toEqual([
    "dead-require lib/shop/cart.rb:1",
  ]);
});

test("what is built in depends on the lowest supported Ruby", async () => {
  const on = (ruby: string) => ({
    ...script(`require "set"\nSet.new`),
    ".require-diff.yml": `entries: [main.rb]\nruby: "${ruby}"\n`,
  });
  expect((await checkOf(on("3.1"))).findings).toEqual([]);
  expect((await checkOf(on("3.2"))).findings).toMatchObject([
    { kind: "dead-require", message: expect.stringContaining("built into Ruby 3.2") },
  ]);
});

test("a fix is offered only where the line holds nothing else", async () => {
  const { findings } = await checkOf(script(`require "json"\nrequire "erb"; puts 1`));
  expect(findings.map(({ fix }) => fix)).toEqual([{ action: "delete", line: 1 }, undefined]);
});

test("a test is checked when it changes, and a helper is never checked", async () => {
  const unused = `require "json"\nrequire "shop"\n`;
  const { findings } = await diffOf(gem({ "lib/shop.rb": "module Shop; end\n" }), {
    "test/a_test.rb": unused,
    "test/helper.rb": unused,
  });
  expect(findings).toMatchObject([{ kind: "dead-require", file: "test/a_test.rb", line: 1 }]);
});

test("the message says when the change removed the last use", async () => {
  const { findings } = await diffOf(script(`require "json"\nJSON`), { "main.rb": `require "json"\n` });
  expect(findings[0]?.message).toContain("removes its last use");
});

test("a file that only opens an autoloaded module does not count as defining it", async () => {
  const files = (queue: string) =>
    gem({
      "lib/shop.rb": `module Shop\n  autoload :Queue, "shop/queue"\n  autoload :Adapters, "shop/adapters"\nend\n`,
      "lib/shop/adapters.rb": `module Shop::Adapters\n  autoload :Inline, "shop/adapters/inline"\n  def self.all = []\nend\n`,
      "lib/shop/adapters/inline.rb": "module Shop\n  module Adapters\n    class Inline; end\n  end\nend\n",
      "lib/shop/queue.rb": `require "shop/adapters/inline"\nmodule Shop; class Queue\n  def adapter = ${queue}\nend; end\n`,
    });
  expect(await findingsIn(files("Shop::Adapters.all"))).toEqual(["dead-require lib/shop/queue.rb:1"]);
  expect(await findingsIn(files("Shop::Adapters::Inline"))).toEqual([]);
});

test("a require is not dead if it indirectly loads a gem that was not read", async () => {
  const files = (lock: string) =>
    gem({
      "lib/shop.rb": `module Shop\n  autoload :Cart, "shop/cart"\n  autoload :Lock, "shop/lock"\nend\n`,
      "lib/shop/cart.rb": `require "shop/lock"\nclass Shop::Cart\n  def part = Concurrent::Map\nend\n`,
      "lib/shop/lock.rb": `${lock}\nclass Shop::Lock; end\n`,
    });
  expect(await findingsIn(files(""))).toEqual(["dead-require lib/shop/cart.rb:1"]);
  expect(await findingsIn(files(`require "concurrent"`))).toEqual([]);
});

test("of two requires that could replace each other, only the first is dead", async () => {
  const { findings } = await checkOf(
    script(`require "a"\nrequire "b"\n[A, B, JSON]`, {
      "lib/a.rb": `require "json"\nclass A; end\n`,
      "lib/b.rb": `require "json"\nclass B; end\n`,
    }),
  );
  expect(findings).toMatchObject([{ kind: "dead-require", file: "lib/a.rb", fix: { action: "delete" } }]);
});

test("a method that is mixed into a core class comes from the file that mixes it in", async () => {
  const files = (merger: string) =>
    script(`require "hash_ext"\nrequire "merger"\nMerger`, {
      "lib/mergeable.rb": "module Mergeable\n  def deep_mix(other) = other\nend\n",
      "lib/hash_ext.rb": `require "mergeable"\nHash.include(Mergeable)\n`,
      "lib/merger.rb": `${merger}\nclass Merger\n  def run(options) = options.deep_mix({})\nend\n`,
    });
  expect(await findingsIn(files(`require "hash_ext"`))).toEqual([]);
  const alone = { ...files(""), ".require-diff.yml": "entries: [main.rb]\nload_paths: [lib]\nstandalone: lib\n" };
  expect((await checkOf(alone)).findings).toMatchObject([{ kind: "missing-require", feature: "hash_ext" }]);
});

test("a gem that is loaded indirectly does not matter if the boot has already loaded it", async () => {
  const files = (first: string) =>
    script(`${first}\nrequire "lock"\nrequire "cart"\n[Lock, Cart]`, {
      "lib/cart.rb": `require "part"\nclass Cart; end\n`,
      "lib/part.rb": `require "concurrent"\nclass Part; end\n`,
      "lib/lock.rb": "class Lock; end\n",
    });
  expect(await findingsIn(files(`require "concurrent"`))).toEqual(["dead-require lib/cart.rb:1"]);
  expect(await findingsIn(files(""))).toEqual([]);
});

test("a file that is required alone has none of its gem's autoloads for the files that it loads", async () => {
  const files = gem({
    "lib/shop.rb": `module Shop\n  autoload :Money, "shop/money"\n  autoload :Report, "shop/report"\nend\n`,
    "lib/shop/money.rb": "module Shop; class Money; end; end\n",
    "lib/shop/line.rb": "module Shop; class Line < Money; end; end\n",
    "lib/shop/report.rb": `require "shop/money"\nrequire "shop/line"\nmodule Shop; class Report < Line; end; end\n`,
  });
  expect(await findingsIn(files)).toEqual([]);
});

test("a macro's side effects are those of the code that it runs, not of the methods that it defines", async () => {
  const files = (body: string) =>
    part(`require "base"\nclass Part < Base\n  retire :run\nend`, "", BASE(`def self.retire(name)\n${body}\nend`));
  expect(await findingsIn(files("define_method(name) { Warning.warn(self) }"))).toEqual(["dead-require main.rb:1"]);
  expect(await findingsIn(files("Warning.warn(self)"))).toEqual([]);
});

test("a file keeps its list of parts, even where one part requires another", async () => {
  const files = gem({
    "lib/shop.rb": `module Shop; end\nrequire "shop/cart"\nrequire "shop/tax"\n`,
    "lib/shop/cart.rb": `require "shop/tax"\nclass Cart < Tax; end\n`,
    "lib/shop/tax.rb": "class Tax; end\n",
  });
  expect(await findingsIn(files)).toEqual([]);
});

test("an unread gem keeps the libraries that an application requires before its bundle, and no later ones", async () => {
  const files = {
    Gemfile: `gem "rails"\n`,
    "config/boot.rb": `require "bundler/setup"\nrequire "logger"\n`,
    "config/application.rb": `require_relative "boot"\nrequire "rails/all"\nBundler.require\nclass Application < Rails::Application; end\n`,
    "config/environment.rb": `require_relative "application"\nRails.application.initialize!\n`,
    "config/initializers/shop.rb": `require "ipaddr"\n`,
  };
  expect(await findingsIn(files)).toEqual(["dead-require config/initializers/shop.rb:1"]);
});
