import { info } from "@actions/core";
import type { Finding } from "../checks/finding.ts";
import { GATING_KINDS } from "../config/finding-kinds.ts";
import { printable } from "../render/escape.ts";
import type { PullRequest } from "./event.ts";
import type { SavedReport } from "./report-schema.ts";
import type { Step } from "./step.ts";

interface Labelled {
  labels: { name: string }[];
}

/** Marks the findings that a maintainer accepted with the label. A saved report's own `accepted` is never trusted. */
export async function applyLabel({ findings, github }: SavedReport, step: Step): Promise<Finding[]> {
  const label = step.inputs.acceptLabel;
  const isBreach = (finding: Finding): boolean => finding.status === "new" && GATING_KINDS.includes(finding.kind);
  const isLabel = ({ name }: { name: string }): boolean => name.toLowerCase() === label?.toLowerCase();
  const isAccepted =
    label !== undefined && findings.some(isBreach) && (await labelsOf(step, github.pull)).some(isLabel);
  return findings.map((finding) => ({ ...finding, accepted: isAccepted && isBreach(finding) ? label : undefined }));
}

/** A job that is run again gets the labels of its first attempt in the payload, so the API is asked first. */
async function labelsOf(step: Step, pull: PullRequest | undefined): Promise<Labelled["labels"]> {
  try {
    return (await labelledPullRequest(step, pull))?.labels ?? [];
  } catch (error) {
    info(printable(`The pull request's labels could not be read: ${String(error)}`));
    const { event } = step.run;
    return event.name === "pull_request" ? event.pull_request.labels : [];
  }
}

/**
 * The pull request whose label counts. What a maintainer accepted there must also pass in the merge queue and on the
 * push that follows.
 */
async function labelledPullRequest(
  { api: { octokit, repo }, run }: Step,
  pull: PullRequest | undefined,
): Promise<Labelled | undefined> {
  const { event, sha } = run;
  if (event.name === "push") {
    const { data } = await octokit.repos.listPullRequestsAssociatedWithCommit({ ...repo, commit_sha: sha });
    return data.find((candidate) => candidate.merged_at !== null && candidate.merge_commit_sha === sha);
  }
  const queued =
    event.name === "merge_group" ? /\/pr-(\d+)-[\da-f]+$/.exec(event.merge_group.head_ref)?.[1] : undefined;
  const number = queued === undefined ? pull?.number : Number(queued);
  return number === undefined ? undefined : (await octokit.pulls.get({ ...repo, pull_number: number })).data;
}
