import { expect, test } from "@jest/globals";
import { diffOf, type Tree } from "../support/engine.ts";

async function rowsOf(base: Tree, change: Tree, direction: "addedBy" | "removedBy" = "addedBy") {
  const { entries } = await diffOf({ ".require-diff.yml": "entries: [main.rb]\n", ...base }, change);
  return entries[0]![direction].map(({ file, line, code, nodes }) => `${file}:${line} ${code} (${nodes.length})`);
}

const cli = (body: string) => `class CLI\n  def initialize\n    ${body}\n  end\nend\n`;

test("a new require in a method is its own cause, and not the old line that calls the method", async () => {
  const base = { "main.rb": 'require_relative "cli"\nCLI.new\n', "cli.rb": cli("") };
  expect(await rowsOf(base, { "cli.rb": cli('require "optparse"') })).toEqual(['cli.rb:3 require "optparse" (1)']);
});

test("a new call of a method that requires is the cause, and is quoted as it is written", async () => {
  const base = { "main.rb": 'require_relative "cli"\n', "cli.rb": cli('require "optparse"') };
  expect(await rowsOf(base, { "main.rb": 'require_relative "cli"\nCLI.new\n' })).toEqual(["main.rb:2 CLI.new (1)"]);
});

test("a Gemfile's line is quoted with its options", async () => {
  const base = { "main.rb": "Bundler.require\n", Gemfile: "" };
  const line = "gem 'rubyzip', require: 'zip'";
  expect(await rowsOf(base, { Gemfile: `${line}\n` })).toEqual([`Gemfile:1 ${line} (1)`]);
});

test("the requires of one loop are one cause, quoted from the base where they stop", async () => {
  const loop = 'Dir["#{__dir__}/parts/*.rb"].each { |file| require file }';
  const base = { "main.rb": `\n${loop}\n`, "parts/a.rb": "A = 1\n", "parts/b.rb": "B = 1\n" };
  expect(await rowsOf(base, { "main.rb": "p 1\n" }, "removedBy")).toEqual([`main.rb:2 ${loop} (2)`]);
});
