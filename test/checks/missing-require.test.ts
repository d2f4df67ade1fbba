import { expect, test } from "@jest/globals";
import { brief, checkOf, diffOf, findingsIn, gem } from "../support/engine.ts";
import type { Files } from "../support/repository.ts";

const inMethod = (code: string, files: Files = {}) =>
  gem({ "lib/shop.rb": `module Shop\n  def self.run(value)\n    ${code}\n  end\nend\n`, ...files });
const CART = { "lib/shop/cart.rb": "module Shop; class Cart; end; end\n" };

test.each<[string, string, Files?]>([
  ["SecureRandom.hex", "securerandom"],
  ["Net::HTTP.get(value)", "net/http"],
  ["Digest::SHA256.hexdigest(value)", "digest"],
  ["YAML.dump(value)", "yaml"],
  ["Time.parse(value)", "time"],
  ["Dir.mktmpdir", "tmpdir"],
  ["value.to_json", "json"],
  ["value.to_yaml", "yaml"],
  ["value.shellescape", "shellwords"],
  ["[1].to_set", "set"],
  ["Pathname(value)", "pathname"],
  ["BigDecimal(value)", "bigdecimal"],
  ["$CHILD_STATUS", "English"],
  ["Cart.new", "shop/cart", CART],
  ["Shop.config", "shop/config", { "lib/shop/config.rb": "module Shop; def self.config = 1; end\n" }],
])("%s lacks %s", async (code, feature, files = {}) => {
  const { findings } = await checkOf(inMethod(code, files));
  expect(findings).toMatchObject([
    { kind: "missing-require", line: 3, feature, fix: { text: `require "${feature}"\n` } },
  ]);
});

test.each<[string, Files?]>([
  ["Unknown::Thing.new"],
  ["Net::NTLM::Message.new"],
  ["JSON.parse(value) if defined?(JSON)"],
  ["value.to_json if value.respond_to?(:to_json)"],
  ["begin; JSON; rescue NameError; end"],
  [`require "json"; JSON.parse(value)`],
  ["value.parse"],
  ["value.pretty_print(to_file: true)"],
  ["value.blank?"],
  ["Monitor.new"],
  ["value.to_json", { "lib/shop/cart.rb": "class Cart; def to_json = 1; end\n" }],
  ["Set.new", { ".require-diff.yml": `ruby: "3.2"\n` }],
  ["Fixture.new", { "test/helper.rb": "class Fixture; end\n" }],
  ["JSON.parse(value) # require-diff:ignore missing-require"],
])("%s lacks nothing", async (code, files = {}) => {
  expect(await findingsIn(inMethod(code, files))).toEqual([]);
});

test("what the gemspec requires does not count for the gem's code", async () => {
  const files = inMethod("JSON.parse(value)", {
    "shop.gemspec": `require "json"\nGem::Specification.new("shop", "1")\n`,
  });
  expect(await findingsIn(files)).toEqual(["missing-require lib/shop.rb:3"]);
});

test("a method that a library adds must be there by the line that calls it", async () => {
  expect(await findingsIn(gem({ "lib/shop.rb": `START = Time.parse("2020-01-01")\nrequire "time"\n` }))).toEqual([
    "missing-require lib/shop.rb:1",
  ]);
});

test("a method that runs while its file loads must have its constants then", async () => {
  const source = `module Shop\n  def self.cart = Cart.new\n  cart\nend\nrequire "shop/cart"\n`;
  const { findings } = await checkOf(gem({ ...CART, "lib/shop.rb": source }));
  expect(findings).toMatchObject([{ kind: "missing-require", line: 2 }]);
});

test("an autoloaded file cannot count on a sibling that it does not use", async () => {
  const files = gem({
    "lib/shop.rb": `module Shop\n  autoload :A, "shop/a"\n  autoload :B, "shop/b"\nend\n`,
    "lib/shop/a.rb": `require "json"\nclass Shop::A; def run = JSON; end\n`,
    "lib/shop/b.rb": "class Shop::B; def run = JSON; end\n",
  });
  expect(await findingsIn(files)).toEqual(["missing-require lib/shop/b.rb:1"]);
  expect(await findingsIn({ ...files, "lib/shop/b.rb": "class Shop::B < Shop::A; def run = JSON; end\n" })).toEqual([]);
});

test("a standalone file may rely only on its own requires, and the autoloads that those register", async () => {
  const files = gem({
    ...CART,
    "lib/shop.rb": `require "json"\nmodule Shop; autoload :Cart, "shop/cart"; end\nrequire "shop/ext"\n`,
    "lib/shop/ext.rb": "module Ext\n  def self.run = [Shop::Cart, JSON]\nend\n",
  });
  expect(await findingsIn(files)).toEqual([]);
  const standalone = { ...files, ".require-diff.yml": "standalone: [lib/shop/ext.rb]\n" };
  expect((await checkOf(standalone)).findings).toMatchObject([{ feature: "shop/cart" }, { feature: "json" }]);
  const withGem = { "lib/shop.rb": `module Shop; autoload :Cart, "shop/cart"; end\n` };
  const ext = `require "shop"\ndef run = Shop::Cart\n`;
  expect(await findingsIn({ ...standalone, ...withGem, "lib/shop/ext.rb": ext })).toEqual([]);
});

test.each<[string, string, Files, string[]]>([
  ["may define any name", "fast", { "ext/extconf.rb": "" }, []],
  ["is not a dependency's file", "mix/log/line", { "ext/extconf.rb": "" }, ["missing-require lib/shop.rb:2"]],
  ["needs something to compile", "fast", { "ext/Rakefile": "" }, ["missing-require lib/shop.rb:2"]],
])("a native extension %s", async (_, feature, files, expected) => {
  const spec = `spec.extensions = ["${Object.keys(files).join()}"]; spec.add_dependency "mix-log"`;
  const findings = await findingsIn({
    ...CART,
    ...files,
    "shop.gemspec": `Gem::Specification.new("shop", "1") { |spec| ${spec} }\n`,
    "lib/shop.rb": `require "${feature}"\nmodule Shop; def self.run = Cart; end\n`,
  });
  expect(findings.filter((line) => line.startsWith("missing"))).toEqual(expected);
});

test("a standard library's class has no unknown constants", async () => {
  const source = `require "erb"\nclass ERB\n  def cart = Shop::Cart\nend\nmodule Shop; end\n`;
  expect(await findingsIn(gem({ ...CART, "lib/shop.rb": source }))).toEqual(["missing-require lib/shop.rb:3"]);
});

test("a standalone file has no autoloads while it loads", async () => {
  const files = gem({
    ...CART,
    ".require-diff.yml": "standalone: [lib/shop/gift.rb]\n",
    "lib/shop.rb": `module Shop\n  autoload :Cart, "shop/cart"\n  autoload :Gift, "shop/gift"\nend\n`,
    "lib/shop/gift.rb": "module Shop; class Gift < Cart; end; end\n",
  });
  expect((await checkOf(files)).findings).toMatchObject([{ kind: "missing-require", feature: "shop/cart" }]);
});

test("the finding on an untouched use names the deleted require that it relied on", async () => {
  const base = gem({
    "lib/shop.rb": `require "shop/a"\nrequire "shop/b"\n`,
    "lib/shop/a.rb": `\nrequire "tempfile"\nclass A; end\n`,
    "lib/shop/b.rb": "class B\n  def run = FileUtils.pwd\nend\n",
  });
  const { findings } = await diffOf(base, { "lib/shop/a.rb": "class A; end\n" });
  expect(findings).toMatchObject([
    { file: "lib/shop/b.rb", line: 2, message: expect.stringContaining('`require "tempfile"` from `lib/shop/a.rb:2`') },
  ]);
});

test("if a file is loaded too early by its provider, the advice is to move that require", async () => {
  const files = gem({
    "lib/shop.rb": `require "shop/cart"\nclass Base; end\n`,
    "lib/shop/cart.rb": "class Cart < Base; end\n",
  });
  const { findings } = await checkOf(files);
  expect(findings).toMatchObject([{ kind: "missing-require", message: expect.stringContaining("Move that require") }]);
  expect(findings[0]?.fix).toBeUndefined();
});

test("a standard stream is an IO", async () => {
  const { findings } = await checkOf(gem({ "lib/shop.rb": "def key = $stdin.getch\n" }));
  expect(findings).toMatchObject([{ kind: "missing-require", feature: "io/console" }]);
});

test.each([
  ["a helper in a method", `class Late\n  def run = (Support.require_shop("part"); Part)\nend\n`],
  ["an inner file of a library", `require "rexml/xmltokens"\nclass Late\n  def run = REXML::XMLTokens::NAME\nend\n`],
])("a late file may get its names from %s", async (_, late) => {
  const files = { "lib/shop.rb": `autoload :Late, "shop/late"\n`, "lib/shop/part.rb": "class Part; end\n" };
  const findings = await findingsIn(gem({ ...files, "lib/shop/late.rb": late }));
  expect(findings.filter((line) => line.startsWith("missing"))).toEqual([]);
});

test("the uses that one require fixes are one finding, on a line that is not silenced", async () => {
  const user = (name: string, comment = "") => `class ${name}\n  def run = JSON ${comment}\nend\n`;
  const { findings } = await checkOf(
    gem({
      "lib/shop.rb": `require "shop/a"\nrequire "shop/b"\nrequire "shop/c"\n`,
      "lib/shop/a.rb": user("A", "# require-diff:ignore missing-require"),
      "lib/shop/b.rb": user("B"),
      "lib/shop/c.rb": user("C"),
    }),
  );
  expect(findings).toMatchObject([
    { file: "lib/shop/b.rb", message: expect.stringContaining("for `lib/shop/c.rb:2`.") },
  ]);
});

test.each<[string, string, Files]>([
  [
    "a method whose file loads later",
    "lib/shop/setup.rb:1",
    {
      "lib/shop.rb": `module Shop; end\nrequire "shop/setup"\nrequire "shop/config"\n`,
      "lib/shop/setup.rb": "Shop.configure\n",
      "lib/shop/config.rb": "module Shop\n  def self.configure = nil\nend\n",
    },
  ],
  [
    "a method that the requiring file defines further down",
    "lib/shop/setup.rb:1",
    {
      "lib/shop.rb": `module Shop\n  require "shop/setup"\n  def self.configure = nil\nend\n`,
      "lib/shop/setup.rb": "Shop.configure\n",
    },
  ],
  [
    "a library's method, in a method that runs before the require",
    "lib/shop.rb:2",
    { "lib/shop.rb": `module Shop\n  def self.start = Time.parse("2020")\n  start\nend\nrequire "time"\n` },
  ],
  [
    "a constant whose module's const_missing leaves it to Ruby",
    "lib/shop.rb:3",
    {
      ...CART,
      "lib/shop.rb": `module Shop\n  def self.const_missing(name) = name == :Old ? 1 : super\n  DEFAULT = Cart\nend\n`,
    },
  ],
  [
    "the gem's own constant in a library's namespace",
    "lib/shop.rb:3",
    {
      "lib/shop.rb": `require "net/protocol"\nmodule Net\n  SHOP = Net::Shop\nend\n`,
      "lib/net/shop.rb": "module Net; class Shop; end; end\n",
    },
  ],
  [
    "a library that only a method requires",
    "lib/shop.rb:2",
    { "lib/shop.rb": `def dump = require("json")\nPARSER = JSON\n` },
  ],
  [
    "a class that its own part opens first",
    "lib/shop/order/line.rb:1",
    {
      "lib/shop.rb": `class Record; end\nrequire "shop/order"\n`,
      "lib/shop/order.rb": `require "shop/order/line"\nclass Order < Record; end\n`,
      "lib/shop/order/line.rb": "class Order\n  class Line; end\nend\n",
    },
  ],
  [
    "a library's class that is opened first",
    "lib/shop.rb:1",
    { "lib/shop.rb": `class DateTime\n  def due = self\nend\nrequire "date"\n` },
  ],
])("a load is certain to raise on %s", async (_, place, files) => {
  const { findings } = await checkOf(gem(files));
  const missing = findings.filter(({ kind }) => kind === "missing-require");
  expect(missing.map(({ file, line }) => `${file}:${line}`)).toEqual([place]);
  expect(missing[0]?.message).toMatch(/not loaded yet|superclass mismatch/);
});

test("a gem's template may count on any of the gem's files", async () => {
  const files = (report: string) =>
    gem({
      "lib/shop.rb": `autoload :Report, "shop/report"\n`,
      "lib/shop/report.rb": `${report}\nclass Report; end\n`,
      "views/report.erb": "<%= Time.now.iso8601 %>\n",
    });
  expect(await findingsIn(files(""))).toEqual(["missing-require views/report.erb:1"]);
  expect(await findingsIn(files(`require "time"`))).toEqual([]);
});

test("a constant that nothing defines is reported if the base defined it, unless a new gem may", async () => {
  const base = inMethod("Cart.new", { "lib/shop/cart.rb": "", ".require-diff.yml": "" });
  const withCart = { ...base, "lib/shop.rb": `${base["lib/shop.rb"]}class Shop::Cart; end\n` };
  expect(await findingsIn(base)).toEqual([]);
  const { findings } = await diffOf(withCart, base);
  expect(findings).toMatchObject([
    { line: 3, message: expect.stringContaining("`Shop::Cart` is not defined anywhere") },
  ]);
  expect((await diffOf(withCart, { ...base, Gemfile: `gem "shop-cart"\n` })).findings).toEqual([]);
});

test("an unread gem defines the constant of its name, so its deleted require is missing", async () => {
  const library = (requires: string) => ({
    "shop.gemspec": `Gem::Specification.new("shop", "1") { |spec| spec.add_dependency "thor"; spec.add_dependency "tool" }\n`,
    "lib/shop.rb": `${requires}\nclass Command < Thor; end\n`,
  });
  const { findings } = await diffOf(library(`require "thor"`), library(""));
  expect(findings).toMatchObject([{ kind: "missing-require", line: 2, feature: "thor" }]);
  expect((await diffOf(library(`require "thor"`), library(`require "tool"`))).findings).toEqual([]);
});

test("a file that loses its own require is news, even if another file has long lacked that one", async () => {
  const user = (name: string) => `class ${name}\n  def run = JSON\nend\n`;
  const base = gem({
    "lib/shop.rb": `autoload :A, "shop/a"\nautoload :B, "shop/b"\n`,
    "lib/shop/a.rb": user("A"),
    "lib/shop/b.rb": `require "json"\n${user("B")}`,
  });
  const head = { ...base, "lib/shop/b.rb": user("B") };
  expect(brief(await diffOf(base, head))).toEqual(["new missing-require lib/shop/b.rb:2"]);
  expect(brief(await diffOf(head, base))).toEqual(["fixed missing-require lib/shop/b.rb:2"]);
});

test.each<[string, string, string[]]>([
  ["skips the namespace that has it", "class Shop::Cart; def run = Error; end", ["missing-require lib/shop.rb:3"]],
  ["names its own namespace", "module Shop::I18n; end; class Shop::I18n::Store; def run = I18n; end", []],
  ["has nothing to do with that namespace", "class Till; def run = Money; end; class Shop::Money; end", []],
  [
    "raises an error of another namespace",
    "class Till; def run = raise(Error); end",
    ["missing-require lib/shop.rb:3"],
  ],
  [
    "only extends the module with that value",
    "module Limits; MAX_ITEMS = 1; end; class Till; extend Limits; def self.run = MAX_ITEMS; end",
    ["missing-require lib/shop.rb:3"],
  ],
  [
    "may be given the module with that value",
    "module Limits; MAX_ITEMS = 1; end; class Till; def run = MAX_ITEMS; end; def limit(it) = it.include(Limits)",
    [],
  ],
  ["has a computed superclass", "class Till < Kit.base; def run = raise(Error); end", []],
])("a single name in a class that %s", async (_, code, expected) => {
  const files = gem({
    "lib/shop.rb": `module Shop; autoload :Error, "shop/error"; end\n\n${code}\n`,
    "lib/shop/error.rb": "module Shop; class Error < StandardError; end; end\n",
  });
  expect(await findingsIn(files)).toEqual(expected);
});

test.each([
  ["in its singleton class", "class Cart; class << self; include Limits; def max = MAX_ITEMS; end; end"],
  ["by extend", "class Cart; extend Limits; class << self; def max = MAX_ITEMS; end; end"],
  [
    "through a module that gets it later",
    "module A; end; class Cart; include A; def max = MAX_ITEMS; end; A.include Limits",
  ],
  ["in a method", "class Limits::Cart; def self.setup = include(Limits); def max = MAX_ITEMS; end"],
])("a single name is in scope where its module is mixed in %s", async (_, code) => {
  expect(await findingsIn(gem({ "lib/shop.rb": `module Limits; MAX_ITEMS = 3; end\n${code}\n` }))).toEqual([]);
});

test.each<[string, string, Files]>([
  [
    "has a namesake in the gem",
    `module Shop; DEBUG = Rails.env; module Rails; autoload :Task, "shop/task"; end; end`,
    { "lib/shop/task.rb": "module Shop; module Rails; class Task; end; end; end\n" },
  ],
  [
    "a generator opens",
    "def version = Mongoid::VERSION",
    { "lib/generators/mongoid_generator.rb": "module Mongoid; class Generator; end; end\n" },
  ],
])("nothing is missing for an unknown gem that %s", async (_, code, files) => {
  const findings = await findingsIn(gem({ "lib/shop.rb": `${code}\n`, ...files }));
  expect(findings.filter((line) => line.startsWith("missing"))).toEqual([]);
});

test("a library that only a plug-in loads is missing for the file that loads plug-ins", async () => {
  const files = gem({
    "lib/shop.rb": `module Shop\n  def self.plugin(name) = require("shop/plugins/#{name}")\n  def self.run = Tempfile.new\nend\n`,
    "lib/shop/plugins/disk.rb": `require "tempfile"\nmodule Disk; def run = Tempfile.new; end\n`,
    "lib/shop/plugins/memory.rb": "module Memory; end\n",
  });
  expect(await findingsIn(files)).toEqual(["missing-require lib/shop.rb:3"]);
});

test("a file that a computed require may load is not taken to load at that line", async () => {
  const files = gem({
    "lib/shop.rb": `require "shop/hooks/#{ENV.fetch("HOOK")}"\nmodule Shop; class Hook; end; end\n`,
    "lib/shop/hooks/mail.rb": "class Mail < Shop::Hook; end\n",
  });
  expect(await findingsIn(files)).toEqual([]);
});

test("a class that is named after its superclass lacks only that", async () => {
  const { findings } = await checkOf(gem({ "lib/shop.rb": "module Shop; class Logger < Logger; end; end\n" }));
  expect(findings).toMatchObject([{ kind: "missing-require", feature: "logger" }]);
});

test.each([
  ["lib/shop/job.rb", ["new missing-require lib/shop/base.rb:1"]],
  ["lib/generators/shop/templates/job.rb", []],
])("%s is required alone only if it is not a generator's template", async (file, expected) => {
  const base = gem({
    "lib/shop.rb": `require "ipaddr"\nrequire "shop/base"\n`,
    "lib/shop/net.rb": `require "ipaddr"\nLOCAL = IPAddr\n`,
    "lib/shop/base.rb": "class Base < IPAddr; end\n",
    [file]: `require "shop/net"\nrequire "shop/base"\nclass Job < Base; end\n`,
  });
  expect(brief(await diffOf(base, { "lib/shop/net.rb": "LOCAL = 1\n" }))).toEqual(expected);
});

test("a public file that loses its own require of a library no longer loads alone", async () => {
  const log = "class Log < Logger; end\n";
  const base = gem({
    "lib/shop.rb": `require "logger"\nrequire "shop/log"\nLogger\n`,
    "lib/shop/log.rb": `require "logger"\n${log}`,
  });
  const { findings } = await diffOf(base, { "lib/shop/log.rb": log });
  expect(findings).toMatchObject([{ file: "lib/shop/log.rb", message: expect.stringContaining("is required alone") }]);
});

test("a require that would itself raise at the top of the file comes with no fix", async () => {
  const { findings } = await checkOf(inMethod("Cart.new", { "lib/shop/cart.rb": "class Shop::Cart; end\n" }));
  expect(findings).toMatchObject([{ message: expect.stringContaining("at a point where `Shop` is defined") }]);
  expect(findings[0]?.fix).toBeUndefined();
});

test("a file that a computed name picks cannot rely on the other matching files, and its own parts do not count as matches", async () => {
  const files = gem({
    "lib/shop.rb": `def hook(name) = require("shop/hooks/#{name}")\n`,
    "lib/shop/hooks/a.rb": `require "ipaddr"\nA = IPAddr\nrequire "shop/hooks/a_part"\n`,
    "lib/shop/hooks/a_part.rb": "Part = A\n",
    "lib/shop/hooks/b.rb": "B = IPAddr\n",
  });
  expect(await findingsIn(files)).toEqual(["missing-require lib/shop/hooks/b.rb:1"]);
});

test("no require is added for a file that needs a gem which users may not have", async () => {
  const { findings } = await checkOf({
    "main.rb": "def store = RedisStore\n",
    "redis_store.rb": `require "redis"\nclass RedisStore; end\n`,
    ".require-diff.yml": "entries: [main.rb]\n",
  });
  expect(findings).toMatchObject([{ kind: "missing-require", whyNoFix: expect.any(String) }]);
});

test("a top-level method is not what a call on another object, or in a template, needs", async () => {
  const files = inMethod("ARGF.read + value.make_frames", {
    "templates/page.erb": "<%= make_frames %>\n",
    "templates/setup.rb": "def read = 1\ndef make_frames = 1\n",
  });
  expect(await findingsIn(files)).toEqual([]);
});

test("a file that is only required under a condition is optional", async () => {
  const files = (check: string) =>
    gem({
      "lib/shop.rb": `require "shop/clock"\nrequire "shop/zone" if defined?(Zones)\nmodule Shop\n  def self.ready = ${check}\nend\n`,
      "lib/shop/clock.rb": "module Shop\n  def self.zone = Zone.new\nend\n",
      "lib/shop/zone.rb": "module Shop\n  class Zone\n    ALL = Zones::ALL\n  end\nend\n",
    });
  expect(await findingsIn(files("defined?(Zone)"))).toEqual([]);
  const { findings } = await checkOf(files("true"));
  expect(findings.map(({ kind, fix }) => [kind, fix])).toEqual([["missing-require", undefined]]);
});

test("a library that a macro declares is left to the method that requires it", async () => {
  const files = (feature: string) =>
    gem({
      "lib/shop.rb": `require "shop/format"\nclass Yaml < Format\n  dependency "${feature}"\n  def dump = YAML.dump(1)\nend\n`,
      "lib/shop/format.rb": `class Format\n  def self.dependency(name) = @name = name\n  def self.new = require(@name) && super\nend\n`,
    });
  expect(await findingsIn(files("yaml"))).toEqual([]);
  expect(await findingsIn(files("json"))).toEqual(["missing-require lib/shop.rb:4"]);
});

test("a plug-in is not told to get its host's constant from a file that only opens the namespace", async () => {
  const files = (use: string) =>
    gem({ "lib/shop.rb": `${use}\n`, "lib/shop/pen.rb": "module Ink\n  class Pen; end\nend\n" });
  expect(await findingsIn(files("LEVEL = Ink::VERSION"))).toEqual([]);
  expect(await findingsIn(files("PEN = Ink::Pen"))).toEqual(["missing-require lib/shop.rb:1"]);
  expect(await findingsIn(files("class Ink::Brush; end"))).toEqual(["missing-require lib/shop.rb:1"]);
});

test.each([
  ["value.shout_out", "shout_out"],
  ["value.to_s.first", "first"],
])("a core extension for %s is never inserted, and is optional if the code tests for it", async (code, name) => {
  const loud = { "lib/shop/loud.rb": `class String; def ${name} = upcase; def loud? = true; end\n` };
  const [finding] = (await checkOf(inMethod(code, loud))).findings;
  expect(finding).toMatchObject({ kind: "missing-require", line: 3, feature: "shop/loud" });
  expect(finding?.fix).toBeUndefined();
  const tester = { "lib/shop/style.rb": `LOUD = "".respond_to?(:loud?)\n` };
  expect(await findingsIn(inMethod(code, { ...loud, ...tester }))).toEqual([]);
});

test("nothing is missing for a demonstration at the end of a file", async () => {
  const files = (condition: string) => gem({ "lib/shop.rb": `if ${condition}\n  Logger.new($stdout)\nend\n` });
  expect(await findingsIn(files("__FILE__ == $0"))).toEqual([]);
  expect(await findingsIn(files("ARGV.empty?"))).toEqual(["missing-require lib/shop.rb:2"]);
});

test("a file that nothing requires may be evaluated in another scope", async () => {
  const files = (load: string) =>
    gem({
      "lib/shop.rb": `module Shop\n  class HelpError < StandardError; end\n  ${load}\nend\n`,
      "lib/shop/help.rb": "def help = raise(HelpError)\n",
    });
  expect(await findingsIn(files(`def self.read(path) = instance_eval(File.read(path))`))).toEqual([]);
  expect(await findingsIn(files(`require "shop/help"`))).toEqual(["missing-require lib/shop/help.rb:1"]);
});

test("no require is added for a file that needs a library which has left Ruby", async () => {
  const files = inMethod("Log.new", {
    "lib/shop/log.rb": `require "syslog"\nmodule Shop; class Log; TO = Syslog; end; end\n`,
  });
  const finding = (await checkOf(files)).findings.find(({ kind }) => kind === "missing-require");
  expect(finding).toMatchObject({ feature: "shop/log" });
  expect(finding?.fix).toBeUndefined();
});

test("a method does not lack a constant of its own file", async () => {
  const files = {
    ".require-diff.yml": "entries: [main.rb]\nload_paths: [lib]\n",
    "main.rb": `Object.const_get("Code").new\n`,
    "lib/code.rb": "class Code\n  START = 1\n  def initialize = @start = START\nend\n",
  };
  expect((await findingsIn(files)).filter((line) => line.includes("lib/code.rb"))).toEqual([]);
});

test("a default gem's own extension may define its names", async () => {
  const files = {
    "json.gemspec": `Gem::Specification.new("json", "1") { |spec| spec.extensions = ["ext/extconf.rb"] }\n`,
    "ext/extconf.rb": "",
    "lib/json.rb": `require "json/ext/generator"\nmodule JSON; module Ext; WRITER = Writer; end; end\n`,
    "lib/json/writer.rb": "module JSON; module Ext; class Writer; def a = 1; end; end; end\n",
  };
  expect(await findingsIn(files)).toEqual([]);
});
