import { describe, expect, test } from "@jest/globals";
import { activeContentIn } from "../render/support/gfm.ts";
import type { Files } from "../support/repository.ts";
import { BREACH, PRICE, RULES, Scenario, SHOP } from "./support/scenario.ts";

const range = (length: number) => Array.from({ length }, (_, index) => index);

describe("links and annotations point at the pull request's head", () => {
  const filler = range(12)
    .map((line) => `# ${line}\n`)
    .join("");
  const breach = 'require "net/http"\nCLIENT = Net::HTTP\n';
  const base = { ...SHOP, "lib/shop/price.rb": PRICE + filler };
  const change = { "lib/shop/price.rb": PRICE + filler + breach };

  test("where the base has since added lines above", async () => {
    const pull = await Scenario.open(change, {
      base,
      meanwhile: { "lib/shop/price.rb": `#\n#\n#\n${PRICE}${filler}` },
    });
    const { annotations, report } = await pull.run();

    expect(report.findings).toMatchObject([{ line: 20 }]);
    expect(annotations).toMatchObject([{ file: "lib/shop/price.rb", line: "17" }]);
    expect(pull.comment).toContain(`[\`lib/shop/price.rb:17\`]${pull.link(pull.head, "lib/shop/price.rb#L17")}`);
    expect(pull.comment).not.toContain(pull.merge);
  });

  test("where the base has since renamed the file and taken lines out", async () => {
    const meanwhile = {
      "lib/shop.rb": 'require "shop/cost"\n',
      "lib/shop/price.rb": null,
      "lib/shop/cost.rb": PRICE + filler.replace("# 0\n# 1\n", ""),
    };
    const pull = await Scenario.open(change, { base, meanwhile });
    expect((await pull.run()).annotations).toMatchObject([{ file: "lib/shop/price.rb", line: "17" }]);
    expect(pull.comment).toContain(pull.link(pull.head, "lib/shop/price.rb#L17"));
  });

  test("but for a line that only the base has, which is shown in the merge", async () => {
    const pull = await Scenario.open(
      { "lib/shop/price.rb": `require "shop/tax"\n${PRICE}TAX = Tax\n` },
      {
        base: {
          ...SHOP,
          ".require-diff.yml": `${RULES}    from: lib/shop/price.rb\n`,
          "lib/shop/tax.rb": "class Tax; end\n",
        },
        meanwhile: { "lib/shop/tax.rb": `${breach}class Tax; end\n` },
      },
    );
    await pull.run();
    expect(pull.comment).toContain(pull.link(pull.head, "lib/shop/price.rb#L1"));
    expect(pull.comment).toContain(pull.link(pull.merge, "lib/shop/tax.rb#L1"));
  });
});

test("10,000 new files fit the comment and the summary with every error, and the worst are annotated", async () => {
  const name = (index: number) => `shop/generated/a_folder_with_a_long_name/model_number_${index}`;
  const isBreach = (index: number) => index >= 9970;
  const source = (index: number) =>
    isBreach(index)
      ? `require "net/http"\nModel${index} = Net::HTTP\n`
      : `${index < 200 ? 'require "weakref"\n' : ""}class Model${index}; end\n`;
  const files: Files = Object.fromEntries(range(10_000).map((index) => [`lib/${name(index)}.rb`, source(index)]));
  files["lib/shop.rb"] =
    SHOP["lib/shop.rb"] +
    range(10_000)
      .map((index) => `require "${name(index)}"\n`)
      .join("");
  const pull = await Scenario.open(files);
  const { status, summary, annotations, report } = await pull.run();

  expect(status).toBe(1);
  expect(report.entries[0].added.length).toBeGreaterThan(10_000);
  expect(pull.comment.length).toBeLessThanOrEqual(65_536);
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
  for (const index of range(10_000).filter(isBreach)) {
    expect(pull.comment).toContain(`${name(index)}.rb:1`);
    expect(summary).toContain(`${name(index)}.rb:1`);
  }
  expect(pull.comment).toContain(`The rest is in [the job's summary](${pull.github.url}/acme/shop/actions/runs/42)`);
  expect(summary).toContain("The rest is in the JSON file");
  expect(annotations.map(({ command }) => command)).toEqual([...Array(10).fill("error"), ...Array(10).fill("warning")]);
}, 300_000);

test("file names, features and reasons stay text in the comment, the summary and the log", async () => {
  const names = ["@team #1 <img src=x> [a](b) `|` www.example.com", "x\n::set-output name=a::b\n##[group]c\u001b[2J"];
  const pull = await Scenario.open({
    ...BREACH,
    ".require-diff.yml": `${RULES}  - name: "::stop-commands::@all"\n    forbid: weakref\n    reason: "Ask @all, <b>now</b>"\n`,
    "lib/shop.rb": SHOP["lib/shop.rb"] + names.map((name) => `require '${name}'\n`).join(""),
    ...Object.fromEntries(names.map((name) => [`lib/${name}.rb`, 'require "weakref"\nrequire "shop"\n'])),
  });
  const { summary, commands, log } = await pull.run();

  expect(pull.comment).toContain("@team #1 <img src=x>");
  expect(activeContentIn(pull.comment.replace(/^.*\n/, ""), pull.github.url)).toEqual([]);
  expect(activeContentIn(summary, pull.github.url)).toEqual([]);
  // `add-mask` hides the encoded token that git is given.
  expect(new Set(commands.map(({ command }) => command))).toEqual(new Set(["add-mask", "error", "warning"]));
  expect(commands.filter(({ command }) => command === "add-mask")).toHaveLength(1);
  expect(log).not.toContain("\u001b[2J");
});
