import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { COMMENT_BYTES } from "../../src/github/comment.ts";
import { renderMarkdown } from "../../src/render/markdown.ts";
import { activeContentIn, elementsIn, unfoldedText } from "./support/gfm.ts";
import { awkwardReport, BASE, breach, cause, cycle, fullReport, fuzz, growth, HEAD } from "./support/reports.ts";
import { range, report, SITE, warning } from "./support/reports.ts";

const links = { repositoryUrl: SITE };
const textsOf = (markdown: string, tag: string) => elementsIn(markdown, tag).map(({ text }) => text);
const addressOf = (markdown: string, text: string) =>
  elementsIn(markdown, "a").find((link) => link.text === text)?.attributes.href;

test("a clean report is one line", () => {
  expect(renderMarkdown(report())).toBe("### require-diff: no new findings, and no change in what loads\n");
});

test("the worst comes first, whatever order the report is in", () => {
  const findings = [
    warning({ kind: "orphan-file", severity: "notice" }),
    warning(),
    breach({ accepted: "ok" }),
    warning({ kind: "duplicate-require", severity: "error" }),
  ];
  const entries = [growth("lib/shop.rb", [cause(["lib/a.rb"])])];
  expect(textsOf(renderMarkdown(report({ findings, entries })), "h4")).toEqual([
    "❌ Duplicate require",
    "☑️ Forbidden dependency, accepted",
    "⚠️ Dead require",
    "📈 Newly loaded by lib/shop.rb: 10 → 11 files",
    "ℹ️ Orphan file",
  ]);
});

test("many breaches of one rule do not fold another rule away", () => {
  const findings = [...range(30).map((line) => breach({ line })), breach({ rule: "layering" })];
  expect(unfoldedText(renderMarkdown(report({ findings })))).toContain("Rule layering");
});

test("a file that was skipped is not folded away behind computed names", () => {
  const notAnalysed = [
    ...range(30).map((line) => ({ file: "lib/a.rb", line, reason: "computed-name" as const, message: "Computed." })),
    { file: "lib/huge.rb", reason: "limit" as const, message: "Too large." },
  ];
  expect(unfoldedText(renderMarkdown(report({ notAnalysed })))).toContain("lib/huge.rb: Too large.");
});

describe("a location", () => {
  const markdown = renderMarkdown(fullReport(), links);

  test("links to the head, or to the base where the line is gone", () => {
    expect(addressOf(markdown, "lib/shop/token.rb:1")).toBe(`${SITE}/blob/${HEAD}/lib/shop/token.rb#L1`);
    expect(addressOf(markdown, "lib/shop/order.rb:2")).toBe(`${SITE}/blob/${BASE}/lib/shop/order.rb#L2`);
    expect(addressOf(markdown, "lib/shop/order.rb:3")).toBe(`${SITE}/blob/${BASE}/lib/shop/order.rb#L3`);
  });

  test("is no link without a repository, or in the working tree", () => {
    expect(elementsIn(renderMarkdown(fullReport()), "a")).toEqual([]);
    expect(elementsIn(renderMarkdown(report({ findings: [warning()], head: undefined }), links), "a")).toEqual([]);
  });
});

describe("a chain", () => {
  const files = range(20).map((index) => `lib/shop/f${index}.rb`);

  test("leads from the rule's file to the target, and marks the added line", () => {
    expect(unfoldedText(renderMarkdown(fullReport()))).toContain(
      "lib/shop/core/price.rb:1 → lib/shop/format.rb:5 (added here) → lib/shop/web/html.rb",
    );
  });

  test("that is long keeps its ends and the finding's line", () => {
    expect(unfoldedText(renderMarkdown(report({ findings: [cycle(files, 9)] })))).toContain(
      "f0.rb:1 → … 8 files … → f9.rb:1 (added here) → f10.rb:1 → … 8 files … → f19.rb:1 → f0.rb",
    );
  });

  test("that passes the finding's line by comes after that line", () => {
    const finding = warning({ line: 7, chain: [{ file: "lib/shop.rb", line: 2 }] });
    expect(unfoldedText(renderMarkdown(report({ findings: [finding] })))).toMatch(/lib\/a.rb:7[^]*lib\/shop.rb:2/);
  });
});

describe("loads", () => {
  test("are grouped under the line responsible", () => {
    expect(textsOf(renderMarkdown({ ...fullReport(), traces: [] }), "td").slice(0, 6)).toEqual([
      ...['lib/shop/format.rb:5 require "shop/web/html"', "3", "rack, erb"],
      ...['lib/shop.rb:4 require "shop/pdf", was an autoload', "2", ""],
    ]);
  });

  test("are listed in a fold only where the table does not name them", () => {
    const folds = (...nodes: string[]) =>
      textsOf(renderMarkdown(report({ entries: [growth("a.rb", [cause(nodes)])] })), "details");
    expect(folds("lib/b.rb")).toEqual([]);
    expect(folds("stdlib:set", "gem:rack")).toEqual([]);
    expect(folds("lib/b.rb", "lib/c.rb")).toEqual([expect.stringContaining("lib/c.rb")]);
  });

  test("of a new entry are folded away, as no program loads more than it did", () => {
    const entries = [{ ...growth("exe/new", [cause(["lib/b.rb"])]), before: undefined, after: 2 }];
    expect(unfoldedText(renderMarkdown(report({ entries })))).toMatch(
      /New entry exe\/new: 2 files\s+List the files\s*$/,
    );
  });

  test("that many entries share are listed once", () => {
    const entries = range(30).map((index) => growth(`exe/${index}`, [cause(["lib/b.rb"])]));
    const markdown = renderMarkdown(report({ entries }));
    expect(elementsIn(markdown, "table")).toHaveLength(1);
    expect(textsOf(markdown, "summary")).toEqual(["Also by 29 other entries"]);
  });
});

describe("10,000 new files", () => {
  const file = (index: number) => `lib/shop/generated/日本語/model_number_${index}.rb`;
  const huge = (errors: number) =>
    report({
      entries: [
        growth(
          "lib/shop.rb",
          range(10_000).map((index) => cause([file(index)], { line: index + 1 })),
        ),
      ],
      findings: [
        ...range(2000).map((index) => warning({ file: file(index), line: 2 })),
        ...range(errors).map((index) => breach({ file: file(index), line: 3 })),
      ],
      notAnalysed: range(1000).map((index) => ({ file: file(index), reason: "syntax", message: "It does not parse." })),
    });
  const fit = (errors: number, maxBytes: number) => {
    const markdown = renderMarkdown(huge(errors), { ...links, maxBytes, restIsIn: "the summary" });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
    expect(markdown).toMatch(/The rest is in the summary\._\n$/);
    return markdown;
  };

  test.each([
    [100, COMMENT_BYTES],
    [1000, COMMENT_BYTES],
    [10_000, 1_000_000],
  ])("with %i errors fit in %i bytes, and no error is lost", (errors, maxBytes) => {
    const places = new Set(fit(errors, maxBytes).match(/lib\/shop\/generated[^`]+:3(?=`)/g));
    expect(places).toEqual(new Set(range(errors).map((index) => `${file(index)}:3`)));
  });

  test.each([100, 1000, 10_000])("with %i errors take one screen, which counts them and explains one", (errors) => {
    const seen = unfoldedText(fit(errors, COMMENT_BYTES));
    expect(seen).toContain(`${errors.toLocaleString("en")} forbidden dependencies`);
    expect(seen).toContain("Stay offline.");
    expect(seen.length).toBeLessThan(2500);
  });

  test("are all there where there is no limit", () => {
    const markdown = renderMarkdown(huge(1));
    expect(markdown).toContain(file(9999));
    expect(markdown).not.toContain("Shortened");
  });
});

test("one enormous name or message does not crowd out the rest", () => {
  const findings = [breach({ file: "x".repeat(1e5), message: "y ".repeat(1e5) }), warning()];
  expect(renderMarkdown(report({ findings }), { ...links, maxBytes: COMMENT_BYTES })).toContain("Delete it.");
});

test("whatever a repository calls things, the comment keeps its shape and nothing in it is active", () => {
  const shape = (markdown: string) =>
    elementsIn(markdown)
      .map(({ tag }) => tag)
      .filter((tag) => ["h3", "h4", "table", "tr", "td", "details", "li", "pre"].includes(tag));
  const expected = shape(renderMarkdown(fullReport(), links));
  fc.assert(
    fc.property(awkwardReport, (awkward) => {
      const markdown = renderMarkdown(awkward, { ...links, name: awkward.notes[0] });
      expect(activeContentIn(markdown, `${SITE}/blob`)).toEqual([]);
      expect(markdown).not.toMatch(/^\s*::|##\[/m);
      expect(shape(markdown)).toEqual(expected);
    }),
    fuzz(100),
  );
});
