import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  check
} from "./compare-check.shared.js";
import {
  groupBy
} from "./collections.shared.js";

// src/git/edited-revision.ts
import { createHash } from "node:crypto";
var SHA1_DIGITS = 40;
function withEdits(revision, contents) {
  const files = new Map(revision.files);
  for (const [name, bytes] of contents) {
    const file = files.get(name);
    if (!file) throw new Error(`${name} is not a file of this revision`);
    const hash = createHash(file.blob.length === SHA1_DIGITS ? "sha1" : "sha256");
    const blob = hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    files.set(name, { blob, type: file.type, untracked: file.untracked });
  }
  return {
    files,
    read: async (path, maxBytes) => contents.get(path) ?? revision.read(path, maxBytes),
    readSync: (path, maxBytes) => contents.get(path) ?? revision.readSync(path, maxBytes)
  };
}

// src/compare/fixes/edit-lines.ts
import { isUtf8 } from "node:buffer";
var BYTE_ORDER_MARK = /^\xef\xbb\xbf/;
var OTHER_ENCODING = /^\s*#.*coding\s*[:=]\s*(?!utf-?8)\w/i;
function fitsEncoding(source, fix) {
  if (fix.action === "delete" || Buffer.byteLength(fix.text) === fix.text.length) return true;
  const firstLines = source.toString("latin1").split("\n", 2);
  return isUtf8(source) && !firstLines.some((line) => OTHER_ENCODING.test(line));
}
function editLines(source, fixes) {
  const text = source.toString("latin1");
  const mark = BYTE_ORDER_MARK.exec(text)?.[0] ?? "";
  const lines = text.slice(mark.length).split(/(?<=\n)/);
  const lineEnd = (line) => /\r?\n/.exec(line)?.[0] ?? /\r?\n/.exec(text)?.[0] ?? "\n";
  const deleted = new Set(fixes.filter(({ action }) => action === "delete").map(({ line }) => line));
  const edited = [];
  let followsDeletion = false;
  for (const [index, line] of lines.entries()) {
    const added = linesToInsert(fixes, index + 1);
    edited.push(...added.map((each) => Buffer.from(each).toString("latin1") + lineEnd(line)));
    const isSpare = followsDeletion && isBlank(line) && (edited.length === 0 || isBlank(edited.at(-1)));
    followsDeletion = deleted.has(index + 1);
    if (!followsDeletion && !isSpare) edited.push(line);
  }
  return Buffer.from(mark + edited.join(""), "latin1");
}
function linesToInsert(fixes, line) {
  const texts = fixes.flatMap((fix) => fix.action === "insert" && fix.line === line ? fix.text : []);
  const statements = new Set(texts.map((text) => text.replaceAll("\n", "")).sort());
  const blankIf = (isWanted) => isWanted ? [""] : [];
  return [
    ...blankIf(texts.some((text) => text.startsWith("\n"))),
    ...statements,
    ...blankIf(texts.some((text) => text.endsWith("\n")))
  ];
}
function isBlank(line) {
  return line === "\n" || line === "\r\n";
}

// src/compare/fixes/harm.ts
var HARMLESS = ["dead-require", "duplicate-require", "orphan-file"];
function harmDone(fixed, before, after) {
  const known = new Set(before.findings.map(identityOf));
  const insertions = fixed.filter(({ fix }) => fix?.action === "insert");
  const added = new Set(insertions.map(placeOf));
  const findings = after.findings.flatMap((finding) => {
    const { kind, file, target, chain = [] } = finding;
    const nodes = [file, target, ...chain.map((hop) => hop.file)];
    const isAboutAddedLine = added.has(placeOf(finding));
    if (kind === "missing-require" && isAboutAddedLine) {
      return [{ reason: "the finding would remain with the require added", nodes }];
    }
    if (kind === "missing-require" && insertions.some((each) => each.target === target)) return [];
    const isHarm = !known.has(identityOf(finding)) && (isAboutAddedLine || !HARMLESS.includes(kind));
    return isHarm ? [{ reason: `the edit would cause a new ${kind} finding in ${file}`, nodes }] : [];
  });
  const unparsed = ({ notAnalysed }) => notAnalysed.filter(({ reason }) => reason === "syntax").map(({ file }) => file);
  const broken = unparsed(after).filter((file) => !unparsed(before).includes(file));
  return [
    ...broken.map((file) => ({ reason: `the edit would cause a syntax error in ${file}`, nodes: [file] })),
    ...findings
  ];
}
function placeOf({ file, target }) {
  return [file, target].join("\0");
}
function identityOf(finding) {
  return [finding.kind, finding.rule, placeOf(finding)].join("\0");
}

// src/compare/fixes/try-fixes.ts
function isFixable(finding) {
  return finding.fix !== void 0;
}
async function tryFixes(candidates, before, store) {
  const trial = { accepted: [], refused: /* @__PURE__ */ new Map(), after: before };
  const attempt = async (group) => {
    const [first] = group;
    if (!first) return;
    const accepted = [...trial.accepted, ...group];
    const revision = await withFixesApplied(before.revision, accepted);
    const report = await check({ ...before, revision }, store);
    const harm = harmDone(accepted, before.report, report);
    if (!harm[0]) Object.assign(trial, { accepted, after: { ...before, revision, report } });
    else if (group.length === 1) trial.refused.set(first, harm[0].reason);
    else for (const part of split(group, harm)) await attempt(part);
  };
  for (const finding of candidates) {
    if (fitsEncoding(await before.revision.read(finding.file), finding.fix)) continue;
    trial.refused.set(finding, "the new line is not ASCII, and the file is not UTF-8");
  }
  await attempt(candidates.filter((finding) => !trial.refused.has(finding)));
  return trial;
}
async function withTriedFixes(report, head, store) {
  const candidates = report.findings.filter(isFixable);
  if (candidates.length === 0) return report;
  const { refused } = await tryFixes(candidates, { ...head, report: await check(head, store) }, store);
  return { ...report, findings: withoutRefused(report.findings, refused) };
}
function withoutRefused(findings, refused) {
  return findings.map((finding) => {
    const { fix, ...rest } = finding;
    return refused.has(finding) ? { ...rest, whyNoFix: refused.get(finding) } : finding;
  });
}
function fixesByFile(findings) {
  return Array.from(
    groupBy(findings, ({ file }) => file),
    ([file, group]) => [file, group.map(({ fix }) => fix)]
  );
}
async function withFixesApplied(revision, findings) {
  const edits = fixesByFile(findings).map(
    async ([file, fixes]) => [file, editLines(await revision.read(file), fixes)]
  );
  return withEdits(revision, new Map(await Promise.all(edits)));
}
function split(group, harm) {
  const involved = new Set(harm.flatMap(({ nodes }) => nodes));
  const suspects = group.filter(({ file, target }) => involved.has(file) || involved.has(target));
  const middle = Math.ceil(group.length / 2);
  return suspects.length === 0 || suspects.length === group.length ? [group.slice(0, middle), group.slice(middle)] : [group.filter((finding) => !suspects.includes(finding)), suspects];
}

export {
  editLines,
  isFixable,
  tryFixes,
  withTriedFixes,
  withoutRefused,
  fixesByFile
};
