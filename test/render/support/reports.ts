import fs from "node:fs";
import fc from "fast-check";
import type { Finding } from "../../../src/checks/finding.ts";
import type { Cause, EntryChange, Report } from "../../../src/compare/report.ts";

export const SITE = "https://github.example/acme/shop";
export const BASE = "a".repeat(40);
export const HEAD = "b".repeat(40);

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export function report(parts: Partial<Report> = {}): Report {
  const empty = { entries: [], findings: [], traces: [], notAnalysed: [], notes: [] };
  return { version: 1, command: "diff", base: BASE, head: HEAD, ...empty, ...parts };
}

/** A report with something in every field. */
export function fullReport(): Report {
  return JSON.parse(fs.readFileSync("test/github/fixtures/saved-report-v1.json", "utf8"));
}

export function warning(parts: Partial<Finding> = {}): Finding {
  const place = { file: "lib/a.rb", line: 1 };
  return { kind: "dead-require", severity: "warning", status: "new", ...place, message: "Delete it.", ...parts };
}

export function breach(parts: Partial<Finding> = {}): Finding {
  return warning({
    kind: "forbidden-dependency",
    severity: "error",
    rule: "offline",
    message: "Stay offline.",
    ...parts,
  });
}

/** A cycle through the files, which the require in the last one closed. */
export function cycle(files: string[], added = files.length - 1): Finding {
  const chain = files.map((file, index) => ({ file, line: 1, added: index === added }));
  return warning({ kind: "circular-require", file: files[added], target: files[0], message: "A cycle.", chain });
}

export function cause(nodes: string[], parts: Partial<Cause> = {}): Cause {
  return { file: "lib/shop.rb", line: 1, kind: "require", feature: "shop/more", nodes, ...parts };
}

export function growth(entry: string, addedBy: Cause[]): EntryChange {
  const added = addedBy.flatMap(({ nodes }) => nodes);
  return { entry, before: 10, after: 10 + added.length, added, removed: [], addedBy, removedBy: [] };
}

const PIECES = [
  ..."`|\\[]()<>&*_~#!@$:;\"'{}%=+-./ \t\n\r\0\u001b\u0085\u00a0\u2028\u202e\ud800é日😀aZ1",
  ...["``", "```", "~~~", "    ", "\n\n", "---", "1. ", "- ", "> ", "# ", "[x] ", "](", "]:", "[^1]", "![a](b)", "**"],
  ...["<b>", "<img src=x>", "</code>", "</details>", "<!--", "-->", "&amp;", "&#64;", "#64;", "..", "../", "%%", "end"],
  ...["@team", "#12", "GH-3", "www.example.com", "https://example.com", "a@example.com", "deadbeef", ":tada:", "$x$"],
  ...["::error::", "##[error]", "lib/", "fa:fa-car", "%%{init: {}}%%", "style a:#f00;", "classDef "],
];

/** Text made of all that means something to Markdown, HTML, Mermaid, a terminal or a workflow's log. */
export const awkwardText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((all) => all.join(""));

/** The fields that hold one of a few fixed words, or a commit. A repository chooses every other string. */
const FIXED_FIELDS = new Set([
  "kind",
  "severity",
  "status",
  "action",
  "reason",
  "otherwise",
  "evidence",
  "base",
  "head",
]);

/** `fullReport`, with each name and sentence replaced. The same string gets the same replacement throughout. */
export const awkwardReport = fc.uniqueArray(awkwardText, { minLength: 60, maxLength: 60 }).map((texts): Report => {
  const seen: string[] = [];
  return JSON.parse(JSON.stringify(fullReport()), (key, value) => {
    if (typeof value !== "string" || FIXED_FIELDS.has(key) || value === "diff") return value;
    if (!seen.includes(value)) seen.push(value);
    return (/^(stdlib|gem):/.exec(value)?.[0] ?? "") + texts[seen.indexOf(value) % texts.length];
  });
});

/** Seeded and quick. Set FUZZ_RUNS to search for longer, from a new seed. */
export function fuzz(runs: number) {
  return process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { numRuns: runs, seed: 1 };
}
