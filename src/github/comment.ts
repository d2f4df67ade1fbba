import { ownComments, withoutRepeating, type Api } from "./api.ts";
import type { PullRequest } from "./event.ts";

/** GitHub allows 65,536 characters. The rest is room for the marker. */
export const COMMENT_BYTES = 64_000;

/** Tells the comments of several jobs on one pull request apart. */
export interface CommentKey {
  name: string | undefined;
  /** Version 1.0 used `working-directory` as written, even an absolute path. Its comments must still be found. */
  formerName: string | undefined;
}

export interface Comment {
  key: CommentKey;
  markdown: string;
  /** Whether it is worth a notification. If not, it only replaces a comment that is already there. */
  create: boolean;
}

/** Keeps one comment for each key on the pull request. */
export async function keepComment(api: Api, pull: PullRequest, comment: Comment): Promise<"current" | "outdated"> {
  const { octokit, repo } = api;
  const [marker, formerMarker] = [markerOf(comment.key.name), markerOf(comment.key.formerName)];
  const body = `${marker}\n${comment.markdown}`;
  const issue = { ...repo, issue_number: pull.number };

  return withoutRepeating(async (once) => {
    const all = await octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 });
    const marked = [marker, formerMarker].flatMap((start) => all.filter((each) => each.body?.startsWith(start)));
    const [existing] = await ownComments(api, marked);
    if (existing ? existing.body?.trim() === body.trim() : !comment.create) return "current";
    // This is checked just before writing, so that a newer run has little time to write first.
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

function markerOf(name: string | undefined): string {
  if (name === undefined) return "<!-- require-diff -->";
  return `<!-- require-diff:${encodeURIComponent(name).replaceAll("--", "-%2D")} -->`;
}
