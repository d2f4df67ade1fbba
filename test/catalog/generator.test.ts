import { mkdtempSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, jest, test } from "@jest/globals";
import { attribute } from "../../scripts/catalog/attribute.ts";
import { nativeRuby } from "../../scripts/catalog/native-ruby.ts";
import { observeCore } from "../../scripts/catalog/observation.ts";
import type { Ruby } from "../../scripts/catalog/ruby.ts";
import type { Share } from "../../scripts/catalog/share.ts";
import { survey } from "../../scripts/catalog/survey.ts";
import { describeWith } from "../support/tools.ts";

const LIBRARY = {
  shop: `module Shop; PLUGINS = []; def self.open = 1; end
    class String; def to_price = 1; end
    $shop = 1`,
  cart: `require "shop"; require "cart_line"; class Cart; end`,
  cart_line: "class CartLine; end",
  plugin: `require "shop"; module Plugin; end; Shop::PLUGINS << Plugin`,
  override: `require "shop"; def Shop.open = 2`,
  operator: "class Symbol; def +(other) = 1; end",
  farewell: "module Farewell; end; at_exit {}",
  everything: `=begin\nLoads it all.\n=end\nrequire "plugin"\n`,
  till: `module Till; end; autoload :Shop, "shop"`,
  needy: "Shop::NEEDY = 1",
  gemless: `module Gem; class Missing < LoadError; end; end; raise Gem::Missing`,
};

describeWith("ruby")("the generator", () => {
  let shares: Map<string, Share>;

  beforeAll(async () => {
    jest.spyOn(console, "log").mockReturnValue();
    const folder = mkdtempSync(path.join(process.env.TEST_SCRATCH ?? "", "library-"));
    for (const [name, source] of Object.entries(LIBRARY)) writeFileSync(path.join(folder, `${name}.rb`), source);
    const native = nativeRuby("none");
    const ruby: Ruby = { ...native, run: (call) => native.run(`($LOAD_PATH << ${JSON.stringify(folder)}; ${call})`) };
    const names = [...Object.keys(LIBRARY).filter((name) => name !== "cart_line"), "thread"];
    shares = attribute(await survey(ruby, names, "shop"), await observeCore(ruby));
  });

  test("finds constants, globals and methods on existing classes", () => {
    const constants = ["Shop", "Shop::PLUGINS"];
    expect(shares.get("shop")).toMatchObject({ constants, globals: ["$shop"], methods: ["String#to_price"] });
  });

  test("credits a feature with its private files, and not with the features that it loads", () => {
    expect(shares.get("cart")).toMatchObject({ globals: [], methods: [], loads: ["shop"] });
    expect(shares.get("cart")?.constants.toSorted()).toEqual(["Cart", "CartLine"]);
  });

  test("sees registrations, overrides, operators and hooks as effects", () => {
    const withEffect = [...shares].filter(([, share]) => share.hasEffect).map(([name]) => name);
    expect(withEffect).toEqual(["plugin", "override", "operator", "farewell", "everything"]);
  });

  test("does not take an override for an addition", () => {
    expect(shares.get("override")?.methods).toEqual([]);
  });

  test("sees an autoload into another feature as borrowed", () => {
    expect(shares.get("till")).toMatchObject({ borrowed: ["Shop", "Shop::PLUGINS"], loads: [] });
  });

  test("loads the prerequisite for a feature that needs it", () => {
    expect(shares.get("needy")).toMatchObject({ constants: ["Shop::NEEDY"], loads: ["shop"] });
  });

  test("tells a feature that is built in from one that fails to load", () => {
    expect([...shares].filter(([, share]) => share.builtIn).map(([name]) => name)).toEqual(["thread"]);
    expect(shares.has("gemless")).toBe(false);
  });
});
