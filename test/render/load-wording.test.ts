import { expect, test } from "@jest/globals";
import type { Cause } from "../../src/compare/report.ts";
import { renderMarkdown } from "../../src/render/markdown.ts";
import { cause, growth, report } from "./support/reports.ts";

const commentOn = (parts: Partial<Cause>) =>
  renderMarkdown(report({ entries: [growth("main.rb", [cause(["lib/shop/more.rb"], parts)])] }));

test.each<[Partial<Cause>, string]>([
  [
    { code: "require 'shop/more' if ok", conditional: true },
    "`lib/shop.rb:1` `require 'shop/more' if ok`, under a condition",
  ],
  [{ conditional: true, groups: ["development", "test"] }, ", in the `development` and `test` groups"],
  [{ conditional: true, environments: ["production"] }, ", in `production`"],
  [{ convention: "initializer", file: "config/a.rb" }, "`config/a.rb`, loaded by Rails as an initializer"],
])("a cause with %j is worded as %s", (parts, words) => {
  expect(commentOn(parts)).toContain(`${words} | 1 |`);
});

test("a line's one file is listed only if the line does not name it", () => {
  expect(commentOn({ code: 'require "shop/more"' })).not.toContain("lib/shop/more.rb");
  expect(commentOn({ code: "files.each { |file| require file }" })).toContain("lib/shop/more.rb");
});

test("a new file that Rails eager loads is named in place of the old line that turns eager loading on", () => {
  const line = { code: "config.eager_load = true", convention: "eager-load" } as const;
  const entries = [growth("config.ru", [cause(["app/models/tax.rb"], { ...line, environments: ["production"] })])];
  const comment = renderMarkdown(report({ entries, created: ["app/models/tax.rb"] }));
  expect(comment).toContain("| `app/models/tax.rb`, eager loaded, in `production` | 1 |");
  expect(comment).not.toContain("eager_load");
  expect(renderMarkdown(report({ entries }))).toContain("`config.eager_load = true`");
});

test("a trace names such a file too, in place of the line that boots Rails", () => {
  const files = ["app/models/tax.rb"];
  const at = { file: "config/environment.rb", line: 2 };
  const row = { at, code: "Rails.application.initialize!", nodes: files, gems: [], allocations: 0, memory: 0 };
  const trace = { command: "boot", added: files, removed: [], removedBy: [] };
  const comment = renderMarkdown(
    report({
      created: files,
      entries: [{ ...growth("config.ru", [cause(files)]), eagerLoaded: files }],
      traces: [{ ...trace, status: "compared", addedBy: [{ ...row, evidence: "both" }] }],
    }),
  );
  expect(comment).toContain("| `app/models/tax.rb`, eager loaded | 1 |");
});
