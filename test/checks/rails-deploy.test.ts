import { describe, expect, test } from "@jest/globals";
import { once } from "../../src/collections.ts";
import { brief, findingsIn } from "../support/engine.ts";
import { installGems } from "../support/gem-source.ts";
import { bootWithRails, describeWithRails, diffWithInstalled, RAILS_GEMFILE, railsApp } from "../support/rails.ts";
import type { Files } from "../support/repository.ts";

const gems = once(() =>
  installGems({
    "crater-1.0.0/lib/crate.rb": "module Crate\n  def self.list = []\nend\n",
    "browsing-2.0.0/DEPENDS": "crater ~> 1.0\n",
    "browsing-2.0.0/lib/browsing.rb": `require "crate"\nmodule Browsing\n  class Task; end\nend\n`,
    "pdf_tools-1.0.0/lib/inker.rb": "module Inker\n  class Card; end\nend\n",
    "uploads-1.0.0/lib/uploads.rb": `module Uploads; end\nrequire ENV["SERVICE"] if ENV["SERVICE"]\n`,
  }),
);

const BASE = railsApp(
  {
    Gemfile: `${RAILS_GEMFILE}gem "pdf_tools"\ngem "uploads", group: :production\ngem "browsing", group: [:development, :test]\n`,
    Rakefile: `require_relative "config/application"\nRails.application.load_tasks\n`,
    "app/models/order.rb": "class Order\n  def bill = Invoice.new\nend\n",
    "app/models/invoice.rb": "class Invoice; end\n",
    // Most real applications have a line like this, which must not silence the findings.
    "config/initializers/plugins.rb": `ENV.fetch("PLUGINS", "").split.each { Rails.autoloaders.main.push_dir(_1) }\n`,
  },
  "config.autoload_lib(ignore: %w[tasks])",
);
const base = once(() => ({ ...BASE, "Gemfile.lock": bootWithRails(BASE, "development", "nil", gems()).lockfile }));
const reportOn = (head: Files) => diffWithInstalled(base(), head, gems());
const TASKS = `require "rake"; Rails.application.load_tasks; nil`;

describeWithRails("a change that fails in production", () => {
  test.each<[string, Files, string, string, string]>([
    [
      "a constant that only a test gem's dependency defines",
      {
        "app/models/upload.rb": "class Upload\n  def list = Crate.list\nend\n",
        "config/initializers/a.rb": `require ENV["PLUGIN"] if ENV["PLUGIN"]\n`,
      },
      "Upload.new.list",
      "missing-require app/models/upload.rb:2",
      'crater is installed only because browsing, in the development and test groups, depends on it, so in production `Crate` raises `NameError`. Add `gem "crater"`',
    ],
    [
      "a require of that gem in a method",
      { "app/models/upload.rb": `class Upload\n  def list\n    require "crate"\n    Crate.list\n  end\nend\n` },
      "Upload.new.list",
      "broken-require app/models/upload.rb:3",
      "raises `LoadError` when the method runs",
    ],
    [
      "a file in an eager-loaded folder that requires a test gem",
      { "lib/browser_task.rb": `require "browsing"\nclass BrowserTask < Browsing::Task; end\n` },
      "nil",
      "broken-require lib/browser_task.rb:1",
      "browsing is only in the development and test groups, so in production this raises `LoadError` at boot",
    ],
    [
      "a require in a namespace of tasks",
      { "lib/tasks/a.rake": `namespace :a do\n  require "browsing"\n  Browsing::Task.new\nend\n` },
      TASKS,
      "broken-require lib/tasks/a.rake:2",
      "for every rake task",
    ],
    [
      "a constant in a file of tasks",
      { "lib/tasks/a.rake": "Browsing::Task.new\n" },
      TASKS,
      "missing-require lib/tasks/a.rake:1",
      "browsing is only in the development and test groups",
    ],
    [
      "a gem whose line loads nothing",
      { "app/models/card.rb": "class Card < Inker::Card; end\n" },
      "nil",
      "missing-require app/models/card.rb:1",
      'Add `require: "inker"` to `Gemfile:3`',
    ],
    [
      "an initializer that names a reloadable class",
      { "config/initializers/a.rb": "FIRST = Invoice.new\n" },
      "nil",
      "missing-require config/initializers/a.rb:1",
      "config.to_prepare",
    ],
    [
      "a deleted model",
      { "app/models/invoice.rb": null },
      "Order.new.bill",
      "missing-require app/models/order.rb:2",
      "Invoice",
    ],
    [
      "a renamed file",
      { "app/models/invoice.rb": null, "app/models/bill.rb": "class Invoice; end\n" },
      "nil",
      "misnamed-file app/models/bill.rb:1",
      "`Bill`",
    ],
  ])(
    "%s",
    async (_, head, code, finding, text) => {
      const files = Object.fromEntries(
        Object.entries({ ...base(), ...head }).filter(([, content]) => content !== null),
      );
      expect(bootWithRails(files, "production", code, gems()).error).toMatch(/NameError|LoadError/);

      const report = await reportOn(head);
      expect(brief(report)).toEqual([`new ${finding}`]);
      expect(report.findings[0]!.message).toContain(text);
      expect(report.findings[0]!.fix).toBeUndefined();
    },
    60_000,
  );

  test("code that production skips, or whose gem it has, is not reported", async () => {
    const head = {
      "app/models/upload.rb": `class Upload
  def list = (Crate.list if Rails.env.local?)
  def store = Uploads.name
  def limit = LIMIT
  def optional
    require "crate"
    Crate.list
  rescue LoadError
    []
  end
end
`,
      "config/environments/production.rb": `LIMIT = 1\n${BASE["config/environments/production.rb"] as string}`,
      "config/environments/development.rb": `LIMIT = Crate.list\n${BASE["config/environments/development.rb"] as string}`,
      "config/initializers/a.rb": `Rails.application.config.to_prepare { Sheet }
return if Rails.env.production?
require Rails.root.join("support/probe")
Browsing::Task.new
`,
      "config/initializers/z.rb": `require "open3"\nZ = 1\n`,
      "app/models/sheet.rb": "class Sheet\n  RUNNER = Open3\nend\n",
      "support/probe.rb": "PROBE = Crate.list\n",
      "lib/tasks/a.rake": `task(:a) { require "browsing"; Browsing::Task.new }\nBrowsing::Task.new unless Rails.env.production?\n`,
    };
    const code = `${TASKS}; %i[list store limit optional].map { Upload.new.send(_1) }`;
    expect(bootWithRails({ ...base(), ...head }, "production", code, gems()).value).toBe(`[nil, "Uploads", 1, []]`);
    expect(brief(await reportOn(head))).toEqual([]);
  }, 60_000);
});

describe("where gems are not read", () => {
  const lockfile = (railsNeeds: string) =>
    `GEM\n  specs:\n    rails (7.2.0)\n${railsNeeds}    rspec (3.0.0)\n      rspec-core\n    rspec-core (3.0.0)\n`;
  const app = (lock?: string) =>
    railsApp({
      Gemfile: `gem "rails"\ngem "rspec", group: :test\n`,
      Rakefile: `require "rspec/core/rake_task"\nRSpec::Core::RakeTask.new\n`,
      ...(lock !== undefined && { "Gemfile.lock": lock }),
    });

  test("the lockfile tells which gems production lacks", async () => {
    expect(await findingsIn(app(lockfile("")))).toEqual(["broken-require Rakefile:1"]);
    expect(await findingsIn(app(lockfile("      rspec-core\n")))).toEqual([]);
    expect(await findingsIn(app())).toEqual([]);
  });
});

describe("the names of autoloaded files", () => {
  const EXPORT = { "app/models/order.rb": "class Order; end\n", "app/models/csv_export.rb": "class CSVExport; end\n" };
  const acronym = (word: string) => ({
    "config/initializers/inflections.rb": `ActiveSupport::Inflector.inflections(:en) { |inflect| inflect.acronym ${word} }\n`,
  });

  test("follow the application's acronyms", async () => {
    expect(await findingsIn(railsApp({ ...EXPORT, ...acronym('"CSV"') }))).toEqual([]);
    expect(await findingsIn(railsApp({ ...EXPORT, ...acronym("ENV.fetch('WORD')") }))).toEqual([]);
    expect(await findingsIn(railsApp({ ...EXPORT, ...acronym('"PDF"') }))).toEqual([
      "misnamed-file app/models/csv_export.rb:1",
    ]);
  });

  test("do not matter to the classic autoloader, which also works in an initializer", async () => {
    const files = railsApp({ ...EXPORT, "config/initializers/a.rb": "Order.new\n" });
    const application = (files["config/application.rb"] as string).replace("7.2", "5.2");
    expect(await findingsIn({ ...files, "config/application.rb": application })).toEqual([]);
  });
});
