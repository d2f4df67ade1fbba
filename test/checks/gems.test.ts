import fs from "node:fs";
import { beforeAll, expect, test } from "@jest/globals";
import { renderText } from "../../src/render/text.ts";
import { brief, diffWithGemsOf } from "../support/engine.ts";
import { serveGems } from "../support/gem-source.ts";
import type { Files } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const GEMS = {
  "slugger-1.0.0/lib/slugger.rb": "module Slugger\n  def self.call(text) = text.downcase\nend\n",
  "patcher-1.0.0/lib/patcher.rb": "module Patcher; end\nclass String\n  def upcase = self\nend\n",
  "lazy-1.0.0/lib/lazy.rb": "module Lazy\n  def self.log = Logger.new(nil)\nend\n",
  "pooler-1.0.0/lib/pooler.rb": `require "logger"\nmodule Pooler; end\n`,
  "pooler-1.0.0/lib/pooler/queue.rb": "class Pooler::Queue; end\n",
  "pooler-1.1.0/lib/pooler.rb": "module Pooler; end\n",
  "inker-1.0.0/lib/inker.rb": `module Inker\n  autoload :Stamp, "inker/stamp"\n  def self.pen(name) = const_get(name.capitalize)\nend\n`,
  "inker-1.0.0/lib/inker/stamp.rb": "module Inker::Stamp\n  def self.call = Time.now.httpdate\nend\n",
  "inker-1.0.0/lib/inker/quill.rb": "module Inker\n  class Quill; end\nend\n",
  "cable-1.0.0/lib/cable.rb": "module Cable; end\n",
  "cable-1.0.0/lib/cable/adapter.rb": `require "slugger"\n`,
  "address-1.0.0/lib/address.rb": `require "address/uri"\n`,
  "address-1.0.0/lib/address/uri.rb": "module Address\n  class URI; end\nend\n",
  "native-1.0.0/lib/native.rb": `require ENV.fetch("BACKEND")\nmodule Native; end\n`,
  "plugin-1.0.0/lib/plugin.rb": "module Shop\n  class Adapter; end\n  Adapter.register(:plugin)\nend\n",
  "jobs-1.0.0/lib/jobs.rb": `require "pooler"\nrequire "pooler/queue"\nmodule Jobs; end\n`,
};

describeWith("ruby")("with gems that were read,", () => {
  let url: string;
  beforeAll(async () => {
    ({ url } = await serveGems(GEMS));
  });

  function application(main: string, versions: Record<string, string>): Files {
    const gems = Object.entries(versions);
    const list = (line: (name: string, version: string) => string) => gems.map((each) => line(...each)).join("");
    return {
      ".require-diff.yml": `entries: [main.rb]\nruby: "3.1"\n`,
      Gemfile: `source "${url}"\n${list((name) => `gem "${name}"\n`)}`,
      "Gemfile.lock": `GEM\n  remote: ${url}/\n  specs:\n${list((name, version) => `    ${name} (${version})\n`)}\nDEPENDENCIES\n${list((name) => `  ${name}\n`)}`,
      "main.rb": `${main}\n`,
    };
  }
  const edit = async (before: string, after: string, versions: Record<string, string>, files: Files = {}) =>
    diffWithGemsOf({ ...application(before, versions), ...files }, { "main.rb": `${after}\n` });

  test("a gem among the fixtures may rely on the gem that loads it", async () => {
    const spec = (name: string, rest = "") => `Gem::Specification.new("${name}", "1") { |spec| ${rest} }\n`;
    const base = {
      Gemfile: `source "${url}"\ngemspec\ngem "demo", path: "test/fixtures/demo"\n`,
      "shop.gemspec": spec("shop", `spec.add_dependency "slugger"`),
      "lib/shop.rb": "module Shop; class Base; end; end\n",
      "lib/shop/local.rb": "",
      "test/fixtures/demo/demo.gemspec": spec("demo"),
      "test/fixtures/demo/lib/demo.rb": `require "shop/local"\n`,
    };
    const head = { "lib/shop/local.rb": `require "slugger"\nclass Local < Shop::Base; def run = Slugger; end\n` };
    expect(brief(await diffWithGemsOf(base, head))).toEqual([]);
  });

  // Set UPDATE_DOCS to write today's output into the page.
  test("the page of unused-gem shows what `diff` prints for its example", async () => {
    const page = "docs/findings/unused-gem.md";
    const text = fs.readFileSync(page, "utf8");
    const side = (sign: string) => [...text.matchAll(new RegExp(`^\\${sign}(\\S.*)$`, "gm"))].map(([, line]) => line);
    const report = await edit(side("-").join("\n"), side("+").join("\n"), { slugger: "1.0.0" });
    const finding = renderText(report)
      .split("\n\n")
      .find((part) => part.includes("unused-gem"));
    const current = text.replace(/(?<=^```text\n)[^]*?(?=^```$)/m, () => `${finding}\n`);
    if (process.env.UPDATE_DOCS) fs.writeFileSync(page, current);

    expect(brief(report)).toEqual(["new unused-gem Gemfile:2"]);
    expect(current).toBe(text);
  });

  test("a gem with an effect is never unused, and its require never dead", async () => {
    expect(brief(await edit(`require "patcher"\nPatcher`, `require "patcher"`, { patcher: "1.0.0" }))).toEqual([]);
  });

  test("a gem that a template still names is not unused", async () => {
    const view = { "views/title.erb": "<%= Slugger.call(title) %>\n" };
    const report = await edit(`require "slugger"\nSlugger`, `require "slugger"`, { slugger: "1.0.0" }, view);
    expect(brief(report)).toEqual([]);
  });

  test.each(["Slugger", ":slugger"])("a gem that a YAML value names as %s is not unused", async (value) => {
    const settings = { "config/titles.yml": `adapter: ${value}\n` };
    expect(brief(await edit(`require "slugger"\nSlugger`, "", { slugger: "1.0.0" }, settings))).toEqual([]);
  });

  test("a gem that another one requires on demand is not unused", async () => {
    expect(brief(await edit(`require "slugger"\nSlugger`, "", { slugger: "1.0.0", cable: "1.0.0" }))).toEqual([]);
  });

  test("a gem that loads a library for the application is not unused", async () => {
    const main = `require "pooler"\nLogger.new(nil)`;
    expect(brief(await edit(`${main}\nPooler`, main, { pooler: "1.0.0" }))).not.toContain("new unused-gem Gemfile:2");
  });

  test("the requires that must go with an unused gem are named", async () => {
    const { findings } = await edit(`require "slugger"\nSlugger`, `require "slugger"`, { slugger: "1.0.0" });
    expect(findings.at(-1)!.message).toContain("Remove it and its require at `main.rb:1`");
  });

  test("a library that a gem uses without requiring it is not dead", async () => {
    const withLibrary = (library: string) =>
      edit(`require "lazy"\nLazy.log`, `require "${library}"\nrequire "lazy"\nLazy.log`, { lazy: "1.0.0" });
    expect(brief(await withLibrary("logger"))).toEqual([]);
    expect(brief(await withLibrary("ipaddr"))).toEqual(["new dead-require main.rb:1"]);
  });

  test.each([
    ["a library that an autoloaded file of a gem uses", `require "time"\nrequire "inker"\nInker.pen(:stamp).call`],
    ["a class that a gem looks up by itself", `require "inker"\nrequire "inker/quill"\nInker.pen(:quill)`],
  ])("%s is not dead", async (_, main) => {
    expect(brief(await edit("", main, { inker: "1.0.0" }))).toEqual([]);
  });

  test("a deleted require of a gem is missing where its constant is used", async () => {
    const { findings } = await edit(`require "slugger"\nSlugger`, "Slugger", { slugger: "1.0.0" });
    expect(findings).toMatchObject([{ kind: "missing-require", feature: "slugger", target: "gem:slugger" }]);
  });

  function library(main: string, ...gems: string[]): Files {
    const dependencies = gems.map((name) => `spec.add_dependency "${name}"`).join("; ");
    return {
      Gemfile: `source "${url}"\ngemspec\n`,
      "shop.gemspec": `Gem::Specification.new("shop", "1") { |spec| ${dependencies} }\n`,
      "lib/shop.rb": `${main}\n`,
    };
  }

  test.each([
    ["whose main file only requires its parts", "Address::URI", "address/uri"],
    ["although an unrelated gem has a computed require", `require "native"\nNative\nSlugger`, "slugger"],
  ])("a dependency is missing %s", async (_, main, feature) => {
    const gems = ["address", "native", "slugger"];
    const { findings } = await diffWithGemsOf(library("", ...gems), library(main, ...gems));
    expect(findings).toMatchObject([{ kind: "missing-require", feature }]);
  });

  test("a plug-in fails if it loads before the class that it adds to", async () => {
    const adapter = {
      "lib/shop/adapter.rb": "module Shop\n  class Adapter\n    def self.register(name) = name\n  end\nend\n",
    };
    const { findings } = await diffWithGemsOf(
      { ...library(`require "shop/adapter"\nrequire "plugin"`, "plugin"), ...adapter },
      library(`require "plugin"`, "plugin"),
    );
    expect(findings[0]?.message).toMatch(
      /uses `Shop::Adapter.register`.*Add `require "shop\/adapter"` before plugin loads/,
    );
  });

  test("a gem that is removed while its constant is in use is reported", async () => {
    const main = "Bundler.require\nSlugger";
    const { findings } = await diffWithGemsOf(
      application(main, { slugger: "1.0.0", cable: "1.0.0" }),
      application(main, { cable: "1.0.0" }),
    );
    expect(findings).toMatchObject([{ line: 2, message: expect.stringContaining("removes the gem slugger") }]);
  });

  test("a bump that takes away a file which another gem requires is reported", async () => {
    const main = `require "jobs"\nJobs`;
    const [before, after] = ["1.0.0", "1.1.0"].map((pooler) => application(main, { jobs: "1.0.0", pooler }));
    const { findings } = await diffWithGemsOf(before!, after!);
    expect(findings).toMatchObject([
      { kind: "broken-require", file: "Gemfile.lock", line: 5, message: expect.stringContaining("pooler 1.1.0") },
    ]);
  });
});
