import { describe, expect, test } from "@jest/globals";
import { analyze } from "../../src/graph/analyze.ts";
import { isOutside } from "../../src/graph/require-graph.ts";
import { analysisOf, diffOf, store } from "../support/engine.ts";
import { bootWithRails, describeWithRails, RAILS_GEMFILE, railsApp, sideWithRails } from "../support/rails.ts";
import type { Files } from "../support/repository.ts";

const STEPS =
  "before_configuration before_initialize first last engine_file between prepare reloader after hook never local route admin";

/** Each file in `steps` is required at one point of the boot, so their order shows the order of the boot. */
const step = (name: string) => `require Rails.root.join("steps/${name}")`;

const APP = railsApp(
  {
    ...Object.fromEntries(STEPS.split(" ").map((name) => [`steps/${name}.rb`, ""])),
    Gemfile: `${RAILS_GEMFILE}gem "billing", path: "billing"\ngem "probe", path: "probe", group: :development\n`,
    "probe/probe.gemspec": `Gem::Specification.new("probe", "1") { |s| s.summary = s.author = "x" }\n`,
    "probe/lib/probe.rb": `class Probe < Rails::Railtie\n  initializer("probe") { require "probe/late" }\nend\n`,
    "probe/lib/probe/late.rb": "",
    "billing/billing.gemspec": `Gem::Specification.new("billing", "1") { |s| s.summary = s.author = "x" }\n`,
    "billing/lib/billing.rb": `module Billing
  class Engine < Rails::Engine
    config.billing = ActiveSupport::OrderedOptions.new
    config.before_configuration { require_relative "../../steps/before_configuration" }
    config.before_initialize { ${step("before_initialize")} }
    initializer("billing.last", after: :load_config_initializers) { ${step("last")} }
    initializer("billing.first", before: "billing.last") { |app| ${step("first")} if app.config.billing.is_on }
    initializer("billing.off") { |app| ${step("never")} if app.config.billing.is_unset }
  end
end
`,
    "billing/config/initializers/billing.rb": step("engine_file"),
    "billing/app/models/billing/invoice.rb": "class Billing::Invoice < ApplicationRecord; end\n",
    "config/initializers/a/nested.rb": `${step("between")}\n${step("local")} if Rails.env.local?\n`,
    "config/initializers/b.rb": `Rails.application.config.after_initialize { ${step("after")} }
Rails.application.config.to_prepare { ${step("prepare")}; Audit }
ActiveSupport::Reloader.to_prepare { ${step("reloader")} }
ActiveSupport.on_load(:active_record) { ${step("hook")} }
ActiveSupport.on_load(:nothing) { ${step("never")} }
Currency
`,
    "config/routes.rb": `Rails.application.routes.draw do\n  namespace(:api) { ${step("route")} }\n  draw :admin\nend\n`,
    "config/routes/admin.rb": `scope("admin") { ${step("admin")} }\n`,
    "app/models/application_record.rb": "class ApplicationRecord < ActiveRecord::Base; end\n",
    "app/models/concerns/priced.rb": "module Priced; end\n",
    "app/javascript/no.rb": "",
    "extras/audit.rb": "class Audit; end\n",
    "extras/lazy.rb": "class Lazy; end\n",
    "once/currency.rb": "class Currency; end\n",
    "parts/cart/services/checkout.rb": "class Checkout; end\n",
    "lib/tools/export.rb": "class Tools::Export; end\n",
    "lib/tasks/helper.rb": "",
  },
  `config.billing.is_on = true
    config.autoload_lib(ignore: %w[tasks])
    config.autoload_paths << "#{root}/extras"
    config.autoload_once_paths << root.join("once")
    config.paths.add "parts", glob: "*/services", eager_load: true`,
);

const isOwnRuby = (file: string) => file.endsWith(".rb") && !isOutside(file);
/** Rails leaves open in which order it eager loads, and in which order the two kinds of `to_prepare` run. */
const isOrdered = (file: string) => /^(steps\/(?!hook|reloader)|config\/)/.test(file);

describeWithRails("the replay loads what Rails loads", () => {
  test.each(["production", "development"])(
    "in %s",
    async (environment) => {
      const real = bootWithRails(APP, environment);
      expect(real).toMatchObject({ error: undefined, value: "nil" });
      const files = { ...APP, "Gemfile.lock": real.lockfile, ".require-diff.yml": `rails_env: ${environment}\n` };
      const { revision, config, gems } = await sideWithRails(files);
      const ran = real.ownFiles.filter(isOwnRuby);

      for (const reader of [undefined, gems]) {
        const { loads, loadsWithGems } = (await analyze(revision, config, store, { gems: reader })).replayOf(
          "config/environment.rb",
        );
        const listed = [...loads.values()]
          .filter(({ id }) => isOwnRuby(id))
          .map(({ id, certain }) => (certain ? id : `${id}?`));
        expect(listed.toSorted()).toEqual(ran.toSorted());
        expect(listed.filter(isOrdered)).toEqual(ran.filter(isOrdered));
        if (!reader) continue;

        const claimed = [...loadsWithGems.values()].filter(({ id, certain }) => certain && id.startsWith("<gems>/"));
        const withoutPlatform = (file: string) => file.replace(/^([^/]+?-[\d.]+)-[a-z][^/]*/, "$1");
        const loaded = new Set(real.gemFiles.map((file) => `<gems>/${withoutPlatform(file)}`));
        const right = claimed.filter(({ id }) => loaded.has(id)).length;
        expect(right / claimed.length).toBeGreaterThan(0.98);
        expect(right / loaded.size).toBeGreaterThan(0.85);
      }
    },
    120_000,
  );

  test("when a development gem is the first to use the application", async () => {
    const probe = "class Probe < Rails::Railtie\n  config.before_configuration { |app| app.config }\nend\n";
    const files = { ...APP, "probe/lib/probe.rb": probe };
    const real = bootWithRails(files, "development");
    const { revision, config, gems } = await sideWithRails({ ...files, "Gemfile.lock": real.lockfile });
    const { loadsWithGems } = (await analyze(revision, config, store, { gems })).replayOf("config/environment.rb");
    const isStack = (file: string) => file.endsWith("/default_middleware_stack.rb");
    expect([real.gemFiles.some(isStack), [...loadsWithGems.keys()].some(isStack)]).toEqual([true, true]);
  }, 120_000);
});

describe("without rails_env", () => {
  const changeOf = async (head: Files, base: Files = {}) => {
    const { entries } = await diffOf(railsApp(base), head);
    return entries.find(({ entry }) => entry === "config/environment.rb")!;
  };

  test("what only some environments load is conditional", async () => {
    const { loads } = (await analysisOf(APP)).replayOf("config/environment.rb");
    const certainty = (file: string) => loads.get(file)?.certain;
    expect(["steps/after.rb", "steps/first.rb", "extras/audit.rb"].map(certainty)).toEqual([true, true, true]);
    expect(["steps/local.rb", "probe/lib/probe/late.rb", "lib/tools/export.rb"].map(certainty)).toEqual([
      false,
      false,
      false,
    ]);
    expect(["steps/never.rb", "extras/lazy.rb"].map(certainty)).toEqual([undefined, undefined]);
  });

  test("an environment that loads another's file does not hide production's eager loading", async () => {
    const files = { "config/environments/review.rb": `load Rails.root.join("config/environments/development.rb")\n` };
    expect((await changeOf({ "app/models/b.rb": "class B; end\n" }, files)).added).toEqual(["app/models/b.rb"]);
  });

  test("a gem in a group names the group, and a group that is not an environment does not load", async () => {
    const Gemfile = `${RAILS_GEMFILE}gem "pry", group: [:development, :test]\ngem "yard", group: :docs\n`;
    expect(await changeOf({ Gemfile })).toMatchObject({
      added: ["gem:pry"],
      addedBy: [{ file: "Gemfile", line: 3, groups: ["development", "test"] }],
    });
  });

  test("a require in an environment's file names the environment", async () => {
    const file = "config/environments/development.rb";
    expect((await changeOf({ [file]: `require "csv"\n` })).addedBy).toMatchObject([
      { file, line: 1, conditional: true, environments: ["development"] },
    ]);
  });

  test("the cause is the line in the initializer, also inside a block that runs later", async () => {
    const file = "config/initializers/export.rb";
    const { addedBy } = await changeOf({
      [file]: `\nrequire "csv"\nRails.application.config.to_prepare do\n  require "open3"\nend\n`,
    });
    expect(addedBy).toMatchObject([
      { file, line: 1, convention: "initializer", nodes: [file] },
      { file, line: 2, nodes: ["stdlib:csv"] },
      { file, line: 4, nodes: ["stdlib:open3"] },
    ]);
  });

  const MODELS = { "app/models/a.rb": `require "csv"\nclass A; end\n`, "app/models/b.rb": "class B; end\n" };

  test("eager loading is one cause, and its files are marked", async () => {
    expect(await changeOf(MODELS)).toMatchObject({
      eagerLoaded: ["app/models/a.rb", "app/models/b.rb"],
      addedBy: [
        { file: "config/environments/production.rb", line: 2, convention: "eager-load", environments: ["production"] },
        { file: "app/models/a.rb", line: 1, nodes: ["stdlib:csv"], environments: ["production"] },
      ],
    });
  });

  test("eager loading counts in a budget only with rails_env", async () => {
    const budget = "rules: [{ name: boot, budget: { entry: config/environment.rb, growth: { files: 1 } } }]\n";
    const kindsWith = async (config: string) =>
      (await diffOf(railsApp({ ".require-diff.yml": config }), MODELS)).findings.map(({ kind }) => kind);
    expect(await kindsWith(budget)).not.toContain("budget-exceeded");
    expect(await kindsWith(`rails_env: production\n${budget}`)).toContain("budget-exceeded");
  });
});
