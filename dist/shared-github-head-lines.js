import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  array,
  int,
  object,
  string
} from "./shared-zod-2.js";

// src/github/head-lines.ts
var size = int().nonnegative();
var hunkSchema = object({ start: size, length: size, headLength: size });
var headLinesSchema = array(
  object({ file: string(), headFile: string().optional(), hunks: array(hunkSchema) })
);
function lineAtHead(lines, { file, line }) {
  const difference = lines.find((candidate) => candidate.file === file);
  if (!difference) return { file, line };
  if (difference.headFile === void 0) return void 0;
  if (line === void 0) return { file: difference.headFile };
  let shift = 0;
  for (const { start, length, headLength } of difference.hunks) {
    if (line < start) break;
    if (line < start + length) return void 0;
    shift += headLength - length;
  }
  return { file: difference.headFile, line: line + shift };
}
async function findHeadLines(repository, report, headCommit) {
  if (report.head === void 0 || report.head === headCommit) return [];
  const [merge, head] = await Promise.all([repository.revision(report.head), repository.revision(headCommit)]);
  const { renames } = await repository.changes(merge, head);
  const lines = [];
  for (const file of stringsIn(report)) {
    const headFile = renames.get(file) ?? file;
    const [blob, headBlob] = [merge.files.get(file)?.blob, head.files.get(headFile)?.blob];
    if (blob === void 0 || blob === headBlob && file === headFile) continue;
    if (headBlob === void 0) lines.push({ file, hunks: [] });
    else lines.push({ file, headFile, hunks: await hunksBetween(repository, blob, headBlob) });
  }
  return lines;
}
async function hunksBetween({ git }, blob, headBlob) {
  const plain = ["--text", "--no-color", "--no-ext-diff", "--no-textconv", "--unified=0", "--inter-hunk-context=0"];
  const patch = await git.text(["diff", ...plain, blob, headBlob]);
  return [...patch.matchAll(/\n@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/g)].map(([, start, length, headLength]) => ({
    // Git numbers an empty range by the line before it.
    start: Number(start) + (length === "0" ? 1 : 0),
    length: Number(length ?? 1),
    headLength: Number(headLength ?? 1)
  }));
}
function stringsIn(value, found = /* @__PURE__ */ new Set()) {
  if (typeof value === "string") found.add(value);
  else if (typeof value === "object" && value !== null) for (const part of Object.values(value)) stringsIn(part, found);
  return found;
}

export {
  headLinesSchema,
  lineAtHead,
  findHeadLines
};
