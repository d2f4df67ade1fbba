// Scores `diff` on the commits in which maintainers deleted an unused require or added a missing one.
// Usage: npm run accuracy:history -- [--since DATE] CLONE...     See docs/accuracy.md.
import { parseArgs } from "node:util";
import type { Finding } from "../../src/checks/finding.ts";
import type { Report } from "../../src/compare/report.ts";
import { labelledCommits } from "./labelled-commits.ts";
import { printedBy, share } from "./measure.ts";

const { values, positionals: clones } = parseArgs({
  allowPositionals: true,
  options: { since: { type: "string", default: "2013-01-01" } },
});
if (clones.length === 0) throw new Error("Name at least one clone with its history.");

const scores = new Map<string, boolean[]>();
for (const clone of clones) {
  for (const { id, label, requires } of labelledCommits(clone, values.since)) {
    const findingsWith = (...flags: string[]): Finding[] =>
      (printedBy(clone, ["diff", `--base=${id}^`, `--head=${id}`, "--read-gems=off", ...flags]) as Report).findings;
    const plain = findingsWith();
    const standalone = label === "missing" ? findingsWith("--standalone") : [];

    for (const { file, feature } of requires) {
      const isThisLine = (finding: Finding): boolean => finding.file === file && finding.feature === feature;
      const score = (title: string, isWanted: boolean, isSo: boolean): void => {
        scores.set(title, [...(scores.get(title) ?? []), isSo]);
        if (isSo !== isWanted) console.log(`${title}: ${isSo ? "yes" : "no"}, ${id.slice(0, 10)} ${file} ${feature}`);
      };
      if (label === "unused") {
        score("Unused, and found", true, those(plain, "fixed", "dead-require", "duplicate-require").some(isThisLine));
        score("Unused, but called missing", false, those(plain, "new", "missing-require").length > 0);
      } else {
        // Uses in several files are one finding, placed on any of them, so it is matched by the require that it asks for.
        const isAskedFor = (finding: Finding): boolean => finding.file === file || finding.feature === feature;
        score("Missing, and found", true, those(plain, "fixed", "missing-require").some(isAskedFor));
        score(
          "Missing, and found with --standalone",
          true,
          those(standalone, "fixed", "missing-require").some(isAskedFor),
        );
        score("Missing, but called dead", false, those(plain, "new", "dead-require").some(isThisLine));
      }
    }
  }
}
console.log();
for (const [title, results] of scores)
  console.log(`${title}: ${share(results.filter(Boolean).length, results.length)}`);

function those(findings: Finding[], status: Finding["status"], ...kinds: Finding["kind"][]): Finding[] {
  return findings.filter((finding) => finding.status === status && kinds.includes(finding.kind));
}
