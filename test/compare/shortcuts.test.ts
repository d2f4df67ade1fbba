import path from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compare, diff } from "../../src/compare/diff.ts";
import { analyzePair } from "../../src/compare/pair.ts";
import { FactStore } from "../../src/parse/fact-store.ts";
import { programs } from "../graph/programs/generate.ts";
import { brief, changeWith, diffOf, store } from "../support/engine.ts";
import { type Files, scratchFolder } from "../support/repository.ts";

const IN_METHOD = [
  "1 + 1",
  "size.to_s",
  "SecureRandom.hex",
  "Shop::Part0.name",
  "name.shellescape",
  ":shellescape",
  `require "time"`,
];
const IN_CLASS = ["# A comment.", "def extra = 1", "def shellescape = 1", "def self.name = Part1", "run", "Part1"];

/** Each edit is to one line: mostly inside a method, as most real ones are. */
const edits = fc.oneof(
  fc
    .constantFrom(...IN_METHOD)
    .map((line) => (text: string) => text.replace(/(def self\.run|def run_main|def test_it)\n/, `$&${line}\n`)),
  fc.constantFrom(...IN_CLASS).map((line) => (text: string) => text.replace(/(class \w+)\n/, `$&${line}\n`)),
  fc.nat(12).map(
    (index) => (text: string) =>
      text
        .split("\n")
        .filter((line, at) => at !== index || /^\s*(end|def|class|module)/.test(line))
        .join("\n"),
  ),
);
const TEST = `require "securerandom"\nrequire "part_0"\nclass PartTest\ndef test_it\nend\nend\n`;

test("a cached, threaded diff equals one from two full analyses", async () => {
  const options = {
    cacheDir: scratchFolder(),
    script: path.join(process.env.TEST_DIST!, "parse-worker.js"),
    maxWorkers: 1,
    filesPerWorker: 8,
  };
  const property = fc.asyncProperty(
    programs({ cycles: true, loadTimeUses: true }),
    fc.nat(),
    edits,
    fc.boolean(),
    async (program, pick, edit, isUndone) => {
      const files: Files = { ...program, "test/part_test.rb": TEST };
      const names = Object.keys(files).filter((name) => name.endsWith(".rb"));
      const name = names[pick % names.length]!;
      const edited = { ...files, [name]: edit(files[name] as string) };
      const { base, head, changes } = await (isUndone ? changeWith(edited, files) : changeWith(files, edited));

      const expected = await compare(
        await analyzePair(base, head, { ...changes, touched: new Set(names) }, store),
        changes,
      );
      // A test is judged only when it changes.
      expected.findings = expected.findings.filter(({ file }) => file === name || !file.startsWith("test/"));

      const outputs = [];
      while (outputs.length < 2) {
        const fresh = new FactStore(options);
        outputs.push(await diff(base, head, changes, fresh));
        await fresh.close();
      }
      expect(outputs[0]).toMatchObject(expected);
      expect(JSON.stringify(outputs[1])).toBe(JSON.stringify(outputs[0]));
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 50) });
});

test("an edit to a hook that the replay never calls can still make a require dead", async () => {
  const command = (body: string) => `class Command\n  def self.method_added(name) = ${body}\nend\n`;
  const base = {
    "main.rb": `require_relative "command"\nrequire_relative "deploy"\nCommand\n`,
    "command.rb": command("name.enrol(self)"),
    "deploy.rb": "class Deploy < Command\n  def run; end\nend\n",
  };
  expect(brief(await diffOf(base, { "command.rb": command("name") }))).toEqual(["new dead-require main.rb:2"]);
});
