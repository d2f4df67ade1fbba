import { expect, test } from "@jest/globals";
import { SHAPES } from "../../scripts/bench/static/shapes.ts";
import { renderMarkdown } from "../../src/render/markdown.ts";
import { brief, diffOf } from "../support/engine.ts";

function reportOn(name: string) {
  const { history, size } = SHAPES[name]!;
  const { base, change } = history(size);
  return diffOf(base, change);
}

test.each(["chain", "ladder"])("a change at the far end of the benchmark's %s is reached", async (name) => {
  const { entries, notAnalysed } = await reportOn(name);
  expect({ entries, notAnalysed }).toMatchObject({ entries: [{ added: ["stdlib:ostruct"] }], notAnalysed: [] });
});

test("2,000 files in one cycle are reported once, and briefly", async () => {
  const report = await reportOn("cycle");
  expect(brief(report)).toEqual(["new circular-require lib/shop/f1999.rb:1"]);
  expect(renderMarkdown(report).length).toBeLessThan(3000);
});
