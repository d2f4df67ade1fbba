import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { chooseCacheFolder } from "../../src/compare/cache-folder.ts";
import { Repository } from "../../src/git/repository.ts";
import { review } from "../commands/support/outcome.ts";
import { BREACH, FORBIDDEN, shop } from "../commands/support/shop.ts";
import { commit, git, scratchFolder, writeFiles } from "../support/repository.ts";

async function isUsed(dir: string, requested: string, ref = "HEAD") {
  const repository = await Repository.open(dir);
  try {
    const { cacheDir, notes } = await chooseCacheFolder(repository, [await repository.revision(ref)], requested);
    const used = cacheDir === path.resolve(dir, requested);
    expect(notes).toHaveLength(used ? 0 : 1);
    return used;
  } finally {
    repository.close();
  }
}

describe("a folder whose contents a commit can choose is ignored", () => {
  const [dir, outside] = [shop({ "tracked/deep/entry": "", "Folded/entry": "" }), scratchFolder()];
  fs.symlinkSync(scratchFolder(), path.join(dir, "link"));
  git(dir, "-c", "protocol.file.allow=always", "submodule", "add", "-q", shop(), "sub");
  commit(dir);
  fs.symlinkSync(path.join(dir, "tracked"), path.join(outside, "into"));
  fs.symlinkSync(path.join(dir, "link"), path.join(outside, "through"));
  writeFiles(dir, { "untracked/entry": "" });

  test.each(["tracked", "tracked/deep", "folded", "link", "link/below", "sub/cache", ".", "..", "lib/../tracked"])(
    "%s",
    async (folder) => expect(await isUsed(dir, folder)).toBe(false),
  );

  test.each(["into", "through"])("a link from outside that leads %s one", async (link) => {
    expect(await isUsed(dir, path.join(outside, link))).toBe(false);
  });

  test("one that only the checkout tracks", async () => {
    const checkout = shop();
    commit(checkout, { "cache/entry": "" });
    expect(await isUsed(checkout, "cache", "HEAD~")).toBe(false);
  });

  test("but no other", async () => {
    for (const folder of ["untracked", "tracked/new", "track", `${outside}/new`]) {
      expect(await isUsed(dir, folder)).toBe(true);
    }
  });
});

describe("through the command line", () => {
  const filesIn = (dir: string) => fs.readdirSync(dir, { recursive: true });
  const withHome = (home: string) => ({ env: { ...process.env, XDG_CACHE_HOME: home } });

  test("facts go to the user's cache folder, unless --cache-dir or --no-cache says otherwise", () => {
    const [dir, home, named] = [shop(), scratchFolder(), scratchFolder()];
    review(dir, ["check", "--no-cache"], withHome(home));
    review(dir, ["check", "--cache-dir", named], withHome(home));
    expect(filesIn(home)).toEqual([]);
    expect(filesIn(named)).not.toEqual([]);
    review(dir, ["check"], withHome(home));
    expect(filesIn(path.join(home, "require-diff"))).not.toEqual([]);
  });

  test("a tracked folder is left untouched, and the report says so", () => {
    const dir = shop();
    commit(dir, { ...BREACH, "cache/entry": "", "require-diff/entry": "" });
    const { findings, report } = review(dir, ["diff", "--base", "HEAD~", "--cache-dir", "cache"], withHome(dir));
    expect(findings).toEqual([FORBIDDEN]);
    expect(report.notes).toEqual([expect.stringContaining("`cache` was ignored")]);
    expect(git(dir, "status", "--short")).toBe("");
  });

  test("a folder that cannot be made stops nothing", () => {
    const [dir, outside] = [shop(BREACH), scratchFolder()];
    writeFiles(outside, { file: "" });
    expect(review(dir, ["check", "--cache-dir", `${outside}/file/cache`]).findings).toEqual([FORBIDDEN]);
  });
});
