import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { analysisOf, checkOf } from "../support/engine.ts";
import { scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { programs } from "./programs/generate.ts";
import { runInRuby } from "./programs/real-ruby.ts";

const settings = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 60) };

describeWith("ruby")("generated programs", () => {
  test("load in Ruby's order, with its circular-require warnings and its first NameError", async () => {
    const seen = { cycles: 0, errors: 0 };
    const property = fc.asyncProperty(programs({ cycles: true, loadTimeUses: true }), async (files) => {
      const dir = scratchFolder();
      writeFiles(dir, files);
      const analysis = await analysisOf(files);
      const ruby = runInRuby(dir);
      const { loads, log } = analysis.entries[0]!;

      // Ruby stops at its first error, where the replay goes on.
      const upTo = <Item>(ours: Item[], rubys: Item[]) => (ruby.raised ? ours.slice(0, rubys.length) : ours);
      const started = [...loads.keys()].filter((id) => id.endsWith(".rb"));
      expect(upTo(started, ruby.started)).toEqual(ruby.started);
      expect(
        upTo(
          log.cycles.map(({ closing }) => closing.to),
          ruby.cycles,
        ),
      ).toEqual(ruby.cycles);
      expect(log.misses.map(({ file, line }) => `${file}:${line}`)[0]).toBe(ruby.raised);
      seen.cycles += ruby.cycles.length;
      seen.errors += Number(ruby.raised !== undefined);
    });
    await fc.assert(property, settings);
    expect(Math.min(seen.cycles, seen.errors)).toBeGreaterThan(5);
  });

  test.each([false, true])("still run without any one require that is called dead (cycles: %s)", async (cycles) => {
    let deletions = 0;
    const property = fc.asyncProperty(programs({ cycles, loadTimeUses: cycles }), async (files) => {
      const dir = scratchFolder();
      writeFiles(dir, files);
      const { findings } = await checkOf(files);
      const before = runInRuby(dir);
      if (before.raised) return;
      for (const { file, line } of findings.filter(({ kind }) => /^(dead|duplicate)/.test(kind)).slice(0, 4)) {
        const text = files[file] as string;
        writeFiles(dir, {
          [file]: text
            .split("\n")
            .with(line - 1, "")
            .join("\n"),
        });
        const after = runInRuby(dir);
        writeFiles(dir, { [file]: text });
        const broken = after.fails.filter((name) => before.works.includes(name));
        expect({ deleted: `${file}:${line}`, raised: after.raised, broken }).toEqual({
          deleted: `${file}:${line}`,
          raised: undefined,
          broken: [],
        });
        deletions += 1;
      }
    });
    await fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
    expect(deletions).toBeGreaterThan(10);
  });
});
