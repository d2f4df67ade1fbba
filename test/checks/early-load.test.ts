import { describe, expect, test } from "@jest/globals";
import { check } from "../../src/compare/check.ts";
import { brief, checkOf, findingsIn, gem, store } from "../support/engine.ts";
import { installGems } from "../support/gem-source.ts";
import {
  bootWithRails,
  describeWithRails,
  diffWithInstalled,
  RAILS_GEMFILE,
  RAILS_GEMS,
  railsApp,
  sideWithRails,
} from "../support/rails.ts";

const earlyLoadsIn = async (files: Parameters<typeof findingsIn>[0]) =>
  (await findingsIn(files)).filter((finding) => finding.startsWith("early-load"));

describe("in an application", () => {
  test.each([
    ["a call", "ActiveRecord::Base.include(Comparable)"],
    ["a subclass", "class Setting < ::ActiveRecord::Base; end"],
    ["a reopened class", "module ActionController; class Base; def x; end; end; end"],
    ["a use under a condition", `ActionMailer::Base.smtp_settings = {} if ENV["SMTP"]`],
    ["a method that is called at once", "def patch = ActiveJob::Base.logger; patch"],
  ])("%s in an initializer is reported", async (_, code) => {
    expect(await earlyLoadsIn(railsApp({ "config/initializers/a.rb": `\n${code}\n` }))).toEqual([
      "early-load config/initializers/a.rb:2",
    ]);
  });

  test.each([
    ["on_load", "ActiveSupport.on_load(:active_record) { ActiveRecord::Base.include(Comparable) }"],
    ["to_prepare", "Rails.application.config.to_prepare { ActiveRecord::Base.include(Comparable) }"],
    ["after_initialize", "Rails.application.config.after_initialize { ActiveRecord::Base.logger }"],
    ["a method or a block that does not run", "def a = ActiveRecord::Base\nB = -> { ActiveRecord::Base }"],
    ["defined?", "A = defined?(ActiveRecord::Base)"],
    ["a class without hooks", "ActiveRecord::RecordNotFound"],
    ["a fallback", "if ENV['OLD'] then ActiveRecord::Base.x else ActiveSupport.on_load(:active_record) { x } end"],
  ])("%s is not", async (_, code) => {
    const model = { "app/models/order.rb": "class Order < ActiveRecord::Base; end\n" };
    expect(await earlyLoadsIn(railsApp({ ...model, "config/initializers/a.rb": `${code}\n` }))).toEqual([]);
  });
});

describe("in a gem", () => {
  const EXTEND = "ActiveRecord::Base.include(Shop)";
  const railtie = (code: string) => `class Shop::Railtie < Rails::Railtie\n  initializer("shop") { ${code} }\nend`;
  const findingsWith = (code: string) => earlyLoadsIn(gem({ "lib/shop.rb": `module Shop; end\n${code}\n` }));

  test.each([
    ["the entry", EXTEND, 2],
    ["the entry, where Active Record is loaded", `${EXTEND} if defined?(ActiveRecord::Base)`, 2],
    ["a railtie's initializer", railtie(EXTEND), 3],
    ["a model that a railtie's gem requires", `${railtie("")}\nclass Shop::Order < ActiveRecord::Base; end`, 5],
  ])("%s is reported", async (_, code, line) => {
    expect(await findingsWith(code)).toEqual([`early-load lib/shop.rb:${line}`]);
  });

  test.each([
    ["on_load", railtie(`ActiveSupport.on_load(:active_record) { ${EXTEND} }`)],
    ["the branch for a program without Rails", `if defined?(Rails::Railtie)\n${railtie("")}\nelse\n${EXTEND}\nend`],
    ["a model of a gem that is not made for Rails", "class Shop::Order < ActiveRecord::Base; end"],
  ])("%s is not", async (_, code) => {
    expect(await findingsWith(code)).toEqual([]);
  });
});

test("a gem that lists Rails' parts in a loop depends on Rails", async () => {
  const gemspec = `Gem::Specification.new("shop", "1") do |spec|\n  %w[activerecord railties].each { |name| spec.add_dependency name }\nend\n`;
  const files = { "shop.gemspec": gemspec, "lib/shop.rb": "class Shop < ActiveRecord::Base; end\n" };
  expect(await earlyLoadsIn(files)).toEqual(["early-load lib/shop.rb:1"]);
});

describeWithRails("with Rails itself", () => {
  const EARLY = { "config/initializers/audit.rb": "ActiveRecord::Base.include(Comparable)\n" };
  const SETTINGS = {
    "config/initializers/defaults.rb": `Rails.application.configure do
  config.active_record.default_timezone = :local
  config.active_record.partial_inserts = true
end
`,
  };
  const ASK = "[ActiveRecord.default_timezone, ActiveRecord::Base.partial_inserts]";

  test("the message names the setting that Rails ignores", async () => {
    const files = railsApp({ ...EARLY, ...SETTINGS });
    const real = bootWithRails(files, "development", ASK);
    expect(real.value).toBe("[:local, false]");
    expect(bootWithRails(railsApp(SETTINGS), "development", ASK).value).toBe("[:local, true]");

    const report = await check(await sideWithRails({ ...files, "Gemfile.lock": real.lockfile }), store);
    expect(brief(report)).toEqual(["early-load config/initializers/audit.rb:1"]);
    expect(report.findings[0]!.message).toContain(
      "Rails then ignores `config.active_record.partial_inserts`, which `config/initializers/defaults.rb:3` sets later",
    );
    expect((await checkOf(files)).findings[0]!.message).toContain("may ignore `config.active_record.");
  }, 120_000);

  test.each([
    ["part", "Load the gem from"],
    ["railtie", "Ask its maintainers"],
  ])(
    "a gem with a %s that loads the class early is reported on the line that adds it",
    async (file, advice) => {
      const gems = installGems({
        "auditor-1.0.0/lib/auditor.rb": "\nActiveRecord::Base.include(Comparable)\n",
        [`auditor-1.0.0/lib/auditor/${file}.rb`]: "",
      });
      const head = { Gemfile: `${RAILS_GEMFILE}gem "auditor"\n` };
      const real = bootWithRails(railsApp({ ...SETTINGS, ...head }), "development", ASK, gems);
      expect(real.value).toBe("[:local, false]");

      const base = railsApp({ ...SETTINGS, "Gemfile.lock": real.lockfile.replace(/^ +auditor.*\n/gm, "") });
      const report = await diffWithInstalled(base, { ...head, "Gemfile.lock": real.lockfile }, gems, RAILS_GEMS);
      expect(brief(report)).toEqual(["new early-load Gemfile:3"]);
      expect(report.findings[0]!.message).toMatch(/^auditor 1\.0\.0 loads .* in `lib\/auditor\.rb:2`.*partial_inserts/);
      expect(report.findings[0]!.message).toContain(advice);
    },
    120_000,
  );
});
