import { describe, expect, test } from "@jest/globals";
import { brief, checkOf, diffOf, findingsIn, gem } from "../support/engine.ts";

const config = (text: string) => ({ ".require-diff.yml": `${text}\n` });
const SHOP = gem({
  "lib/shop.rb": `require "shop/core/price"\n`,
  "lib/shop/core/price.rb": "class Price; end\n",
  "lib/shop/web/page.rb": "class Page; end\n",
});
const RULE = "name: core, from: lib/shop/core/**, forbid: lib/shop/web/**";
const EAGER = { "lib/shop/core/price.rb": `require "shop/web/page"\nclass Price < Page; end\n` };
const LAZY = { "lib/shop/core/price.rb": `class Price\n  def page = require("shop/web/page")\nend\n` };

describe("forbidden-dependency", () => {
  test("`when: eager` lets a lazy require pass", async () => {
    const base = { ...SHOP, ...config(`rules: [{ ${RULE}, when: eager }]`) };
    expect(brief(await diffOf(base, LAZY))).toEqual([]);
    expect(brief(await diffOf({ ...base, ...LAZY }, EAGER))).toEqual([
      "new forbidden-dependency lib/shop/core/price.rb:1",
    ]);
  });

  test("registering an autoload is not a dependency, but using its constant is", async () => {
    const registers = `class Price\n  Object.autoload :Page, "shop/web/page"\n`;
    const base = { ...SHOP, ...config(`rules: [{ ${RULE} }]`), "lib/shop/core/price.rb": `${registers}end\n` };
    expect(await findingsIn(base)).toEqual([]);
    const report = await diffOf(base, { "lib/shop/core/price.rb": `${registers}  def page = Page\nend\n` });
    expect(brief(report)).toEqual(["new forbidden-dependency lib/shop/core/price.rb:3"]);
  });

  test("a helper's lazy require is not the core's dependency", async () => {
    const files = {
      "lib/shop/core/price.rb": `require "shop/help"\nPrice = Help\n`,
      "lib/shop/help.rb": `class Help; def a = require("shop/web/page"); end\n`,
    };
    expect(await findingsIn({ ...SHOP, ...config(`rules: [{ ${RULE} }]`), ...files })).toEqual([]);
  });

  test("an exception covers its file, and those that load that file", async () => {
    const rule = config(
      "rules: [{ name: net, forbid: net/**, except: [{ from: lib/shop/core/price.rb, to: net/http }] }]",
    );
    const base = { ...SHOP, ...rule };
    expect(brief(await diffOf(base, { "lib/shop/core/price.rb": `require "net/http"\nPrice = Net::HTTP\n` }))).toEqual(
      [],
    );
    const report = await diffOf(base, { "lib/shop.rb": `require "shop/core/price"\nrequire "net/http"\nNet::HTTP\n` });
    expect(brief(report)).toEqual(["new forbidden-dependency lib/shop.rb:2"]);
  });

  test("a gem is forbidden by its name", async () => {
    const files = {
      ...SHOP,
      ...config("rules: [{ name: light, forbid: activesupport }]"),
      "lib/shop.rb": `def a = require("active_support/time")\n`,
    };
    expect(await findingsIn(files)).toEqual(["forbidden-dependency lib/shop.rb:1"]);
  });

  test.each([
    ["an exclusion", config(`exclude: [lib/shop/core/**]\nrules: [{ ${RULE} }]`)],
    ["a lower severity", config(`severity: { forbidden-dependency: "off" }\nrules: [{ ${RULE} }]`)],
    ["another load path", config(`load_paths: [lib/shop/core]\nrules: [{ ${RULE} }]`)],
    [
      "a comment",
      { "lib/shop/core/price.rb": `require "shop/web/page" # require-diff:ignore\nclass Price < Page; end\n` },
    ],
  ])("a change cannot excuse itself with %s", async (_, excuse) => {
    const { findings } = await diffOf({ ...SHOP, ...config(`rules: [{ ${RULE} }]`) }, { ...EAGER, ...excuse });
    expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
      { kind: "forbidden-dependency", status: "new" },
    ]);
  });

  test.each([
    [
      "excludes the file",
      "exclude: lib/shop/core/price.rb\nrules: [{ name: web, from: lib/shop/core, forbid: lib/shop/web }]",
    ],
    ["renames the rule", "rules: [{ name: no-web, from: lib/shop/core, forbid: lib/shop/web }]"],
  ])("one breach is reported once when the head %s", async (_, changed) => {
    const base = { ...SHOP, ...config("rules: [{ name: web, from: lib/shop/core, forbid: lib/shop/web }]") };
    const head = { ...EAGER, ...config(changed), "lib/shop/core/cart.rb": `require "shop/core/price"\nCart = Price\n` };
    const findings = brief(await diffOf(base, head)).filter((finding) => finding.includes("forbidden"));
    expect(findings).toEqual(["new forbidden-dependency lib/shop/core/price.rb:1"]);
  });

  test.each(["from: lib/shop/core, forbid: lib/shop/ui/*.rb", "from: lib/shop/model.rb, forbid: lib/shop/web"])(
    "a rule on a symbolic link applies to its target: %s",
    async (rule) => {
      const links = { "lib/shop/ui": { link: "web" }, "lib/shop/model.rb": { link: "core/price.rb" } };
      const report = await diffOf({ ...SHOP, ...links, ...config(`rules: [{ ${rule} }]`) }, EAGER);
      expect([brief(report), report.notes]).toEqual([["new forbidden-dependency lib/shop/core/price.rb:1"], []]);
    },
  );

  test("a new rule does not blame old code, a renamed breach stays old, and a removed one is fixed", async () => {
    const rule = config(`rules: [{ ${RULE} }]`);
    expect(brief(await diffOf({ ...SHOP, ...EAGER }, rule))).toEqual([]);
    const renamed = {
      "lib/shop.rb": `require "shop/core/cost"\n`,
      "lib/shop/core/price.rb": null,
      "lib/shop/core/cost.rb": EAGER["lib/shop/core/price.rb"],
    };
    expect(brief(await diffOf({ ...SHOP, ...EAGER, ...rule }, renamed))).toEqual([]);
    expect(brief(await diffOf({ ...SHOP, ...EAGER, ...rule }, SHOP))).toEqual([
      "fixed forbidden-dependency lib/shop/core/price.rb:1",
    ]);
  });

  test("a file that is too large to read cannot slip past unnoticed", async () => {
    const huge = { "lib/shop/core/price.rb": `require "shop/web/page"\n${"#".repeat(5 * 2 ** 20)}` };
    const { notAnalysed } = await diffOf({ ...SHOP, ...config(`rules: [{ ${RULE} }]`) }, huge);
    expect(notAnalysed).toMatchObject([{ file: "lib/shop/core/price.rb", reason: "limit" }]);
  });

  test("a pattern that matches nothing is pointed out", async () => {
    const { notes } = await checkOf({
      ...SHOP,
      ...config("rules: [{ name: core, from: lib/shop/cor/**, forbid: open3 }]"),
    });
    expect(notes).toEqual([expect.stringContaining("lib/shop/cor/**")]);
  });
});

describe("budget-exceeded", () => {
  const budget = (limit: string) => ({
    ...SHOP,
    ...config(`rules: [{ name: light, budget: { entry: lib/shop.rb, ${limit} } }]`),
  });

  test("an entry may not grow past its budget", async () => {
    expect(brief(await diffOf(budget("files: 3"), EAGER))).toEqual([]);
    const { findings } = await diffOf(budget("files: 2"), EAGER);
    expect(findings).toMatchObject([
      { kind: "budget-exceeded", severity: "error", message: expect.stringContaining("3 files, up from 2") },
    ]);
  });

  test("an old excess blocks only a change that adds to it", async () => {
    expect(await findingsIn(budget("files: 1"))).toEqual(["budget-exceeded .require-diff.yml:1"]);
    expect(brief(await diffOf(budget("files: 1"), LAZY))).toEqual([]);
    expect(brief(await diffOf(budget("files: 1"), EAGER))).toEqual(["new budget-exceeded .require-diff.yml:1"]);
  });

  test("growth is limited by a percentage", async () => {
    expect(brief(await diffOf(budget("growth: { files: 50% }"), EAGER))).toEqual([]);
    expect(brief(await diffOf(budget("growth: { files: 49% }"), EAGER))).toEqual([
      "new budget-exceeded .require-diff.yml:1",
    ]);
  });
});

test("`severity` raises a kind, and turns another off", async () => {
  const files = {
    ...SHOP,
    ...config(`severity: { dead-require: error, duplicate-require: "off" }`),
    "lib/shop.rb": `require "erb"\nrequire "erb"\n`,
  };
  expect((await checkOf(files)).findings).toMatchObject([{ kind: "dead-require", severity: "error" }]);
});

test("what an application autoloads is part of its boot, since production loads it eagerly", async () => {
  const application = {
    ...config("rules: [{ forbid: prawn, when: eager }]"),
    Gemfile: `gem "rails"\n`,
    "config/application.rb": `require "rails/all"\nclass Application < Rails::Application; end\n`,
    "config/environment.rb": `require_relative "application"\nRails.application.initialize!\n`,
    "app/models/invoice.rb": `class Invoice\n  def pdf = require("prawn")\nend\n`,
  };
  const report = await diffOf(application, { "app/models/invoice.rb": `require "prawn"\nclass Invoice; end\n` });
  expect(brief(report)).toEqual(["new forbidden-dependency app/models/invoice.rb:1"]);
});
