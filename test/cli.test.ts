import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { refusal } from "./commands/support/outcome.ts";
import { BREACH, shop } from "./commands/support/shop.ts";
import { CLI, runCli } from "./support/cli.ts";
import { commit, git, scratchFolder, writeFiles } from "./support/repository.ts";

describe("help", () => {
  const overview = runCli(".", ["--help"]);
  const commands = overview.stdout.match(/(?<=^ {2})(?!help|require-diff)[a-z]+(?= )/gm)!;
  const manual = fs.readFileSync("docs/cli.md", "utf8");

  test("says where to start, and what each exit status means", () => {
    expect(overview).toMatchObject({ status: 0, stdout: expect.stringMatching(/Start with:.*Exit status: 0/s) });
    expect(commands).toEqual(expect.arrayContaining(["diff", "check", "graph", "init"]));
  });

  test("is what no command gives, with status 2", () => {
    expect(runCli(".", [])).toEqual({ status: 2, stdout: "", stderr: overview.stdout });
  });

  test.each(["graph", "why", "uses", "inline"])("of %s hides --standalone, which it still accepts", (command) => {
    const { status, stdout } = runCli(".", [command, "--help"]);
    expect(status).toBe(0);
    expect(stdout).not.toContain("--standalone");
    const target = command === "graph" ? [] : ["lib/shop.rb"];
    expect(runCli(shop(), [command, ...target, "--standalone"]).status).toBe(0);
  });

  test("and the manual agree on the commands, and on the flags of check", () => {
    expect(manual.match(/(?<=^\| `)[a-z]+/gm)).toEqual(commands);
    const flags = runCli(".", ["check", "--help"]).stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm)!;
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});

test("--version is the package's", () => {
  expect(runCli(".", ["--version"]).stdout).toBe(`${JSON.parse(fs.readFileSync("package.json", "utf8")).version}\n`);
});

describe("what cannot run gets one line and status 2", () => {
  const dir = shop();

  test.each([
    ["dif", "Did you mean diff?"],
    ["diff --bsae main", "Did you mean --base?"],
    ["diff main", "--base"],
    ["diff --base", "argument missing"],
    ["diff --format xml", "Allowed choices are text, markdown, json"],
    ["diff --base nope", '"nope" names no commit'],
    ["diff --head nope", '"nope" names no commit'],
    ["diff --base HEAD~", '"HEAD~" names no commit'],
    ["diff --base main...topic", "--base main --head topic"],
    ["diff --base @{upstream}", "names no commit"],
    ["check --ref=--all", '"--all" names no commit'],
    ["check --ref HEAD --fix", "cannot be used with"],
    ["check -C nowhere", "There is no folder"],
    ["check --config nowhere.yml", "There is no configuration file"],
    ["check --entry ../outside.rb", "is outside the repository"],
    ["check --entry lib/shpo.rb", "lib/shpo.rb"],
    ["diff --entry lib/shpo.rb", "lib/shpo.rb"],
    ["check --output lib", "Choose another --output"],
  ])("%s", (line, reason) => expect(refusal(dir, line.split(" "))).toContain(reason));

  test.each(["diff", "check", "graph", "init"])("%s outside a repository", (command) => {
    expect(refusal(scratchFolder(), [command])).toContain("is not in a git repository");
  });

  test.each(["diff", "check", "graph"])("%s with a bad configuration", (command) => {
    const broken = shop({ ".require-diff.yml": "rules:\n  - forbids: json\n" });
    expect(refusal(broken, [command])).toContain('.require-diff.yml:2: Unknown key "forbids". Did you mean "forbid"?');
  });

  test("no git", () => {
    expect(refusal(dir, ["diff"], { env: { PATH: scratchFolder() } })).toContain("Install git");
  });

  test("a repository that has lost an object", () => {
    const damaged = shop();
    const blob = git(damaged, "rev-parse", "HEAD:lib/shop/cart.rb");
    fs.rmSync(path.join(damaged, ".git/objects", blob.slice(0, 2), blob.slice(2)));
    expect(refusal(damaged, ["check", "--no-cache"])).toContain("lacks the contents of lib/shop/cart.rb");
  });

  test("a message that quotes control characters", () => {
    expect(refusal(dir, ["diff", "--base", "a\n\x1b[31mb"])).not.toContain("\x1b");
  });
});

describe("output", () => {
  const dir = shop();
  writeFiles(dir, BREACH);

  test.each([
    ["text", "lib/shop/cart.rb:1: error: forbidden-dependency (no-pdf)"],
    ["markdown", "1 forbidden dependency"],
    ["json", '"kind": "forbidden-dependency"'],
    ["sarif", '"ruleId": "forbidden-dependency"'],
    ["html", "</html>"],
  ])("as %s is the same in a file, and so is the verdict", (format, sample) => {
    const printed = runCli(dir, ["diff", "--format", format]);
    expect(printed).toEqual({ status: 1, stdout: expect.stringContaining(sample), stderr: "" });

    const file = path.join(scratchFolder(), "new folder/report");
    expect(runCli(dir, ["diff", "--format", format, "--output", file])).toEqual({ status: 1, stdout: "", stderr: "" });
    expect(fs.readFileSync(file, "utf8")).toBe(printed.stdout);
  });

  test("goes to a path that starts from -C", () => {
    const other = shop();
    runCli(scratchFolder(), ["check", "-C", other, "--output", "report.txt"]);
    expect(fs.readFileSync(path.join(other, "report.txt"), "utf8")).toContain("require-diff:");
  });

  test("of a run that failed leaves an earlier file alone", () => {
    const file = path.join(scratchFolder(), "report");
    fs.writeFileSync(file, "earlier");
    refusal(dir, ["diff", "--base", "nope", "--output", file]);
    expect(fs.readFileSync(file, "utf8")).toBe("earlier");
  });

  test.each([
    [{}, false],
    [{ FORCE_COLOR: "1" }, true],
    [{ FORCE_COLOR: "1", NO_COLOR: "1" }, false],
  ])("into a pipe, with %j, has colour: %j", (settings, coloured) => {
    const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...settings };
    expect(runCli(dir, ["diff"], { env }).stdout.includes("\x1b[")).toBe(coloured);
  });

  test("into a pipe that nobody reads keeps the verdict", async () => {
    const child = spawn(process.execPath, [CLI, "diff"], { cwd: dir, env: process.env });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect({ stderr, status }).toEqual({ stderr: [], status: 1 });
  });
});

test("a static run starts nothing but a few git processes", () => {
  const dir = shop();
  commit(dir, BREACH);
  const [bin, trace] = [scratchFolder(), path.join(scratchFolder(), "trace")];
  fs.symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), path.join(bin, "git"));

  const env = { PATH: bin, GIT_TRACE: trace };
  expect(runCli(dir, ["diff", "--base", "HEAD~", "--head", "HEAD", "--no-cache"], { env }).status).toBe(1);
  const started = fs.readFileSync(trace, "utf8").match(/(?<=built-in: git )\S+/g)!;
  expect(started.sort()).toEqual(["cat-file", "ls-tree", "ls-tree", "rev-parse"]);
});
