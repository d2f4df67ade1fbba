import { expect, test } from "@jest/globals";
import { git } from "../support/repository.ts";
import { BREACH, DEAD_REQUIRE, Scenario } from "./support/scenario.ts";

const inputs = { "accept-label": "accept-requires" };

test("the label lets a breach pass, and the comment says that it was accepted", async () => {
  const pull = await Scenario.open(BREACH);
  pull.github.pull.labels = ["Accept-Requires"];
  const result = await pull.run(inputs);

  expect(result).toMatchObject({ status: 0, outputs: { errors: "0" }, annotations: [{ command: "notice" }] });
  expect(pull.comment).toContain("Accepted with the label `accept-requires`");
  expect((await pull.run()).status).toBe(1);
});

test("a job that is run again sees today's labels, and those of its payload if GitHub does not answer", async () => {
  const pull = await Scenario.open(BREACH);
  pull.github.pull.labels = ["accept-requires"];
  const job = pull.job();
  pull.github.pull.labels = ["bug"];
  expect((await pull.run(inputs, job)).status).toBe(1);

  pull.github.faults.push({ operation: "pulls/get", status: 404 });
  expect((await pull.run(inputs, job)).status).toBe(0);
});

test("it accepts nothing but the gating kinds", async () => {
  const pull = await Scenario.open(DEAD_REQUIRE);
  pull.github.pull.labels = ["accept-requires"];
  expect((await pull.run({ ...inputs, "fail-on": "warning" })).status).toBe(1);
});

test("it follows the pull request through the merge queue and onto the default branch", async () => {
  const pull = await Scenario.open(BREACH);
  const jobs = [pull.mergeGroupJob(), pull.pushJob("main", git(pull.origin, "rev-parse", "main"), pull.merge)];
  pull.github.pull.mergedAs = pull.merge;
  for (const job of jobs) expect((await pull.run(inputs, job)).status).toBe(1);
  pull.github.pull.labels = ["accept-requires"];
  for (const job of jobs) expect((await pull.run(inputs, job)).status).toBe(0);
});
