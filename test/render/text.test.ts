import { stripVTControlCharacters } from "node:util";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { renderText } from "../../src/render/text.ts";
import { awkwardReport, cause, fullReport, fuzz, growth, range, report } from "./support/reports.ts";

test("findings come first, then loads, and the headline last", () => {
  expect(renderText({ ...fullReport(), traces: [] })).toMatchInlineSnapshot(`
   "lib/shop/format.rb:5: error: forbidden-dependency (core-stays-out-of-web)
     \`lib/shop/core/price.rb\` now depends on \`lib/shop/web/html.rb\`. The core must boot without Rack.
       lib/shop/core/price.rb:1
     → lib/shop/format.rb:5 (added here)
     → lib/shop/web/html.rb

   lib/shop/token.rb:3: warning: missing-require
     Nothing has loaded \`Digest\`. Add \`require "digest"\`.

   lib/shop/payment.rb:1: warning: circular-require
     \`lib/shop/order.rb\` is still loading here, so Ruby skips it.
       lib/shop/order.rb:1
     → lib/shop/invoice.rb:1
     → lib/shop/payment.rb:1 (added here)
     → lib/shop/order.rb

   lib/shop/token.rb:1: warning: dead-require
     Nothing uses \`securerandom\`. Delete the line.

   lib/shop/order.rb:3: fixed: duplicate-require of set

   Newly loaded by lib/shop.rb: 5 files (41 → 45 in all)
     lib/shop/format.rb:5 require "shop/web/html" (3 files)
       + lib/shop/web/html.rb
       + gem:rack
       + stdlib:erb
     lib/shop.rb:4 require "shop/pdf", was an autoload (2 files)
       + lib/shop/pdf.rb
       + lib/shop/pdf/page.rb

   No longer loaded by lib/shop.rb: 1 file (41 → 45 in all)
     lib/shop/order.rb:2 require "yaml", under a condition, now lazy
       - stdlib:yaml

   Not analysed
     lib/shop/plugins.rb:9: The name of this require is computed.

   Notes
     The rule \`layering\` matches nothing.

   require-diff: 1 forbidden dependency · 3 warnings · 5 more files load · 1 file no longer loads · 1 fixed · 1 file not fully analysed
   "
  `);
});

test("colour adds nothing but colour", () => {
  const coloured = renderText(fullReport(), { colour: true });
  expect(coloured).toContain("\u001b[31merror");
  expect(stripVTControlCharacters(coloured)).toBe(renderText(fullReport()));
});

test.each([
  ["one line", [cause(range(10_000).map((index) => `lib/${index}.rb`))]],
  ["a line each", range(10_000).map((index) => cause([`lib/${index}.rb`], { line: index + 1 }))],
])("10,000 files that load by %s are cut short, with a word on where the rest is", (_, causes) => {
  const text = renderText(report({ entries: [growth("lib/shop.rb", causes)] }));
  expect(text.split("\n").length).toBeLessThan(60);
  expect(text).toContain("… and 9,980 more (see --format json)");
});

test("whatever a repository calls things, neither a terminal nor a workflow's log acts on it", () => {
  fc.assert(
    fc.property(awkwardReport, (awkward) => {
      for (const line of renderText(awkward).split("\n")) expect(line).not.toMatch(/\p{Cc}|^\s*::|##\[/u);
    }),
    fuzz(200),
  );
});

test("a load that Bundler makes is shown as the Gemfile's line", () => {
  const gem = cause(["gem:prawn"], { file: "Gemfile", line: 4, feature: "prawn" });
  expect(renderText(report({ entries: [growth("config/environment.rb", [gem])] }))).toContain('Gemfile:4 gem "prawn"');
});
