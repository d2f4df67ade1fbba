import { expect, test } from "@jest/globals";
import { extractFacts } from "../../src/parse/extract.ts";
import { MAX_FILE_BYTES, MAX_NESTING } from "../../src/parse/limits.ts";
import { factsIn, recordOf } from "../../src/parse/store/record.ts";
import { runCli } from "../support/cli.ts";
import { pullRequest } from "../support/repository.ts";
import { factsOf } from "./support/facts.ts";
import { plain } from "./support/plain.ts";

const NESTED: Record<string, (depth: number) => string> = {
  arrays: (depth) => "[".repeat(depth) + "]".repeat(depth),
  blocks: (depth) => "a {".repeat(depth) + "}".repeat(depth),
  modules: (depth) => "module A\n".repeat(depth) + "end\n".repeat(depth),
  calls: (depth) => `a${".b".repeat(depth)}`,
  sums: (depth) => `1${" + 1".repeat(depth)}`,
  branches: (depth) => `if a\n${"elsif b\n".repeat(depth)}end`,
  cases: (depth) => `case a\n${"when 1 then 2\n".repeat(39)}else\n`.repeat(depth) + "end\n".repeat(depth),
  "compound assignments": (depth) => `${"(".repeat(depth)}a${").b ||= 1".repeat(depth)}`,
};

const stored = (source: string) => factsIn(Buffer.from(recordOf(factsOf(source))));

test.each(Object.entries(NESTED))("nested %s are read up to a limit, and named beyond it", (_, nest) => {
  expect(stored(nest(10)).problem).toBeUndefined();
  for (const depth of [30, 120, 245, 495]) expect(stored(nest(depth)).problem?.reason).not.toBe("syntax");
  expect(stored(`Set\n${nest(MAX_NESTING + 1)}`)).toMatchObject({
    problem: { reason: "limit", message: "its code is nested too deeply" },
    mentions: expect.arrayContaining(["Set"]),
  });
});

test.each([
  ["statements", "a\n".repeat(20_000)],
  ["items", `[${"1,".repeat(150_000)}]`],
  ["clauses", `case a\n${"when 1 then 2\n".repeat(5000)}end`],
  ["guards", "return unless respond_to?(:a)\n".repeat(5000)],
  ["comments", "# a\n".repeat(50_000)],
])("a long list of %s is not nesting", (_, source) => {
  expect(stored(`${source}\nrequire "a"`).features).toEqual(["a"]);
});

test("a method that appears twice in a program survives storage", () => {
  const source = "(def a = 1).b ||= 2";
  expect(plain(stored(source))).toEqual(plain(factsOf(source)));
});

test("a parse that runs out of time is stopped, and the next one is unharmed", () => {
  expect(extractFacts(Buffer.from("a(b)\n".repeat(200_000)), "ruby", 1)).toMatchObject({
    problem: { reason: "limit", message: "it takes more than 0.001 seconds to parse", transient: true },
    mentions: ["a", "b"],
  });
  expect(factsOf('require "a"').features).toEqual(["a"]);
});

test("files that overflow the parser's stack leave the next one unharmed", () => {
  for (let count = 0; count < 100; count++) expect(factsOf(NESTED.blocks!(1000)).problem?.reason).toBe("limit");
  expect(factsOf('require "a"').features).toEqual(["a"]);
});

test("a file whose syntax tree would exhaust the memory is named instead", () => {
  expect(factsOf("a\n".repeat(MAX_FILE_BYTES / 2)).problem?.message).toContain("more than a million words");
});

test("the report names each file that met a limit", () => {
  const { dir, base } = pullRequest(
    { "main.rb": 'require_relative "large"\nrequire_relative "deep"\n', "large.rb": "", "deep.rb": "" },
    { "large.rb": "#".repeat(MAX_FILE_BYTES + 1), "deep.rb": NESTED.arrays!(10_000) },
  );
  expect(JSON.parse(runCli(dir, ["diff", "--base", base, "--format", "json"]).stdout).notAnalysed).toMatchObject([
    { file: "deep.rb", message: "its code is nested too deeply" },
    { file: "large.rb", message: "it is larger than 4 MiB" },
  ]);
});
