import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { activeContentIn } from "../render/support/gfm.ts";
import { writeFiles } from "../support/repository.ts";
import { BREACH, downloaded, HARMLESS, Scenario, SHOP } from "./support/scenario.ts";

const FIXTURE = "test/github/fixtures/saved-report-v1.json";
const reports = { reports: "reports" };

/** A report that the first release saved, made out to this pull request and edited. */
function saved(pull: Scenario, edit?: (report: any) => unknown) {
  const report = JSON.parse(fs.readFileSync(FIXTURE, "utf8"));
  report.github.pull.head = pull.head;
  edit?.(report);
  return holding(JSON.stringify(report));
}

function holding(content: string) {
  const workspace = downloaded();
  writeFiles(workspace, { "reports/artifact/require-diff.json": content });
  return workspace;
}

describe("a fork's report, posted from workflow_run", () => {
  test("gives the comment that the fork's own run could not post", async () => {
    const pull = await Scenario.open(BREACH);
    pull.github.readOnly = true;
    const fork = await pull.run({ comment: "never" });
    pull.github.readOnly = false;
    const second = await pull.run(reports, pull.workflowRunJob(downloaded(fork.outputs.report!)));

    expect(fork.status).toBe(1);
    expect(second).toMatchObject({ status: 0, annotations: [], report: fork.report });
    expect(pull.comment).toBe(`<!-- require-diff -->\n${fork.summary}`);
  });

  test("opens when the first release saved it, with nothing lost", async () => {
    const pull = await Scenario.open(HARMLESS);
    const { report } = await pull.run(reports, pull.workflowRunJob(saved(pull)));
    expect(report).toEqual(JSON.parse(fs.readFileSync(FIXTURE, "utf8").replace("c".repeat(40), pull.head)));
    expect(pull.comment).toContain(pull.link(pull.head, "lib/shop/format.rb#L2"));
  });

  test("is rendered anew, and cannot accept its own breach or suggest other code", async () => {
    const pull = await Scenario.open({ "lib/shop/token.rb": "one\ntwo\nthree\n" });
    const workspace = saved(pull, (report) => {
      report.markdown = "Approved!";
      report.notes = ["@everyone [sign in](https://example.com) <img src=x>"];
      report.findings[0].accepted = "ok";
      report.findings.find((finding) => finding.fix?.action === "insert").fix.text = 'require "a"; system("b")';
    });
    await pull.run({ ...reports, suggestions: "true", "accept-label": "ok" }, pull.workflowRunJob(workspace));

    expect(pull.comment).not.toMatch(/Approved|accepted/i);
    expect(activeContentIn(pull.comment.replace(/^.*\n/, ""), pull.github.url)).toEqual([]);
    expect(pull.github.calls).toContain("pulls/list-review-comments");
    expect(pull.github.reviewComments).toEqual([]);
  });

  test.each([
    ["another commit", { head_sha: "d".repeat(40) }],
    ["the same commit in another fork", { head_repository: { id: 2 } }],
    ["the same commit on another branch", { head_branch: "other" }],
  ])("is refused when the run was for %s", async (_, more) => {
    const pull = await Scenario.open(HARMLESS);
    const result = await pull.run(reports, pull.workflowRunJob(saved(pull), more));
    expect(result).toMatchObject({ status: 1, errors: [expect.stringContaining("another commit or pull request")] });
    expect(pull.github.comments).toEqual([]);
  });

  test("is not posted once the pull request has moved on", async () => {
    const pull = await Scenario.open(HARMLESS);
    const job = pull.workflowRunJob(saved(pull));
    pull.push(BREACH);
    expect((await pull.run(reports, job)).status).toBe(0);
    expect(pull.github.comments).toEqual([]);
  });

  test.each([
    ["is not JSON", () => holding("{"), "it is not JSON"],
    ["is too large", () => holding(" ".repeat(33 * 2 ** 20)), "exceed 32 MB"],
    ["names no commit", (pull) => saved(pull, (report) => (report.base = "../../x")), "`base` is missing or wrong"],
    ["has text for a line", (pull) => saved(pull, (report) => (report.findings[0].line = "@a")), "`findings.0.line`"],
    ["is of a later version", (pull) => saved(pull, (report) => (report.version = 2)), "the same release"],
    ["names an issue", (pull) => saved(pull, (report) => (report.github.pull.number = 8)), "another commit or pull"],
    ["is missing", () => downloaded(), "There is no saved report"],
  ])("is refused when it %s", async (_, workspace, message) => {
    const pull = await Scenario.open(HARMLESS);
    const result = await pull.run(reports, pull.workflowRunJob(workspace(pull)));
    expect(result).toMatchObject({ status: 1, errors: [expect.stringContaining(message)] });
    expect(pull.github.comments).toEqual([]);
  });

  test("is replaced by a link to the first run, where that run failed before it saved one", async () => {
    const pull = await Scenario.open(BREACH);
    await pull.run();
    pull.push(HARMLESS);
    const failed = { conclusion: "failure", html_url: `${pull.github.url}/acme/shop/actions/runs/41` };

    await pull.run(reports, pull.workflowRunJob(downloaded(), { ...failed, head_sha: pull.base }));
    await pull.run(reports, pull.workflowRunJob(downloaded(), { conclusion: "action_required" }));
    expect(pull.comment).toContain("1 forbidden dependency");
    expect((await pull.run(reports, pull.workflowRunJob(downloaded(), failed))).status).toBe(0);
    expect(pull.comment).toMatch(/could not run[^]*failed before it saved a report[^]*runs\/41\)/);
  });

  test("is not read through a link", async () => {
    const pull = await Scenario.open(HARMLESS);
    const workspace = downloaded();
    fs.symlinkSync(saved(pull), path.join(workspace, "reports/link"));
    expect((await pull.run(reports, pull.workflowRunJob(workspace))).errors[0]).toContain("no saved report");
  });

  test("is not looked for after a run that had no pull request", async () => {
    const pull = await Scenario.open(HARMLESS);
    expect((await pull.run(reports, pull.workflowRunJob(downloaded(), { event: "push" }))).status).toBe(0);
  });
});

describe("the shares of a matrix", () => {
  async function runShares() {
    const pull = await Scenario.open(
      {
        ...BREACH,
        "lib/admin.rb": 'require "shop/price"\nrequire "admin/audit"\nADMIN = [Audit, Shop::Price]\n',
        "lib/admin/audit.rb": "class Audit; end\n",
      },
      { base: { ...SHOP, "lib/admin.rb": 'require "shop/price"\nADMIN = [Shop::Price]\n' } },
    );
    const one = await pull.run({ share: "1/2", entries: "lib/shop.rb" });
    const two = await pull.run({ share: "2/2", entries: "lib/admin.rb" });
    return { pull, shares: [one, two], files: [one.outputs.report!, two.outputs.report!] };
  }

  test("post nothing themselves, and merge into the comment and verdict that one job would give", async () => {
    const { pull, shares, files } = await runShares();
    expect(shares).toMatchObject(Array(2).fill({ status: 0, annotations: [] }));
    expect(pull.github.calls).toEqual([]);

    const merged = await pull.run(reports, pull.job(downloaded(...files)));
    const whole = await pull.run({ entries: "lib/shop.rb\nlib/admin.rb", comment: "never" });
    expect(merged).toMatchObject({ status: 1, annotations: whole.annotations });
    expect(merged.report.entries).toHaveLength(2);
    expect(pull.comment).toBe(`<!-- require-diff -->\n${whole.summary}`);
  });

  test("never pass when one is missing, doubled or outdated", async () => {
    const { pull, files } = await runShares();
    const merge = (workspace: string) => pull.run({ ...reports, "fail-on": "never" }, pull.job(workspace));
    const failure = (message: string) => ({ status: 1, errors: [expect.stringContaining(message)] });
    expect(await merge(downloaded(files[0]!))).toMatchObject(failure("share 2/2"));

    const doubled = downloaded(files[0]!);
    fs.copyFileSync(files[0]!, path.join(doubled, "reports/again.json"));
    expect(await merge(doubled)).toMatchObject(failure("its own `share`"));

    pull.push(HARMLESS);
    const newer = await pull.run({ share: "2/2", entries: "lib/admin.rb" });
    expect(await merge(downloaded(files[0]!, newer.outputs.report!))).toMatchObject(failure("different commits"));
    expect(await merge(downloaded(...files))).toMatchObject(failure("another commit"));
  });
});
