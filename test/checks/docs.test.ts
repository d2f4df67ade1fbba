import fs from "node:fs";
import { expect, test } from "@jest/globals";
import { DEFAULT_SEVERITY, FINDING_KINDS } from "../../src/config/finding-kinds.ts";
import { renderText } from "../../src/render/text.ts";
import { checkOf, gem } from "../support/engine.ts";

/** An example file names itself on its first line. */
const EXAMPLE_FILE = /^```(?:ruby|yaml)\n(# (\S+)\n[^]*?)^```$/gm;
const OUTPUT = /(?<=^```text\n)[^]*?(?=^```$)/m;

test.each(FINDING_KINDS)("the index links the page of %s, and gives its severity", (kind) => {
  const row = new RegExp(`\\(${kind}\\.md\\).*\\| ${DEFAULT_SEVERITY[kind]} +\\|`);
  expect(fs.readFileSync("docs/findings/README.md", "utf8")).toMatch(row);
  expect(fs.existsSync(`docs/findings/${kind}.md`)).toBe(true);
});

// `check` cannot report two of the kinds. Set UPDATE_DOCS to write today's output into the pages.
test.each(FINDING_KINDS.filter((kind) => kind !== "boot-failure" && kind !== "unused-gem"))(
  "the page of %s shows what `check` prints for its example",
  async (kind) => {
    const page = `docs/findings/${kind}.md`;
    const text = fs.readFileSync(page, "utf8");
    const files = Object.fromEntries([...text.matchAll(EXAMPLE_FILE)].map(([, source, name]) => [name, source]));
    const report = await checkOf(gem(files));
    const [finding] = renderText(report).split("\n\n");
    const current = text.replace(OUTPUT, () => `${finding}\n`);
    if (process.env.UPDATE_DOCS) fs.writeFileSync(page, current);

    expect(report.findings.map((each) => each.kind)).toEqual([kind]);
    expect(current).toBe(text);
  },
);
