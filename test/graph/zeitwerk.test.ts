import { spawnSync } from "node:child_process";
import { describe, expect, test } from "@jest/globals";
import { analysisOf, brief, checkOf, diffOf, findingsIn } from "../support/engine.ts";
import { type Files, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

/** A gem that configures its loader with `before`, and runs `after` once it is set up. */
function shop(files: Files, before = "", after = ""): Files {
  return {
    "shop.gemspec": `Gem::Specification.new("shop", "1") { |spec| spec.add_dependency "zeitwerk" }\n`,
    "lib/shop.rb": `require "zeitwerk"\nloader = Zeitwerk::Loader.for_gem\n${before}\nloader.setup\nmodule Shop; end\n${after}\n`,
    ...files,
  };
}

function runRuby(files: Files, code: string) {
  const cwd = scratchFolder();
  writeFiles(cwd, files);
  return spawnSync("ruby", ["-W0", "-Ilib", "-e", code], { cwd, encoding: "utf8" });
}

async function loadsOf(files: Files) {
  const { loads } = (await analysisOf(files)).entries[0]!;
  return [...loads.keys()].filter((id) => id.startsWith("lib/shop/"));
}

const CLI = { "lib/shop/cli.rb": "class Shop::CLI; end\n" };
const API = { "lib/shop/api/a.rb": "module Shop::API; class A; end; end\n" };

describeWith("ruby")("misnamed-file agrees with Zeitwerk's eager loading", () => {
  test.each<[string, Files, string?]>([
    ["an acronym", shop(CLI), "lib/shop/cli.rb"],
    ["an inflected acronym", shop(CLI, `loader.inflector.inflect("cli" => "CLI")`)],
    ["an inflection of another name", shop(CLI, `loader.inflector.inflect("api" => "API")`), "lib/shop/cli.rb"],
    ["a folder, once", shop({ ...API, "lib/shop/api/b.rb": "module Shop::API; B = 1; end\n" }), "lib/shop/api/a.rb"],
    ["no namespace", shop({ "lib/shop/cart.rb": "class Cart; end\n" }), "lib/shop/cart.rb"],
    ["no constant", shop({ "lib/shop/errors.rb": "class Shop::Gone < StandardError; end\n" }), "lib/shop/errors.rb"],
    ["a name that is no constant's", shop({ "lib/shop-rails.rb": "" }), "lib/shop-rails.rb"],
    ["a gem's version file", shop({ "lib/shop/version.rb": `Shop::VERSION = "1"\n` })],
    [
      "a version file with a plain inflector",
      shop({ "lib/shop/version.rb": `Shop::VERSION = "1"\n` }, "loader.inflector = Zeitwerk::Inflector.new"),
      "lib/shop/version.rb",
    ],
    [
      "the main file",
      { ...shop({}), "lib/shop.rb": `require "zeitwerk"\nZeitwerk::Loader.for_gem.setup\nmodule SHOP; end\n` },
      "lib/shop.rb",
    ],
    [
      "an inflector of the gem's own",
      shop(CLI, `def (loader.inflector).camelize(name, path) = name == "cli" ? "CLI" : super`),
    ],
    ["a computed inflection", shop(CLI, `loader.inflector.inflect("ilc".reverse => "CLI")`)],
    [
      "a computed path to ignore",
      shop(CLI, `loader.ignore(ENV.fetch("SKIP") { "lib/shop/ilc.rb".sub(/ilc/, &:reverse) })`),
    ],
    [
      "a setting in a block that we do not run",
      shop(CLI, `Thread.new { loader.inflector.inflect("cli" => "CLI") }.join`),
    ],
    [
      "a file kept out of eager loading",
      shop({ "lib/shop/tasks/x.rb": "" }, `loader.do_not_eager_load("#{__dir__}/shop/tasks")`),
    ],
    ["a constant that exists already", shop({ "lib/shop/gone.rb": "" }, "module Shop; Gone = 1; end")],
    ["const_set", shop({ "lib/shop/cart.rb": `Shop.const_set("traC".reverse, 1)\n` })],
    [
      "a constant from a required file",
      shop(
        { "lib/shop/cart.rb": `require_relative "real/cart"\n`, "lib/shop/real/cart.rb": "class Shop::Cart; end\n" },
        `loader.ignore("#{__dir__}/shop/real")`,
      ),
    ],
  ])("%s", async (...[, files, misnamed]) => {
    const { stderr } = runRuby(files, `require "shop"; Zeitwerk::Loader.eager_load_all`);
    expect(stderr).toEqual(misnamed ? expect.stringContaining("NameError") : "");
    expect(await findingsIn(files)).toEqual(misnamed ? [`misnamed-file ${misnamed}:1`] : []);
  });
});

describeWith("ruby")("the replay loads what Zeitwerk loads", () => {
  const PARTS = {
    "lib/shop/audit/log.rb": "class Shop::Audit::Log; end\n",
    "lib/shop/cart.rb": "class Shop::Cart; end\n",
    "lib/shop/cart/item.rb": "class Shop::Cart::Item; end\n",
    "lib/shop/parts/wheel.rb": "class Shop::Wheel; end\n",
    "lib/shop/till.rb": "class Shop::Till; end\n",
  };
  const SETTINGS = `loader.collapse("#{__dir__}/shop/parts")\nloader.do_not_eager_load("#{__dir__}/shop/parts")`;

  test.each([
    "loader.eager_load",
    "loader.eager_load(force: true)",
    `loader.on_setup { Shop::Till }`,
    `loader.on_load("Shop::Cart") { Shop::Till }\nloader.on_load("Shop::Wheel") { Shop::Audit::Log }\nShop::Cart`,
    `loader.on_load("Shop::Audit") { |audit| audit::Log }\nShop::Audit`,
    `loader.on_load { Shop::Till }\nShop::Wheel`,
  ])("%j", async (line) => {
    const files = shop(PARTS, SETTINGS, line);
    const trace = `TracePoint.new(:script_compiled) { puts _1.instruction_sequence.path[%r{lib/shop/.*}] }.enable`;
    const loaded = runRuby(files, `${trace}; require "shop"`).stdout.split("\n").filter(Boolean);
    expect(loaded).not.toEqual([]);
    expect((await loadsOf(files)).sort()).toEqual(loaded.sort());
  });
});

// Debian's Zeitwerk is older than these.
describe("Zeitwerk 2.8", () => {
  const PARTS = {
    "lib/shop/cart/ns.rb": "class Shop::Cart; end\n",
    "lib/shop/cart/item.rb": "class Shop::Cart::Item; end\n",
    "lib/shop/cart/tax/vat.rb": "class Shop::Cart::Tax::Vat; end\n",
    "lib/shop/till.rb": "class Shop::Till; end\n",
  };

  test.each([
    ["Shop::Cart", ["cart/ns"]],
    ["loader.eager_load_namespace(Shop::Cart)", ["cart/ns", "cart/item", "cart/tax/vat"]],
    ["Zeitwerk::Loader.eager_load_namespace(Shop::Cart::Tax)", ["cart/ns", "cart/tax/vat"]],
    [`loader.eager_load_dir("#{__dir__}/shop/cart/tax")`, ["cart/ns", "cart/tax/vat"]],
    [`loader.load_file("#{__dir__}/shop/cart/item.rb")`, ["cart/ns", "cart/item"]],
    ["loader.eager_load", ["cart/ns", "till", "cart/item", "cart/tax/vat"]],
  ])("%s", async (line, loads) => {
    const files = shop(PARTS, `loader.nsfile = "ns.rb"`, line);
    expect(await loadsOf(files)).toEqual(loads.map((name) => `lib/shop/${name}.rb`));
    expect(await findingsIn(files)).toEqual([]);
  });

  test("without nsfile, the namespace's file is misnamed", async () => {
    expect(await findingsIn(shop(PARTS))).toEqual(["misnamed-file lib/shop/cart/ns.rb:1"]);
  });
});

test("the message for a folder gives the inflection that it needs", async () => {
  expect((await checkOf(shop(API))).findings[0]?.message).toContain(`inflect("api" => "API")`);
});

test("renaming a class but not its file is one finding", async () => {
  const uses = (name: string) => ({
    "lib/shop/cart.rb": `class Shop::${name}; end\n`,
    "lib/shop/till.rb": `class Shop::Till\n  def open = Shop::${name}.new\nend\n`,
  });
  expect(brief(await diffOf(shop(uses("Cart")), uses("Basket")))).toEqual(["new misnamed-file lib/shop/cart.rb:1"]);
});
