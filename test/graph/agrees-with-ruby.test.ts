import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { analysisOf } from "../support/engine.ts";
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
});
