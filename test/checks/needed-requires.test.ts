import { spawnSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { checkOf } from "../support/engine.ts";
import { type Files, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const CONFIG = { ".require-diff.yml": "entries: [main.rb]\nload_paths: [lib]\n" };
/** Marks the line of `main.rb` that a case is about. */
const MARK = "# needed";

function outputOf(files: Files, script = "main.rb") {
  const cwd = scratchFolder();
  writeFiles(cwd, files);
  const { stdout, status } = spawnSync("ruby", ["--disable-gems", "-Ilib", "-Igems", script], {
    cwd,
    encoding: "utf8",
  });
  return { stdout, status };
}

/** Has Ruby confirm that `script` behaves differently without the marked line, and returns the findings on that line. */
async function findingsOnNeededLine(files: Files, { script = "main.rb", unread = {} } = {}) {
  const lines = String(files["main.rb"]).split("\n");
  const index = lines.findIndex((text) => text.endsWith(MARK));
  const without = { ...files, "main.rb": lines.with(index, "").join("\n") };
  expect(outputOf({ ...without, ...unread }, script)).not.toEqual(outputOf({ ...files, ...unread }, script));
  const { findings } = await checkOf({ ...CONFIG, ...files });
  return findings.filter(({ file, line }) => file === "main.rb" && line === index + 1);
}

/** `main.rb` loads `Base`, then `part.rb`, and prints a value. */
function part(source: string, base: string, value: string): Files {
  return {
    "main.rb": `require "base"\nrequire "part" ${MARK}\np(${value})\n`,
    "lib/base.rb": `class Base\n${base}\nend\n`,
    "lib/part.rb": `${source}\n`,
  };
}

/** `main.rb` requires a feature, and then `user.rb`, which relies on it. */
function libraryFor(feature: string, use: string): Files {
  return { "main.rb": `require "${feature}" ${MARK}\nrequire "user"\n`, "lib/user.rb": `${use}\n` };
}

function usedElsewhere(use: string, source: string, files: Files = {}): Files {
  return { ...libraryFor("part", use), "lib/part.rb": `${source}\n`, ...files };
}

describeWith("ruby")("a require that Ruby shows to be needed", () => {
  test.each<[string, Files]>([
    ["a variable that has to be set", part(`KEY = ENV.fetch("NO_SUCH_KEY")`, "", "Base")],
    ["a hash's default block", part("A = Base::ALL[:a]", "ALL = Hash.new { |all, key| all[key] = 1 }", "Base::ALL")],
    ["a constant that is made private", part("class Base; private_constant :A; end", "A = 1", "Base.constants")],
    ["a method that is made public", part("class Base; public :a; end", "private def a = 1", "Base.new.a")],
    ["evaluated text", part(`class Part; class_eval "def (::Base).a = 2"; end`, "def self.a = 1", "Base.a")],
    ["a change inside a shallow copy", part("A = Base::ALL.dup\nA[:a] << 1", "ALL = { a: [] }", "Base::ALL")],
    ["a list that may be there already", part("class Base; ALL ||= []; ALL << 1; end", "ALL = []", "Base::ALL")],
    [
      "a list that an object is given",
      part("A = Base.new(Base::ALL)", "ALL = []\ndef initialize(list) = (@list = list; @list << 1)", "Base::ALL"),
    ],
    [
      "a table that subclasses share",
      part(
        "class Part < Base; handles :csv; end",
        `def self.all = @all ||= {}
         def self.inherited(child) = child.instance_variable_set(:@all, all)
         def self.handles(name) = @all[name] = 1`,
        "Base.all",
      ),
    ],
    [
      "a method of a class that another file passes around",
      {
        "main.rb": `require "time" ${MARK}\nrequire "types"\nrequire "reader"\np Reader.read("2020-01-01").year\n`,
        "lib/types.rb": "TYPES = [Time]\n",
        "lib/reader.rb": `require "types"\nmodule Reader; def self.read(text) = TYPES[0].parse(text); end\n`,
      },
    ],
    [
      "a class that a YAML value names",
      {
        "main.rb": `require "part" ${MARK}\np eval(File.readlines("jobs.yml")[0][/\\w+$/])\n`,
        "lib/part.rb": "class Part; end\n",
        "jobs.yml": "class: Part\n",
      },
    ],
    [
      "a file that was taken out of $LOADED_FEATURES",
      {
        "main.rb": `require "part"\ndef forget = $".pop\nforget\nrequire "part" ${MARK}\n`,
        "lib/part.rb": "puts 1\n",
      },
    ],
    [
      "a file in another folder",
      { "main.rb": `require "./a"\nDir.chdir("lib")\nrequire "./a" ${MARK}\n`, "a.rb": "p 1\n", "lib/a.rb": "p 2\n" },
    ],
    [
      "the order of two registrations",
      {
        "main.rb": `ALL = []\nrequire "part" ${MARK}\nrequire "two"\nrequire "one"\np ALL\n`,
        "lib/part.rb": `require "one"\nclass Part; end\n`,
        "lib/one.rb": "ALL << 1\n",
        "lib/two.rb": "ALL << 2\n",
      },
    ],
    ["a method that a splat calls", usedElsewhere("p [*1]", "class Integer; def to_a = [1, 2]; end")],
    ["an operator that Ruby calls", usedElsewhere("p [:a].sum(:b)", "class Symbol; def +(other) = other; end")],
    [
      "a command that its class sends to itself",
      usedElsewhere(`class Cli; def run = send("dliub".reverse); end\np Cli.new.run`, "class Cli; def build = 1; end", {
        "lib/cli.rb": "class Cli; def help = 1; end\n",
      }),
    ],
    ["a name that is evaluated", usedElsewhere(`p eval("part".capitalize)`, "class Part; end")],
    ["a lookup through a symbol", usedElsewhere(`p ["part".capitalize].inject(Object, :const_get)`, "class Part; end")],
    ["a library that another file looks up", libraryFor("ipaddr", `p Object.const_get("rddAPI".reverse)`)],
    [
      "a method that is delegated by a string",
      libraryFor(
        "shellwords",
        `require "forwardable"\nextend SingleForwardable\ndef_delegator "$0", "shellescape", "run"\np run`,
      ),
    ],
    [
      "a class that YAML is permitted to load",
      libraryFor("ipaddr", `require "yaml"\np YAML.safe_load("!ruby/class IPAddr", permitted_classes: %w[IPAddr])`),
    ],
    ["a part of the library that it loads", { "main.rb": `require "yaml" ${MARK}\nrequire "psych/y"\ny 1\n` }],
    ["the value that it returns", { "main.rb": `require "json"\nfresh =\nrequire "json" ${MARK}\np(fresh, JSON)\n` }],
  ])("for %s is not reported", async (_, files) => {
    expect(await findingsOnNeededLine(files)).toEqual([]);
  });

  test.each([
    ["finds in its own namespace", "module Ink; class Pen; end; end"],
    ["is told about by a mixin's hook", "class Pen; include Ink; end"],
  ])("for a class that an unread gem %s is not reported", async (_, source) => {
    const files = { "main.rb": `require "ink"\nrequire "pen" ${MARK}\n`, "lib/pen.rb": `${source}\n` };
    const unread = {
      "gems/ink.rb": "module Ink; at_exit { p(constants) }; def self.included(base) = p(base); end",
    };
    expect(await findingsOnNeededLine(files, { unread })).toEqual([]);
  });

  test.each([
    ["test/main_test.rb", "Shellwords.split('a')", "Shellwords"],
    ["test/main_test.rb", "'a'.shellescape", "shellescape"],
    ["vendor/plugins/old/init.rb", "Shellwords.split('a')", "Shellwords"],
  ])("only by %s for %s is to be moved there, and has no fix", async (script, use, name) => {
    const files = { "main.rb": `require "shellwords" ${MARK}\n`, [script]: `load "./main.rb"\n${use}\n` };
    const [finding] = await findingsOnNeededLine(files, { script });
    expect(finding?.message).toContain(
      `But \`${script}:2\` uses \`${name}\` without requiring it, so move the require there.`,
    );
    expect(finding?.fix).toBeUndefined();
  });
});

test("a test that requires a library itself, or through its helper, does not rely on a dead require", async () => {
  const { findings } = await checkOf({
    ...CONFIG,
    "main.rb": `require "shellwords"\n`,
    "test/a_test.rb": `require "shellwords"\nShellwords\n`,
    "test/b_test.rb": `require_relative "test_helper"\nShellwords\n`,
    "test/test_helper.rb": `require "shellwords"\n`,
  });
  expect(findings).toMatchObject([{ kind: "dead-require", fix: { action: "delete" } }]);
});
