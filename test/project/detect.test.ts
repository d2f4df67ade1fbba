import { expect, test } from "@jest/globals";
import { analysisOf, checkOf } from "../support/engine.ts";
import type { Files } from "../support/repository.ts";

const spec = (name: string, body = "") => `Gem::Specification.new do |s|\n  s.name = "${name}"\n  ${body}\nend\n`;

test.each<[string, Files, string[]]>([
  [
    "a gem's main file and its name shim",
    { "a.gemspec": spec("net-ssh"), "lib/net/ssh.rb": "", "lib/net-ssh.rb": "", "lib/other.rb": "" },
    ["lib/net/ssh.rb", "lib/net-ssh.rb"],
  ],
  [
    "a main file that is spelt otherwise",
    { "a.gemspec": spec("activeshop"), "lib/active_shop.rb": "", "lib/other.rb": "" },
    ["lib/active_shop.rb"],
  ],
  [
    "another require path",
    { "a.gemspec": spec("shop", `s.require_paths = ["src"]`), "src/shop.rb": "" },
    ["src/shop.rb"],
  ],
  [
    "a require path that holds no Ruby",
    { "a.gemspec": spec("shop", `s.require_paths = ["empty"]`), "empty/README": "", "lib/shop.rb": "" },
    ["lib/shop.rb"],
  ],
  [
    "executables that are Ruby",
    {
      "a.gemspec": spec("shop", `s.bindir = "exe"\n  s.executables = Dir["exe/*"]`),
      "lib/shop.rb": "",
      "exe/shop": "#!/usr/bin/env ruby\n",
      "exe/up": "#!/bin/sh\n",
    },
    ["lib/shop.rb", "exe/shop"],
  ],
  ["a Rack application", { "config.ru": `require_relative "app"\n`, "app.rb": "" }, ["config.ru"]],
  [
    "the scripts that nothing but a test requires",
    { "a.rb": `require_relative "b"\n`, "b.rb": "", "c.rb": "", "test/c_test.rb": `require_relative "../c"\n` },
    ["a.rb", "c.rb"],
  ],
  [
    "no fixture's gemspec",
    { "a.gemspec": spec("shop"), "lib/shop.rb": "", "spec/x/x.gemspec": spec("x"), "spec/x/lib/x.rb": "" },
    ["lib/shop.rb"],
  ],
])("entries: %s", async (_, files, expected) => {
  expect((await analysisOf(files)).entries.map(({ entry }) => entry)).toEqual(expected);
});

test("a load path is inferred from where features resolve, but not from one bare name", async () => {
  const { loadPaths } = await analysisOf({
    "run.rb": `require "shop/cart"\nrequire "redis"\n`,
    "code/ruby/shop/cart.rb": "",
    "adapters/redis.rb": "",
  });
  expect(loadPaths).toEqual(["code/ruby"]);
});

test.each<[Files, string | undefined]>([
  [
    {
      "a.gemspec": spec("a", `s.required_ruby_version = Gem::Requirement.new(">= 3.2.1")`),
      ".ruby-version": "3.4.1\n",
    },
    "3.2",
  ],
  [{ "a.gemspec": spec("a"), ".ruby-version": "3.4.1\n" }, undefined],
  [{ Gemfile: `ruby "~> 3.3.0"\n` }, "3.3"],
  [{ "a.rb": "", ".ruby-version": "ruby-3.4.1\n" }, "3.4"],
])("the lowest Ruby of %j is %s", async (files, expected) => {
  expect((await analysisOf(files)).project.layout.ruby).toBe(expected);
});

test("an entry that is not there is refused", async () => {
  await expect(checkOf({ ".require-diff.yml": "entries: [lib/shoop.rb]\n", "lib/shop.rb": "" })).rejects.toThrow(
    "lib/shoop.rb",
  );
});

test.each<[string, string[]]>([
  ['RUBY_ENGINE == "jruby"', ["b"]],
  ['RUBY_ENGINE == "ruby"', ["a"]],
  ['RUBY_ENGINE != "ruby"', ["b"]],
  ["RUBY_PLATFORM =~ /java/", ["b"]],
  ['!RUBY_PLATFORM.include?("java")', ["a"]],
  ["defined?(JRUBY_VERSION)", ["b"]],
  ["RUBY_PLATFORM =~ /java|mingw/", ["a", "b"]],
  ['ENV["FAST"]', ["a", "b"]],
])("with a gemspec that chooses by `%s`, the gems to read are %j", async (condition, names) => {
  const body = `if ${condition} then s.add_dependency "a" else s.add_dependency "b" end`;
  const { project } = await analysisOf({ "a.gemspec": spec("shop", body), "lib/shop.rb": "" });
  const [gemspec] = project.packageOf("lib/shop.rb").gemspecs;
  expect(gemspec?.requirements.map(({ name }) => name)).toEqual(names);
  expect(gemspec?.dependencies).toEqual(["a", "b"]);
});
