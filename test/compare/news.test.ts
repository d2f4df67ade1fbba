import { expect, test } from "@jest/globals";
import { brief, diffOf, findingsIn, gem } from "../support/engine.ts";

const ENTRY = 'require "shop/cart"\nrequire "shop/till"\n';
const shop = (cart: string, till = "class Till; end\n", entry = ENTRY) =>
  gem({ "lib/shop.rb": entry, "lib/shop/cart.rb": cart, "lib/shop/till.rb": till });
const CART = "class Cart\n  def home = IPAddr.new\nend\n";

test("a require in another file becomes dead when its last use goes, and the message names that use", async () => {
  const report = await diffOf(shop(CART, undefined, `require "ipaddr"\n${ENTRY}`), {
    "lib/shop/cart.rb": "class Cart; end\n",
  });
  expect(brief(report)).toEqual(["new dead-require lib/shop.rb:1"]);
  expect(report.findings[0]!.message).toContain("`IPAddr` at `lib/shop/cart.rb:2`. Delete the line.");
});

test("an untouched require is not news because another file starts to load the same library", async () => {
  const base = shop(CART, undefined, `require "ipaddr"\n${ENTRY}`);
  const change = {
    "lib/shop.rb": `require "ipaddr"\n${ENTRY}# A comment.\n`,
    "lib/shop/cart.rb": `require "ipaddr"\n${CART}`,
  };
  expect(brief(await diffOf(base, change))).toEqual([]);
});

test("a dead require that moves to another file is neither new nor fixed", async () => {
  const base = shop('require "ipaddr"\nclass Cart; end\n');
  const change = { "lib/shop/cart.rb": "class Cart; end\n", "lib/shop/till.rb": 'require "ipaddr"\nclass Till; end\n' };
  expect(brief(await diffOf(base, change))).toEqual([]);
});

const WITHOUT_CART = { "lib/shop.rb": 'require "shop/till"\n' };

test("a fault in a file that merely stops loading is not fixed", async () => {
  expect(brief(await diffOf(shop(CART), WITHOUT_CART))).toEqual([]);
});

test("a fault that a new computed require might hide is not fixed", async () => {
  const change = { "lib/shop/till.rb": "require ENV.fetch('PLUGIN')\nclass Till; end\n" };
  const base = { ...shop(CART.replace("IPAddr", "Tax")), "lib/shop/tax.rb": "class Tax; end\n" };
  expect(await findingsIn(base)).toEqual(["missing-require lib/shop/cart.rb:2"]);
  expect(await findingsIn({ ...base, ...change })).toEqual([]);
  expect(brief(await diffOf(base, change))).toEqual([]);
});

test("a library that an unread gem may have loaded is missed in any file once that gem goes", async () => {
  const base = shop("class Cart\n  def get = Net::HTTP.get\nend\n", 'require "net/ssh"\nclass Till; end\n');
  const report = await diffOf(base, { "lib/shop/till.rb": "class Till; end\n" });
  expect(brief(report)).toContain("new missing-require lib/shop/cart.rb:2");
});

test("an old fault that starts to load names the line that loads it", async () => {
  const report = await diffOf({ ...shop(CART), ...WITHOUT_CART }, { "lib/shop.rb": ENTRY });
  expect(brief(report)).toEqual(["new missing-require lib/shop/cart.rb:2"]);
  expect(report.findings[0]!.message).toContain("This change makes the file load, at `lib/shop.rb:1`.");
});

test("one more use of a library that was already missing in an untouched file is not news", async () => {
  const till = CART.replace("Cart", "Till");
  expect(brief(await diffOf(shop(CART), { "lib/shop/till.rb": till }))).toEqual([]);
});

test("a test's require is not dead if a helper uses the library", async () => {
  const files = (body: string) => ({ ...shop(""), "test/helper.rb": `class Base\n  def setup = ${body}\nend\n` });
  const test = { "test/cart_test.rb": 'require "tempfile"\nrequire_relative "helper"\nclass CartTest < Base; end\n' };
  expect(brief(await diffOf(files("nil"), test))).toEqual(["new dead-require test/cart_test.rb:1"]);
  expect(brief(await diffOf(files("Tempfile.new"), test))).toEqual([]);
});

test("a library that another library loads neither starts nor stops loading with its own require", async () => {
  const cart = (requires: string) => shop(`${requires}\nclass Cart\n  def pack = FileUtils.rm_r(Dir.mktmpdir)\nend\n`);
  const [one, both] = [cart('require "tmpdir"'), cart('require "fileutils"\nrequire "tmpdir"')];
  const budget = { ".require-diff.yml": "rules: [budget: { entry: lib/shop.rb, files: 4 }]\n" };
  const [added, removed] = [await diffOf({ ...one, ...budget }, both), await diffOf({ ...both, ...budget }, one)];
  expect(added).toMatchObject({ entries: [{ added: [], before: 5, after: 5 }], findings: [] });
  expect(removed).toMatchObject({ entries: [{ removed: [], before: 4, after: 4 }], findings: [] });
});

test("a missing require that starts or stops raising at load time is one finding", async () => {
  const [later, atLoad] = ["def host = IPAddr\n", "HOST = IPAddr\n"].map((source) => gem({ "lib/shop.rb": source }));
  expect(brief(await diffOf(later!, atLoad!))).toEqual(["new missing-require lib/shop.rb:1"]);
  expect(brief(await diffOf(atLoad!, later!))).toEqual(["fixed missing-require lib/shop.rb:1"]);
});

test("a library that loads before any program starts is not newly loaded", async () => {
  const cart = 'require "rbconfig"\nrequire "ipaddr"\nclass Cart < IPAddr\n  OS = RbConfig::CONFIG\nend\n';
  const { entries } = await diffOf(shop("class Cart; end\n"), { "lib/shop/cart.rb": cart });
  expect(entries[0]!.added).toEqual(["stdlib:ipaddr"]);
});
