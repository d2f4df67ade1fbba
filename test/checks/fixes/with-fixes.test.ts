import { describe, expect, test } from "@jest/globals";
import { editLines } from "../../../src/compare/fixes/edit-lines.ts";
import { checkOf, gem, type Tree } from "../../support/engine.ts";

/** The file with the fix of its one finding applied, or the reason why there is none. */
async function fixed(source: string, others: Tree = {}, file = "main.rb") {
  const { findings } = await checkOf({ [file]: source, ...others });
  const own = findings.filter((finding) => finding.file === file);
  expect(own).toHaveLength(1);
  const { fix, whyNoFix } = own[0]!;
  return fix ? editLines(Buffer.from(source), [fix]).toString() : whyNoFix;
}

const USE = "SecureRandom.hex\n";

describe("a new require", () => {
  // Lines that start with + are the ones to be added.
  test.each([
    ["is set apart from the code", `+require "securerandom"\n+\n${USE}`],
    [
      "goes below magic comments",
      `#!/usr/bin/env ruby\n# frozen_string_literal: true\n+\n+require "securerandom"\n+\n${USE}`,
    ],
    [
      "goes above a class's comment",
      `# typed: true\n\n+require "securerandom"\n+\n# Makes tokens.\nclass Token\n${USE}end\n`,
    ],
    ["goes between the two", `# coding: utf-8\n# typed: true\n+\n+require "securerandom"\n+\n# Makes tokens.\n${USE}`],
    ["goes above a block comment", `+require "securerandom"\n+\n=begin\nMakes tokens.\n=end\n${USE}`],
    ["goes below a licence", `#--\n# Copyright 2020\n#++\n+\n+require "securerandom"\n+\n${USE}`],
    [
      "keeps alphabetical order",
      `require "erb"\n+require "securerandom"\n# For quoting.\nrequire "shellwords"\nERB; Shellwords\n${USE}`,
    ],
    [
      "goes last in an unsorted list",
      `require "shellwords"\nrequire "erb" # For\n              # views.\n+require "securerandom"\n\nERB; Shellwords\n${USE}`,
    ],
    ["follows the quotes of the others", `require 'erb'\n+require 'securerandom'\n\nERB.new("a", "b")\n${USE}`],
    ["follows their parentheses and indentation", `  require('erb')\n+  require('securerandom')\nERB\n${USE}`],
    ["follows the file's strings", `+require 'securerandom'\n+\nputs 'a'\nputs "#{1}"\n${USE}`],
    ["ignores a require below the use", `+require "securerandom"\n+\n${USE}require "erb"\nERB\n`],
    [
      "goes below bundler/setup",
      `require "shellwords"\nrequire "bundler/setup"\n+require "securerandom"\nShellwords\n${USE}`,
    ],
    [
      "goes below an optional bundler/setup",
      `begin\n  require "bundler/setup"\nrescue LoadError\nend\n\n+require "securerandom"\n+\n${USE}`,
    ],
    [
      "goes below Bundler.setup",
      `require "bundler"\nBundler.setup(\n  :default\n)\n+\n+require "securerandom"\n+\n${USE}`,
    ],
    [
      "goes below a change of the load path",
      `$LOAD_PATH.unshift <<~PATH.chomp\nlib\nPATH\n\n+require "securerandom"\n+\n${USE}`,
    ],
    ["goes below an early return", `if ENV["OFF"]\n  return\nend\n\n+require "securerandom"\n+\n${USE}`],
  ])("%s", async (_, marked) => {
    expect(await fixed(marked.replace(/^\+.*\n/gm, ""))).toBe(marked.replace(/^\+/gm, ""));
  });

  test("goes above the repository's own files, but below one that sets up Bundler", async () => {
    const source = `require_relative "boot"\nrequire_relative "cart"\nCart\n${USE}`;
    const files = { "boot.rb": 'require_relative "gems"\n', "gems.rb": "puts 1\n", "cart.rb": "class Cart; end\n" };
    expect(await fixed(source, files)).toBe(`require "securerandom"\n${source}`);
    expect(await fixed(source, { ...files, "gems.rb": 'require "bundler/setup"\n' })).toBe(
      source.replace("\n", '\nrequire "securerandom"\n'),
    );
  });

  test("is relative in a file whose other requires are", async () => {
    const files = gem({ "lib/shop/cart.rb": "class Cart; end\n", "lib/shop/tax.rb": "class Tax; end\n" });
    expect(await fixed(`require_relative "shop/tax"\nCart; Tax\n`, files, "lib/shop.rb")).toBe(
      `require_relative "shop/tax"\nrequire_relative "shop/cart"\nCart; Tax\n`,
    );
  });

  test("is not added for a library that changes how other code behaves", async () => {
    expect(await fixed("def flags = MakeMakefile::CONFIG\n")).toContain("loading mkmf changes how other code behaves");
  });

  test("is not added where it would run before Bundler is set up", async () => {
    expect(await fixed(`${USE}require "bundler/setup"\n`)).toBe("the require would run before line 2 sets up Bundler");
    const main = (...features: string[]) => ({ "main.rb": features.map((each) => `require "${each}"\n`).join("") });
    expect(await fixed(USE, main("./early", "bundler/setup"), "early.rb")).toBe(
      "the require would run before main.rb sets up Bundler",
    );
    expect(await fixed(USE, main("bundler/setup", "./late"), "late.rb")).toContain('require "securerandom"');
  });
});

describe("a dead require", () => {
  test.each([
    ['# frozen_string_literal: true\nrequire "erb"\nputs 1\n'],
    ['# Copyright 2020\nrequire "erb"\n\nputs 1\n'],
    ['# Prints one.\n\nrequire "erb" # for views\n# Here.\nputs 1\n'],
  ])("is deleted from %j", async (source) => {
    expect(await fixed(source)).toBe(source.replace(/require.*\n/, ""));
  });

  test.each([
    ['require "erb"\n\n# Prints.\n# frozen_string_literal: true\nputs 1\n', "the magic comment on line 4"],
    ['require "erb"\n=begin\na\n=end\n# frozen_string_literal: true\nputs 1\n', "the magic comment on line 5"],
    ['require "erb"\n# encoding: binary\nputs 1\n', "the magic comment on line 2"],
    ['# frozen_string_literal: true\n# For views.\nrequire "erb"\nputs 1\n', "the comment on line 2 may explain it"],
    ['require "erb" # For\n              # views.\nputs 1\n', "its comment continues on line 2"],
    ['require "erb"; puts 1\n', "its line holds other code"],
  ])("stays in %j", async (source, reason) => {
    expect(await fixed(source)).toContain(reason);
  });
});
