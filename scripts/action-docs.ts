// Writes the tables of inputs and outputs in docs/action.md from action.yml. With --check, fails if they are stale.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { parse } from "yaml";
import { row } from "../src/render/comment/page.ts";

const PAGE = "docs/action.md";

type Fields = Record<string, { description: string; default?: string }>;

const metadata = parse(readFileSync("action.yml", "utf8")) as Record<"inputs" | "outputs", Fields>;

function table(heading: string, fields: Fields): string {
  const rows = Object.entries(fields).map(([name, field]) => {
    const fallback = field.default === undefined ? "" : ` By default, \`${field.default}\`.`;
    return row(`\`${name}\``, (field.description + fallback).replaceAll("|", "\\|"));
  });
  return [row(heading, "meaning"), row("---", "---"), ...rows].join("\n");
}

/** Replaces the table that has this heading. */
function withTable(page: string, heading: string, fields: Fields): string {
  const old = new RegExp(`^\\| ${heading} +\\| meaning +\\|(\\n\\|.*)*`, "m");
  if (!old.test(page)) throw new Error(`${PAGE} has no table headed "${heading}".`);
  return page.replace(old, () => table(heading, fields));
}

const page = readFileSync(PAGE, "utf8");
const filled = withTable(withTable(page, "input", metadata.inputs), "output", metadata.outputs);
const fresh = await format(filled, { ...(await resolveConfig(PAGE)), filepath: PAGE });
if (!process.argv.includes("--check")) writeFileSync(PAGE, fresh);
else if (fresh !== page) {
  console.error(`${PAGE} is behind action.yml. Run npm run docs.`);
  process.exitCode = 1;
}
