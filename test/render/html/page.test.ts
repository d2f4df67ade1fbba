import { expect, test } from "@jest/globals";
import type { Page } from "playwright-core";
import { cliIn, SHOP } from "../../explore/shop.ts";
import { lockfile } from "../../gems/support.ts";
import { runCli } from "../../support/cli.ts";
import { installGems } from "../../support/gem-source.ts";
import { pullRequest } from "../../support/repository.ts";
import { describeWith } from "../../support/tools.ts";
import { names, press, row, section, useBrowser } from "./browser.ts";

/** The contrast, by WCAG's formula, of the faintest text against the page. */
function leastContrast(page: Page) {
  return page.evaluate<number>(`{
    const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3).reduce((sum, part, at) =>
      sum + [0.2126, 0.7152, 0.0722][at] * ((part / 255 + 0.055) / 1.055) ** 2.4, 0.05);
    const ground = light(getComputedStyle(document.body).backgroundColor);
    const inks = [...document.querySelectorAll("h1, p, span, small, button")].map((e) => light(getComputedStyle(e).color));
    Math.min(...inks.map((ink) => Math.max(ink / ground, ground / ink)));
  }`);
}

describeWith("chromium", "ruby")("the page", () => {
  const open = useBrowser();
  let shop: string | undefined;
  const shopPage = () => (shop ??= cliIn(SHOP)("graph", "--format", "html").stdout);

  test("shows a graph in load order, with its cycles and lazy files marked", async () => {
    const page = await open(shopPage());
    const lib = (...files: string[]) => files.map((file) => `lib/shop/${file}.rb`);
    expect(await names(page)).toEqual([
      "lib/shop.rb",
      ...lib("order", "invoice", "money", "web"),
      ...["gem:rack/utils", "stdlib:erb"],
      ...lib("debug", "pdf"),
      "gem:prawn",
    ]);
    expect(await names(page, ":has(.badge.cycle)")).toEqual(lib("order", "invoice"));
    expect(await names(page, ".lazy")).toEqual([...lib("pdf"), "gem:prawn"]);
    expect(await page.locator(".diagram text").allTextContents()).toEqual([
      "lib/shop/order.rb:1",
      "lib/shop/invoice.rb:1",
    ]);
  });

  test("lists gems folded, and unfolds one on a click", async () => {
    const GEM_HOME = installGems({
      "inker-2.0.0/lib/inker.rb": 'require "inker/page"',
      "inker-2.0.0/lib/inker/page.rb": "",
    });
    const { dir } = pullRequest(
      { Gemfile: 'gem "inker"', ...lockfile("https://gems.example", "inker (2.0.0)"), "main.rb": 'require "inker"' },
      {},
    );
    const { stdout } = runCli(dir, ["graph", "--entry", "main.rb", "--format", "html"], {
      env: { ...process.env, GEM_HOME },
    });
    const page = await open(stdout);
    expect(await names(page)).toEqual(["main.rb", "gem:inker", "Gems", "inker 2.0.0"]);

    await page.getByRole("treeitem", { name: "inker 2.0.0" }).locator(".fold").click();
    await row(page, "<gems>/inker-2.0.0/lib/inker/page.rb").click();
    expect(await section(page, "Loaded from").getByRole("button").allTextContents()).toEqual([
      "<gems>/inker-2.0.0/lib/inker.rb",
    ]);
  });

  test("gives the chain and the other ways in on a click", async () => {
    const page = await open(shopPage());
    await row(page, "lib/shop/money.rb").click();
    expect(await section(page, "Chain").locator("small").allTextContents()).toEqual([
      "",
      "lib/shop.rb:1, require",
      "lib/shop/order.rb:2, require",
    ]);
    await section(page, "Loaded from").getByRole("button", { name: "lib/shop/web.rb" }).click();
    expect(await press(page)).toBe("lib/shop/web.rb");
  });

  test("moves, folds and searches by keyboard alone", async () => {
    const page = await open(shopPage());
    expect(await press(page, "/", "ArrowDown", "ArrowDown", "ArrowDown")).toBe("lib/shop/order.rb");
    expect(await press(page, "ArrowLeft", "ArrowDown")).toBe("lib/shop/web.rb");
    expect(await names(page)).not.toContain("lib/shop/invoice.rb");
    expect(await press(page, "ArrowUp", "ArrowRight", "ArrowRight")).toBe("lib/shop/invoice.rb");
    expect(await press(page, "End")).toBe("gem:prawn");

    expect(await press(page, "/", ..."gem:")).toBe("gem:rack/utils");
    expect(await names(page, ".match")).toEqual(["gem:rack/utils", "gem:prawn"]);
    expect(await names(page)).not.toContain("lib/shop/order.rb");
    expect(await press(page, "Enter")).toBe("gem:prawn");
    expect(await press(page, "ArrowDown", "Escape")).toBeUndefined();
  });

  test.each([
    ["light", "rgb(255, 255, 255)"],
    ["dark", "rgb(13, 17, 23)"],
  ] as const)("is legible in %s mode", async (colorScheme, background) => {
    const page = await open(shopPage(), { colorScheme });
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(background);
    expect(await leastContrast(page)).toBeGreaterThan(4.5);
  });

  test("draws only the rows in view of a large graph, and still finds the others", async () => {
    const requires = Array.from({ length: 3000 }, (_, at) => `require "gem${at}"\n`).join("");
    const page = await open(cliIn({ "main.rb": requires })("graph", "--format", "html").stdout);
    expect((await names(page)).length).toBeLessThan(100);
    expect(await press(page, "/", "ArrowDown", "End")).toBe("gem:gem2999");
    expect(await press(page, "/", ..."1500")).toBe("gem:gem1500");
  });

  test("marks a change in the whole tree, with its findings", async () => {
    const { dir, base } = pullRequest(
      { ...SHOP, ".require-diff.yml": "rules: [{ name: offline, forbid: [net/http] }]" },
      {
        "lib/shop/money.rb": 'require "net/http"\nmodule Shop; class Money; RATES = Net::HTTP; end; end\n',
        "lib/shop/web.rb": 'require "shop/money"\nrequire "rack/utils"\nmodule Shop; module Web; end; end\n',
      },
    );
    const run = runCli(dir, ["diff", "--base", base, "--head", "HEAD", "--format", "html"]);
    expect(run.status).toBe(1);
    const page = await open(run.stdout);
    expect(await names(page, ".added")).toEqual(["stdlib:net/http"]);
    expect(await names(page, ".removed")).toEqual(["stdlib:erb"]);

    await row(page, "lib/shop/money.rb").click();
    expect(await section(page, "Findings").locator("h4").allTextContents()).toEqual([
      "errorForbidden dependency: offline",
    ]);
    await page.getByLabel("Show").selectOption("only changes");
    expect(await names(page)).not.toContain("lib/shop/invoice.rb");
  });

  test("starts with only the change where the tree is large", async () => {
    const requires = Array.from({ length: 100 }, (_, at) => `require "gem${at}"\n`).join("");
    const { dir } = pullRequest({ "main.rb": requires }, { "main.rb": `${requires}require "last"` });
    const page = await open(runCli(dir, ["diff", "--base", "HEAD~", "--format", "html"]).stdout);
    expect(await names(page)).toEqual(["main.rb", "gem:last"]);
    await page.getByLabel("Show").selectOption("all files");
    expect(await names(page)).toContain("gem:gem0");
  });

  test("charts a trace by the chosen cost, and zooms on a click", async () => {
    const run = cliIn({
      "main.rb": 'require_relative "slow"\nrequire_relative "busy"',
      "slow.rb": 'require_relative "part"',
      "part.rb": "",
      "busy.rb": "Array.new(2_000_000) { Object.new }",
    })("trace", "--format", "html", "--", "ruby", "main.rb");
    const page = await open(run.stdout);
    const bar = (name: string) => page.locator(".cell", { hasText: name }).locator("rect");
    const share = async (name: string) =>
      Number(await bar(name).getAttribute("width")) / Number(await page.locator(".icicle svg").getAttribute("width"));

    await page.getByLabel("Measure").selectOption("Allocations");
    expect(await share("busy.rb")).toBeGreaterThan(0.9);
    await page.getByLabel("Measure").selectOption("Files");
    expect(await share("slow.rb")).toBeCloseTo(0.5);
    await page.locator(".cell", { hasText: "slow.rb" }).click();
    expect([await press(page), await share("slow.rb")]).toEqual(["slow.rb", expect.closeTo(1)]);
  });

  test("shows markup in a name as text", async () => {
    const name = "<!--<script></script><img src=x>`&amp;.rb";
    const files = { "main.rb": `require_relative '${name}'`, [name]: "require ARGV.first" };
    const page = await open(cliIn(files)("graph", "--entry", "main.rb", "--format", "html").stdout);
    await row(page, name).click();
    expect(await page.locator("h2").textContent()).toBe(name);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("is matched by a diagram that Mermaid draws", async () => {
    const source = cliIn(SHOP)("graph", "--format", "mermaid", "--depth", "1").stdout;
    const page = await open("<!doctype html>");
    await page.addScriptTag({ path: "node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js" });
    await page.evaluate(`mermaid.render("graph", ${JSON.stringify(source)}).then(({ svg }) => {
      document.body.innerHTML = svg;
    })`);
    expect(await page.locator(".node").allTextContents()).toEqual(
      ["shop", "shop/order", "shop/web", "shop/debug", "shop/pdf"].map((file) => `lib/${file}.rb`),
    );
    expect(await page.locator(".flowchart-link").count()).toBe(4);
  });
});
