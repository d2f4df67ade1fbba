// Takes a picture of a report's comment, set with GitHub's stylesheet. It needs `chromium` on the PATH and an
// emoji font, such as Debian's fonts-noto-color-emoji. Install Rack first, so that the sample's comment shows a gem.
// Usage: node scripts/demo.js --format json | tsx scripts/comment-picture.ts docs/comment.png
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { chromium } from "playwright-core";
import type { Report } from "../src/compare/report.ts";
import { COMMENT_BYTES } from "../src/github/comment.ts";
import { renderMarkdown } from "../src/render/markdown.ts";

/** The box of a comment in a pull request's conversation. */
const FRAME = `
  body { margin: 0; }
  .markdown-body { width: 814px; padding: 16px; font-size: 14px; }
  .markdown-body { border: 1px solid #d1d9e0; border-radius: 6px; }
  .markdown-body pre:has(svg), .markdown-body pre code:has(svg) { display: block; padding: 0; background: none; text-align: center; }`;

const { resolve } = createRequire(import.meta.url);
const report = (await json(process.stdin)) as Report;
const markdown = renderMarkdown(report, { repositoryUrl: "https://github.com/OWNER/shop", maxBytes: COMMENT_BYTES });
const body = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });

const browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"]).toString().trim() });
try {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(`<!doctype html><article class="markdown-body">${body}</article>`);
  await page.addStyleTag({ path: resolve("github-markdown-css/github-markdown-light.css") });
  await page.addStyleTag({ content: FRAME });
  await page.addScriptTag({ path: resolve("@mermaid-js/tiny/dist/mermaid.tiny.js") });
  await page.evaluate('mermaid.run({ querySelector: ".language-mermaid" })');
  await page.locator("article").screenshot({ path: process.argv[2] ?? "comment.png" });
} finally {
  await browser.close();
}
