import { describe, expect, test } from "@jest/globals";
import { analysisOf, brief, diffOf, findingsIn, gem } from "../support/engine.ts";
import type { Files } from "../support/repository.ts";

async function loadsOf(files: Files) {
  const { loads } = (await analysisOf(files)).entries[0]!;
  return [...loads.values()].slice(1).map(({ id, certain }) => (certain ? id : `${id}?`));
}

describe("ActiveSupport", () => {
  const parts = {
    "lib/shop/html_page.rb": "class Shop::HTMLPage; end\n",
    "lib/shop/errors.rb": "module Shop; Gone = Late = Class.new(StandardError); end\n",
  };

  test("eager_autoload loads nothing until eager_load! is called", async () => {
    const source = `module Shop\n  extend ActiveSupport::Autoload\n  eager_autoload { autoload :HTMLPage }\nend\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": source }))).toEqual([]);
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": `${source}Shop.eager_load!\n` }))).toEqual([
      "lib/shop/html_page.rb",
    ]);
  });

  test("autoload_at names one file for several constants", async () => {
    const source = `module Shop\n  extend ActiveSupport::Autoload\n  autoload_at("shop/errors") { autoload :Late }\n  Late\nend\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": source }))).toEqual(["lib/shop/errors.rb"]);
  });

  test("on_load waits for its hook", async () => {
    const source = `ActiveSupport.on_load(:shop) { require "shop/errors" }\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": source }))).toEqual([]);
    const hooked = `${source}ActiveSupport.run_load_hooks(:shop)\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": hooked }))).toEqual(["lib/shop/errors.rb"]);
  });

  test("a concern's included block runs when a class includes it", async () => {
    const concern = `module Shop\n  extend ActiveSupport::Concern\n  included { require "shop/errors" }\nend\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": concern }))).toEqual([]);
    const used = `${concern}class Till; include Shop; end\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": used }))).toEqual(["lib/shop/errors.rb"]);
  });

  test("its accessors and delegations hold values", async () => {
    const source = `module Shop
  mattr_accessor :part, default: "shop/none"
  class Base
    class_attribute :pages, default: ["shop/html_page"]
    class << self
      delegate :part, to: :Shop
    end
  end
  class Till < Base; end
  self.part = "shop/errors"
  require Till.part if Till.pages.present?
  Till.pages.each { require _1 }
end
`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": source }))).toEqual([
      "lib/shop/errors.rb",
      "lib/shop/html_page.rb",
    ]);
  });

  test("the require that Rails 6 gives every object is still a require", async () => {
    const source = `module ActiveSupport
  module Dependencies
    module Loadable
      def require(file) = watching? ? watch { super } : super
    end
  end
end
Object.include ActiveSupport::Dependencies::Loadable
%w[shop/errors].each { |file| require file }
`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": source }))).toEqual(["lib/shop/errors.rb"]);
  });

  test("constantize autoloads", async () => {
    const source = `module Shop\n  autoload :Late, "shop/errors"\nend\n"::Shop::Late".constantize\n`;
    expect(await loadsOf(gem({ ...parts, "lib/shop.rb": source }))).toEqual(["lib/shop/errors.rb"]);
  });

  test("its core extensions can be missing, and dead", async () => {
    const source = `require "active_support/core_ext/array/wrap"\nmodule Shop\n  def self.sizes(list) = list.in_groups_of(2)\nend\n`;
    expect(await findingsIn(gem({ "lib/shop.rb": source }))).toEqual([
      "missing-require lib/shop.rb:3",
      "dead-require lib/shop.rb:1",
    ]);
  });
});

describe("Zeitwerk", () => {
  const withLoader = (lines: string, files: Files) =>
    loadsOf(gem({ "lib/shop.rb": `loader = Zeitwerk::Loader.for_gem\n${lines}\n`, ...files }));

  test("eager loading takes namespaces before their members, and respects ignore, collapse and inflections", async () => {
    const setUp = [
      `loader.ignore("#{__dir__}/shop/legacy*")`,
      `loader.collapse("#{__dir__}/shop/parts")`,
      `loader.inflector.inflect("csv" => "Sheet")`,
      `loader.do_not_eager_load("#{__dir__}/shop/rare.rb")`,
      "loader.setup\nmodule Shop; end\nloader.eager_load",
    ];
    const loads = await withLoader(setUp.join("\n"), {
      "lib/shop/csv.rb": "class Shop::Sheet < Shop::Wheel; end\n",
      "lib/shop/legacy.rb": "",
      "lib/shop/parts/wheel.rb": "class Shop::Wheel; end\n",
      "lib/shop/rare.rb": "class Shop::Rare; end\n",
      "lib/shop/tax.rb": "module Shop::Tax; end\n",
      "lib/shop/tax/vat.rb": "class Shop::Tax::VAT; end\n",
    });
    expect(loads).toEqual(["lib/shop/csv.rb", "lib/shop/parts/wheel.rb", "lib/shop/tax.rb", "lib/shop/tax/vat.rb"]);
  });

  test("push_dir puts a folder under a namespace", async () => {
    const source = `module Shop; end\nloader = Zeitwerk::Loader.new\nloader.push_dir("#{__dir__}/../app", namespace: Shop)\nloader.setup\nShop::Cart\n`;
    expect(await loadsOf(gem({ "lib/shop.rb": source, "app/cart.rb": "class Shop::Cart; end\n" }))).toEqual([
      "app/cart.rb",
    ]);
  });

  test("an ignored file is not autoloaded", async () => {
    const source = `loader = Zeitwerk::Loader.for_gem\nloader.ignore("#{__dir__}/shop/old.rb")\nloader.setup\nmodule Shop\n  def self.old = Old.new\nend\n`;
    const files = { "lib/shop.rb": source, "lib/shop/old.rb": "class Shop::Old; end\n" };
    expect(await findingsIn(gem(files))).toEqual(["missing-require lib/shop.rb:5"]);
  });
});

describe("a Rails application", () => {
  const APP: Files = {
    Gemfile: `gem "rails"\ngem "prawn", require: false\ngem "aws", require: "aws/s3"\ngem "till", path: "vendor/till"\ngroup :test do\n  gem "rspec"\nend\n`,
    "vendor/till/till.gemspec": `Gem::Specification.new("till", "1")\n`,
    "vendor/till/lib/till.rb": "module Till; end\n",
    "config/application.rb": [
      `require "rails/all"`,
      "Bundler.require(*Rails.groups)",
      "class Shop < Rails::Application",
      `  config.autoload_paths << Rails.root.join("extras")`,
      "end\n",
    ].join("\n"),
    "config/environment.rb": `require_relative "application"\nRails.application.initialize!\n`,
    "config/environments/test.rb": "Rails.application.configure { config.eager_load = false }\n",
    "config/initializers/b.rb": "Rails.application.config.to_prepare { Audit }\n",
    "config/initializers/a.rb": `require Rails.root.join("lib/patch")\n`,
    "config/routes.rb": "",
    "extras/audit.rb": "class Audit; end\n",
    "lib/patch.rb": "$patched = true\n",
    "app/models/order.rb":
      "class Order < ActiveRecord::Base\n  def to_s = JSON.generate([Audit, 1.day, name.blank?])\nend\n",
  };

  test("boots through its gems, environments, initializers and routes, and leaves its models to autoload", async () => {
    expect(await loadsOf(APP)).toEqual([
      "config/application.rb",
      "gem:rails/all",
      "gem:rails",
      "gem:aws/s3",
      "vendor/till/lib/till.rb",
      "gem:rspec?",
      "config/environments/test.rb?",
      "config/initializers/a.rb",
      "lib/patch.rb",
      "config/initializers/b.rb",
      "extras/audit.rb",
      "config/routes.rb",
    ]);
    expect(await findingsIn(APP)).toEqual([]);
  });

  test("a gem added to the Gemfile is attributed to its line there", async () => {
    const { entries } = await diffOf(APP, { Gemfile: `gem "pg"\n${APP.Gemfile as string}` });
    expect(entries[0]).toMatchObject({ added: ["gem:pg"], addedBy: [{ file: "Gemfile", line: 1 }] });
  });

  test("a library that Rails does not load is missing, in a model and in a view", async () => {
    const report = await diffOf(APP, {
      "app/models/export.rb": "class Export\n  def run = CSV.generate { }\nend\n",
      "app/views/orders/show.html.erb": "<p>\n<%= Open3.capture2('ls') %></p>\n",
    });
    expect(brief(report)).toEqual([
      "new missing-require app/models/export.rb:2",
      "new missing-require app/views/orders/show.html.erb:2",
    ]);
  });

  test("a require that only a view relies on is not dead", async () => {
    const files = { ...APP, "config/initializers/csv.rb": `require "csv"\n` };
    expect(await findingsIn(files)).toEqual(["dead-require config/initializers/csv.rb:1"]);
    expect(await findingsIn({ ...files, "app/views/a.html.haml": "%p= CSV.generate\n" })).toEqual([]);
  });

  test("a constant in a view is a dependency", async () => {
    const rules = { ".require-diff.yml": "rules: [{ name: views, from: app/views/**, forbid: extras/** }]\n" };
    const report = await diffOf({ ...APP, ...rules }, { "app/views/a.html.erb": "<p>\n<%= Audit.last %>\n" });
    expect(brief(report)).toEqual(["new forbidden-dependency app/views/a.html.erb:2"]);
  });

  test("a gem's command may load the application in which it is run", async () => {
    const source = `module Shop\n  def self.boot = require(File.expand_path("config/environment.rb"))\nend\n`;
    expect(await findingsIn(gem({ "lib/shop.rb": source }))).toEqual([]);
  });

  test("an engine autoloads its own app folder", async () => {
    const files = gem({
      "lib/shop.rb": `module Shop\n  class Engine < Rails::Engine; end\n  def self.cart = Cart.new\nend\n`,
      "app/models/shop/cart.rb": "class Shop::Cart; end\n",
    });
    expect(await findingsIn(files)).toEqual([]);
    expect((await analysisOf(files)).edgesFrom("lib/shop.rb")).toContainEqual(
      expect.objectContaining({ kind: "constant", to: "app/models/shop/cart.rb" }),
    );
  });
});
