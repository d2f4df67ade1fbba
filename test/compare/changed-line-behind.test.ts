import { beforeAll, expect, test } from "@jest/globals";
import { diffOf, diffWithGemsOf, gem, type Tree } from "../support/engine.ts";
import { serveGems } from "../support/gem-source.ts";
import { describeWith } from "../support/tools.ts";

const gemspec = (...lines: string[]) => ({
  "shop.gemspec": `Gem::Specification.new("shop", "1.0") do |spec|\n${lines.map((line) => `  ${line}\n`).join("")}end\n`,
});
const entry = (...lines: string[]) => ({ "lib/shop.rb": `${lines.join("\n")}\n` });
const zeitwerk = (setting: string) =>
  entry('require "zeitwerk"', "loader = Zeitwerk::Loader.for_gem", setting, "loader.setup", "module Shop; end");
const ZEITWERK = gemspec('spec.add_dependency "zeitwerk"');
const CART = { "lib/shop/cart.rb": "class Cart; end\n" };

test.each<[string, string, Tree, Tree]>([
  [
    "undeclared-gem",
    'removes `spec.add_dependency "csv"` from `shop.gemspec:2`',
    { ...gemspec('spec.add_dependency "csv"'), ...entry('require "csv"', "ROWS = CSV.parse('')") },
    gemspec(),
  ],
  [
    "undeclared-gem",
    'adds `spec.required_ruby_version = ">= 3.1"` at `shop.gemspec:2`',
    { ...gemspec('spec.required_ruby_version = "~> 3.1.0"'), ...entry('require "csv"', "ROWS = CSV.parse('')") },
    gemspec('spec.required_ruby_version = ">= 3.1"'),
  ],
  [
    "missing-require",
    "removes `class Till; end` from `lib/shop/cart.rb:2`",
    {
      ...entry('require "shop/cart"', "Cart.new", "Till.new"),
      "lib/shop/cart.rb": "class Cart; end\nclass Till; end\n",
    },
    CART,
  ],
  [
    "missing-require",
    'adds `require "shop/cart"` at `lib/shop.rb:3`',
    { ...entry('require "shop/cart"', "Cart.new", "module Shop; end"), ...CART },
    entry("Cart.new", "module Shop; end", 'require "shop/cart"'),
  ],
  [
    "missing-require",
    "Before this change, `lib/shop.rb:2` loaded it. This change removes `PARTS = %w[cart]` from `lib/shop.rb:1`",
    { ...entry("PARTS = %w[cart]", 'PARTS.each { |part| require "shop/#{part}" }', "Cart.new"), ...CART },
    entry("PARTS = %w[]", 'PARTS.each { |part| require "shop/#{part}" }', "Cart.new"),
  ],
  [
    "duplicate-require",
    'adds `require_relative "shop/cart"` at `lib/shop.rb:1`',
    { ...entry('require "shop/cart"', "Cart.new"), ...CART },
    entry('require_relative "shop/cart"', 'require "shop/cart"', "Cart.new"),
  ],
  [
    "misnamed-file",
    "adds `class Basket; end` at `lib/shop/cart.rb:2`",
    { ...ZEITWERK, ...zeitwerk(""), "lib/shop/cart.rb": "module Shop\n  class Cart; end\nend\n" },
    { "lib/shop/cart.rb": "module Shop\n  class Basket; end\nend\n" },
  ],
  [
    "misnamed-file",
    'removes `loader.inflector.inflect("cli" => "CLI")` from `lib/shop.rb:3`',
    {
      ...ZEITWERK,
      ...zeitwerk('loader.inflector.inflect("cli" => "CLI")'),
      "lib/shop/cli.rb": "class Shop::CLI; end\n",
    },
    zeitwerk(""),
  ],
  [
    "shadowed-file",
    "moves the file from `lib/shop/logger.rb`",
    { ...entry("module Shop; end"), "lib/shop/logger.rb": "class Shop::Logger; end\n" },
    { "lib/shop/logger.rb": null, "lib/logger.rb": "class Shop::Logger; end\n" },
  ],
  [
    "shadowed-file",
    'adds `spec.require_paths = ["lib", "lib/shop"]` at `shop.gemspec:2`',
    { ...gemspec(), ...entry("module Shop; end"), "lib/shop/logger.rb": "class Shop::Logger; end\n" },
    gemspec('spec.require_paths = ["lib", "lib/shop"]'),
  ],
  [
    "missing-require",
    'removes `spec.require_paths = ["lib", "extra"]` from `shop.gemspec:2`',
    {
      ...gemspec('spec.require_paths = ["lib", "extra"]'),
      ...entry('require "shop/till"', "Till.new"),
      "extra/shop/till.rb": "class Till; end\n",
    },
    gemspec(),
  ],
  [
    "missing-require",
    'removes `$LOAD_PATH << File.expand_path("../extra", __dir__)` from `lib/shop.rb:1`',
    {
      ...entry('$LOAD_PATH << File.expand_path("../extra", __dir__)', 'require "shop/till"', "Till.new"),
      "extra/shop/till.rb": "class Till; end\n",
    },
    entry('require "shop/till"', "Till.new"),
  ],
  [
    "orphan-file",
    'adds `spec.files = ["lib/shop.rb"]` at `shop.gemspec:2`',
    { ...gemspec('spec.files = Dir["lib/**/*"]'), ...entry('require "shop/cart"', "Cart.new"), ...CART },
    gemspec('spec.files = ["lib/shop.rb"]'),
  ],
  [
    "budget-exceeded",
    "adds the most files is `lib/shop.rb:2`",
    {
      ...entry("module Shop; end"),
      ".require-diff.yml": "rules:\n  - budget: { entry: lib/shop.rb, files: 2 }\n",
      "lib/shop/cart.rb": 'require "ipaddr"\nCart = IPAddr\n',
    },
    entry('require "erb"', 'require "shop/cart"', "ERB.new(Cart.name)"),
  ],
])("a %s on an untouched line names the changed one: %s", async (kind, cause, base, head) => {
  const { findings } = await diffOf(gem(base), head);
  expect(findings.filter((finding) => finding.kind === kind).map(({ message }) => message)).toEqual([
    expect.stringContaining(cause),
  ]);
});

test("a message that already names a changed line is left as it is", async () => {
  const base = gem({ ...entry('require "shop/cart"', "Cart.new"), ...CART });
  const { findings } = await diffOf(base, entry("Cart.new"));
  expect(findings.map(({ message }) => message.match(/This change/g))).toEqual([["This change"]]);
});

describeWith("ruby")("in an application whose gems were read,", () => {
  let url: string;
  beforeAll(async () => {
    ({ url } = await serveGems({
      "rubyzip-1.0.0/lib/zip.rb": "module Zip; end\n",
      "rubyzip-1.0.0/lib/rubyzip.rb": 'require "zip"\n',
      "pooler-1.0.0/lib/pooler.rb": 'require "ipaddr"\nmodule Pooler; end\n',
      "pooler-1.0.0/lib/pooler/queue.rb": "module Queues; end\n",
      "pooler-2.0.0/lib/pooler.rb": "module Pooler; end\n",
    }));
  });

  const application = (main: string, gems: string[][]) => ({
    ".require-diff.yml": 'entries: [main.rb]\nruby: "3.1"\n',
    Gemfile: `source "${url}"\n${gems.map(([name]) => `gem "${name}"\n`).join("")}`,
    "Gemfile.lock": `GEM\n  remote: ${url}/\n  specs:\n${gems.map(([name, version]) => `    ${name} (${version})\n`).join("")}`,
    "main.rb": `${main}\n`,
  });
  const [ZIP, POOLER, NEW_POOLER] = [
    ["rubyzip", "1.0.0"],
    ["pooler", "1.0.0"],
    ["pooler", "2.0.0"],
  ];

  test.each([
    ["a require of a removed gem", 'require "zip"\nZip', [POOLER], 'removes `gem "rubyzip"` from `Gemfile:3`'],
    [
      "a require of a file that an update drops",
      'require "pooler/queue"\nQueues',
      [NEW_POOLER, ZIP],
      "`Gemfile.lock:4`",
    ],
    [
      "a use of what an update no longer loads",
      'require "pooler"\nPooler\nIPAddr',
      [NEW_POOLER, ZIP],
      "`Gemfile.lock:4`",
    ],
    ["a use of what a removed gem loaded", "Bundler.require\nIPAddr", [ZIP], "`Gemfile:2`"],
  ])("%s names the changed line", async (_, main, gems, cause) => {
    const { findings } = await diffWithGemsOf(application(main, [POOLER, ZIP]), application(main, gems));
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
  });
});
