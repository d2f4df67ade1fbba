import { debug } from "@actions/core";
import { UserError } from "../user-error.ts";
import type { Api } from "./api.ts";
import type { Checkout } from "./checkout.ts";
import type { EventNamed, PullRequest, WorkflowRun } from "./event.ts";

/** The commits to compare. With no base, the whole of `head` is checked. */
export interface CommitRange {
  base?: string;
  head: string;
  pull?: PullRequest;
}

/** Finds the commits, and fetches them. */
export async function findRange(run: WorkflowRun, checkout: Checkout, api: Api): Promise<CommitRange> {
  const range = await rangeOf(run, checkout, api);
  const commits = new Set([range.base, range.head, range.pull?.head]);
  await checkout.obtain(...[...commits].filter((commit) => commit !== undefined));
  return range;
}

async function rangeOf({ event, sha }: WorkflowRun, checkout: Checkout, api: Api): Promise<CommitRange> {
  switch (event.name) {
    case "pull_request":
      return pullRequestRange(event.pull_request, checkout, api);
    case "merge_group":
      return { base: event.merge_group.base_sha, head: event.merge_group.head_sha };
    case "push":
      return { base: await pushBase(event, sha, checkout, api), head: sha };
    case "workflow_run":
      throw new UserError("On `workflow_run`, set `reports` to the folder that the saved report was downloaded to.");
    case "other":
      return { head: await checkout.repository.commitOf("HEAD") };
  }
}

async function pullRequestRange(
  { number, base, head }: EventNamed<"pull_request">["pull_request"],
  checkout: Checkout,
  api: Api,
): Promise<CommitRange> {
  const pull = { number, head: head.sha };
  const checkedOut = await checkout.repository.commitOf("HEAD");
  const [first, second] = await checkout.parentsOf(checkedOut);
  // The payload's base can be hours older than the commit that GitHub merged with. Comparing with it would blame the
  // pull request for other people's commits.
  if (second === head.sha) return { base: first, head: checkedOut, pull };

  const fork = await forkPoint(base.ref, head.sha, checkout, api);
  // Once the branch has been merged, its merge base is its own tip.
  return { base: fork === undefined || fork === head.sha ? base.sha : fork, head: head.sha, pull };
}

/** A new or force-pushed branch has no usable `before`, so it is compared with the default branch. */
async function pushBase(
  { ref, before, created, forced, repository }: EventNamed<"push">,
  sha: string,
  checkout: Checkout,
  api: Api,
): Promise<string | undefined> {
  if (!created && !forced) return before;
  if (ref === `refs/heads/${repository.default_branch}`) return created ? undefined : before;
  return forkPoint(repository.default_branch, sha, checkout, api);
}

/** The API is asked first, because git would need to fetch the whole history of a shallow clone. */
async function forkPoint(branch: string, commit: string, checkout: Checkout, api: Api): Promise<string | undefined> {
  try {
    const request = { ...api.repo, basehead: `${branch}...${commit}`, per_page: 1 };
    return (await api.octokit.repos.compareCommitsWithBasehead(request)).data.merge_base_commit.sha;
  } catch (error) {
    debug(`Asking git for the merge base, since the API answered ${String(error)}`);
    return checkout.mergeBase(branch, commit);
  }
}
