import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { BREACH, shop } from "./commands/support/shop.ts";
import { commit, git, scratchFolder } from "./support/repository.ts";
import { describeWith } from "./support/tools.ts";

/** A user's shell: none of the settings that `npm test` hands down, an empty npm cache and no registry. */
const env = {
  PATH: process.env.PATH,
  HOME: scratchFolder(),
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
};
const npm = (cwd: string, ...args: string[]) =>
  execFileSync("npm", args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** The project as it is published, with today's build. */
const published = scratchFolder();
let tarball: { filename: string; files: { path: string }[] };

beforeAll(() => {
  const files = git(".", "ls-files", "-z", "--", ":!dist").split("\0").filter(fs.existsSync);
  for (const file of files) fs.cpSync(file, path.join(published, file));
  fs.cpSync(process.env.TEST_DIST!, path.join(published, "dist"), { recursive: true });
  commit(published);
  [tarball] = JSON.parse(npm(published, "pack", "--json"));
});

test("the package holds the command line, the licences and the findings' pages, and no source, test or action", () => {
  const files = tarball.files.map((file) => file.path);
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "dist/cli.js", "dist/licenses.txt"]));
  expect(files.filter((file) => !/^(dist\/|docs\/findings\/|LICENSE$|README\.md$|package\.json$)/.test(file))).toEqual(
    [],
  );
  expect(files.filter((file) => /^dist\/[^/]+\.js$/.test(file)).sort()).toEqual([
    "dist/cli.js",
    "dist/parse-worker.js",
  ]);
});

test("the licences are those of the bundled packages", () => {
  const licences = fs.readFileSync(path.join(published, "dist/licenses.txt"), "utf8");
  const named = licences.match(/(?<=^-{80}\n\n)\S+/gm);
  expect(named).toEqual(expect.arrayContaining(["commander", "@ruby/prism", "yaml", "@actions/core"]));
  expect(named).not.toContain("jest");
});

test("the demo runs in a fresh clone, with no token and no program but Node and git", () => {
  const [clone, bin] = [scratchFolder(), scratchFolder()];
  git(clone, "clone", "-q", published, ".");
  fs.symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), path.join(bin, "git"));
  const { status, stdout } = spawnSync(process.execPath, ["scripts/demo.js"], {
    cwd: clone,
    env: { PATH: bin },
    encoding: "utf8",
  });
  expect(status).toBe(0);
  for (const kind of ["forbidden-dependency", "circular-require", "dead-require", "Newly loaded"])
    expect(stdout).toContain(kind);
});

describeWith("ruby")("once installed, it diffs and traces", () => {
  test.each([
    ["a tarball", () => path.join(published, tarball.filename)],
    ["a git URL", () => `git+file://${published}`],
  ])("from %s", (_, source) => {
    const prefix = path.join(scratchFolder(), "my tools");
    npm(env.HOME, "install", "--global", "--prefix", prefix, source());

    const dir = shop();
    commit(dir, BREACH);
    const args = ["diff", "--base", "HEAD~", "--format", "json", "--trace", "ruby -Ilib lib/shop.rb"];
    const { status, stdout, stderr } = spawnSync(path.join(prefix, "bin/require-diff"), args, {
      cwd: dir,
      env,
      encoding: "utf8",
    });
    expect({ status, stderr }).toMatchObject({ status: 1 });
    const added = [{ added: ["lib/shop/pdf.rb"] }];
    expect(JSON.parse(stdout)).toMatchObject({ entries: added, traces: added });

    const check = (format: string) =>
      spawnSync(path.join(prefix, "bin/require-diff"), ["check", "--format", format], {
        cwd: dir,
        env,
      }).stdout.toString();
    const [page] = /\/.*\/forbidden-dependency\.md$/m.exec(check("text"))!;
    expect(fs.readFileSync(page, "utf8")).toMatch(/^# forbidden-dependency/);
    expect(JSON.parse(check("sarif")).runs[0].tool.driver.rules[0].help.markdown).toMatch(/^# forbidden-dependency/);
  });
});
