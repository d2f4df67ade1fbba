import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { assetPath } from "../../assets.ts";
import { html, visible } from "../escape.ts";
import type { PageData } from "./page-data.ts";

/** One page that needs no network, and that may run no script or style but its own. */
export function renderPage(data: PageData): string {
  const script = asset("page.js");
  const style = asset("page.css");
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${html(data.title)}</title>
<style>${style}</style>
</head>
<body>
<header><h1>${html(data.title)}</h1><p>${html(data.headline)}</p></header>
<noscript>The rest of this page needs JavaScript. <code>--format text</code> says the same without it.</noscript>
<script type="application/json" id="data">${inertJson(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** A browser hashes an element's text after it has turned CRLF and CR into LF. */
function asset(name: string): string {
  return readFileSync(assetPath(`render/html/${name}`), "utf8").replaceAll("\r\n", "\n");
}

function hashOf(content: string): string {
  return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
}

/** Every `<` is escaped, so that a name from the repository cannot close the `<script>` element. */
function inertJson(data: PageData): string {
  const spelt = (_: string, value: unknown): unknown => (typeof value === "string" ? visible(value) : value);
  return JSON.stringify(data, spelt).replaceAll("<", "\\u003c");
}
