import { describe, expect, test } from "@jest/globals";
import type { Files } from "../support/repository.ts";
import { HANG_UP } from "./support/github-server.ts";
import { BREACH, DEAD_REQUIRE, HARMLESS, PRICE, Scenario, SHOP } from "./support/scenario.ts";

const MARKER = "<!-- require-diff -->";
const PERSON = { login: "contributor", type: "User" };
const times = <T>(count: number, item: T) => Array.from({ length: count }, () => item);

describe("one comment", () => {
  test("is updated in place, also to say that all is fixed, and left alone when nothing changed", async () => {
    const pull = await Scenario.open(BREACH);
    await pull.run();
    await pull.run();
    expect(pull.github.calls).not.toContain("issues/update-comment");

    pull.push({ "lib/shop/price.rb": PRICE });
    expect((await pull.run()).status).toBe(0);
    expect(pull.comment).toContain(`${MARKER}\n### require-diff: no new findings, and no change in what loads\n`);
    expect(pull.comment).toContain(`For commit [\`${pull.head.slice(0, 7)}\`]`);
  });

  test.each([
    ["the workflow's token", { login: "github-actions[bot]", type: "Bot" }],
    ["an app's token", { login: "shop-ci[bot]", type: "Bot" }],
    ["a personal token", { login: "maintainer", type: "User" }],
  ])("is found among many pages by its marker and its author, with %s", async (_, user) => {
    const pull = await Scenario.open(BREACH);
    const { github } = pull;
    github.user = user;
    const others = [
      github.addComment(`${MARKER}\nA copy.`, PERSON),
      github.addComment(`${MARKER}\nAn echo.`, { login: "another[bot]", type: "Bot" }),
      github.addComment(`Another step quotes ${MARKER}`),
      ...times(250, "Thanks!").map((body) => github.addComment(body, PERSON)),
    ];
    const untouched = structuredClone(others);
    const own = github.addComment(`${MARKER}\nOld news.`);
    await pull.run();

    expect(own.body).toContain("1 forbidden dependency");
    expect(github.comments).toEqual([...untouched, own]);
  });

  test("is not overwritten by a run for an outdated head, whose verdict still stands", async () => {
    const pull = await Scenario.open(BREACH);
    const slowJob = pull.job();
    pull.push(DEAD_REQUIRE);
    await pull.run();
    const newer = pull.comment;

    expect(await pull.run({}, slowJob)).toMatchObject({ status: 1, log: expect.stringContaining("a newer commit") });
    expect(pull.comment).toBe(newer);
  });
});

test.each([
  ["auto", "nothing", 0, HARMLESS],
  ["auto", "a warning", 1, DEAD_REQUIRE],
  ["notable", "a warning", 1, DEAD_REQUIRE],
  ["notable", "a notice", 0, { "lib/shop/spare.rb": "class Spare; end\n" }],
  ["always", "nothing", 1, HARMLESS],
  ["on-failure", "a warning", 0, DEAD_REQUIRE],
  ["on-failure", "an error", 1, BREACH],
  ["never", "an error", 0, BREACH],
])("comment: %s with %s to say creates %i", async (comment, _, created, change) => {
  const pull = await Scenario.open(change);
  expect((await pull.run({ comment })).summary).toContain("### require-diff");
  expect(pull.github.comments).toHaveLength(created);
});

test("a finding links to its page in the manual, at the version that is running", async () => {
  const pull = await Scenario.open(DEAD_REQUIRE);
  const env = { GITHUB_ACTION_REPOSITORY: "tools/require-diff", GITHUB_ACTION_REF: "v1.4.0" };
  const { annotations } = await pull.run({}, { ...pull.job(), env });
  const page = `${pull.github.url}/tools/require-diff/blob/v1.4.0/docs/findings/dead-require.md`;
  expect(pull.comment).toContain(`(${page})`);
  expect(JSON.stringify(annotations)).toContain(page);
});

test("in a monorepo each folder, or each comment-key, keeps its own comment", async () => {
  const under = (folder: string, files: Files) =>
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
  const pull = await Scenario.open(
    { ...under("gems/a", BREACH), ...under("gems/b", DEAD_REQUIRE) },
    { base: { ...under("gems/a", SHOP), ...under("gems/b", SHOP) } },
  );
  const a = await pull.run({ "working-directory": "gems/a" });
  const b = await pull.run({ "working-directory": "gems/b", "comment-key": "b --> c" });
  await pull.run({ "working-directory": "./gems/a/" });

  expect(a).toMatchObject({ status: 1, annotations: [{ file: "gems/a/lib/shop/price.rb" }] });
  expect(b).toMatchObject({ status: 0, annotations: [{ file: "gems/b/lib/shop/price.rb" }] });
  expect(pull.github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/^<!--[^>]*-->\n### require-diff `gems\/a`: 1 forbidden dependency/),
    expect.stringMatching(/^<!--[^>]*-->\n### require-diff `b --> c`: 1 dead require/),
  ]);
});

test("the comment that version 1.0 made for an absolute working-directory is found", async () => {
  const pull = await Scenario.open(BREACH);
  const job = pull.job();
  pull.github.addComment(`<!-- require-diff:${encodeURIComponent(job.workspace)} -->\nOld news.`);
  await pull.run({ "working-directory": job.workspace }, job);
  expect(pull.comment).toContain(`${MARKER}\n### require-diff: 1 forbidden dependency`);
});

test("with a read-only token the summary, annotations and verdict arrive, with one calm line", async () => {
  const pull = await Scenario.open(BREACH);
  pull.github.readOnly = true;
  const { status, summary, log, annotations, commands } = await pull.run();

  expect(status).toBe(1);
  expect(annotations).toHaveLength(1);
  expect(summary).toMatch(/1 forbidden dependency[^]*No comment: the token cannot write/);
  expect(log.match(/No comment: .*fork's token/g)).toHaveLength(1);
  expect(commands.filter(({ command }) => command === "warning")).toEqual([]);
});

describe("when GitHub is in trouble", () => {
  const operation = "issues/create-comment";
  const posts = (pull: Scenario) => pull.github.calls.filter((call) => call === operation).length;
  const exhausted = (seconds: number) => ({
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
  });

  test.each([
    ["a 502", 502],
    ["a broken connection", HANG_UP],
  ])("%s after the comment was stored does not post it twice", async (_, status) => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    pull.github.faults.push({ operation, status, stored: true });
    expect((await pull.run()).log).not.toContain("No comment");
    expect(pull.comment).toContain("1 dead require");
    expect(posts(pull)).toBe(1);
  });

  test("server errors and rate limits are retried", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const message = "You have exceeded a secondary rate limit";
    pull.github.faults.push(
      { operation: "issues/list-comments", status: 500 },
      { operation: "pulls/get", status: 403, headers: exhausted(0), body: { message: "API rate limit exceeded" } },
      { operation, status: 403, headers: { "retry-after": "1" }, body: { message } },
      { operation, status: 429, headers: { "retry-after": "1" }, body: { message } },
      { operation, status: 503 },
    );
    await pull.run();
    expect(pull.github.faults).toEqual([]);
    expect(pull.comment).toContain("1 dead require");
  });

  test("retries are bounded, and a passing run still passes", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    pull.github.faults.push(...times(10, { operation, status: 500 }));
    expect(await pull.run()).toMatchObject({ status: 0, log: expect.stringContaining("::warning::No comment") });
    expect(posts(pull)).toBe(3);
  });

  test.each([403, 429])("after a %i that asks for two minutes, no further request is sent", async (status) => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    const body = { message: "You have exceeded a secondary rate limit" };
    pull.github.faults.push({ operation: "issues/list-comments", status, headers: { "retry-after": "120" }, body });
    expect((await pull.run({ suggestions: "true" })).log).toMatch(/::warning::No comment.*secondary rate limit/);
    expect(pull.github.calls).toEqual(["issues/list-comments"]);
  });

  test("a 403 that is not about permissions is quoted", async () => {
    const pull = await Scenario.open(DEAD_REQUIRE);
    pull.github.faults.push({ operation, status: 403, body: { message: "The issue is locked" } });
    expect((await pull.run()).log).toContain("::warning::No comment: GitHub answered `The issue is locked`.");
  });

  test("an hour's rate limit is not waited for, and a failing run still fails", async () => {
    const pull = await Scenario.open(BREACH);
    const body = { message: "API rate limit exceeded" };
    pull.github.faults.push({ operation, status: 403, headers: exhausted(3600), body });
    expect(await pull.run()).toMatchObject({ status: 1, log: expect.stringContaining("API rate limit exceeded") });
    expect(posts(pull)).toBe(1);
  });
});
