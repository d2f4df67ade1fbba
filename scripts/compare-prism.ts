// Compares the loads that are extracted from every .rb file in some folders with those that Ruby's own parser finds.
// Usage: npm run compare:prism -- FOLDER...
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { loadPrism } from "@ruby/prism";
import { extractFacts } from "../src/parse/extract.ts";
import { loadParser } from "../src/parse/tree-sitter/parser.ts";
import { loadsByPrism, loadsInProgram } from "./prism/loads.ts";

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error("Name at least one folder of Ruby files.");
const files = folders
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile() && entry.name.endsWith(".rb"))
  .map((entry) => path.join(entry.parentPath, entry.name));

const [parse, parseByPrism] = await Promise.all([loadParser(), loadPrism()]);
const counts = { valid: 0, invalid: 0, loads: 0, rejected: 0, differing: 0, differingUnreported: 0 };
for (const file of files) {
  const bytes = readFileSync(file);
  const expected = loadsByPrism(bytes, parseByPrism);
  counts[expected ? "valid" : "invalid"] += 1;
  if (!expected) continue;

  const { program, problem } = extractFacts(bytes, "ruby", parse);
  const found = loadsInProgram(program);
  const differences = [
    ...expected.filter((load) => !found.includes(load)).map((load) => `  missed ${load}`),
    ...found.filter((load) => !expected.includes(load)).map((load) => `  extra  ${load}`),
  ];
  counts.loads += expected.length;
  if (problem) counts.rejected += 1;
  if (differences.length > 0) counts[problem ? "differing" : "differingUnreported"] += 1;
  if (problem || differences.length > 0) {
    console.log([problem ? `${file}:${problem.line ?? 1}: ${problem.message}` : file, ...differences].join("\n"));
  }
}

console.log(`
${counts.valid} files with ${counts.loads} loads were compared; ${counts.invalid} more are not valid Ruby.
${counts.rejected} are reported as not analysed, and the loads differ in ${counts.differing} of those.
The loads differ in ${counts.differingUnreported} of the others.`);
process.exitCode = counts.differingUnreported > 0 ? 1 : 0;
