import { expect, test } from "@jest/globals";
import { DEAD_REQUIRE, PRICE, Scenario, SHOP } from "./support/scenario.ts";

const inputs = { suggestions: "true", comment: "never" };
const filler = "#\n".repeat(12);
const suggested = ({ github }: Scenario) =>
  github.reviewComments.map(({ path, line, body }) => [path, line, /```suggestion\n([^]*)```$/.exec(body)?.[1]]);

test("a dead require gets a suggestion that deletes it, when asked for, and once only", async () => {
  const pull = await Scenario.open(DEAD_REQUIRE);
  await pull.run();
  expect(suggested(pull)).toEqual([]);

  pull.github.faults.push({ operation: "pulls/create-review", status: 502, stored: true });
  await pull.run(inputs);
  pull.push({ "lib/shop/price.rb": `# Moved down.\n${DEAD_REQUIRE["lib/shop/price.rb"]}` });
  await pull.run(inputs);
  expect(suggested(pull)).toEqual([["lib/shop/price.rb", 1, ""]]);
});

test("a missing require is suggested together with the line that it goes before", async () => {
  const pull = await Scenario.open({
    "lib/shop/price.rb": PRICE.replace("Price\n", "Price\n    ID = SecureRandom.hex\n"),
  });
  await pull.run(inputs);
  expect(suggested(pull)).toEqual([
    ["lib/shop/price.rb", 1, expect.stringMatching(/^require "securerandom"\n+module Shop\n$/)],
  ]);
});

test("the suggestion sits on the head's line where the base has moved it", async () => {
  const file = (content: string) => ({ "lib/shop/price.rb": content });
  const pull = await Scenario.open(file(`${filler}require "weakref"\n${PRICE}`), {
    base: { ...SHOP, ...file(filler + PRICE) },
    meanwhile: file(`# One.\n\n${filler}${PRICE}`),
  });
  await pull.run(inputs);
  expect(suggested(pull)).toEqual([["lib/shop/price.rb", 13, ""]]);
});

test("none is made on a line outside the diff, where GitHub would refuse the whole review", async () => {
  const source = `require "weakref"\n${filler}${PRICE}`;
  const pull = await Scenario.open(
    { "lib/shop/price.rb": source },
    { base: { ...SHOP, "lib/shop/price.rb": `${source}REF = WeakRef\n` } },
  );
  expect((await pull.run(inputs)).report.findings).toMatchObject([{ fix: { action: "delete", line: 1 } }]);
  expect(pull.github.calls).not.toContain("pulls/create-review");
});

test.each([
  ["could turn on a magic comment", `require "weakref"\n# frozen_string_literal: true\n${PRICE}`, "magic comment"],
  ["would break a rule", `${PRICE}ID = SecureRandom.hex\n`, "a new forbidden-dependency finding"],
])("none is made that %s", async (_, source, reason) => {
  const base = { ...SHOP, ".require-diff.yml": "rules: [{ forbid: securerandom }]\n" };
  const pull = await Scenario.open({ "lib/shop/price.rb": source }, { base });
  expect((await pull.run(inputs)).report.findings).toMatchObject([{ whyNoFix: expect.stringContaining(reason) }]);
  expect(suggested(pull)).toEqual([]);
});
