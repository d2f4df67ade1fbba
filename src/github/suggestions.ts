import { createHash } from "node:crypto";
import type { Finding, Fix } from "../checks/finding.ts";
import { uniqueBy } from "../collections.ts";
import { prose } from "../render/escape.ts";
import { clip } from "../render/wording.ts";
import { ownComments, withoutRepeating, type Api } from "./api.ts";
import { isOutdated } from "./comment.ts";
import type { PullRequest } from "./event.ts";
import { lineAtHead, type HeadLines } from "./head-lines.ts";

const MOST_SUGGESTIONS = 20;
const LONGEST_MESSAGE = 1500;

// A saved report may be forged, and a suggestion is posted by the repository's bot, so it may only change a require.
const ADDED_LINE = /^[ \t]*require(_relative)?(?: |\( ?)(["'])[\p{L}\p{N}_./+-]+\2(?: ?\))?$/u;
const DELETED_LINE = /^\ufeff?\s*(Kernel\.)?require(_relative)?\b/;

/** The lines that a file's diff shows, by their numbers at head. GitHub accepts a review comment only on these. */
type ShownLines = ReadonlyMap<number, string>;

interface Suggestion {
  path: string;
  line: number;
  side: "RIGHT";
  body: string;
}

/** Posts one review with the fixes that have not been suggested before. */
export async function suggestFixes(api: Api, pull: PullRequest, findings: Finding[], lines: HeadLines): Promise<void> {
  const fixable = uniqueBy(
    findings.filter(({ fix, status }) => fix && status === "new"),
    markerOf,
  );
  if (fixable.length === 0) return;
  const { octokit, repo } = api;
  const request = { ...repo, pull_number: pull.number };
  const files = await octokit.paginate(octokit.pulls.listFiles, { ...request, per_page: 100 });
  const patches = new Map(files.map((file) => [file.filename, file.patch ?? ""]));

  await withoutRepeating(async (once) => {
    const all = await octokit.paginate(octokit.pulls.listReviewComments, { ...request, per_page: 100 });
    const marked = all.filter((comment) => comment.body.startsWith("<!-- require-diff-fix:"));
    const posted = await ownComments(api, marked);
    const comments = fixable
      .filter((finding) => !posted.some((comment) => comment.body.startsWith(markerOf(finding))))
      .flatMap((finding) => suggestionFor(finding, lines, patches) ?? [])
      .slice(0, MOST_SUGGESTIONS);
    if (comments.length === 0 || (await isOutdated(api, pull))) return;
    const body = "require-diff suggests these changes to requires.";
    await octokit.pulls.createReview({ ...request, commit_id: pull.head, event: "COMMENT", body, comments, ...once });
  });
}

function suggestionFor(finding: Finding, lines: HeadLines, patches: Map<string, string>): Suggestion | undefined {
  const place = finding.fix && lineAtHead(lines, { file: finding.file, line: finding.fix.line });
  if (!finding.fix || place?.line === undefined) return undefined;
  const edit = editFor({ ...finding.fix, line: place.line }, shownLines(patches.get(place.file) ?? ""));
  if (!edit) return undefined;
  const longestRun = Math.max(2, ...(edit.lines.join("\n").match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  const message = prose(clip(finding.message, LONGEST_MESSAGE));
  const body = [markerOf(finding), message, "", `${fence}suggestion`, ...edit.lines, fence].join("\n");
  return { path: place.file, line: edit.line, side: "RIGHT", body };
}

/** A suggestion can only replace a line, so an insertion repeats a neighbour. */
function editFor(fix: Fix, shown: ShownLines): { line: number; lines: string[] } | undefined {
  const [previous, current] = [shown.get(fix.line - 1), shown.get(fix.line)];
  if (fix.action === "delete") return DELETED_LINE.test(current ?? "") ? { line: fix.line, lines: [] } : undefined;
  // An empty line may come with the require, to set it off from the code.
  if (!ADDED_LINE.test(fix.text.replace(/^\n|\n$/g, ""))) return undefined;
  if (current !== undefined) return { line: fix.line, lines: [fix.text, current] };
  return previous === undefined ? undefined : { line: fix.line - 1, lines: [previous, fix.text] };
}

function shownLines(patch: string): ShownLines {
  const shown = new Map<number, string>();
  let line = 0;
  for (const text of patch.split(/\r?\n/)) {
    const start = /^@@ -\S+ \+(\d+)/.exec(text)?.[1];
    if (start !== undefined) line = Number(start);
    else if (/^[ +]/.test(text)) shown.set(line++, text.slice(1));
  }
  return shown;
}

function markerOf({ kind, file, target, feature }: Finding): string {
  const identity = createHash("sha256").update(JSON.stringify([kind, file, target ?? feature]));
  return `<!-- require-diff-fix:${identity.digest("hex").slice(0, 16)} -->`;
}
