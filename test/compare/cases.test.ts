import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import type { Finding } from "../../src/checks/finding.ts";
import { fails } from "../../src/compare/verdict.ts";
import { DEFAULT_SEVERITY } from "../../src/config/finding-kinds.ts";
import { featureOf } from "../../src/graph/require-graph.ts";
import { UserError } from "../../src/user-error.ts";
import { diffOf, diffWithGemsOf } from "../support/engine.ts";
import { serveGems } from "../support/gem-source.ts";
import { parseCase, type PullRequestCase, withSource } from "../support/pull-request-case.ts";
import { type Files, scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";

// Each file in `cases` is a small pull request, in the format that support/pull-request-case.ts describes.
// To run one: npm test -- compare/cases -t new-cycle
const FOLDER = path.join("test", "compare", "cases");
const CASES = fs.readdirSync(FOLDER).map((name) => ({ name, text: fs.readFileSync(path.join(FOLDER, name), "utf8") }));

/** Most cases are too small to declare their gems or use every file, so these count only where a case names them. */
const JUDGED_IF_NAMED = ["orphan-file", "undeclared-gem", "unused-gem"];

describe("diff reports what the case expects", () => {
  test.each(CASES.filter(({ text }) => !/^-- gem\//m.test(text)))("$name", ({ text }) => expectReport(parseCase(text)));
});

describeWith("ruby")("with Ruby", () => {
  describe("diff reports what the case expects of its gems", () => {
    for (const { name, text } of CASES.filter(({ text }) => /^-- gem\//m.test(text))) {
      test(name, () => expectReport(parseCase(text)));
    }
  });

  describe("Ruby agrees with the case", () => {
    for (const { name, text } of CASES.filter(({ text }) => /^-- ruby --/m.test(text))) {
      test(name, () => expectRubyToAgree(parseCase(text)));
    }
  });
});

test.each([
  ["-- expect --\nexit 0\n-- rubby --\nabort\n", "Unknown section: rubby"],
  ["-- expect --\nexit 0\n-- base/a.rb (utf16) --\n", "Unknown section: base/a.rb (utf16)"],
  ["-- expect --\nexit 1\n-- expect --\nexit 0\n", "Repeated section: expect"],
  ["-- expect --\nexits 1\n", "Unknown expectation: exits 1"],
  ["-- expect --\nadded a.rb b.rb\n", "Unknown expectation: added a.rb b.rb"],
  ["-- base/a.rb --\n", "expects nothing"],
])("a malformed case is refused: %j", (text, message) => {
  expect(() => parseCase(text)).toThrow(message);
});

async function expectReport(pullRequest: PullRequestCase) {
  const { expected } = pullRequest;
  const { report, exit, stderr } = await outcomeOf(pullRequest);
  const isJudged = ({ kind }: Finding) => !JUDGED_IF_NAMED.includes(kind) || expected.namedKinds.includes(kind);

  expect(Object.keys(DEFAULT_SEVERITY)).toEqual(expect.arrayContaining(expected.namedKinds));
  expect({ findings: (report?.findings ?? []).filter(isJudged).map(statementOf).sort(), exit, stderr }).toEqual({
    findings: expected.findings.toSorted(),
    exit: expected.exit,
    stderr: expected.exit === 2 ? stderr : "",
  });
  for (const text of expected.stderr) expect(stderr).toContain(text);
  for (const text of expected.says) expect(JSON.stringify(report, undefined, 2)).toContain(text);

  const changeOf = (entry: string) => report?.entries.find((change) => change.entry === entry);
  for (const { verb, entry, names } of expected.loads) {
    const found = (changeOf(entry)?.[verb] ?? []).map(featureOf);
    expect({ entry, [verb]: found.sort() }).toEqual({ entry, [verb]: names.toSorted() });
  }
  for (const { entry, name, counts } of expected.gemFiles) {
    const gem = changeOf(entry)?.gems?.find((each) => each.name === name);
    expect({ name, counts: [gem?.before?.files ?? 0, gem?.after?.files ?? 0] }).toEqual({ name, counts });
  }
}

/** What the command would print, and its exit status. */
async function outcomeOf({ base, head, gems }: PullRequestCase) {
  const source = Object.keys(gems).length > 0 ? await serveGems(gems) : undefined;
  try {
    const report = source
      ? await diffWithGemsOf(withSource(base, source.url), withSource(head, source.url))
      : await diffOf(base, head);
    return { report, exit: fails(report) ? 1 : 0, stderr: "" };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { exit: 2, stderr: error.message };
  }
}

function statementOf({ status, kind, file, line, chain = [] }: Finding) {
  const files = [...new Set(chain.map((hop) => hop.file))].sort();
  return `${status} ${kind} ${kind === "circular-require" ? files.join(" ") : `${file}:${line}`}`;
}

function expectRubyToAgree({ base, head: changed, gems, expected, ruby }: PullRequestCase) {
  const { code, error } = ruby!;
  const head = { ...base, ...changed };
  const [atBase, atHead] = [program(base, gems), program(head, gems)];

  if (error) {
    expect(atHead.run(code).stderr).toContain(error);
    expect(atBase.run(code).stderr).not.toContain(error);
  } else expect(atHead.run(code)).toMatchObject({ status: 0, stderr: expect.any(String) });

  const needless = expected.findings.flatMap((line) => /^new (?:dead|duplicate)-require (.+)/.exec(line)?.[1] ?? []);
  if (needless.length > 0) {
    expect(program(withoutLines(head, needless), gems).run(code)).toMatchObject({ status: 0 });
  }
  for (const { verb, entry, names } of expected.loads) {
    const [from, to] = verb === "added" ? [atBase, atHead] : [atHead, atBase];
    const before = from.loadedBy(entry).own;
    const found = to.loadedBy(entry).own.filter((file) => !before.includes(file));
    expect({ entry, [verb]: found.sort() }).toEqual({ entry, [verb]: names.filter((id) => /\.rb$/.test(id)).sort() });
  }
  for (const { entry, name, counts } of expected.gemFiles) {
    const found = [atBase, atHead].map((side) => side.loadedBy(entry).gems.filter((gem) => gem === name).length);
    expect({ name, counts: found }).toEqual({ name, counts });
  }
}

/** Blanks the require at each "FILE:LINE". */
function withoutLines(files: Files, places: string[]) {
  const edited = { ...files };
  for (const [file = "", line] of places.map((place) => place.split(":"))) {
    const lines = Buffer.from(edited[file]!).toString("latin1").split("\n");
    expect(lines[Number(line) - 1]).toContain("require");
    edited[file] = Buffer.from(lines.with(Number(line) - 1, "").join("\n"), "latin1");
  }
  return edited;
}

/** One revision on disk, with its `lib` folders and those of its gems on Ruby's load path. */
function program(tree: Files, gems: Files) {
  const [dir, gemsDir] = [scratchFolder(), scratchFolder()];
  writeFiles(dir, Object.fromEntries(Object.entries(tree).filter(([, content]) => content !== null)));
  writeFiles(gemsDir, gems);
  const locked = tree["Gemfile.lock"]?.toString().matchAll(/^ {4}(\S+) \((.+)\)/gm);
  const bundle = locked ? Array.from(locked, ([, name, version]) => `${name}-${version}`) : fs.readdirSync(gemsDir);
  const roots = [".", ...fs.readdirSync(dir), ...bundle.map((gem) => path.join(gemsDir, gem))];
  const loadPath = roots.map((root) => `-I${path.join(root, "lib")}`);

  const run = (code: string) => {
    const { status, stdout, stderr } = spawnSync("ruby", ["-w", ...loadPath, "-e", code], {
      cwd: dir,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };
  const loadedBy = (entry: string) => {
    const files = run(`
      TracePoint.new(:script_compiled) { |t| puts File.expand_path(t.instruction_sequence.path) unless t.eval_script }.enable
      require "./${entry}"`).stdout.split("\n");
    const under = (root: string) => files.filter((file) => file.startsWith(root)).map((f) => path.relative(root, f));
    return { own: [...new Set(under(dir))], gems: under(gemsDir).map((file) => file.replace(/-\d.*/, "")) };
  };
  return { run, loadedBy };
}
