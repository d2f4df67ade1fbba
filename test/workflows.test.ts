import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { parse } from "yaml";
import { HARMLESS, Scenario } from "./github/support/scenario.ts";
import { runCli } from "./support/cli.ts";
import { commit, GEMSPEC, git, scratchFolder } from "./support/repository.ts";
import { describeWith } from "./support/tools.ts";

const stepsOf = (workflow: string, job: string) =>
  parse(fs.readFileSync(`.github/workflows/${workflow}.yml`, "utf8")).jobs[job].steps;

/** Runs a step's script as the runner does. */
function runStep({ run }: { run: string }, cwd: string, env: NodeJS.ProcessEnv = {}) {
  return spawnSync("bash", ["-e", "-c", run], { cwd, env: { ...process.env, ...env }, encoding: "utf8" });
}

describeWith("actionlint")("actionlint", () => {
  const read = (file: string) => fs.readFileSync(file, "utf8");
  const lint = (args: string[], input?: string) =>
    spawnSync("actionlint", ["-shellcheck=", "-pyflakes=", ...args], { input, encoding: "utf8" });
  const pages = fs.readdirSync("docs", { recursive: true }).map((name) => `docs/${name}`);
  const inManual = ["README.md", ...pages.filter((page) => page.endsWith(".md"))].flatMap((page) =>
    [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)]
      .map(([, source], index) => [`${page}, block ${index + 1}`, source!])
      .filter(([, source]) => /^jobs:/m.test(source!)),
  );

  test("accepts the repository's workflows", () => {
    const files = fs.readdirSync(".github/workflows").map((name) => `.github/workflows/${name}`);
    expect(lint(files)).toMatchObject({ status: 0, stdout: "" });
  });

  test.each(inManual)("accepts %s", (_, source) => {
    expect(lint(["-"], source)).toMatchObject({ status: 0, stdout: "" });
  });

  test("accepts the workflow that `init` writes, and rejects it with a misspelt key", () => {
    const dir = scratchFolder();
    commit(dir, { "shop.gemspec": GEMSPEC, "lib/shop.rb": "" });
    runCli(dir, ["init"]);
    const source = read(path.join(dir, ".github/workflows/require-diff.yml"));
    expect([source, source.replace("runs-on", "run-on")].map((text) => lint(["-"], text).status)).toEqual([0, 1]);
  });
});

test("the sample's workflow passes when the action catches the broken rule, and only then", async () => {
  const [, dress, action, verify] = stepsOf("sample", "sample");
  const pull = await Scenario.open(HARMLESS);
  const workspace = pull.checkout(pull.head);
  for (const file of ["package.json", "scripts/sample.js", "docs/sample"]) {
    fs.cpSync(file, path.join(workspace, file), { recursive: true });
  }
  expect(runStep(dress, workspace)).toMatchObject({ status: 0, stderr: "" });

  const { status, outputs } = await pull.run(action.with, pull.job(workspace));
  const env = { OUTCOME: status === 0 ? "success" : "failure", ERRORS: outputs.errors, REPORT: outputs.report };
  expect(runStep(verify, workspace, env).status).toBe(0);
  expect(runStep(verify, workspace, { ...env, ERRORS: "" }).status).toBe(1);
});

describe("a release", () => {
  const [, moveTag] = stepsOf("release", "major-tag");

  function release(origin: string, version: string, tag = `v${version}`) {
    const sha = commit(origin, { "package.json": JSON.stringify({ version }) });
    git(origin, "tag", "-a", "-m", tag, tag);
    const workspace = scratchFolder();
    git(origin, "clone", "-q", "--depth=1", "--no-tags", `file://${origin}`, workspace);
    return { sha, ...runStep(moveTag, workspace, { TAG: tag }) };
  }

  test("moves its own major tag, and never backwards", () => {
    const origin = scratchFolder();
    release(origin, "1.9.0");
    const second = release(origin, "2.0.0");
    const newest = release(origin, "1.10.0");
    expect(release(origin, "1.9.1")).toMatchObject({ status: 0, stdout: expect.stringContaining("v1 stays") });
    expect(git(origin, "rev-parse", "v1", "v2").split("\n")).toEqual([newest.sha, second.sha]);
  });

  test("whose tag is not the package's version moves nothing", () => {
    const origin = scratchFolder();
    expect(release(origin, "1.0.0", "v1.1.0").status).toBe(1);
    expect(git(origin, "tag")).toBe("v1.1.0");
  });
});
