import { info, summary, warning } from "@actions/core";
import { fails } from "../compare/verdict.ts";
import { hasNews, isNotable } from "../compare/worth-a-comment.ts";
import { code, printable, prose } from "../render/escape.ts";
import { renderMarkdown, titleFor, type MarkdownOptions } from "../render/markdown.ts";
import { clip } from "../render/wording.ts";
import { annotate } from "./annotations.ts";
import { isRefusal, type Api } from "./api.ts";
import { COMMENT_BYTES, keepComment } from "./comment.ts";
import type { Event, PullRequest } from "./event.ts";
import { lineAtHead } from "./head-lines.ts";
import type { SavedReport } from "./report-schema.ts";
import type { Step } from "./step.ts";
import { suggestFixes } from "./suggestions.ts";

/** The runner drops a summary of more than 1 MiB entirely. */
const SUMMARY_BYTES = 1_000_000;
const LONGEST_REASON = 2000;

/** Shows a report wherever this run can: annotations, summary, comment and suggestions. */
export async function publish(report: SavedReport, step: Step): Promise<void> {
  const { inputs, run, api } = step;
  const { pull, headLines } = report.github;
  // A later commit may have no run, or one that cannot write, so the comment says which commit it is about.
  const footer = pull && `For commit [${code(pull.head.slice(0, 7))}](${run.repositoryUrl}/commit/${pull.head})`;
  const render = (maxBytes: number, restIsIn: string): string =>
    renderMarkdown(report, { ...linksOf(report, step), name: step.commentKey.name, footer, maxBytes, restIsIn });

  // A `workflow_run` job would put the annotations on the default branch.
  if (run.event.name !== "workflow_run") annotate(report.findings, headLines, run.manualUrl);
  await addToSummary(render(SUMMARY_BYTES, "the JSON file that this step's `report` output names"));
  if (!pull) return;

  const markdown = render(COMMENT_BYTES, `[the job's summary](${run.url})`);
  const isFailure = fails(report, inputs.failOn);
  await comment(step, pull, markdown, {
    auto: hasNews(report),
    notable: isFailure || isNotable(report),
    "on-failure": isFailure,
  });
  if (inputs.suggestions) await tolerating("suggestions", () => suggestFixes(api, pull, report.findings, headLines));
}

/** Says that the run failed, so that an earlier comment is not mistaken for the result of this commit. */
export async function publishFailure(reason: string, step: Step, url = step.run.url): Promise<void> {
  const { event } = step.run;
  const title = `${titleFor(step.commentKey.name)}: could not run`;
  const markdown = `${title}\n\n${prose(clip(reason, LONGEST_REASON))}\n\n[See the run](${url}).\n`;
  await addToSummary(markdown);
  if (step.inputs.share || step.inputs.comment === "never") return;
  await tolerating("comment", async () => {
    for (const pull of await pullRequestsOf(event, step.api)) {
      await comment(step, pull, markdown, { auto: false, notable: false, "on-failure": true });
    }
  });
}

async function pullRequestsOf(event: Event, { octokit, repo }: Api): Promise<PullRequest[]> {
  if (event.name === "pull_request") return [{ number: event.pull_request.number, head: event.pull_request.head.sha }];
  if (event.name !== "workflow_run") return [];

  // For a fork, the payload lists no pull request.
  const { head_sha, head_branch, head_repository } = event.workflow_run;
  const owner = head_repository?.full_name?.split("/")[0];
  if (owner === undefined || head_branch === null) return [];
  const { data } = await octokit.pulls.list({ ...repo, head: `${owner}:${head_branch}` });
  return data.filter(({ head }) => head.sha === head_sha).map(({ number }) => ({ number, head: head_sha }));
}

function linksOf({ head, github: { pull, headLines } }: SavedReport, { run }: Step): MarkdownOptions {
  return {
    repositoryUrl: run.repositoryUrl,
    manualUrl: run.manualUrl,
    relocate: (place) => {
      const atHead = pull && lineAtHead(headLines, place);
      return atHead ? { ...atHead, commit: pull.head } : { ...place, commit: head };
    },
  };
}

async function comment(
  { inputs, api, commentKey }: Step,
  pull: PullRequest,
  markdown: string,
  isWantedBy: Record<"auto" | "notable" | "on-failure", boolean>,
): Promise<void> {
  if (inputs.comment === "never") return;
  const create = inputs.comment === "always" || isWantedBy[inputs.comment];
  await tolerating("comment", async () => {
    const state = await keepComment(api, pull, { key: commentKey, markdown, create });
    if (state === "outdated") info("No comment: the pull request has a newer commit, whose own run will write it.");
  });
}

/** A failure to post never fails the step. */
async function tolerating(what: string, post: () => Promise<void>): Promise<void> {
  try {
    await post();
  } catch (error) {
    const reason = isRefusal(error)
      ? "the token cannot write to this pull request. Give the job `pull-requests: write`. " +
        "A fork's token is always read-only, so for forks post the report from a `workflow_run` workflow."
      : `GitHub answered \`${clip(error instanceof Error ? error.message : String(error), 200)}\`.`;
    const line = printable(`No ${what}: ${reason}`);
    if (isRefusal(error)) info(line);
    else warning(line);
    await addToSummary(`\n${prose(line)}\n`);
  }
}

async function addToSummary(markdown: string): Promise<void> {
  // Runners other than GitHub's may have no summary.
  if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(markdown).write();
}
