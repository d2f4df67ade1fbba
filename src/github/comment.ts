import { ownComments, withoutRepeating, type Api } from "./api.ts";
import type { PullRequest } from "./event.ts";

/** GitHub allows 65,536 characters. The rest is room for the marker. */
export const COMMENT_BYTES = 64_000;

export interface Comment {
  key: string | undefined;
  markdown: string;
  /** Whether it is worth a notification. If not, it only replaces a comment that is already there. */
  create: boolean;
}

/** Keeps one comment for each key on the pull request. */
export async function keepComment(api: Api, pull: PullRequest, comment: Comment): Promise<"current" | "outdated"> {
  const { octokit, repo } = api;
  const marker =
    comment.key === undefined ? "<!-- require-diff -->" : `<!-- require-diff:${markerKey(comment.key)} -->`;
  const body = `${marker}\n${comment.markdown}`;
  const issue = { ...repo, issue_number: pull.number };

  return withoutRepeating(async (once) => {
    const all = await octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 });
    const marked = all.filter((candidate) => candidate.body?.startsWith(marker));
    const [existing] = await ownComments(api, marked);
    if (existing ? existing.body?.trim() === body.trim() : !comment.create) return "current";
    // Asked last of all, to leave the least time for a newer run to write in between.
    if (await isOutdated(api, pull)) return "outdated";
    if (existing) await octokit.issues.updateComment({ ...repo, comment_id: existing.id, body });
    else await octokit.issues.createComment({ ...issue, body, ...once });
    return "current";
  });
}

export async function isOutdated({ octokit, repo }: Api, pull: PullRequest): Promise<boolean> {
  const { data } = await octokit.pulls.get({ ...repo, pull_number: pull.number });
  return data.head.sha !== pull.head;
}

function markerKey(key: string): string {
  return encodeURIComponent(key).replaceAll("--", "-%2D");
}
