import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { afterEach, describe, expect, test } from "@jest/globals";
import { parse } from "yaml";
import { readInputs } from "../../src/github/inputs.ts";
import { METADATA } from "./support/metadata.ts";

const ACTION = "OWNER/require-diff@v1";
const PAGES = ["README.md", ...fs.readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith(".md") && fs.existsSync(page),
);

/** Every job, of every workflow in the manual, that uses the action. */
const JOBS = PAGES.flatMap((page) =>
  fs
    .readFileSync(page, "utf8")
    .split(/^(?=## )/m)
    .flatMap((section) =>
      [...section.matchAll(/^```yaml\n([^]*?)^```/gm)]
        .map(([, source]) => source!)
        .filter((source) => source.includes(ACTION) && /^jobs:/m.test(source))
        .map((source) => parse(source))
        .flatMap((workflow) =>
          Object.entries<any>(workflow.jobs).map(([id, job]) => ({
            name: `${page}, ${section.split("\n")[0]!.replace(/^#+ /, "")}, ${id}`,
            job: { permissions: workflow.permissions, ...job },
          })),
        ),
    ),
).filter(({ job }) => job.steps.some((step) => step.uses === ACTION));

afterEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith("INPUT_")) delete process.env[name];
});

function inputsGiven(values: Record<string, unknown>) {
  for (const [name, value] of Object.entries(values)) process.env[`INPUT_${name.toUpperCase()}`] = String(value);
  return readInputs();
}

/** The values of `matrix` in each of the jobs that a matrix of one dimension starts. */
function combinationsOf({ include = [{}], ...lists } = {}): Record<string, string>[] {
  const listed = Object.entries<string[]>(lists).flatMap(([key, values]) => values.map((value) => ({ [key]: value })));
  return listed.length > 0 ? listed : include;
}

test("the tables in docs/action.md are those of action.yml", () => {
  const args = ["--import", "tsx", "scripts/action-docs.ts", "--check"];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
});

test("action.yml declares the inputs that the action reads, with the same defaults", () => {
  const unset = readInputs();
  const declared = Object.entries<{ default?: string }>(METADATA.inputs);
  const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  expect(declared.map(([name]) => camelCase(name)).sort()).toEqual(Object.keys(unset).sort());

  const defaults = Object.fromEntries(declared.map(([name, input]) => [name, input.default ?? ""]));
  expect(inputsGiven(defaults)).toEqual({ ...unset, token: "${{ github.token }}" });
});

test.each(["A gem", "Rails", "Forks", "monorepo", "too big", "merge queue"])("there is a recipe for: %s", (title) => {
  expect(JOBS.map(({ name }) => name)).toContainEqual(expect.stringMatching(`^docs/recipes.md, .*${title}`));
});

describe.each(JOBS)("$name", ({ job }) => {
  const index = job.steps.findIndex((step) => step.uses === ACTION);
  const { id, with: given = {} } = job.steps[index];

  test("gives inputs that the action takes, and reads outputs that it has", () => {
    expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(given)));
    for (const matrix of combinationsOf(job.strategy?.matrix)) {
      const values = JSON.stringify(given).replace(/\$\{\{ matrix\.(\w+) \}\}/g, (_, key) => matrix[key]!.toString());
      expect(() => inputsGiven(JSON.parse(values))).not.toThrow();
    }
    const offered = Object.keys(METADATA.outputs).map((output) => `steps.${id}.outputs.${output}`);
    expect(offered).toEqual(expect.arrayContaining(JSON.stringify(job).match(/steps\.[\w.-]+/g) ?? []));
  });

  test("has a checkout unless it reads reports, and may write only if it comments", () => {
    const before = job.steps.slice(0, index).map((step) => step.uses?.split("@")[0]);
    expect(before.includes("actions/checkout")).toBe(given.reports === undefined);
    expect(job.permissions["pull-requests"] === "write").toBe(given.comment !== "never" && !given.share);
  });
});
