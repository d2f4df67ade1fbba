import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { Repository } from "../../src/git/repository.ts";
import { findHeadLines, lineAtHead } from "../../src/github/head-lines.ts";
import { range, report, warning } from "../render/support/reports.ts";
import { pullRequest } from "../support/repository.ts";

test("a line of the merge is found where the head has it, or nowhere if the head lacks it", async () => {
  const version = fc.subarray(range(12).map((line) => `line ${line}\n`));
  const files = fc.sample(fc.record({ head: version, merge: version }), { numRuns: 40, seed: 1 });
  const tree = (side: "head" | "merge") => Object.fromEntries(files.map((file, id) => [id, file[side].join("")]));
  const { dir, base: head, head: merge } = pullRequest(tree("head"), tree("merge"));

  const repository = await Repository.open(dir);
  const findings = files.map((_, id) => warning({ file: String(id) }));
  const lines = await findHeadLines(repository, report({ head: merge, findings }), head).finally(() =>
    repository.close(),
  );

  files.forEach((file, id) => {
    const found = file.merge.map((_, index) => lineAtHead(lines, { file: String(id), line: index + 1 })?.line);
    expect(found).toEqual(file.merge.map((text) => file.head.indexOf(text) + 1 || undefined));
  });
});
