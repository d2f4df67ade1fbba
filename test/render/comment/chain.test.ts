import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import fc from "fast-check";
import { chromium, type Browser, type Page } from "playwright-core";
import type { Finding } from "../../../src/checks/finding.ts";
import { visible } from "../../../src/render/escape.ts";
import { renderMarkdown } from "../../../src/render/markdown.ts";
import { describeWith } from "../../support/tools.ts";
import { elementsIn } from "../support/gfm.ts";
import { awkwardText, cycle, fuzz, range, report } from "../support/reports.ts";

const diagramsOf = (...findings: Finding[]) =>
  elementsIn(renderMarkdown(report({ findings })), "code")
    .filter(({ attributes }) => attributes.class === "language-mermaid")
    .map(({ text }) => text);

test("the first two cycles are drawn, but not a file that requires itself", () => {
  const pairs = range(5).map((index) => cycle([`a${index}.rb`, "b.rb"]));
  expect(diagramsOf(cycle(["self.rb"]), ...pairs)).toEqual([
    expect.stringContaining("a0.rb"),
    expect.stringContaining("a1.rb"),
  ]);
});

describeWith("chromium")("a cycle, as Mermaid draws it", () => {
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"]).toString().trim() });
    page = await browser.newPage({ offline: true });
    await page.addScriptTag({ path: "node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js" });
  });
  afterAll(() => browser.close());

  async function draw(source: string) {
    await page.evaluate(`mermaid.render("diagram", ${JSON.stringify(source)}).then(({ svg }) => {
      document.body.innerHTML = svg;
    })`);
    return {
      boxes: await page.locator(".node").allTextContents(),
      arrows: await page.locator(".flowchart-link").count(),
      captions: (await page.locator("span.edgeLabel").allTextContents()).filter(Boolean),
      markup: await page.locator(".nodeLabel :not(p)").count(),
    };
  }

  test("has a box for each file, and marks the new arrow", async () => {
    const [source] = diagramsOf(cycle(["lib/shop/order.rb", "lib/shop/pay/__init__.rb", "lib/shop/end.rb"]));
    expect(await draw(source!)).toEqual({
      boxes: ["order.rb", "pay/__init__.rb", "end.rb"],
      arrows: 3,
      captions: ["added here"],
      markup: 0,
    });
  });

  test("stays small when it is long", async () => {
    const [source] = diagramsOf(cycle(range(300).map((index) => `lib/${index}.rb`)));
    expect((await draw(source!)).boxes).toEqual(["0.rb", "298 more files", "299.rb"]);
  });

  test("would fail on a name that was not escaped", async () => {
    await expect(draw('flowchart LR\n  n0["a"].rb"]')).rejects.toThrow("Parse error");
  });

  test("shows any name as it is", async () => {
    const names = awkwardText.map((text) => `${text}.rb`).filter((name) => visible(name).length <= 40);
    await fc.assert(
      fc.asyncProperty(fc.array(names, { minLength: 5, maxLength: 5 }), async (files) => {
        const [source] = diagramsOf(cycle([...files, "z.rb"]));
        expect(await draw(source!)).toMatchObject({ boxes: [...files.map(visible), "z.rb"], arrows: 6, markup: 0 });
      }),
      fuzz(25),
    );
  });
});
