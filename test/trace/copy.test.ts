import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "@jest/globals";
import type { Report } from "../../src/compare/report.ts";
import { runCli } from "../support/cli.ts";
import { git, pullRequest, scratchFolder, writeFiles, type Files } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const BROKEN = 'raise "broken"\n';

function diff(dir: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const flags = ["diff", "--base", "HEAD~", "--head", "HEAD", "--format", "json", "--read-gems", "off"];
  const { stdout } = runCli(dir, [...flags, ...args], { env: { ...process.env, ...env } });
  const { traces, findings }: Report = JSON.parse(stdout);
  return { note: traces[0]!.note, failure: findings.find(({ kind }) => kind === "boot-failure")?.message };
}

/** What the head's boot prints. The base boots without running the script. */
function printedBy(script: string, base: Files, prepare: (dir: string) => string[] | void = () => []) {
  const { dir } = pullRequest({ ...base, "boot.rb": "nil\n" }, { "boot.rb": `raise((${script}).to_s)\n` });
  const { failure, note } = diff(dir, ["--trace", "ruby boot.rb", ...(prepare(dir) ?? [])]);
  return failure?.split("RuntimeError: ")[1] ?? note;
}

describeWith("ruby", "bundle")("the copy of a revision that is traced", () => {
  it("answers `git ls-files` and `git rev-parse HEAD`, and has nothing else of the clone", () => {
    let head = "";
    const script = '[`git ls-files`, `git rev-parse HEAD`, `git remote`, Dir[".git/objects/*/*"]].join.split.join(" ")';
    const printed = printedBy(script, { "exe/shop": "" }, (dir) => {
      git(dir, "remote", "add", "origin", "https://token@example.com/shop");
      head = git(dir, "rev-parse", "HEAD");
    });
    expect(printed).toBe(`boot.rb exe/shop ${head}`);
  });

  it("leaves the user's index alone when a git hook runs the trace", () => {
    const { dir } = pullRequest({ "boot.rb": 'system("git read-tree --empty")\n', "old.rb": "" }, { "old.rb": null });
    diff(dir, ["--trace", "ruby boot.rb; false"], { GIT_INDEX_FILE: path.join(dir, ".git/index") });
    expect(git(dir, "ls-files")).toBe("boot.rb");
  });

  it("has the files that Git LFS has downloaded, and names those that a failing boot lacks", () => {
    const id = (content: string) => createHash("sha256").update(content).digest("hex");
    const pointer = (content: string) =>
      `version https://git-lfs.github.com/spec/v1\noid sha256:${id(content)}\nsize ${content.length}\n`;
    const stored = `.git/lfs/objects/${id("map").slice(0, 2)}/${id("map").slice(2, 4)}/${id("map")}`;
    const files = { "geo.db": pointer("map"), "font.ttf": pointer("font") };
    expect(printedBy('File.read("geo.db")', files, (dir) => writeFiles(dir, { [stored]: "map" }))).toBe("map");

    const { dir, base } = pullRequest({ ...files, "boot.rb": BROKEN }, {});
    expect(diff(dir, ["--trace", "ruby boot.rb"]).note).toContain(
      `Git LFS has not downloaded \`font.ttf\` and \`geo.db\`. Run \`git lfs fetch origin ${base}\` first.`,
    );
  });

  const APP = {
    ".gitignore": "/config/database.yml\n/config/mail.yml\n/.bundle\n",
    "config/database.yml.example": "",
    "config/routes.example.rb": "",
    "config/a.rb": "nil\n",
    "boot.rb": 'File.read("config/database.yml")\nDir["./config/?.rb"].each { |file| require file }\n',
  };

  it("names the ignored files that a base which does not boot probably needs", () => {
    const { dir } = pullRequest(APP, {});
    writeFiles(dir, { ".bundle/config": "" });
    expect(diff(dir, ["--trace", "ruby boot.rb"]).note).toMatch(
      /Git ignores `config\/database.yml` and `.bundle\/config`, .* name it in `--copy`\. .*Errno::ENOENT/,
    );
    expect(runCli(dir, ["trace", "--ref", "HEAD", "--", "ruby boot.rb"]).stderr).toContain("Git ignores");
  });

  it("names an ignored file that only the head needs", () => {
    const { dir } = pullRequest({ ...APP, "boot.rb": "nil\n" }, { "config/mail.yml.example": "", "boot.rb": BROKEN });
    expect(diff(dir, ["--trace", "ruby boot.rb"]).failure).toMatch(/broken\nGit ignores `config\/mail.yml`, so/);
  });

  it("gets the untracked files of a folder in both revisions, and never the head's tracked ones in the base", () => {
    const { dir } = pullRequest(APP, { "config/b.rb": BROKEN });
    writeFiles(dir, { "config/database.yml": "" });
    expect(diff(dir, ["--trace", "ruby boot.rb", "--copy", "config"]).failure).toMatch(/broken$/);
  });

  it("gets a submodule's files when it is named, and the advice is to name it", () => {
    const { dir, base } = pullRequest({ "boot.rb": 'require "./engine/engine"\nrequire "./a"\n', "a.rb": "" }, {});
    git(dir, "update-index", "--add", "--cacheinfo", `160000,${base},engine`);
    git(dir, "commit", "-qm", "submodule");
    writeFiles(dir, { "a.rb": BROKEN, "engine/engine.rb": "" });
    git(dir, "commit", "-qm", "change", "a.rb");
    expect(diff(dir, ["--trace", "ruby boot.rb"]).note).toContain("If the boot needs `engine`, name it in `--copy`");
    expect(diff(dir, ["--trace", "ruby boot.rb", "--copy", "engine"]).failure).toMatch(/broken$/);
  });

  it("gets no file through a symbolic link, and none from outside the checkout", () => {
    const outside = scratchFolder();
    writeFiles(outside, { "database.yml": "secret" });
    const linked = (name: string) => (dir: string) => {
      fs.symlinkSync(outside, path.join(dir, "config"));
      return ["--copy", name];
    };
    expect(printedBy('Dir["*"]', {}, linked("config/database.yml"))).toBe('["boot.rb"]');
    expect(printedBy("1", {}, () => ["--copy", outside])).toContain("because it is not in the checkout");
  });

  const GEM = {
    "shop.gemspec": 'Gem::Specification.new("shop", "1.0") { |spec| spec.summary = spec.author = "-" }\n',
    "gemfiles/a.gemfile": 'gemspec path: "../"\n',
    "lib/shop.rb": "nil\n",
  };

  it.each([
    ["BUNDLE_GEMFILE", "DIR/gemfiles/a.gemfile", `bundle exec ruby -e 'require "shop"'`],
    ["RUBYLIB", "/absent:DIR/lib", "ruby -rshop -e0"],
    ["RUBYOPT", "-w -rDIR/lib/shop", "ruby -e0"],
  ])("is what %s leads to, where it names the checkout", (name, value, command) => {
    const { dir } = pullRequest(GEM, { "lib/shop.rb": BROKEN });
    expect(diff(dir, ["--trace", command], { [name]: value.replace("DIR", dir) }).failure).toMatch(/broken$/);
  });

  it("is not compared where the command loads a changed file from the checkout", () => {
    const { dir } = pullRequest(GEM, { "lib/shop.rb": 'require "tsort"\n' });
    expect(diff(dir, ["--trace", `ruby -I${dir}/lib -rshop -e0`]).note).toContain("`lib/shop.rb` from the checkout");
  });
});
