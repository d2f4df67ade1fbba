import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { METADATA } from "./github/support/metadata.ts";
import { BREACH, DEAD_REQUIRE, HARMLESS, PRICE, Scenario, SHOP } from "./github/support/scenario.ts";
import { git, scratchFolder } from "./support/repository.ts";
import { describeWith } from "./support/tools.ts";

test("with no inputs after a shallow checkout, a breach is commented, summarised, annotated and fails", async () => {
  const pull = await Scenario.open(BREACH);
  const job = pull.job();
  const { status, summary, annotations, outputs, report } = await pull.run({}, job);

  expect(status).toBe(1);
  expect(pull.comment).toContain("1 forbidden dependency");
  expect(pull.comment).toContain("The shop must work offline.");
  expect(pull.comment).toBe(`<!-- require-diff -->\n${summary}`);
  expect(annotations).toMatchObject([{ command: "error", file: "lib/shop/price.rb", line: "1" }]);
  expect(outputs).toMatchObject({ errors: "1", warnings: "0", added: "1", removed: "0" });
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(METADATA.outputs).sort());
  expect(report.findings).toMatchObject([{ kind: "forbidden-dependency", status: "new" }]);
  expect(fs.readFileSync(outputs.html!, "utf8")).toContain("lib/shop/price.rb");
  expect(git(job.workspace, "status", "--porcelain", "--ignored")).toBe("");
});

describeWith("node24")("on the Node that action.yml names", () => {
  test("it fetches, analyses and comments, with no warning from Node", async () => {
    expect(`node${/\d+/.exec(execFileSync("node24", ["--version"]).toString())}`).toBe(METADATA.runs.using);
    const pull = await Scenario.open(BREACH);
    const { status, log } = await pull.run({}, { ...pull.job(), node: "node24" });

    expect(status).toBe(1);
    expect(pull.comment).toContain("1 forbidden dependency");
    expect(log).not.toMatch(/Warning:/);
  });
});

test.each([
  ["error", "a warning", 0, DEAD_REQUIRE],
  ["warning", "a warning", 1, DEAD_REQUIRE],
  ["warning", "an error", 1, BREACH],
  ["never", "an error", 0, BREACH],
])("fail-on: %s with %s exits %i", async (failOn, _, status, change) => {
  const pull = await Scenario.open(change);
  const result = await pull.run({ "fail-on": failOn });
  expect(result.annotations).toHaveLength(1);
  expect(result.status).toBe(status);
});

test("a pull request cannot excuse itself by its own configuration, or by a comment", async () => {
  const pull = await Scenario.open({
    ".require-diff.yml": "exclude: [lib/shop]\nseverity: { forbidden-dependency: off }\n",
    "lib/shop/price.rb": `require "net/http" # require-diff:ignore forbidden-dependency\n${PRICE}CLIENT = Net::HTTP\n`,
  });
  expect(await pull.run()).toMatchObject({ status: 1, outputs: { errors: "1" } });
});

test("config names another file", async () => {
  const pull = await Scenario.open(BREACH, { base: { ...SHOP, "ci/lenient.yml": "rules: []\n" } });
  expect(await pull.run({ config: "ci/lenient.yml" })).toMatchObject({ status: 0, outputs: { added: "1" } });
});

describe("cache-dir", () => {
  test("is filled by one run and gives the same report in the next", async () => {
    const pull = await Scenario.open(BREACH);
    const inputs = { "cache-dir": scratchFolder() };
    const cold = await pull.run(inputs);
    expect(fs.readdirSync(inputs["cache-dir"])).not.toEqual([]);
    expect((await pull.run(inputs)).report).toEqual(cold.report);
  });

  test("is not used when the pull request commits it", async () => {
    const pull = await Scenario.open({ ...BREACH, ".cache/planted": "" });
    const job = pull.job();
    const { status, summary } = await pull.run({ "cache-dir": ".cache" }, job);
    expect(status).toBe(1);
    expect(summary).toContain("was ignored");
    expect(fs.readdirSync(path.join(job.workspace, ".cache"))).toEqual(["planted"]);
  });
});

describe("a run that cannot analyse fails and says what to change", () => {
  test.each([
    [
      { comment: "yes" },
      "The input `comment` is `yes`, and must be `auto`, `notable`, `always`, `on-failure` or `never`.",
    ],
    [{ "fail-on": "errors" }, "must be `error`, `warning` or `never`"],
    [{ suggestions: "please" }, "must be `true` or `false`"],
    [{ share: "0/3" }, "counted from 1"],
    [{ share: "4/3" }, "counted from 1"],
    [{ share: "1/2", reports: "reports" }, "not both"],
    [{ "working-directory": "gems/none" }, "Name a real folder"],
    [{ config: "none.yml" }, "There is no configuration file"],
  ])("for the inputs %j", async (inputs, message) => {
    const pull = await Scenario.open(HARMLESS);
    expect(await pull.run(inputs)).toMatchObject({ status: 1, errors: [expect.stringContaining(message)] });
  });

  test("with no checkout", async () => {
    const pull = await Scenario.open(HARMLESS);
    const result = await pull.run({}, pull.job(scratchFolder()));
    expect(result).toMatchObject({ status: 1, errors: [expect.stringContaining("Put `actions/checkout` before")] });
  });

  test("for a payload that lacks a field, and on pull_request_target", async () => {
    const pull = await Scenario.open(HARMLESS);
    expect((await pull.run({}, { ...pull.job(), payload: {} })).errors).toEqual([expect.stringContaining("no valid")]);
    const target = await pull.run({}, { ...pull.job(), eventName: "pull_request_target" });
    expect(target).toMatchObject({ status: 1, errors: [expect.stringContaining("Run on `pull_request`")] });
  });

  test("for a broken configuration, whatever fail-on says, and takes back its earlier comment", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    await pull.run();
    pull.push({ ".require-diff.yml": "rulez: []\n", "lib/shop/price.rb": PRICE });
    const { status, summary } = await pull.run({ "fail-on": "never" });

    expect(status).toBe(1);
    expect(summary).toMatch(/could not run[^]*rulez/);
    expect(pull.comment).toMatch(/could not run[^]*rulez/);
  });
});
