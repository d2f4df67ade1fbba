import { UserError } from "../user-error.ts";
import type { Git } from "./git.ts";

type Resolve = (ref: string) => Promise<string | undefined>;

const USUAL_NAMES = ["main", "master", "trunk", "develop"];

/** A fork's pull requests go to `upstream`, and its own `origin` is often far behind. */
const CANDIDATES = [
  ...["upstream", "origin"].flatMap((remote) =>
    ["HEAD", ...USUAL_NAMES].map((name) => `refs/remotes/${remote}/${name}`),
  ),
  ...USUAL_NAMES.map((name) => `refs/heads/${name}`),
];

/** The merge base of a commit and the default branch. */
export async function defaultBaseCommit(git: Git, resolve: Resolve, head: string, isBare: boolean): Promise<string> {
  const branch = await defaultBranch(git, resolve, isBare);
  if (branch.commit === head) return head;

  const { ok, stdout } = await git.attempt(["merge-base", branch.commit, head]);
  if (ok) return stdout.toString().trim();
  throw new UserError(
    `${head.slice(0, 12)} shares no history with ${branch.ref.replace(/^refs\/\w+\//, "")} in this clone. ` +
      "Name the base with --base, or run git fetch --unshallow if the clone is shallow.",
  );
}

async function defaultBranch(git: Git, resolve: Resolve, isBare: boolean): Promise<{ ref: string; commit: string }> {
  // In a bare repository, HEAD is what names the default branch.
  const refs = isBare ? ["HEAD", ...CANDIDATES] : CANDIDATES;
  const commits = await Promise.all(refs.map(resolve));
  for (const [index, ref] of refs.entries()) {
    const commit = commits[index];
    if (commit !== undefined) return { ref, commit };
  }

  const branches = await git.text(["for-each-ref", "--count=2", "--format=%(objectname) %(refname)", "refs/heads"]);
  const [, commit, ref] = /^(\S+) (\S+)$/.exec(branches) ?? [];
  if (commit !== undefined && ref !== undefined) return { ref, commit };
  throw new UserError(
    "Cannot tell which branch is the default. Name the base with --base, or run git remote set-head origin --auto.",
  );
}
