import { expect, test } from "@jest/globals";
import { checkOf, diffOf, findingsIn, gem } from "../support/engine.ts";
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
  ["value.shout_out", "shop/loud", { "lib/shop/loud.rb": "class String; def shout_out = upcase; end\n" }],
  ["Shop.config", "shop/config", { "lib/shop/config.rb": "module Shop; def self.config = 1; end\n" }],
])("%s lacks %s", async (code, feature, files = {}) => {
  const { findings } = await checkOf(inMethod(code, files));
  expect(findings).toMatchObject([
    { kind: "missing-require", line: 3, feature, fix: { text: `require "${feature}"\n` } },
  ]);
});

test.each<[string, Files?]>([
  ["Unknown::Thing.new"],
  ["JSON.parse(value) if defined?(JSON)"],
  ["value.to_json if value.respond_to?(:to_json)"],
  ["begin; JSON; rescue NameError; end"],
  [`require "json"; JSON.parse(value)`],
  ["value.parse"],
  ["value.blank?"],
  ["Monitor.new"],
  ["value.to_json", { "lib/shop/cart.rb": "class Cart; def to_json = 1; end\n" }],
  ["Set.new", { ".require-diff.yml": `ruby: "3.2"\n` }],
  ["Fixture.new", { "test/helper.rb": "class Fixture; end\n" }],
  ["JSON.parse(value) # require-diff:ignore missing-require"],
])("%s lacks nothing", async (code, files = {}) => {
  expect(await findingsIn(inMethod(code, files))).toEqual([]);
});

test("the gemspec supplies nothing", async () => {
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

test("a standalone file must supply itself, by its requires or its gem's autoloads", async () => {
  const files = gem({
    ...CART,
    "lib/shop.rb": `require "json"\nmodule Shop; autoload :Cart, "shop/cart"; end\nrequire "shop/ext"\n`,
    "lib/shop/ext.rb": "module Ext\n  def self.run = [Shop::Cart, JSON]\nend\n",
  });
  expect(await findingsIn(files)).toEqual([]);
  const { findings } = await checkOf({ ...files, ".require-diff.yml": "standalone: [lib/shop/ext.rb]\n" });
  expect(findings).toMatchObject([{ kind: "missing-require", file: "lib/shop/ext.rb", feature: "json" }]);
});

test("a deleted require is named beside the untouched use that it served", async () => {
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

test("a file that its provider loads too early is told to move the require, not to add one", async () => {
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
])("a late file may be supplied by %s", async (_, late) => {
  const files = { "lib/shop.rb": `autoload :Late, "shop/late"\n`, "lib/shop/part.rb": "class Part; end\n" };
  expect(await findingsIn(gem({ ...files, "lib/shop/late.rb": late }))).toEqual([]);
});
