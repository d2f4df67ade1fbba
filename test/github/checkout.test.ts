import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { commit, git, scratchFolder, writeFiles } from "../support/repository.ts";
import { GIT_HEADER, TOKEN } from "./support/github-server.ts";
import { BREACH, DEAD_REQUIRE, HARMLESS, PRICE, Scenario, SHOP, type CheckoutInputs } from "./support/scenario.ts";

const FOUND = { status: 0, errors: [], report: { findings: [{ kind: "dead-require" }] } };
const commitsIn = (clone: string) =>
  git(clone, "cat-file", "--batch-all-objects", "--batch-check=%(objecttype)").match(/commit/g)!.length;

describe("a private repository", () => {
  test.each<CheckoutInputs>([
    { credentials: false },
    { sparse: "docs" },
    { sparse: "docs", credentials: false },
    { filter: "blob:none", credentials: false },
    { filter: "tree:0", credentials: false },
    { sparse: "docs", credentials: false, ssh: true },
  ])("checked out with %j gets the base and the head, and no older commit", async (inputs) => {
    // Both branches edit one file, so a sparse checkout lacks a version of it that neither the base nor the head has.
    const pull = await Scenario.open(DEAD_REQUIRE, { meanwhile: { "lib/shop/price.rb": `${PRICE}# The end.\n` } });
    const workspace = pull.checkout(pull.merge, inputs);
    const config = () => fs.readFileSync(path.join(workspace, ".git/config"), "utf8");
    const before = config();
    const result = await pull.run({}, { ...pull.job(workspace), env: { GIT_ALLOW_PROTOCOL: "http" } });

    expect(result).toMatchObject(FOUND);
    expect([commitsIn(workspace), commitsIn(pull.origin)]).toEqual([3, 4]);
    expect(config()).toBe(before);
    expect(result.log).not.toContain(TOKEN);
  });

  test("with all its history and no file contents stays whole", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const workspace = pull.checkout(pull.merge, { full: true, filter: "blob:none", credentials: false });
    expect(await pull.run({}, pull.job(workspace))).toMatchObject(FOUND);
    expect(git(workspace, "rev-parse", "--is-shallow-repository")).toBe("false");
  });

  test("is fetched with the credentials that checkout kept in a file of its own, not with `token`", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const workspace = pull.checkout(pull.merge, { sparse: "docs", credentials: false });
    const file = path.join(scratchFolder(), "credentials.config");
    git(workspace, "config", "--file", file, `http.${pull.github.url}/.extraheader`, `AUTHORIZATION: ${GIT_HEADER}`);
    git(workspace, "config", `includeIf.gitdir:${workspace}/.git.path`, file);
    expect(await pull.run({ token: "only-for-comments", comment: "never" }, pull.job(workspace))).toMatchObject(FOUND);
  });

  test("is asked for the base where `origin` is a fork that lacks it", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const workspace = pull.checkout();
    const fork = scratchFolder();
    commit(fork);
    git(workspace, "remote", "set-url", "origin", fork);
    expect(await pull.run({}, pull.job(workspace))).toMatchObject(FOUND);
  });

  test("that refuses the token gives an error that says what to change", async () => {
    const pull = await Scenario.open(BREACH);
    const result = await pull.run({ token: "expired" }, pull.job(pull.checkout(pull.merge, { credentials: false })));
    expect(result).toMatchObject({ status: 1, errors: [expect.stringMatching(/contents: read.*fetch-depth: 0/)] });
  });
});

describe("in a container job", () => {
  test.each([
    ["HOME", ".gitconfig", ""],
    ["XDG_CONFIG_HOME", "git/config", ""],
    ["GIT_CONFIG_GLOBAL", "own", "own"],
  ])(
    "a clone that another user owns is read, and the settings under %s still count",
    async (variable, file, suffix) => {
      const pull = await Scenario.open(DEAD_REQUIRE);
      const workspace = pull.checkout(pull.merge, { credentials: false });
      const home = scratchFolder();
      const settings = `[http "${pull.github.url}/"]\nextraheader = AUTHORIZATION: ${GIT_HEADER}\n`;
      writeFiles(home, { [file]: settings });
      const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1", [variable]: path.join(home, suffix) };

      expect(await pull.run({ token: "", comment: "never" }, { ...pull.job(workspace), env })).toMatchObject(FOUND);
      expect(fs.readFileSync(path.join(home, file), "utf8")).toBe(settings);
    },
  );

  test("a checkout that was downloaded without git gives an error that says so", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const workspace = scratchFolder();
    writeFiles(workspace, SHOP);
    expect((await pull.run({}, pull.job(workspace))).errors).toEqual([expect.stringContaining("install git first")]);
  });
});

describe("working-directory", () => {
  test("finds a clone that checkout's `path` put in a subfolder, also by an absolute path through a link", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const [real, workspace] = [scratchFolder(), path.join(scratchFolder(), "link")];
    fs.symlinkSync(real, workspace);
    fs.mkdirSync(path.join(real, "shop"));
    pull.checkout(pull.merge, { workspace: path.join(real, "shop") });
    for (const folder of ["shop", `${workspace}/shop`, `${real}/shop`]) {
      expect(await pull.run({ "working-directory": folder }, pull.job(workspace))).toMatchObject(FOUND);
    }
    expect(pull.comment).toContain("### require-diff `shop`:");
  });

  test("cannot be turned into a link to another folder by a pull request", async () => {
    const pull = await Scenario.open(HARMLESS);
    git(pull.origin, "switch", "-q", "feature");
    fs.symlinkSync("lib", path.join(pull.origin, "gem"));
    pull.head = commit(pull.origin);
    const result = await pull.run({ "working-directory": "gem" }, pull.job(pull.checkout(pull.head)));
    expect(result).toMatchObject({ status: 1, errors: [expect.stringContaining("a link")] });
  });
});
