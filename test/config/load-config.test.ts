import { expect, test } from "@jest/globals";
import { notesOnConfigAbove } from "../../src/compare/sides.ts";
import { sideWith } from "../support/engine.ts";

const notesWith = async (...files: string[]) =>
  notesOnConfigAbove(await sideWith(Object.fromEntries(files.map((file) => [file, "rules: []\n"]))));

test.each([
  ".require_diff.yml",
  "require-diff.yml",
  ".requirediff.yaml",
  ".Require-Diff.yml",
  ".github/require-diff.yml",
])("%s gets a note, since its rules are off", async (name) => {
  expect(await notesWith(name)).toEqual([
    `\`${name}\` was not read, so its rules are off. Rename it to \`.require-diff.yml\`.`,
  ]);
  expect(await notesWith(name, ".require-diff.yml")).toEqual([]);
});

test("a workflow or a saved report gets none", async () => {
  expect(await notesWith(".github/workflows/require-diff.yml", "require-diff.json")).toEqual([]);
});
