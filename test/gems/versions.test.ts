import { execFileSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compareGemVersions, satisfies } from "../../src/gems/versions.ts";
import { describeWith } from "../support/tools.ts";

describeWith("ruby")("versions", () => {
  test("are ordered and matched as RubyGems does it", () => {
    const segment = fc.constantFrom("0", "0", "1", "2", "10", "rc1", "beta", "pre");
    const version = fc.tuple(fc.constantFrom("0", "1", "2"), fc.array(segment, { maxLength: 3 }));
    const text = version.map((parts) => parts.flat().join("."));
    const operator = fc.constantFrom("", "=", "!=", ">", "<", ">=", "<=", "~>", "~>");
    const rows = fc.sample(fc.tuple(text, operator, text), { seed: 1, numRuns: 3000 });

    const script = `puts JSON.parse(STDIN.read).map { |a, operator, b|
      version = Gem::Version.new(a)
      [a, operator, b, version <=> Gem::Version.new(b), Gem::Requirement.new("#{operator} #{b}").satisfied_by?(version)]
    }.to_json`;
    const answers = execFileSync("ruby", ["-rjson", "-e", script], { input: JSON.stringify(rows), encoding: "utf8" });

    const ours = rows.map(([a, op, b]) => [a, op, b, compareGemVersions(a, b), satisfies(a, [`${op} ${b}`])]);
    expect(ours).toEqual(JSON.parse(answers));
  });
});
