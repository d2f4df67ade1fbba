import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "@jest/globals";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { parseConfig } from "../../src/config/parse-config.ts";

const committed = fs.readFileSync("docs/require-diff.schema.json", "utf8");
const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(committed));
const examples = [...fs.readFileSync("docs/configuration.md", "utf8").matchAll(/```yaml\n(.*?)```/gs)].map(
  ([, yaml]) => yaml!,
);

test("the schema is what `npm run schema` writes", () => {
  expect(execFileSync(process.execPath, ["--import", "tsx", "scripts/config-schema.ts"], { encoding: "utf8" })).toBe(
    committed,
  );
});

test.each([...examples, "", "ruby: 3.10", "entries: a.rb", "rules:"])(
  "the schema and the reader both take example %#",
  (yaml) => {
    expect(validate(parse(yaml))).toBe(true);
    expect(parseConfig(Buffer.from(yaml), "c.yml", "").file).toBe("c.yml");
  },
);

test.each([
  "entrys: []",
  "rules: [{ forbids: a }]",
  "severity: { dead-require: loud }",
  "rules: [{ budget: { trace: true, memory: lots } }]",
])("both refuse %j", (yaml) => {
  expect(validate(parse(yaml))).toBe(false);
  expect(() => parseConfig(Buffer.from(yaml), "c.yml", "")).toThrow("c.yml:1:");
});
