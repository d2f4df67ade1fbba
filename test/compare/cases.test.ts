import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import type { Finding } from "../../src/checks/finding.ts";
import { featureOf } from "../../src/graph/require-graph.ts";
import { diffOf } from "../support/engine.ts";
import type { Files } from "../support/repository.ts";

// Each case is a small pull request: files under `base/` and `head/`, and what the report must say under `expect`.
const FOLDER = path.join("test", "compare", "cases");
const SAVED_AS: Record<string, (text: string) => Files[string]> = {
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  bom: (text) => `\ufeff${text}`,
  latin1: (text) => Buffer.from(text, "latin1"),
  deleted: () => null,
};

function readCase(name: string) {
  const sides: Record<string, Files> = { base: {}, head: {} };
  let expectations: string[] = [];
  const sections = fs.readFileSync(path.join(FOLDER, name), "utf8").split(/^(?=-- .+ --$)/m);
  for (const section of sections.filter((text) => text.startsWith("-- "))) {
    const [, side = "", file = "", savedAs, text = ""] = /^-- (\w+)\/?(.*?)(?: \((\w+)\))? --\n(.*)/s.exec(section)!;
    if (side === "expect") expectations = text.trim().split("\n");
    if (side in sides) sides[side]![file] = savedAs ? SAVED_AS[savedAs]!(text) : text;
  }
  return { base: sides.base!, head: sides.head!, expectations };
}

function describe({ status, kind, file, line, chain = [] }: Finding) {
  const place =
    kind === "circular-require"
      ? chain
          .map((hop) => hop.file)
          .sort()
          .join(" ")
      : `${file}:${line}`;
  return `${status} ${kind} ${place}`;
}

test.each(fs.readdirSync(FOLDER))("%s", async (name) => {
  const { base, head, expectations } = readCase(name);
  const report = await diffOf(base, head);
  const stated = (verb: string) => expectations.filter((line) => line.startsWith(`${verb} `));
  const found = report.findings.filter(({ kind }) => !/^(orphan|undeclared)/.test(kind)).map(describe);

  expect(found.filter((line) => line.startsWith("new ")).sort()).toEqual(stated("new").sort());
  expect(found).toEqual(expect.arrayContaining(stated("fixed")));
  for (const verb of ["added", "removed"] as const) {
    for (const [, entry, ...nodes] of stated(verb).map((line) => line.split(/:? |:$/))) {
      const change = report.entries.find((each) => each.entry === entry);
      expect((change?.[verb] ?? []).map(featureOf).sort()).toEqual(nodes.filter(Boolean).sort());
    }
  }
});
