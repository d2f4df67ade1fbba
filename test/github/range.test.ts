import { describe, expect, test } from "@jest/globals";
import { git } from "../support/repository.ts";
import { payloadOf } from "./support/runner.ts";
import { BREACH, DEAD_REQUIRE, HARMLESS, PRICE, Scenario, SHOP } from "./support/scenario.ts";

const NO_COMMIT = "0".repeat(40);
const OTHERS_BREACH = { "lib/shop.rb": 'require "shop/price"\nrequire "net/http"\nCLIENT = Net::HTTP\n' };
const kindsIn = ({ report }) => report.findings.map(({ status, kind }) => `${status} ${kind}`);

describe("what landed on the base meanwhile is neither blamed on the pull request nor credited to it", () => {
  const open = () => Scenario.open(DEAD_REQUIRE, { meanwhile: OTHERS_BREACH });

  test("after the default checkout of the test merge", async () => {
    const pull = await open();
    const result = await pull.run();
    expect(kindsIn(result)).toEqual(["new dead-require"]);
    expect(result.report).toMatchObject({ base: git(pull.origin, "rev-parse", "main"), head: pull.merge });
  });

  test("after a checkout of the head", async () => {
    const pull = await open();
    const result = await pull.run({}, pull.job(pull.checkout(pull.head)));
    expect(kindsIn(result)).toEqual(["new dead-require"]);
    expect(result.report).toMatchObject({ base: pull.base, head: pull.head });
  });

  test("after a checkout of a head that has merged the base in", async () => {
    const pull = await open();
    git(pull.origin, "switch", "-q", "feature");
    git(pull.origin, "merge", "-q", "-m", "catch up", "main");
    pull.head = pull.github.pull.head = git(pull.origin, "rev-parse", "HEAD");
    expect(kindsIn(await pull.run({}, pull.job(pull.checkout(pull.head))))).toEqual(["new dead-require"]);
  });

  test.each([false, true])("after a checkout of the head with the API down (full clone: %s)", async (full) => {
    const pull = await open();
    pull.github.faults.push({ operation: "repos/compare-commits-with-basehead", status: 404 });
    const result = await pull.run({}, pull.job(pull.checkout(pull.head, { full })));
    expect(result.report).toMatchObject({ base: pull.base, head: pull.head });
  });

  test("in a full clone, which needs no fetch and stays whole", async () => {
    const pull = await open();
    const workspace = pull.checkout(pull.merge, { full: true, credentials: false });
    expect(kindsIn(await pull.run({ token: "" }, pull.job(workspace)))).toEqual(["new dead-require"]);
    expect(git(workspace, "rev-parse", "--is-shallow-repository")).toBe("false");
  });

  test("after a checkout of some other branch", async () => {
    const pull = await open();
    const result = await pull.run({}, pull.job(pull.checkout(git(pull.origin, "rev-parse", "main"))));
    expect(result.report).toMatchObject({ base: pull.base, head: pull.head });
  });
});

test("a pull request with conflicts is judged from where it left the base", async () => {
  const pull = await Scenario.open(BREACH, { meanwhile: { "lib/shop/price.rb": `# Prices.\n${PRICE}` } });
  expect(pull.merge).toBe("");
  const result = await pull.run({}, pull.job(pull.checkout(pull.head)));
  expect(result).toMatchObject({ status: 1, report: { base: pull.base } });
  expect(pull.comment).toContain(pull.link(pull.head, "lib/shop/price.rb#L1"));
});

describe("events without a pull request gate without a comment", () => {
  test("merge_group", async () => {
    const pull = await Scenario.open(BREACH);
    const result = await pull.run({ comment: "always" }, pull.mergeGroupJob());
    expect(result).toMatchObject({ status: 1, annotations: [{ file: "lib/shop/price.rb" }] });
    expect(result.summary).toContain(pull.link(pull.merge, "lib/shop/price.rb#L1"));
    expect(pull.github.calls).toEqual([]);
  });

  test("a push is judged on all of its commits and no earlier ones", async () => {
    const pull = await Scenario.open(BREACH);
    const breach = pull.head;
    pull.push(HARMLESS);
    expect((await pull.run({ comment: "always" }, pull.pushJob("feature", pull.base, pull.head))).status).toBe(1);
    expect((await pull.run({ comment: "always" }, pull.pushJob("feature", breach, pull.head))).status).toBe(0);
    expect(pull.github.calls).toEqual([]);
  });

  test.each([
    ["new", NO_COMMIT, {}],
    ["rewritten", "1".repeat(40), { forced: true }],
  ])("a %s branch is compared with the default branch", async (_, before, more) => {
    const pull = await Scenario.open(BREACH);
    const result = await pull.run({}, pull.pushJob("feature", before, pull.head, more));
    expect(result).toMatchObject({ status: 1, report: { base: pull.base } });
  });

  test("a force push to the default branch is compared with what it replaced", async () => {
    const pull = await Scenario.open(BREACH);
    const replaced = git(pull.origin, "rev-parse", "main");
    const result = await pull.run({}, pull.pushJob("main", replaced, pull.head, { forced: true }));
    expect(result).toMatchObject({ status: 1, report: { base: replaced, head: pull.head } });
  });

  test("a repository's first push, and a run by hand, check the whole tree", async () => {
    const pull = await Scenario.open(HARMLESS, { base: { ...SHOP, ...BREACH } });
    const first = pull.pushJob("main", NO_COMMIT, pull.base);
    const byHand = { ...first, eventName: "workflow_dispatch", payload: payloadOf("workflow_dispatch") };
    expect(kindsIn(await pull.run({}, first))).toEqual(["existing forbidden-dependency"]);
    expect(kindsIn(await pull.run({}, byHand))).toEqual(["existing forbidden-dependency"]);
  });

  test("a push that deletes a branch has nothing to judge", async () => {
    const pull = await Scenario.open(BREACH);
    const result = await pull.run({}, pull.pushJob("feature", pull.head, pull.base, { deleted: true }));
    expect(result).toMatchObject({ status: 0, log: expect.stringContaining("Nothing to do") });
  });
});
