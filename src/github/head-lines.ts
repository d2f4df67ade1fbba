import * as z from "zod";
import type { Report } from "../compare/report.ts";
import type { Repository } from "../git/repository.ts";
import type { FileOrLine } from "../render/comment/page.ts";

const size = z.int().nonnegative();

/** The merge has `length` lines from `start`, where the head has `headLength` other lines. */
const hunkSchema = z.object({ start: size, length: size, headLength: size });

/** `headFile` is absent for a file that only the base has. */
export const headLinesSchema = z.array(
  z.object({ file: z.string(), headFile: z.string().optional(), hunks: z.array(hunkSchema) }),
);

/**
 * How a report's files differ between GitHub's test merge, which is analysed, and the pull request's head, which
 * reviewers see. They differ wherever the base has changed the same file.
 */
export type HeadLines = z.infer<typeof headLinesSchema>;

/** Where a line of the merge is in the head. `undefined` for a line that came from the base. */
export function lineAtHead(lines: HeadLines, { file, line }: FileOrLine): FileOrLine | undefined {
  const difference = lines.find((candidate) => candidate.file === file);
  if (!difference) return { file, line };
  if (difference.headFile === undefined) return undefined;
  if (line === undefined) return { file: difference.headFile };

  let shift = 0;
  for (const { start, length, headLength } of difference.hunks) {
    if (line < start) break;
    if (line < start + length) return undefined;
    shift += headLength - length;
  }
  return { file: difference.headFile, line: line + shift };
}

export async function findHeadLines(repository: Repository, report: Report, headCommit: string): Promise<HeadLines> {
  if (report.head === undefined || report.head === headCommit) return [];
  const [merge, head] = await Promise.all([repository.revision(report.head), repository.revision(headCommit)]);
  const { renames } = await repository.changes(merge, head);

  const lines: HeadLines = [];
  for (const file of stringsIn(report)) {
    const headFile = renames.get(file) ?? file;
    const [blob, headBlob] = [merge.files.get(file)?.blob, head.files.get(headFile)?.blob];
    if (blob === undefined || (blob === headBlob && file === headFile)) continue;
    if (headBlob === undefined) lines.push({ file, hunks: [] });
    else lines.push({ file, headFile, hunks: await hunksBetween(repository, blob, headBlob) });
  }
  return lines;
}

async function hunksBetween({ git }: Repository, blob: string, headBlob: string): Promise<HeadLines[number]["hunks"]> {
  const plain = ["--text", "--no-color", "--no-ext-diff", "--no-textconv", "--unified=0", "--inter-hunk-context=0"];
  const patch = await git.text(["diff", ...plain, blob, headBlob]);
  return [...patch.matchAll(/\n@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/g)].map(([, start, length, headLength]) => ({
    // Git numbers an empty range by the line before it.
    start: Number(start) + (length === "0" ? 1 : 0),
    length: Number(length ?? 1),
    headLength: Number(headLength ?? 1),
  }));
}

/** All the strings in a value. For a report, these include every path that it names, in any field. */
function stringsIn(value: unknown, found = new Set<string>()): Set<string> {
  if (typeof value === "string") found.add(value);
  else if (typeof value === "object" && value !== null) for (const part of Object.values(value)) stringsIn(part, found);
  return found;
}
