import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { commit, git, scratchFolder, writeFiles } from "../support/repository.ts";
import { refusal, review } from "./support/outcome.ts";
import { BREACH, FORBIDDEN, shop, SHOP } from "./support/shop.ts";

const LAST_COMMIT = ["diff", "--base", "HEAD~", "--head", "HEAD"];
const CAUGHT = { status: 1, findings: [FORBIDDEN], added: ["lib/shop/pdf.rb"] };
const CLEAN = { status: 0, findings: [], added: [] };

function cloneOf(dir: string, ...flags: string[]) {
  const clone = scratchFolder();
  git(dir, "clone", "-q", ...flags, `file://${dir}`, clone);
  return clone;
}

describe("the verdict", () => {
  test("fails a new error, but not an old or a fixed one", () => {
    const dir = shop();
    commit(dir, BREACH);
    expect(review(dir, LAST_COMMIT)).toMatchObject(CAUGHT);
    commit(dir, { "lib/shop.rb": '# A shop.\nrequire "shop/cart"\n' });
    expect(review(dir, LAST_COMMIT)).toMatchObject(CLEAN);
    expect(review(dir, ["check"])).toMatchObject({ status: 1, findings: [FORBIDDEN] });
    commit(dir, SHOP);
    expect(review(dir, LAST_COMMIT)).toMatchObject({ status: 0, report: { findings: [{ status: "fixed" }] } });
    expect(review(dir, ["check"]).status).toBe(0);
    expect(review(dir, ["check", "--ref", "HEAD~"]).status).toBe(1);
  });

  test.each([
    ["", 0, 1],
    ["severity: { dead-require: error }", 1, 1],
    ["severity: { dead-require: off }", 0, 0],
  ])("on a dead require, with %j, is %i", (config, status, count) => {
    const dir = shop({ ".require-diff.yml": config });
    writeFiles(dir, { "lib/shop/cart.rb": 'require "find"\nclass Cart; end\n' });
    const findings = Array(count).fill("dead-require lib/shop/cart.rb:1");
    expect(review(dir, ["diff"])).toMatchObject({ status, findings });
  });
});

describe("with no flags", () => {
  test("it judges the branch and its uncommitted files, and not what landed meanwhile", () => {
    const dir = shop({ "lib/shop/tax.rb": "" });
    git(dir, "branch", "topic");
    commit(dir, { "lib/shop.rb": 'require "shop/cart"\nrequire "shop/tax"\n' });
    git(dir, "switch", "-q", "topic");
    commit(dir, BREACH);
    writeFiles(dir, { "lib/shop/pdf.rb": 'require "shop/page"\nclass Pdf < Page; end\n' });
    writeFiles(dir, { "lib/shop/page.rb": "class Page; end\n" });
    const { report, ...result } = review(dir, ["diff"]);
    expect(result).toMatchObject({ ...CAUGHT, added: ["lib/shop/page.rb", "lib/shop/pdf.rb"] });
    expect(report.entries[0]!.removed).toEqual([]);
  });

  test("it says so when there is nothing to compare", () => {
    expect(review(shop(), ["diff"]).report.notes).toEqual([expect.stringContaining("No file differs")]);
  });
});

describe("an ordinary repository", () => {
  test("before its first commit is all new", () => {
    const dir = scratchFolder();
    git(dir, "init", "-q");
    expect(review(dir, ["diff"])).toMatchObject(CLEAN);
    writeFiles(dir, { ...SHOP, ...BREACH });
    expect(review(dir, ["diff"])).toMatchObject({ status: 1, findings: [FORBIDDEN] });
  });

  test("has its first commit judged against git's empty tree", () => {
    const dir = shop(BREACH);
    const empty = git(dir, "hash-object", "-t", "tree", "/dev/null");
    expect(review(dir, ["diff", "--base", empty, "--head", "HEAD"])).toMatchObject({
      status: 1,
      findings: [FORBIDDEN],
    });
  });

  test("with no Ruby at all passes, and says that there was none", () => {
    const dir = scratchFolder();
    commit(dir, { "main.py": "" });
    commit(dir, { "main.py": "import os\n" });
    expect(review(dir, LAST_COMMIT)).toMatchObject(CLEAN);
    expect(review(dir, ["check"])).toMatchObject({ ...CLEAN, report: { notes: [expect.stringMatching(/no Ruby/i)] } });
  });

  test.each(["on disk", "committed"])("with odd paths and git settings, %s, has its renames followed", (where) => {
    const [before, after] = ["lib/shop/l'été.rb", 'lib/shop/日本 "x" [1].rb'];
    const source = `require "find"\nclass Summer\n${"  # Warm.\n".repeat(20)}end\n`;
    const dir = path.join(scratchFolder(), "my 'café' $HOME");
    fs.mkdirSync(dir);
    const base = commit(dir, { ...SHOP, [before]: source, "lib/shop.rb": `require "shop/l'été"\n` });
    const settings = {
      "core.quotepath": "true",
      "diff.renames": "false",
      "diff.noprefix": "true",
      "color.ui": "always",
    };
    for (const setting of Object.entries(settings)) git(dir, "config", ...setting);

    const change = {
      [before]: null,
      [after]: `require "zlib"\n${source}`,
      "lib/shop.rb": `require 'shop/日本 "x" [1]'\n`,
    };
    (where === "committed" ? commit : writeFiles)(dir, change);
    const head = where === "committed" ? ["--head", "HEAD"] : [];
    const { findings, added } = review(dir, ["diff", "--base", base, ...head]);
    expect(findings).toEqual([`dead-require ${after}:1`]);
    expect(added).toEqual(["stdlib:zlib"]);
  });

  test.each(["on disk", "committed"])("has no link followed out of it or round a loop, %s", (where) => {
    const outside = scratchFolder();
    writeFiles(outside, { "secret.rb": 'require "outside_secret"\n' });
    const dir = shop();
    const base = git(dir, "rev-parse", "HEAD");
    const links = {
      ...{ "a.rb": "b.rb", "b.rb": "a.rb", self: "self", up: ".." },
      ...{ "file.rb": `${outside}/secret.rb`, folder: path.relative(`${dir}/lib/shop`, outside), "alias.rb": "pdf.rb" },
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(dir, "lib/shop", name));
    const features = ["up/shop/up/shop/cart", "a", "self/x", "file", "folder/secret", "alias"];
    writeFiles(dir, { "lib/shop.rb": features.map((name) => `require "shop/${name}"\n`).join("") });
    if (where === "committed") commit(dir);

    const { status, findings, report } = review(dir, ["diff", "--base", base]);
    expect({ status, findings }).toMatchObject({
      status: 1,
      findings: expect.arrayContaining(["forbidden-dependency lib/shop.rb:6"]),
    });
    expect(JSON.stringify(report)).not.toContain("outside_secret");
  });

  test("has no broken require of a file in its submodule", () => {
    const dir = shop();
    const library = shop({ "lib/tool.rb": 'require "inside_submodule"\n' });
    git(dir, "-c", "protocol.file.allow=always", "submodule", "add", "-q", library, "deps/tool");
    commit(dir, { "lib/shop.rb": 'require "shop/cart"\nrequire_relative "../deps/tool/lib/tool"\n' });
    for (const clone of [dir, cloneOf(dir)]) {
      const { status, findings, report } = review(clone, ["diff", "--base", "HEAD~"]);
      expect({ status, findings }).toEqual({ status: 0, findings: [] });
      expect(JSON.stringify(report)).not.toContain("inside_submodule");
    }
    writeFiles(path.join(dir, "deps/tool"), BREACH);
    expect(review(path.join(dir, "deps/tool"), ["diff"])).toMatchObject(CAUGHT);
  });

  test("with a name that is not UTF-8 has it read from git, and gets a note if the file is only on disk", () => {
    const dir = shop();
    fs.writeFileSync(
      Buffer.concat([Buffer.from(dir), Buffer.from("/lib/caf\xe9.rb", "latin1")]),
      'require "shop/pdf"\nPdf\n',
    );
    expect(refusal(dir, ["diff"])).toContain("is not UTF-8");
    git(dir, "add", "-A");
    expect(review(dir, ["diff"]).findings).toEqual(["forbidden-dependency lib/caf\ufffd.rb:1"]);
  });

  test("has its root found from a hook, which names the git folder alone", () => {
    const dir = scratchFolder();
    commit(dir, Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [`gem/${name}`, text])));
    writeFiles(path.join(dir, "gem"), BREACH);
    const env = { ...process.env, GIT_DIR: path.join(dir, ".git") };
    expect(review(dir, ["diff", "-C", "gem"], { env }).findings).toEqual([
      "forbidden-dependency gem/lib/shop/cart.rb:1",
    ]);
  });

  describe("gives the same report", () => {
    const origin = shop();
    commit(origin, BREACH);
    git(origin, "config", "uploadpack.allowFilter", "true");

    function linkedWorkTree() {
      const linked = path.join(scratchFolder(), "linked");
      git(origin, "worktree", "add", "-q", "--detach", linked);
      return linked;
    }

    test.each<[string, () => string]>([
      ["bare", () => cloneOf(origin, "--bare")],
      ["two commits deep", () => cloneOf(origin, "--depth=2")],
      ["without blobs", () => cloneOf(origin, "--filter=blob:none")],
      ["without trees", () => cloneOf(origin, "--filter=tree:0")],
      ["sparse, without blobs", () => cloneOf(origin, "--filter=blob:none", "--sparse")],
      ["checked out with CRLF", () => cloneOf(origin, "--config=core.eol=crlf", "--config=core.autocrlf=true")],
      ["as a linked work tree", linkedWorkTree],
    ])("%s", (_, clone) => {
      expect(review(clone(), ["diff", "--base", "HEAD~", "--no-cache"])).toMatchObject({ ...CAUGHT, stderr: "" });
    });
  });
});

describe("the configuration", () => {
  test("of the base judges a change that deletes it", () => {
    const dir = shop();
    commit(dir, { ...BREACH, ".require-diff.yml": null });
    expect(review(dir, LAST_COMMIT)).toMatchObject(CAUGHT);
  });

  test("that is broken at base does not block the change that fixes it", () => {
    const dir = shop({ ".require-diff.yml": "rulez: []\n" });
    commit(dir, SHOP);
    const notes = [expect.stringContaining("The base's configuration is broken")];
    expect(review(dir, LAST_COMMIT)).toMatchObject({ ...CLEAN, report: { notes } });
  });

  test("may end in .yaml and be UTF-16, but there may not be two", () => {
    const dir = shop();
    const utf16 = Buffer.from(`\ufeff${SHOP[".require-diff.yml"]}`, "utf16le");
    commit(dir, { ".require-diff.yaml": utf16 });
    expect(refusal(dir, ["check"])).toContain("Keep one of them");
    commit(dir, { ".require-diff.yml": null });
    commit(dir, BREACH);
    expect(review(dir, LAST_COMMIT)).toMatchObject(CAUGHT);
  });

  test("may come from outside the repository", () => {
    const [dir, outside] = [shop({ ".require-diff.yml": "" }), scratchFolder()];
    writeFiles(outside, SHOP);
    commit(dir, BREACH);
    expect(review(dir, [...LAST_COMMIT, "--config", `${outside}/.require-diff.yml`])).toMatchObject(CAUGHT);
  });

  test("may be a link within the repository, and no other", () => {
    const dir = shop({ "config/rules.yml": SHOP[".require-diff.yml"]!, ...BREACH });
    const linkTo = (target: string) => {
      fs.rmSync(path.join(dir, ".require-diff.yml"));
      fs.symlinkSync(target, path.join(dir, ".require-diff.yml"));
    };
    linkTo("config/rules.yml");
    expect(review(dir, ["check"]).findings).toEqual([FORBIDDEN]);
    for (const target of [path.join(shop(), ".require-diff.yml"), ".require-diff.yml"]) {
      linkTo(target);
      expect(refusal(dir, ["check"])).toContain("does not point to a file in the repository");
    }
  });

  test("of a gem in a subfolder starts from that folder", () => {
    const inFolder = (files: object) =>
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`gems/a b/${name}`, text]));
    const dir = scratchFolder();
    commit(dir, inFolder(SHOP));
    commit(dir, inFolder(BREACH));
    const findings = ["forbidden-dependency gems/a b/lib/shop/cart.rb:1"];
    expect(review(dir, [...LAST_COMMIT, "-C", "gems/a b"]).findings).toEqual(findings);
    expect(review(path.join(dir, "gems/a b/lib"), LAST_COMMIT).report.notes).toContainEqual(
      expect.stringContaining("`gems/a b/.require-diff.yml` was not read"),
    );
  });

  test("gives way to --entry and --load-path", () => {
    const dir = shop({ ".require-diff.yml": "entries: lib/shop.rb\nload_paths: lib\n", "run.rb": "", "src/a.rb": "" });
    commit(dir, { "run.rb": 'require "a"\n' });
    const { entries } = review(dir, [...LAST_COMMIT, "--entry", `${dir}/run.rb`, "--load-path", "./src/"]).report;
    expect(entries).toMatchObject([{ entry: "run.rb", added: ["src/a.rb"] }]);
  });

  test("has a path that matches nothing pointed out", () => {
    const dir = shop();
    commit(dir, { ".require-diff.yml": "rules:\n  - forbid: lib/shop/pfd.rb\n" });
    expect(review(dir, LAST_COMMIT).report.notes).toEqual([
      expect.stringContaining("`forbid: lib/shop/pfd.rb` matches nothing"),
    ]);
  });
});
