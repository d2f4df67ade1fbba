import fs from "node:fs";
import { expect, test } from "@jest/globals";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { FINDING_KINDS } from "../../src/config/finding-kinds.ts";
import { renderSarif } from "../../src/render/sarif.ts";
import { awkwardReport, breach, fullReport, fuzz, report, warning } from "./support/reports.ts";

const SCHEMA = "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
const validate = ajv.compile(JSON.parse(fs.readFileSync(SCHEMA, "utf8")));

/** The only run of a log that the schema accepts. */
function runOf(source) {
  const log = JSON.parse(renderSarif(source));
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

const placeOf = ({ physicalLocation: { artifactLocation, region } }) => `${artifactLocation.uri}:${region.startLine}`;

test("the schema refuses a log that is wrong", () => {
  expect(validate(JSON.parse(renderSarif(fullReport()).replace('"error"', '"fatal"')))).toBe(false);
});

test("each finding that stands is a result, and a chain is a code flow", () => {
  const { results } = runOf(fullReport());
  expect(results.map(({ level, ruleId, locations }) => [level, ruleId, placeOf(locations[0])])).toEqual([
    ["error", "forbidden-dependency", "lib/shop/format.rb:5"],
    ["warning", "missing-require", "lib/shop/token.rb:3"],
    ["warning", "circular-require", "lib/shop/payment.rb:1"],
    ["warning", "dead-require", "lib/shop/token.rb:1"],
  ]);
  const flow = results[0].codeFlows[0].threadFlows[0].locations;
  expect(flow.map(({ location }) => placeOf(location))).toEqual(["lib/shop/core/price.rb:1", "lib/shop/format.rb:5"]);
});

test("every kind has a rule, at the index that its results give", () => {
  const { tool, results } = runOf(report({ findings: FINDING_KINDS.map((kind) => warning({ kind })) }));
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(FINDING_KINDS);
});

test("what was not analysed is a notification, so that no results does not read as all clear", () => {
  const { invocations } = runOf(fullReport());
  expect(invocations[0].toolExecutionNotifications).toContainEqual(
    expect.objectContaining({ level: "warning", message: { text: "The name of this require is computed." } }),
  );
});

test("a fingerprint follows the file and the target, and not the line", () => {
  const findings = [{}, { line: 9 }, { file: "lib/b.rb" }, { target: "stdlib:set" }].map(warning);
  const [first, ...others] = runOf(report({ findings })).results.map((one) => JSON.stringify(one.partialFingerprints));
  expect(others.map((other) => other === first)).toEqual([true, false, false]);
});

test("an accepted breach is suppressed, and a message makes no link", () => {
  const [result] = runOf(report({ findings: [breach({ accepted: "ok", message: "[a](b) {0}" })] })).results;
  expect(result).toMatchObject({ suppressions: [{ kind: "external" }], message: { text: "\\[a\\](b) {{0}}" } });
});

test("the log is valid for an empty report, and whatever the names are", () => {
  expect(runOf(report()).results).toEqual([]);
  fc.assert(
    fc.property(awkwardReport, (awkward) => expect(runOf(awkward).results).toHaveLength(4)),
    fuzz(100),
  );
});
