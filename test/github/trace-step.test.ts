import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "@jest/globals";
import { scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { TOKEN } from "./support/github-server.ts";
import { DEAD_REQUIRE, downloaded, Scenario, SHOP } from "./support/scenario.ts";

const ON_HOST = { trace: "ruby boot.rb", engine: "host" };
const base = { ...SHOP, "boot.rb": "nil\n" };

describeWith("ruby")("the action's trace on the host", () => {
  it("joins the comment, and survives being saved and published by another job", async () => {
    const scenario = await Scenario.open({ "boot.rb": 'require "oci8"\n' }, { base });
    const { outputs } = await scenario.run({ ...ON_HOST, stub: "oci8", share: "1/1" });
    await scenario.run({ reports: "reports" }, scenario.job(downloaded(outputs.report!)));
    expect(scenario.comment).toContain("Newly loaded by `ruby boot.rb`: 1 → 2 files");
    expect(scenario.comment).toContain(scenario.link(scenario.head, "boot.rb#L1"));
  });

  it("keeps the runner's variables from the boot, and its output from the runner", async () => {
    const boot = `puts "::error::printed"\nraise "\\n::error::raised\\n##[error]too @someone #{ENV.to_h.keys.sort} #{ENV["LISTED"]}"\n`;
    const scenario = await Scenario.open({ "boot.rb": boot }, { base });
    const job = { ...scenario.job(), env: { GITHUB_TOKEN: TOKEN, LISTED: "passed on" } };
    const { commands, report } = await scenario.run({ ...ON_HOST, "trace-env": "LISTED" }, job);
    expect(report.findings[0].message).toMatch(/"PATH".* passed on$/);
    expect(report.findings[0].message).not.toMatch(/GITHUB_|INPUT_|RUNNER_/);
    expect(commands.filter(({ message }) => /^(printed|raised|too)/.test(message!))).toEqual([]);
    expect(scenario.comment).toContain("`@someone`");
  });
});

describe("a trace that is not compared", () => {
  const warningsOf = ({ commands }) =>
    commands.filter(({ command, title }) => command === "warning" && title === "Trace not compared");

  it("gives a warning and the whole static report, and fails the step only with trace-required", async () => {
    const PATH = scratchFolder();
    fs.symlinkSync(execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim(), path.join(PATH, "git"));
    const scenario = await Scenario.open(DEAD_REQUIRE);
    const job = { ...scenario.job(), env: { PATH } };
    const result = await scenario.run({ trace: "ruby -e 0" }, job);
    expect(scenario.comment).toMatch(/1 dead require.* 1 trace not compared[^]*There is no container engine/);
    expect(warningsOf(result)).toMatchObject([{ message: expect.stringMatching(/no container engine.*Start one/) }]);
    expect(result.status).toBe(0);

    const required = { "trace-required": "true" };
    const failure = { status: 1, errors: [expect.stringContaining("1 trace was not compared")] };
    expect(await scenario.run({ trace: "ruby -e 0", ...required }, job)).toMatchObject(failure);
    const share = await scenario.run({ trace: "ruby -e 0", share: "1/1" }, job);
    const last = scenario.job(downloaded(share.outputs.report!));
    expect(await scenario.run({ reports: "reports", ...required }, last)).toMatchObject(failure);
  });

  it("gives a warning where the step only publishes a report that has no such trace", async () => {
    const scenario = await Scenario.open(DEAD_REQUIRE);
    const { outputs } = await scenario.run({ share: "1/1" });
    const result = await scenario.run({ ...ON_HOST, reports: "reports" }, scenario.job(downloaded(outputs.report!)));
    expect(warningsOf(result)).toMatchObject([{ message: expect.stringContaining("the job that saves the report") }]);
  });

  it("gives a warning where the event has no base", async () => {
    const scenario = await Scenario.open(DEAD_REQUIRE);
    const result = await scenario.run(ON_HOST, { ...scenario.job(), eventName: "schedule" });
    expect(warningsOf(result)).toMatchObject([{ message: expect.stringContaining("no base commit") }]);
  });
});

it.each(["workflow_run", "pull_request_target"])("refuses to trace under %s", async (eventName) => {
  const witness = path.join(scratchFolder(), "ran");
  const scenario = await Scenario.open(DEAD_REQUIRE);
  const job =
    eventName === "workflow_run" ? scenario.workflowRunJob(scenario.checkout()) : { ...scenario.job(), eventName };
  const { status, errors } = await scenario.run({ trace: `touch ${witness}`, engine: "host" }, job);
  expect([status, errors, fs.existsSync(witness)]).toEqual([1, [expect.stringContaining(`\`${eventName}\``)], false]);
});

it.each([
  [{ engine: "lxc" }, "must be `docker`, `podman` or `host`"],
  [{ engine: "host", "trace-timeout": "soon" }, "must be a number of seconds"],
  [{ engine: "host", image: "ruby" }, "are for a container"],
])("explains the inputs %j", async (inputs, message) => {
  const scenario = await Scenario.open(DEAD_REQUIRE);
  expect((await scenario.run({ trace: "true", ...inputs })).errors).toEqual([expect.stringContaining(message)]);
});
