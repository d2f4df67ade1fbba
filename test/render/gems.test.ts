import { expect, test } from "@jest/globals";
import fc from "fast-check";
import type { GemChange } from "../../src/compare/report.ts";
import { hasNews } from "../../src/compare/worth-a-comment.ts";
import { renderMarkdown } from "../../src/render/markdown.ts";
import { headline } from "../../src/render/outline.ts";
import { activeContentIn } from "./support/gfm.ts";
import { awkwardText, cause, fuzz, growth, range, report, SITE } from "./support/reports.ts";

const CAUSE = { file: "main.rb", line: 1, kind: "require", feature: "inker" } as const;

function bump(name: string, before: number, after: number, parts: Partial<GemChange> = {}): GemChange {
  const sides = { before: { version: "1.0.0", files: before }, after: { version: "1.1.0", files: after } };
  return {
    name,
    ...sides,
    cause: CAUSE,
    lockedAt: { file: "Gemfile.lock", line: 4 },
    added: [],
    removed: [],
    ...parts,
  };
}

const entryWith = (gems: GemChange[], entry = "main.rb") => ({ ...growth(entry, []), gems });
const reportWith = (...gems: GemChange[]) => report({ entries: [entryWith(gems)] });

test("a bundle update of 80 gems shows what matters, and folds the rest", () => {
  const routine = range(77).map((index) => bump(`gem${index}`, 20, 20 + (index % 2)));
  const notable = [bump("mailer", 9, 9, { removed: ["stdlib:nkf"] }), bump("pooler", 12, 30)];
  const brought = bump("timers", 0, 2, { before: null, requiredBy: "pooler" });
  const [shown, folded] = renderMarkdown(reportWith(...routine, brought, ...notable)).split("<details>");

  expect(shown).toBe(`### require-diff: 1 more gem loads, 79 gems change version (+58 files)

#### 💎 Gems of \`main.rb\`

| Line | Gem | Change |
| :-- | :-- | :-- |
| \`Gemfile.lock:4\` | \`pooler\` | 1.0.0 → 1.1.0, 12 → 30 files |
|  | \`timers\` through \`pooler\` | 1.1.0, 2 files, newly loaded |
| \`Gemfile.lock:4\` | \`mailer\` | 1.0.0 → 1.1.0, still 9 files<br>no longer loads \`nkf\` |

`);
  expect(folded).toContain("<summary>77 more gems, with little change in what loads</summary>");
  expect(folded.match(/`gem\d+`/g)).toHaveLength(77);
});

test("an update of a test gem names its group", () => {
  const inGroup = {
    file: "Gemfile",
    line: 2,
    kind: "require",
    feature: "faker",
    conditional: true,
    groups: ["test"],
  } as const;
  const comment = renderMarkdown(reportWith({ ...bump("faker", 10, 90), cause: inGroup }));
  expect(comment).toContain("| `Gemfile.lock:4`, in the `test` group | `faker` |");
});

test("entries with the same gems share one table, and the headline counts each gem once", () => {
  const entries = ["a.rb", "b.rb"].map((entry, index) => entryWith([bump("pooler", 12, 30 - index)], entry));
  const comment = renderMarkdown(report({ entries }));
  expect(comment.match(/`pooler`/g)).toHaveLength(1);
  expect(comment).toContain("require-diff: 1 gem changes version (+18 files)");
  expect(comment).toContain("Also in `b.rb`: 1 gem changes version (+17 files).");
});

test("a few more files of another gem, or a library that is now a gem, leave an update routine", () => {
  const follower = bump("timers", 3, 4, { after: { version: "1.0.0", files: 4 }, requiredBy: "pooler" });
  const logger = bump("logger", 0, 30, { before: null, requiredBy: "pooler", replacesLibrary: true });
  const update = reportWith(bump("pooler", 12, 12), follower, logger);
  expect([hasNews(update), headline(update)]).toEqual([false, "1 gem changes version (+1 file)"]);
  expect(hasNews(reportWith({ ...follower, requiredBy: undefined }))).toBe(true);
});

test("a heading has no totals that count a require which is left to the table of gems", () => {
  const entry = growth("main.rb", [cause(["tax.rb"]), cause(["gem:inker"], { line: 2 })]);
  const gems = [bump("inker", 0, 3, { before: null, features: ["gem:inker"] })];
  expect(renderMarkdown(report({ entries: [{ ...entry, gems }] }))).toContain("Newly loaded by `main.rb`: 1 file\n");
});

test("a gem that production loads comes before a larger test gem, and nothing is said twice", () => {
  const inGroup = { ...CAUSE, conditional: true, groups: ["test"] };
  const gems = [
    bump("faker", 0, 200, { before: null, cause: inGroup }),
    bump("inker", 3, 0, { after: null, removed: ["stdlib:csv"] }),
  ];
  const comment = renderMarkdown(report({ entries: [entryWith(gems), entryWith(gems, "config.ru")] }));
  expect(comment).toMatch(/no longer loaded<br>along with `csv` \|\n.*`faker`.*\n\nAlso in `config.ru`\.\n/);
});

test("gems that require each other both keep their rows", () => {
  const pair = [bump("a", 0, 1, { before: null, requiredBy: "b" }), bump("b", 0, 1, { before: null, requiredBy: "a" })];
  expect(renderMarkdown(reportWith(...pair)).match(/newly loaded/g)).toHaveLength(2);
});

test("a gem's name, version and libraries stay text", () => {
  const property = fc.property(awkwardText, fc.boolean(), (text, isNew) => {
    const sides = { before: isNew ? null : { version: "1", files: 1 }, after: { version: text, files: 2 } };
    const gem = bump(text, 1, 2, { ...sides, requiredBy: `${text}!`, added: [`stdlib:${text}`] });
    expect(activeContentIn(renderMarkdown(reportWith(gem), { repositoryUrl: SITE }), SITE)).toEqual([]);
  });
  fc.assert(property, fuzz(200));
});
