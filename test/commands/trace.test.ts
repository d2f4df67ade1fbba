import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "@jest/globals";
import { CLI, runCli } from "../support/cli.ts";
import { commit, GEMSPEC, pullRequest, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { folderWith } from "../trace/support/boot.ts";
import { until } from "../trace/support/until.ts";

const APP = {
  "boot.rb": 'require_relative "a"\nrequire_relative "c"\n',
  "a.rb": 'require_relative "b"\n',
  "b.rb": 'require_relative "a"\n',
  "c.rb": "nil\n",
};

/** Without the columns of costs, which vary. */
const treeIn = (text: string) =>
  text
    .split("\n\n")[0]!
    .split("\n")
    .slice(1)
    .map((line) => line.slice(40));

describeWith("ruby")("trace", () => {
  it("prints the tree, in a folder that is not a repository", () => {
    const { status, stdout } = runCli(folderWith(APP), ["trace", "--", "ruby", "boot.rb"]);
    expect(treeIn(stdout)).toEqual(["boot.rb", "├─ a.rb  line 1", "│  └─ b.rb  line 1", "└─ c.rb  line 2"]);
    expect(stdout).toContain("Circular requires\n  a.rb:1 → b.rb:1 → a.rb\n");
    expect(stdout).toMatch(/require-diff: 4 files loaded on Ruby [\d.]+ · [\d,]+ objects · [\d.]+ MB · [\d.,]+ ms\n$/);
    expect(status).toBe(0);
  });

  it("prints only the top level, with the files below it counted", () => {
    const { stdout } = runCli(folderWith(APP), ["trace", "--depth", "1", "--", "ruby boot.rb"]);
    expect(treeIn(stdout)).toEqual(["boot.rb", "├─ a.rb  line 1", "└─ c.rb  line 2"]);
    expect(stdout).toMatch(/^ +2 .* a\.rb {2}line 1$/m);
  });

  it("lists the gems, with their versions", () => {
    const dir = folderWith({
      "home/specifications/pdf-1.2.0.gemspec": 'Gem::Specification.new("pdf", "1.2.0")\n',
      "home/gems/pdf-1.2.0/lib/pdf.rb": 'require "pdf/page"\n',
      "home/gems/pdf-1.2.0/lib/pdf/page.rb": "nil\n",
      "app/boot.rb": 'require "pdf"\n',
    });
    const args = ["trace", "-C", "app", "--gems", "--env", `GEM_HOME=${dir}/home`];
    expect(runCli(dir, [...args, "--", "ruby", "boot.rb"]).stdout).toMatch(/^ +2 .* pdf 1\.2\.0$/m);
    const { gems } = JSON.parse(runCli(dir, [...args, "--format", "json", "--", "ruby", "boot.rb"]).stdout);
    expect(gems).toMatchObject([{ name: "pdf", version: "1.2.0", files: 2 }]);
  });

  it("names files from the repository's root, in the working tree or in a copy of a commit", () => {
    const { dir } = pullRequest({ "api/boot.rb": 'require_relative "old"\n', "api/old.rb": "nil\n" }, {});
    writeFiles(dir, { "api/boot.rb": 'require_relative "new"\n', "api/new.rb": "nil\n" });
    const children = (...flags: string[]) =>
      JSON.parse(runCli(dir, ["trace", "-C", "api", "--format", "json", ...flags, "--", "ruby", "boot.rb"]).stdout)
        .processes[0].children;
    expect(children()).toMatchObject([{ id: "api/new.rb", by: { file: "api/boot.rb", line: 1 } }]);
    expect(children("--ref", "HEAD")).toMatchObject([{ id: "api/old.rb" }]);
  });

  it("writes a page", () => {
    const { stdout } = runCli(folderWith(APP), ["trace", "--format", "html", "--", "ruby", "boot.rb"]);
    expect(stdout).toMatch(/^<!doctype html>[^]*"b\.rb"/i);
  });

  it("keeps each argument whole, from a temporary folder with a space in its name", () => {
    const env = { ...process.env, TMPDIR: path.join(folderWith({ "my files/keep": "" }), "my files") };
    const args = ["trace", "--", "ruby", "-e", "require_relative ARGV[0]", "it's $HOME"];
    const { stdout } = runCli(folderWith({ "it's $HOME.rb": "nil\n" }), args, { env });
    expect(treeIn(stdout)).toEqual(["-e", "└─ it's $HOME.rb  line 1"]);
    expect(fs.readdirSync(env.TMPDIR)).toEqual(["keep"]);
  });

  it("exits 1 with the exception and its chain", () => {
    const { status, stdout } = runCli(folderWith({ ...APP, "c.rb": '\nraise "no"\n' }), [
      "trace",
      "--",
      "ruby",
      "boot.rb",
    ]);
    expect(stdout).toContain("The command failed\n  RuntimeError: no\n    boot.rb:2\n  → c.rb:2\n");
    expect(status).toBe(1);
  });

  it.each([
    [[], "Name the command"],
    [["--", "absent-program"], "Ruby did not start (exit status 127"],
    [["--", "true"], "started no Ruby process"],
    [["--setup", "echo broken; exit 3", "--", "ruby boot.rb"], "failed (exit status 3: broken)"],
    [["--network", "host", "--", "ruby boot.rb"], "--network is for a container"],
    [["--timeout", "soon", "--", "ruby boot.rb"], "Give a number of seconds"],
  ])("exits 2 for %j", (args, message) => {
    expect(runCli(folderWith(APP), ["trace", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it("ends the command and removes its folders when it is cancelled", async () => {
    const [dir, TMPDIR] = [
      folderWith({ "boot.rb": 'File.write("new", $$); File.rename("new", "pid"); sleep' }),
      scratchFolder(),
    ];
    const cli = spawn(process.execPath, [CLI, "trace", "--", "ruby", "boot.rb"], {
      cwd: dir,
      env: { ...process.env, TMPDIR },
    });
    await until(() => fs.existsSync(path.join(dir, "pid")));
    cli.kill("SIGTERM");
    expect(await once(cli, "exit")).toEqual([143, null]);
    const pid = fs.readFileSync(path.join(dir, "pid"), "utf8");
    await until(() => !/^[^Z]/.test(spawnSync("ps", ["-o", "state=", "-p", pid], { encoding: "utf8" }).stdout));
    expect(fs.readdirSync(TMPDIR)).toEqual([]);
  });

  it("shows progress on a terminal, and nowhere else", () => {
    const [dir, command] = [folderWith(APP), [process.execPath, CLI, "trace", "--", "ruby", "boot.rb"]];
    const onTerminal = spawnSync(
      "ruby",
      ["-rpty", "-e", "out, = PTY.spawn(*ARGV); loop { print out.readchar } rescue nil", "--", ...command],
      {
        cwd: dir,
        env: { ...process.env, TERM: "xterm" },
        encoding: "utf8",
      },
    );
    expect(onTerminal.stdout).toMatch(/Booting… \d+ s/);
    expect(runCli(dir, command.slice(2)).stderr).toBe("");
  });
});

describeWith("ruby")("trace --standalone", () => {
  const library = (price: string) => {
    const dir = scratchFolder();
    commit(dir, {
      "shop.gemspec": GEMSPEC,
      "lib/shop.rb": 'require "shop/base"\nrequire "shop/price"\n',
      "lib/shop/base.rb": "class Base; end\n",
      "lib/shop/price.rb": price,
      "test/price_test.rb": "Absent\n",
    });
    return dir;
  };

  it("lists the files that fail when required alone", () => {
    const dir = library("\nclass Price < Base; end\n");
    const { status, stdout } = runCli(dir, ["trace", "--standalone"]);
    expect(stdout).toMatch(/^lib\/shop\/price\.rb\n {2}NameError: uninitialized constant Base\n/);
    expect(stdout).toContain("of 3 files required alone, 1 fails");
    expect(status).toBe(1);
    expect(JSON.parse(runCli(dir, ["trace", "--standalone", "--format", "json"]).stdout).failures).toMatchObject([
      { file: "lib/shop/price.rb", chain: [{ file: "lib/shop/price.rb", line: 2 }] },
    ]);
  });

  it("tries only the configured files, where there are any", () => {
    const dir = library("class Price < Base; end\n");
    commit(dir, { ".require-diff.yml": "standalone: lib/shop/base.rb\n" });
    expect(runCli(dir, ["trace", "--standalone"]).stdout).toContain("of 1 file required alone, none fails");
    commit(dir, { ".require-diff.yml": "standalone: lib/shop/absent.rb\n" });
    expect(runCli(dir, ["trace", "--standalone"]).stderr).toContain("No Ruby file matches `standalone`");
  });

  it("passes where the given Ruby loads what is missing", () => {
    const { status, stdout } = runCli(library("class Price < Base; end\n"), [
      "trace",
      "--standalone",
      "--",
      "ruby",
      "-rshop/base",
    ]);
    expect([status, stdout]).toEqual([0, "require-diff: of 3 files required alone, none fails\n"]);
  });

  it("blames no file for a Ruby that does not start", () => {
    const { status, stderr } = runCli(library(""), ["trace", "--standalone", "--", "ruby", "-rabsent"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("fails before it requires anything")]);
  });
});
