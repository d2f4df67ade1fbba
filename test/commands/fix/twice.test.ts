import fs from "node:fs";
import path from "node:path";
import { expect, jest, test } from "@jest/globals";
import fc from "fast-check";
import { fixAll } from "../../../src/commands/fix/fix-all.ts";
import { sideOf } from "../../../src/compare/sides.ts";
import { Repository } from "../../../src/git/repository.ts";
import { programs } from "../../graph/programs/generate.ts";
import { runInRuby } from "../../graph/programs/real-ruby.ts";
import { store } from "../../support/engine.ts";
import { git, scratchFolder, writeFiles } from "../../support/repository.ts";
import { describeWith } from "../../support/tools.ts";

const settings = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 25) };

/** Runs `check --fix`, and gives the edits that it announced. */
async function fix(dir: string) {
  const stderr = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  const repository = await Repository.open(dir);
  try {
    await fixAll({ ...(await sideOf(repository, await repository.workingTree(), {})), repository, store });
    return stderr.mock.calls.flatMap(([text]) => /: (added|deleted) /.exec(String(text))?.[1] ?? []);
  } finally {
    stderr.mockRestore();
    repository.close();
  }
}

describeWith("ruby")("check --fix, on generated programs,", () => {
  test.each([false, true])("breaks nothing, and changes nothing when run again (cycles: %s)", async (cycles) => {
    const edits: string[] = [];
    let repaired = 0;
    const property = fc.asyncProperty(programs({ cycles, loadTimeUses: cycles }), async (files) => {
      const dir = scratchFolder();
      git(dir, "init", "-q");
      writeFiles(dir, files);
      const contents = () => Object.keys(files).map((file) => fs.readFileSync(path.join(dir, file), "utf8"));
      const before = runInRuby(dir);

      edits.push(...(await fix(dir)));
      const [after, fixed] = [runInRuby(dir), contents()];
      if (!before.raised) expect(after.raised).toBeUndefined();
      expect(after.fails.filter((name) => before.works.includes(name))).toEqual([]);
      repaired += after.works.filter((name) => before.fails.includes(name)).length;

      expect(await fix(dir)).toEqual([]);
      expect(contents()).toEqual(fixed);
    });
    await fc.assert(property, settings);
    expect(new Set(edits)).toEqual(new Set(["added", "deleted"]));
    expect(repaired).toBeGreaterThan(3);
  });
});
