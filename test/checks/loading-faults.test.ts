import { describe, expect, test } from "@jest/globals";
import { brief, checkOf, diffOf, findingsIn, gem } from "../support/engine.ts";
import type { Files } from "../support/repository.ts";

const SHOP = gem({ "lib/shop.rb": `require "shop/a"\n`, "lib/shop/a.rb": "class A; end\n" });
const spec = (body: string) => ({ "shop.gemspec": `Gem::Specification.new("shop", "1") do |spec|\n  ${body}\nend\n` });

describe("circular-require", () => {
  test("says when a constant is left undefined, and is reported alone", async () => {
    const report = await diffOf(
      { ...SHOP, "lib/shop/a.rb": `require "shop/b"\nclass A; end\n`, "lib/shop/b.rb": "class B; end\n" },
      { "lib/shop/b.rb": `require "shop/a"\nclass B < A; end\n` },
    );
    expect(brief(report)).toEqual(["new circular-require lib/shop/b.rb:1"]);
    expect(report.findings[0]?.message).toContain("`A` undefined at `lib/shop/b.rb:2`");
  });

  test("sits on the added line, even where another line closes the cycle", async () => {
    const base = { ...SHOP, "lib/shop/b.rb": `require "shop/a"\nclass B; def a = A; end\n` };
    const { findings } = await diffOf(base, { "lib/shop/a.rb": `\nrequire "shop/b"\nclass A; end\n` });
    expect(findings).toMatchObject([
      { kind: "circular-require", file: "lib/shop/a.rb", line: 2, chain: [{ line: 1 }, { added: true }] },
    ]);
  });

  test("is found in a file that requires itself, among files that no entry loads, and through an autoload", async () => {
    expect(await findingsIn({ ...SHOP, "lib/shop/a.rb": `require_relative "a"\n` })).toEqual([
      "circular-require lib/shop/a.rb:1",
    ]);
    const apart = { "lib/shop/x.rb": `require "shop/y"\n`, "lib/shop/y.rb": `require "shop/x"\n` };
    expect(await findingsIn({ ...SHOP, ...apart })).toEqual(["circular-require lib/shop/y.rb:1"]);
    const autoloaded = {
      "lib/shop/a.rb": `autoload :B, "shop/b"\nclass A; end\nB\n`,
      "lib/shop/b.rb": `require "shop/a"\nB = A\n`,
    };
    expect(await findingsIn({ ...SHOP, ...autoloaded })).toEqual(["circular-require lib/shop/b.rb:1"]);
  });

  test.each([
    ["class", ["circular-require lib/shop/part.rb:1"]],
    ["module", []],
  ])("opening an autoloaded %s while its file is being required", async (kind, expected) => {
    const files = {
      "lib/shop.rb": `autoload :A, "shop/a"\nrequire "shop/a"\n`,
      "lib/shop/a.rb": `require "shop/part"\n${kind} A; PART; end\n`,
      "lib/shop/part.rb": `${kind} A; PART = 1; end\n`,
    };
    expect((await findingsIn(gem(files))).filter((line) => line.startsWith("circular"))).toEqual(expected);
  });

  test("is not claimed through a guard that prevents it, nor when an old cycle is entered elsewhere", async () => {
    const guarded = {
      "lib/shop/a.rb": `class A; end\nrequire "shop/b"\n`,
      "lib/shop/b.rb": `require "shop/a" unless defined?(A)\nB = A\n`,
    };
    expect(await findingsIn({ ...SHOP, ...guarded })).toEqual([]);
    const cycle = { ...SHOP, "lib/shop/a.rb": `require "shop/b"\n`, "lib/shop/b.rb": `require "shop/a"\n` };
    expect(brief(await diffOf(cycle, { "lib/shop.rb": `require "shop/b"\n` }))).toEqual([]);
  });
});

describe("broken-require", () => {
  test.each([
    `require_relative "shop/nothing"`,
    `require "#{__dir__}/nothing"`,
    `def a = require_relative("nothing")`,
    `autoload :N, "#{__dir__}/nothing"`,
    `require "Shop/a"`,
  ])("%s is broken", async (line) => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `${line}\n` })).toEqual(["broken-require lib/shop.rb:1"]);
  });

  test.each<[string, Files]>([
    [`require "shop/nothing"`, {}],
    [`require_relative "local" if File.exist?("#{__dir__}/local.rb")`, {}],
    [`require_relative "generated"`, { ".gitignore": "generated.rb\n" }],
    [`require_relative "parser"`, { "lib/parser.y": "" }],
    [`require_relative "shop/native"`, { "ext/native/extconf.rb": "" }],
  ])("%s is not", async (line, files) => {
    expect(
      (await findingsIn({ ...SHOP, ...files, "lib/shop.rb": `${line}\n` })).filter((each) => /^broken/.test(each)),
    ).toEqual([]);
  });

  test("a renamed file breaks the autoloads and the untouched tests that name it", async () => {
    const base = { ...SHOP, "lib/shop.rb": `autoload :A, "shop/a"\n`, "test/a_test.rb": `require "shop/a"\n` };
    const report = await diffOf(base, { "lib/shop/a.rb": null, "lib/shop/b.rb": "class A; end\n" });
    expect(brief(report)).toEqual(["new broken-require lib/shop.rb:1", "new broken-require test/a_test.rb:1"]);
  });

  test("a file that moves out into a new dependency breaks nothing", async () => {
    expect(brief(await diffOf(SHOP, { "lib/shop/a.rb": null, ...spec(`spec.add_dependency "shop-a"`) }))).toEqual([]);
  });
});

describe("duplicate-require", () => {
  test("two branches, or a glob after a plain require, repeat nothing", async () => {
    const branches = `if ENV["A"]\n  require "shop/a"\nelse\n  require "shop/a"\nend\n`;
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": branches })).toEqual([]);
    const glob = `require "shop/a"\nDir["#{__dir__}/shop/*.rb"].each { |file| require file }\n`;
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": glob })).toEqual([]);
  });

  test("a third require is new, where the second is old", async () => {
    const twice = `require "thor"\nrequire "thor.rb"\n`;
    const report = await diffOf({ ...SHOP, "lib/shop.rb": twice }, { "lib/shop.rb": `${twice}require "thor"\n` });
    expect(brief(report).filter((line) => /duplicate/.test(line))).toEqual(["new duplicate-require lib/shop.rb:3"]);
  });
});

describe("double-load", () => {
  test("a load before a require runs the file twice, and two loads are meant to", async () => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `load "shop/a.rb"\nrequire "shop/a"\n` })).toEqual([
      "double-load lib/shop.rb:2",
    ]);
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `load "shop/a.rb"\nload "shop/a.rb"\n` })).toEqual([]);
  });

  test.each([
    ["2.7", ["double-load lib/shop.rb:2"]],
    ["3.1", ["duplicate-require lib/shop.rb:2"]],
  ])("two paths to one file on Ruby %s", async (ruby, expected) => {
    const files = {
      ...SHOP,
      "lib/shop.rb": `require "shop/a"\nrequire "store/a"\n`,
      ".require-diff.yml": `ruby: "${ruby}"\n`,
    };
    expect(await findingsIn({ ...files, "lib/store": { link: "shop" } })).toEqual(expected);
  });
});

describe("undeclared-gem", () => {
  const usesCsv = { ...SHOP, "lib/shop.rb": `require "csv"\nSHEET = CSV\n` };

  test("a library that left the default gems must be declared", async () => {
    expect((await checkOf(usesCsv)).findings).toMatchObject([
      { kind: "undeclared-gem", message: expect.stringContaining("3.4") },
    ]);
    expect(await findingsIn({ ...usesCsv, ...spec(`spec.add_dependency "csv"`) })).toEqual([]);
  });

  test("an unused one is only dead", async () => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `require "csv"\n` })).toEqual(["dead-require lib/shop.rb:1"]);
  });

  test("a development dependency is not enough, and a feature that a dependency may hold is let be", async () => {
    const declared = spec(`spec.add_dependency "concurrent-ruby"\n  spec.add_development_dependency "pry"`);
    const source = `require "concurrent/map"\nrequire "indirect"\nrequire "pry"\ndef debug = require("byebug")\n`;
    expect(await findingsIn({ ...declared, "lib/shop.rb": source })).toEqual(["undeclared-gem lib/shop.rb:3"]);
  });
});

describe("orphan-file", () => {
  test("a new library file that nothing loads is a notice", async () => {
    const { findings } = await diffOf(SHOP, {
      "lib/shop/b.rb": "class B; end\n",
      "lib/generators/shop_generator.rb": "",
    });
    expect(findings).toMatchObject([{ kind: "orphan-file", severity: "notice", file: "lib/shop/b.rb" }]);
  });

  test("a loaded file that the gemspec leaves out is one too", async () => {
    expect(await findingsIn({ ...SHOP, ...spec(`spec.files = Dir["lib/*.rb"]`) })).toEqual([
      "orphan-file lib/shop/a.rb:1",
    ]);
    expect(await findingsIn({ ...SHOP, ...spec(`spec.files = Dir["lib/**/*"] + %w[README.md]`) })).toEqual([]);
  });
});

test("a library that is required only on an older Ruby need not be declared", async () => {
  const uses = (condition: string) => gem({ "lib/shop.rb": `require "base64" if ${condition}\n` });
  expect(await findingsIn(uses(`RUBY_VERSION < "3.4"`))).toEqual([]);
  expect(await findingsIn(uses(`ENV["ENCODE"]`))).toEqual(["undeclared-gem lib/shop.rb:1"]);
});

test("a plug-in that its loader alone requires does not require itself", async () => {
  const files = gem({
    "lib/shop.rb": `module Shop\n  def self.plugins = (require "shop/plugins"; @plugins ||= [])\nend\n`,
    "lib/shop/plugins.rb": "Shop.plugins << :pdf\n",
  });
  expect(await findingsIn(files)).toEqual([]);
});
