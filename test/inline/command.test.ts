import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { runCli } from "../support/cli.ts";
import { commit, scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { pack, repositoryOf, ruby } from "./support.ts";

const FILES = { "main.rb": 'require "a"\nputs __FILE__ == $0', "lib/a.rb": "puts :a", "lib/b.rb": "puts :unreached" };

test("leaves out what nothing reaches, and gives the same bytes each time", () => {
  const dir = repositoryOf(FILES);
  const { script, stderr } = pack(dir, ["main.rb"]);
  const text = fs.readFileSync(script, "utf8");
  expect(stderr).toBe("require-diff: Packed 2 files.\n");
  expect(text).toContain("puts :a");
  expect(text).not.toContain("unreached");
  expect(runCli(dir, ["inline", "main.rb", "--load-path", "lib"]).stdout).toBe(text);
});

test("lists a computed name and a native extension with their lines, and the gems", () => {
  const { stderr } = pack(
    repositoryOf({
      "main.rb": 'require "rack"\nrequire ARGV.first\nrequire "shop/fast"\nrequire "zlib"',
      "lib/other.rb": "",
      "ext/shop/extconf.rb": 'require "mkmf"\ncreate_makefile("shop/fast")',
    }),
    ["main.rb"],
  );
  expect(stderr.match(/Not packed: \S+/g)).toEqual(["Not packed: main.rb:2:", "Not packed: main.rb:3:"]);
  expect(stderr).toContain("`shop/fast` is a native extension");
  expect(stderr).toMatch(/ordinary requires.*: rack\.\n/);
});

test.each([
  [["absent.rb"], "absent.rb"],
  [["lib"], "lib"],
  [["main.rb", "--wrap", "v1; exit"], "--wrap needs the name of a Ruby module"],
  [["main.rb", "--include", "absent/**"], "--include absent/** matches no file"],
  [["main.rb", "--output", "lib/a.rb"], "lib/a.rb is one of the files to pack"],
])("refuses %j, and loses nothing", (args, reason) => {
  const dir = repositoryOf(FILES);
  const run = runCli(dir, ["inline", "--load-path", "lib", ...args]);
  expect(run).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  expect(fs.readFileSync(path.join(dir, "lib/a.rb"), "utf8")).toBe("puts :a");
});

describeWith("ruby")("the script", () => {
  test("holds what tests, vendored code and excluded files load", () => {
    const dir = repositoryOf({
      ".require-diff.yml": 'exclude: ["lib/old/**"]',
      "test/bug_test.rb": 'require_relative "helper"\nrequire "old/a"\nrequire_relative "../vendor/c"\nload ARGV.first',
      "test/helper.rb": "puts :helper",
      "test/more/case.rb": 'require_relative "../support"',
      "test/support.rb": "puts :support",
      "lib/old/a.rb": 'def later = require("old/b")\nputs :a',
      "lib/old/b.rb": "puts :b",
      "vendor/c.rb": 'autoload :D, "#{__dir__}/d"\nlater\nD\ndef computed(name) = require(name)',
      "vendor/d.rb": "D = puts :d",
    });
    const { folder, stderr } = pack(dir, ["test/bug_test.rb", "--include", "test/more/*"]);
    const run = ruby(folder, ["tool.rb", `${folder}/tool.rb/test/more/case.rb`]);
    expect(run).toEqual({ status: 0, stdout: "helper\na\nb\nd\nsupport\n", stderr: "" });
    expect(stderr.match(/(?<=Not packed: )\S+/g)).toEqual(["test/bug_test.rb:4:", "vendor/c.rb:4:"]);
  });

  test("is executable, through a link too, and is not the main program when it is required", () => {
    const { folder, script } = pack(repositoryOf(FILES), ["main.rb"]);
    const link = path.join(scratchFolder(), "link");
    fs.symlinkSync(script, link);
    expect(execFileSync(link, { encoding: "utf8" })).toBe("a\ntrue\n");
    expect(ruby(folder, ["-w", "-r./tool", "-e", ""])).toEqual({ status: 0, stdout: "a\nfalse\n", stderr: "" });
  });

  test("runs a file once that a symbolic link also names", () => {
    const dir = repositoryOf({ "main.rb": 'require "real/a"\nrequire "alias/a"', "lib/real/a.rb": "puts :a" });
    fs.symlinkSync("real", path.join(dir, "lib/alias"));
    commit(dir);
    expect(ruby(pack(dir, ["main.rb"]).folder, ["tool.rb"])).toEqual({ status: 0, stdout: "a\n", stderr: "" });
  });
});
