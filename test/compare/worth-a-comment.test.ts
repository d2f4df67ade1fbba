import { expect, test } from "@jest/globals";
import type { GemChange, Report } from "../../src/compare/report.ts";
import { hasNews, isNotable } from "../../src/compare/worth-a-comment.ts";
import { growth, report } from "../render/support/reports.ts";
import { diffOf, gem, type Tree } from "../support/engine.ts";

const modesFor = (result: Report) => [hasNews(result) && "auto", isNotable(result) && "notable"].filter(Boolean);

const ENTRY = 'require "shop/cart"\nShop = Module.new { autoload :Pdf, "shop/pdf" }\n';
const SHOP = gem({
  "lib/shop.rb": ENTRY,
  "lib/shop/cart.rb": "class Cart; end\n",
  "lib/shop/pdf.rb": "class Pdf; end\n",
});
const withTax = (text: string) => ({ "lib/shop.rb": `require "shop/tax"\n${ENTRY}`, "lib/shop/tax.rb": text });
const WITHOUT_CART = { "lib/shop.rb": ENTRY.replace('require "shop/cart"\n', "") };

test.each<[string, string[], Tree]>([
  ["its own new file", ["auto"], withTax("class Tax; end\n")],
  ["a library", ["auto", "notable"], withTax('require "ipaddr"\nclass Tax < IPAddr; end\n')],
  [
    "a library that only some Rubies need",
    ["auto"],
    withTax('require "io/wait" unless IO.method_defined?(:wait_readable)\nclass Tax; end\n'),
  ],
  [
    "a library that is also required without a condition",
    ["auto", "notable"],
    withTax('require "ipaddr" if ENV["IP"]\nrequire "ipaddr"\nclass Tax < IPAddr; end\n'),
  ],
  ["an older file", ["auto", "notable"], withTax('require "shop/pdf"\nclass Tax < Pdf; end\n')],
  ["a file that it deletes", ["auto"], { ...WITHOUT_CART, "lib/shop/cart.rb": null }],
  ["a file that stays and no longer loads", ["auto", "notable"], WITHOUT_CART],
  ["a warning", ["auto", "notable"], { "lib/shop/cart.rb": "class Cart < IPAddr; end\n" }],
  ["a notice", ["auto"], { "lib/shop/spare.rb": "class Spare; end\n" }],
  [
    "a gemspec that leaves out a loaded file",
    ["auto"],
    { "shop.gemspec": 'Gem::Specification.new("shop", "1.0") { |spec| spec.files = ["lib/shop.rb"] }\n' },
  ],
  ["a computed require", [], { "lib/shop/cart.rb": "class Cart\n  def use(name) = require(name)\nend\n" }],
  ["a file that does not parse", ["auto"], { "lib/shop/cart.rb": "class Cart\n" }],
])("a change that brings %s gets a comment from %j", async (_, modes, change) => {
  expect(modesFor(await diffOf(SHOP, change))).toEqual(modes);
});

test.each<[string, string[], Tree]>([
  ["beside a gem", ["auto"], SHOP],
  ["that is the only entry", ["auto", "notable"], {}],
  [
    "that is configured",
    ["auto", "notable"],
    { ...SHOP, ".require-diff.yml": "entries: [lib/shop.rb, demo/config.ru]\n" },
  ],
])("a sample program %s gets a comment from %j", async (_, modes, rest) => {
  const demo = {
    "demo/config.ru": "",
    "demo/config/environment.rb": "",
    "demo/config/application.rb": "class Demo < Rails::Application; end\n",
  };
  const result = await diffOf({ ...rest, ...demo }, { "demo/config.ru": 'require "ipaddr"\nrun IPAddr\n' });
  expect(modesFor(result)).toEqual(modes);
});

const APPLICATION = {
  Gemfile: 'gem "rails"\n',
  "config/application.rb": `require "rails/all"\nclass Shop < Rails::Application\n  config.eager_load = ENV["EAGER"]\nend\n`,
  "config/environment.rb": 'require_relative "application"\nRails.application.initialize!\n',
  "app/models/cart.rb": "class Cart; end\n",
};

test("a budget says why its count is lower than the heading's", async () => {
  const budget = { ".require-diff.yml": "rules: [budget: { entry: config/environment.rb, files: 1 }]\n" };
  const { entries, findings } = await diffOf({ ...APPLICATION, ...budget }, { "config/initializers/tax.rb": "p 1\n" });
  const { before = 0, after = 0 } = entries[0]!;
  expect(findings[0]?.message).toContain(
    `Apart from eager loading, \`config/environment.rb\` loads ${after - 1} files, up from ${before - 1},`,
  );
});

test.each<[string, string[], Tree]>([
  ["nothing", [], { "app/models/tax.rb": "class Tax; end\n" }],
  ["a gem", ["auto", "notable"], { "app/models/tax.rb": 'require "inker"\nclass Tax < Inker; end\n' }],
])("a new eager loaded file that brings %s gets a comment from %j", async (_, modes, change) => {
  const result = await diffOf(APPLICATION, change);
  expect(result.entries[0]?.added).toContain("app/models/tax.rb");
  expect(modesFor(result)).toEqual(modes);
});

const load = (version: string, files: number) => ({ version, files });
const inGroups = (...groups: string[]) =>
  ({ file: "Gemfile", line: 1, kind: "require", feature: "inker", conditional: true, groups }) as const;

test.each<[string, boolean, Partial<GemChange>]>([
  ["a few more files", false, { after: load("1.1", 45) }],
  ["marked growth", true, { after: load("1.1", 50) }],
  ["ten more files among hundreds", false, { before: load("1.0", 400), after: load("1.1", 410) }],
  ["growth in the test group", false, { after: load("1.1", 90), cause: inGroups("development", "test") }],
  ["growth in the production group", true, { after: load("1.1", 90), cause: inGroups("test", "production") }],
  ["a new gem", true, { before: null }],
  ["a gem that goes", true, { after: null }],
  ["many more files of the same version", true, { after: load("1.0", 50) }],
])("in a gem, %s earns a comment: %s", (_, earns, parts) => {
  const change = { name: "inker", before: load("1.0", 40), after: load("1.1", 40), added: [], removed: [], ...parts };
  const result = report({ entries: [{ ...growth("main.rb", []), gems: [change] }] });
  expect(modesFor(result)).toEqual(earns ? ["auto", "notable"] : []);
});

test.each<[string[], Tree]>([
  [["auto"], { Gemfile: 'gem "rails"\ngem "faker", group: :test\n' }],
  [["auto", "notable"], { Gemfile: 'gem "rails"\ngem "faker", group: [:test, :production]\n' }],
  [["auto"], { "config/environments/development.rb": 'require "inker"\n' }],
  [["auto", "notable"], { "config/environments/production.rb": 'require "inker"\n' }],
])("%j comment on %j, since only what production loads is notable", async (modes, change) => {
  const boot = APPLICATION["config/application.rb"].replace("\n", "\nBundler.require(*Rails.groups)\n");
  const environments = { "config/environments/development.rb": "", "config/environments/production.rb": "" };
  const base = { ...APPLICATION, ...environments, "config/application.rb": boot };
  expect(modesFor(await diffOf(base, change))).toEqual(modes);
});

test("a library that production.rb requires is not taken for one that may never load", async () => {
  const environments = { "config/environments/development.rb": "", "config/environments/production.rb": "" };
  const change = { "config/environments/production.rb": 'require "ipaddr"\nHOME = IPAddr\n' };
  const [entry] = (await diffOf({ ...APPLICATION, ...environments }, change)).entries;
  expect([entry?.added, entry?.conditionalLibraries]).toEqual([["stdlib:ipaddr"], undefined]);
});

test("a new gem of the test group is not notable", () => {
  const gems = [
    { name: "inker", before: null, after: load("1.0", 7), added: [], removed: [], cause: inGroups("test") },
  ];
  expect(modesFor(report({ entries: [{ ...growth("main.rb", []), gems }] }))).toEqual(["auto"]);
});

const PART = { name: "part", before: null, after: null, added: [], removed: [], requiredBy: "inker" };

test.each<[string, string[], Partial<GemChange>, GemChange[]]>([
  ["a new library", ["auto"], { added: ["stdlib:csv"] }, []],
  ["a library fewer", ["auto"], { removed: ["stdlib:logger"] }, []],
  ["a gem fewer", ["auto"], {}, [{ ...PART, before: load("1.0", 1) }]],
  [
    "a gem fewer through an unchanged gem",
    ["auto"],
    { after: load("1.0", 39) },
    [{ ...PART, before: load("1.0", 50) }],
  ],
  ["a new gem", ["auto", "notable"], {}, [{ ...PART, after: load("1.0", 1) }]],
])("an update that loads %s gets a comment from %j", (_, modes, parts, others) => {
  const update = { name: "inker", before: load("1.0", 40), after: load("1.1", 40), added: [], removed: [], ...parts };
  expect(modesFor(report({ entries: [{ ...growth("main.rb", []), gems: [update, ...others] }] }))).toEqual(modes);
});

test("a few more files of a gem that already loaded are not notable", () => {
  const features = ["gem:inker/extra"];
  const change = { name: "inker", before: load("1.0", 5), after: load("1.0", 7), added: [], removed: [], features };
  const entry = { ...growth("main.rb", []), added: features, gems: [change] };
  expect(modesFor(report({ entries: [entry] }))).toEqual(["auto"]);
});

test("a library that an unread gem may load too gets a note, and is not notable", async () => {
  const result = await diffOf(
    { ...SHOP, "lib/shop/cart.rb": 'require "inker"\nclass Cart; end\n' },
    withTax('require "ipaddr"\nclass Tax < IPAddr; end\n'),
  );
  expect(result.notes).toContain("A gem that was not read may load `ipaddr` both before and after this change.");
  expect(modesFor(result)).toEqual(["auto"]);
});
