import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import type { Finding } from "../../src/checks/finding.ts";
import { programs } from "../graph/programs/generate.ts";
import { filesThatLoadAlone, runInRuby } from "../graph/programs/real-ruby.ts";
import { checkOf, gem } from "../support/engine.ts";
import { type Files, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

const settings = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 20) };

function outcomeOf(files: Files) {
  const dir = scratchFolder();
  writeFiles(dir, files);
  return { ...runInRuby(dir), alone: "shop.gemspec" in files ? filesThatLoadAlone(dir) : [] };
}

/** All that worked in Ruby before an edit and fails after it. */
function harmDone(before: ReturnType<typeof outcomeOf>, files: Files) {
  const after = outcomeOf(files);
  return [
    ...(after.raised && !before.raised ? [`raises at ${after.raised}`] : []),
    ...after.fails.filter((name) => before.works.includes(name)),
    ...before.alone.filter((file) => !after.alone.includes(file)),
  ];
}

function withLine(files: Files, file: string, line: number, edit: (text: string) => string): Files {
  const lines = (files[file] as string).split("\n");
  return { ...files, [file]: lines.with(line - 1, edit(lines[line - 1]!)).join("\n") };
}

const ofKind = (findings: Finding[], kind: RegExp) => findings.filter((finding) => kind.test(finding.kind));

const SHAPES = [
  { cycles: false, loadTimeUses: true, isGem: true },
  { cycles: true, loadTimeUses: true, isGem: false },
];

describeWith("ruby")("in generated programs", () => {
  describe.each(SHAPES)("%j", ({ isGem, ...shape }) => {
    const inputs = programs(shape).map((files): Files => (isGem ? gem(files) : files));

    test("deleting every dead require breaks nothing, and leaves no require missing", async () => {
      let deletions = 0;
      const property = fc.asyncProperty(inputs, async (files) => {
        const { findings } = await checkOf(files);
        const dead = ofKind(findings, /^(dead|duplicate)-require$/);
        const before = dead.length > 0 ? outcomeOf(files) : undefined;
        if (!before || before.raised) return;
        const edited = dead.reduce((tree, { file, line }) => withLine(tree, file, line, () => ""), files);

        expect(harmDone(before, edited)).toEqual([]);
        const missing = (all: Finding[]) => ofKind(all, /^missing-require$/).map(({ target }) => target);
        expect(missing(findings)).toEqual(expect.arrayContaining(missing((await checkOf(edited)).findings)));
        deletions += dead.length;
      });
      await fc.assert(property, settings);
      expect(deletions).toBeGreaterThan(5);
    });

    test("adding an advised require breaks nothing, and the new line is not dead", async () => {
      let additions = 0;
      const property = fc.asyncProperty(inputs, async (files) => {
        const advised = ofKind((await checkOf(files)).findings, /^missing-require$/).find(({ fix }) => fix);
        if (advised?.fix?.action !== "insert") return;
        const { file, fix, target } = advised;
        const edited = withLine(files, file, fix.line, (text) => `${fix.text}\n${text}`);

        expect(harmDone(outcomeOf(files), edited)).toEqual([]);
        const dead = ofKind((await checkOf(edited)).findings, /^dead-require$/);
        expect(dead.filter((each) => each.file === file && each.target === target)).toEqual([]);
        additions += 1;
      });
      await fc.assert(property, settings);
      expect(additions).toBeGreaterThan(5);
    });
  });
});
