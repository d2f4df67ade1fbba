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

  test("is placed on the added line, even where another line closes the cycle", async () => {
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

  test("is not reported through a guard that prevents it, nor when an old cycle is entered elsewhere", async () => {
    const guarded = {
      "lib/shop/a.rb": `class A; end\nrequire "shop/b"\n`,
      "lib/shop/b.rb": `require "shop/a" unless defined?(A)\nB = A\n`,
    };
    expect(await findingsIn({ ...SHOP, ...guarded })).toEqual([]);
    const cycle = { ...SHOP, "lib/shop/a.rb": `require "shop/b"\n`, "lib/shop/b.rb": `require "shop/a"\n` };
    expect(brief(await diffOf(cycle, { "lib/shop.rb": `require "shop/b"\n` }))).toEqual([]);
  });
});

describe("a cycle and its guards", () => {
  const cycle = (first: string, second: string) => ({
    ...SHOP,
    "lib/shop.rb": `module Shop; end\n${first}\n`,
    "lib/shop/a.rb": `${second}\nclass Shop::A; end\n`,
  });
  const [DOWN, BACK] = [`require "shop/a"`, `require "shop"`];
  const rescued = (line: string) => `begin; ${line}; rescue LoadError; end`;

  test.each([
    [`${DOWN} if ENV["A"]`, BACK, true],
    [rescued(DOWN), BACK, true],
    [DOWN, rescued(BACK), true],
    [DOWN, `${BACK} if ENV["A"]`, false],
    [`${DOWN} if ENV["A"]`, `${BACK} unless defined?(Shop)`, false],
  ])("%s, then %s: %s", async (first, second, isCycle) => {
    expect(await findingsIn(cycle(first, second))).toEqual(isCycle ? ["circular-require lib/shop/a.rb:1"] : []);
  });

  test("a new guard fixes it only if it prevents it", async () => {
    const after = async (first: string, second: string) => brief(await diffOf(cycle(DOWN, BACK), cycle(first, second)));
    expect(await after(DOWN, `${BACK} unless defined?(Shop)`)).toEqual(["fixed circular-require lib/shop/a.rb:1"]);
    expect(await after(`${DOWN} if ENV["A"]`, BACK)).toEqual([]);
  });
});

describe("broken-require", () => {
  test.each([
    `require_relative "shop/nothing"`,
    `require "#{__dir__}/nothing"`,
    `def a = require_relative("nothing")`,
    `autoload :N, "#{__dir__}/nothing"`,
    `require "Shop/a"`,
    `require "shop/nothing"`,
    `autoload :N, "shop/nothing"`,
    `def a = require("shop/nothing")`,
    `require "english"`,
    `require "Net/HTTP" if ENV["A"]`,
  ])("%s is broken", async (line) => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `${line}\n` })).toEqual(["broken-require lib/shop.rb:1"]);
  });

  test("a slip in a path is, where the gem's extension compiles nothing", async () => {
    const files = { ...spec(`spec.extensions = ["ext/Rakefile"]`), "ext/Rakefile": "" };
    const findings = await findingsIn({ ...SHOP, ...files, "lib/shop.rb": `require_relative "shop/crat"\n` });
    expect(findings).toContain("broken-require lib/shop.rb:1");
  });

  test.each<[string, Files]>([
    [`require "shop/redis"`, spec(`spec.add_dependency "shop-redis"`)],
    [`def a = (require "shop/pro" if pro?)`, {}],
    [`require "shop/native"`, { ...spec(`spec.extensions = ["ext/extconf.rb"]`), "ext/extconf.rb": "" }],
    [
      `require_relative "shop/native"`,
      { ...spec(`spec.extensions = ["ext/Rakefile"]`), "ext/Rakefile": "", "ext/shop.cxx": "" },
    ],
    [`require "shop/generated"`, { ".gitignore": "generated.rb\n" }],
    [`require "Ascii85"`, {}],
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

  test("in a file that the gem never loads, only a new require of an absent file is reported", async () => {
    const shim = { "lib/shop/_pdf.rb": `require "shop/pdf"\n` };
    expect(await findingsIn({ ...SHOP, ...shim })).toEqual([]);
    const report = await diffOf({ ...SHOP, "lib/shop/_pdf.rb": "" }, shim);
    expect(brief(report)).toEqual(["new broken-require lib/shop/_pdf.rb:1"]);
  });

  test("removing the file that is named after the gem is reported on the gemspec", async () => {
    const report = await diffOf(SHOP, { "lib/shop.rb": null, "lib/store.rb": `require "shop/a"\n` });
    expect(brief(report)).toEqual(["new broken-require shop.gemspec:1"]);
    expect(report.findings[0]?.message).toContain("`Bundler.require` then loads nothing");
  });

  test("a relative path may not leave its gem's folder, unless the gem is part of an application", async () => {
    const files = {
      "till/till.gemspec": `Gem::Specification.new("till", "1")\n`,
      "till/lib/till.rb": `require_relative "../../common/tax"\nTILL = Tax\n`,
      "common/tax.rb": "class Tax; end\n",
    };
    expect(await findingsIn(files)).toEqual(["broken-require till/lib/till.rb:1"]);
    expect(await findingsIn({ ...files, "config/application.rb": "", "config/environment.rb": "" })).toEqual([]);
  });

  test("a file that moves out into a new dependency breaks nothing", async () => {
    expect(brief(await diffOf(SHOP, { "lib/shop/a.rb": null, ...spec(`spec.add_dependency "shop-a"`) }))).toEqual([]);
  });
});

describe("duplicate-require", () => {
  test("two branches, or a glob after a plain require, are not duplicates", async () => {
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
  test("a load before a require runs the file twice, while two loads are assumed to be intended", async () => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `load "shop/a.rb"\nrequire "shop/a"\n` })).toEqual([
      "double-load lib/shop.rb:2",
    ]);
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `load "shop/a.rb"\nload "shop/a.rb"\n` })).toEqual([]);
  });

  test.each([
    [`if defined?(Rake)`, `if defined?(Rake)`, true],
    [`unless ENV["LEAN"]`, `unless ENV["LEAN"]`, true],
    [`if defined?(Rake)`, `if defined?(Rails)`, false],
    [`if ENV["A"]`, `unless ENV["A"]`, false],
    [`unless defined?(Tasks)`, `unless defined?(Tasks)`, false],
  ])("a load %s and another %s: %s", async (first, second, isDouble) => {
    const files = {
      ...SHOP,
      "lib/shop.rb": `load "shop/tasks.rb" ${first}\nrequire "shop/a"\n`,
      "lib/shop/a.rb": `load "shop/tasks.rb" ${second}\n`,
      "lib/shop/tasks.rb": "Object.const_set(:tasks.capitalize, 1)\n",
    };
    expect(await findingsIn(files)).toEqual(isDouble ? ["double-load lib/shop/a.rb:1"] : []);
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

  test.each([
    [`"< 3.4"`, false],
    [`"< 3.4.0.dev"`, false],
    [`"~> 3.3.0"`, false],
    [`"<= 3.4"`, true],
    [`"~> 3.1"`, true],
  ])("with the upper bound %s: %s", async (bound, isReported) => {
    const bounded = spec(`spec.required_ruby_version = [">= 3.1", ${bound}]`);
    expect(await findingsIn({ ...usesCsv, ...bounded })).toHaveLength(Number(isReported));
  });

  test.each([
    ["CGI.escapeHTML(text)", []],
    ["CGI::Cookie.parse(text)", ["undeclared-gem lib/shop.rb:1"]],
  ])("cgi is needed only for what Ruby 4.0 removed: %s", async (use, expected) => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `require "cgi"\ndef show(text) = ${use}\n` })).toEqual(expected);
  });

  test("an application needs the gem once its own Ruby has dropped the library", async () => {
    const application = {
      ".require-diff.yml": "entries: [main.rb]\n",
      ".ruby-version": "3.3.6\n",
      Gemfile: `gem "thor"\n`,
      "Gemfile.lock": "GEM\n  specs:\n    thor (1.2.1)\n",
      "main.rb": `require "csv"\np CSV\n`,
    };
    expect(brief(await diffOf(application, { ".ruby-version": "3.4.1\n" }))).toEqual(["new undeclared-gem main.rb:1"]);
  });

  test("a debugger is reported also where its file loads late, but a console that starts it is not", async () => {
    const lazy = (source: string) => ({
      ...SHOP,
      ...spec(`spec.add_dependency "thor"`),
      "lib/shop.rb": `autoload :A, "shop/a"\n`,
      "lib/shop/a.rb": source,
    });
    expect(await findingsIn(lazy(`require "pry"\nclass A; end\n`))).toEqual(["undeclared-gem lib/shop/a.rb:1"]);
    expect(await findingsIn(lazy(`class A\n  def prompt = (require "pry"; Pry.start)\nend\n`))).toEqual([]);
  });

  test("a file that takes over the library's name fixes nothing", async () => {
    expect(brief(await diffOf(usesCsv, { "lib/csv.rb": "module Sheet; end\n" }))).toEqual([
      "new shadowed-file lib/csv.rb:1",
    ]);
  });

  test("depending on any of the gems that a folder builds is enough", async () => {
    const files = {
      "core/a-core.gemspec": `Gem::Specification.new("a-core", "1")\n`,
      "core/till.gemspec": `Gem::Specification.new("till", "1")\n`,
      "core/lib/till.rb": "module Till; end\n",
      "lib/shop.rb": `require "till"\nSHOP = Till\n`,
    };
    expect(await findingsIn({ ...files, ...spec(`spec.add_dependency "till"`) })).toEqual([]);
    expect(await findingsIn(gem(files))).toEqual(["undeclared-gem lib/shop.rb:1"]);
  });

  test("an unused one is only dead", async () => {
    expect(await findingsIn({ ...SHOP, "lib/shop.rb": `require "csv"\n` })).toEqual(["dead-require lib/shop.rb:1"]);
  });

  test("a development dependency is not enough, and a feature that a dependency may have is not reported", async () => {
    const declared = spec(`spec.add_dependency "concurrent-ruby"\n  spec.add_development_dependency "pry"`);
    const source = `require "concurrent/map"\nrequire "indirect"\nrequire "pry"\ndef trace = require("tracer")\n`;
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

  test("a new file is not an orphan in a folder that something unknown loads, or if other code uses it", async () => {
    const plugins = { ...SHOP, "lib/shop/plugins/old.rb": "class Old; end\n" };
    expect(brief(await diffOf(plugins, { "lib/shop/plugins/new.rb": "class New; end\n" }))).toEqual([]);
    const used = { "lib/shop/plugins/old.rb": "class Old; def b = B; end\n", "lib/shop/b.rb": "class B; end\n" };
    expect(brief(await diffOf(plugins, used)).filter((line) => line.includes("orphan"))).toEqual([]);
  });

  test("Hanami autoloads the folder that is named after the application, and no other in lib", async () => {
    const application = { "config.ru": "", "config/app.rb": "module BookShop; class App < Hanami::App; end; end\n" };
    const report = await diffOf(application, { "lib/book_shop/a.rb": "BookShop::A = 1\n", "lib/b.rb": "B = 1\n" });
    expect(brief(report)).toEqual(["new orphan-file lib/b.rb:1"]);
  });

  test.each([
    `spec.files = File.read("Manifest.txt").split`,
    `spec.files = File.readlines(File.join(__dir__, "Manifest.txt"), chomp: true).grep_v(/test/)`,
    `list = File.open("#{__dir__}/Manifest.txt").readlines.map(&:strip); spec.files = list + ["README.md"]`,
  ])("dropping a line from the manifest is noticed: %s", async (line) => {
    const base = { ...SHOP, ...spec(line), "Manifest.txt": "lib/shop.rb\nlib/shop/a.rb\n" };
    expect(brief(await diffOf(base, { "Manifest.txt": "lib/shop.rb\n" }))).toEqual(["new orphan-file lib/shop/a.rb:1"]);
  });

  test("a loaded file that the gemspec leaves out is reported too", async () => {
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

describe("shadowed-file", () => {
  const LOGGER = { "lib/logger.rb": "class Logger; end\n" };

  test("a library's own gem, and a project whose load path is a guess, may use its name", async () => {
    expect(await findingsIn({ ...SHOP, ...LOGGER })).toEqual(["shadowed-file lib/logger.rb:1"]);
    expect(await findingsIn({ "logger.gemspec": `Gem::Specification.new("logger", "1")\n`, ...LOGGER })).toEqual([]);
    expect(await findingsIn({ "main.rb": `require_relative "lib/logger"\np Logger\n`, ...LOGGER })).toEqual([]);
  });
});

test("a generated gemspec's fallback for an old RubyGems declares no runtime dependency", async () => {
  const declarations = `if spec.respond_to?(:add_runtime_dependency)
    spec.add_development_dependency "thor"
  else
    spec.add_dependency "thor"
  end`;
  const files = {
    "shop.gemspec": `Gem::Specification.new("shop", "1") do |spec|\n${declarations}\nend\n`,
    "lib/shop.rb": `require "thor"\n`,
  };
  expect(await findingsIn(files)).toEqual(["undeclared-gem lib/shop.rb:1"]);
});

test("a gem can be both a runtime and a development dependency", async () => {
  const declarations = `spec.add_dependency "thor"
    spec.add_development_dependency "thor"
    spec.metadata = {} if spec.respond_to?(:metadata)`;
  const files = {
    "shop.gemspec": `Gem::Specification.new("shop", "1") do |spec|\n${declarations}\nend\n`,
    "lib/shop.rb": `require "thor"\n`,
  };
  expect(await findingsIn(files)).toEqual([]);
});
