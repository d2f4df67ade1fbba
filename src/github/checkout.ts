import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { complaintIn, Git, type GitResult } from "../git/git.ts";
import { Repository } from "../git/repository.ts";
import { UserError } from "../user-error.ts";
import type { WorkflowRun } from "./event.ts";
import { hasCredentials, trustingFolder, usingToken } from "./git-access.ts";

/** The clone that `actions/checkout` left, which usually holds a single commit. */
export class Checkout {
  private constructor(
    readonly repository: Repository,
    readonly isShallow: boolean,
    private readonly repositoryUrl: string,
    private readonly tokenEnv: NodeJS.ProcessEnv,
  ) {}

  static async open(run: WorkflowRun, directory: string, token: string | undefined): Promise<Checkout> {
    const folder = path.resolve(realpathSync(run.workspace), directory);
    const root = cloneAround(folder);
    if (root === undefined) {
      throw new UserError(
        `There is no clone at ${folder}. Put \`actions/checkout\` before this step; in a container, install git first.`,
      );
    }
    // Otherwise a pull request could replace the folder with a link, and have another folder analysed.
    if (!existsSync(folder) || realpathSync(folder) !== folder) {
      throw new UserError(
        `\`working-directory\` is \`${directory}\`, which is missing or a link. Name a real folder, and include it in any \`sparse-checkout\`.`,
      );
    }
    const trust = trustingFolder(root, run.temporaryFolder);
    const tokenEnv = usingToken(token, run.serverUrl);
    // In a partial clone any git command may fetch, so all of them need credentials.
    const needsToken = !(await hasCredentials(new Git(root, trust), run.serverUrl));
    const repository = await Repository.open(folder, { ...trust, ...(needsToken && tokenEnv) });
    const isShallow = (await repository.git.text(["rev-parse", "--is-shallow-repository"])) === "true";
    return new Checkout(repository, isShallow, run.repositoryUrl, tokenEnv);
  }

  /** Read from the commit object, because `HEAD^` fails in a shallow clone. */
  async parentsOf(commit: string): Promise<string[]> {
    const [headers = ""] = (await this.repository.git.text(["cat-file", "commit", commit])).split("\n\n");
    return headers.match(/(?<=\nparent )[\da-f]+/g) ?? [];
  }

  /** Fetches those of the commits that the clone lacks. A full clone stays full. */
  async obtain(...commits: string[]): Promise<void> {
    const found = await Promise.all(commits.map((commit) => this.has(commit)));
    const missing = commits.filter((_, index) => !found[index]);
    if (missing.length > 0) await this.fetch(this.isShallow ? ["--depth=1"] : [], missing);
  }

  /** The merge base of a branch and a commit, if they have one. It fetches the whole history of both. */
  async mergeBase(branch: string, commit: string): Promise<string | undefined> {
    const { git } = this.repository;
    const tracking = `refs/remotes/origin/${branch}`;
    if (this.isShallow || (await this.repository.resolve(tracking)) === undefined) {
      await this.fetch(this.isShallow ? ["--unshallow"] : [], [commit, `+refs/heads/${branch}:${tracking}`]);
    }
    await this.obtain(commit);
    const { ok, stdout } = await git.attempt(["merge-base", tracking, commit]);
    return ok ? stdout.toString().trim() : undefined;
  }

  /** Without `--missing`, a partial clone would answer by fetching the commit with its whole history. */
  private async has(commit: string): Promise<boolean> {
    const { stdout } = await this.repository.git.attempt(["rev-list", "--missing=allow-any", "--no-walk", commit]);
    return stdout.toString().startsWith(commit);
  }

  private async fetch(depth: string[], wanted: string[]): Promise<void> {
    const command = ["fetch", "--no-tags", "--no-recurse-submodules", ...depth];
    const from = (remote: string, env?: NodeJS.ProcessEnv): Promise<GitResult> =>
      this.repository.git.attempt([...command, "--", remote, ...wanted], { env });
    // `origin` may be a fork that lacks the base.
    let result = await from("origin");
    if (!result.ok) result = await from(this.repositoryUrl, this.tokenEnv);
    if (result.ok) return;
    throw new UserError(
      `Could not fetch the commits to compare (git: ${complaintIn(result.stderr)}). ` +
        "Give the job `permissions: contents: read`, or set `fetch-depth: 0` on `actions/checkout`.",
    );
  }
}

function cloneAround(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : cloneAround(path.dirname(folder));
}
