import { setSecret } from "@actions/core";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { complaintIn, type GitResult } from "../git/git.ts";
import { Repository } from "../git/repository.ts";
import { UserError } from "../user-error.ts";
import type { WorkflowRun } from "./event.ts";

/** The clone that `actions/checkout` left, which usually holds a single commit. */
export class Checkout {
  private constructor(
    readonly repository: Repository,
    readonly isShallow: boolean,
    private readonly run: WorkflowRun,
    private readonly token: string | undefined,
  ) {}

  static async open(run: WorkflowRun, directory: string, token: string | undefined): Promise<Checkout> {
    const folder = path.resolve(realpathSync(run.workspace), directory);
    const root = cloneAround(folder);
    if (root === undefined) {
      throw new UserError(
        `There is no clone at ${folder}. Put \`actions/checkout\` before this step; in a container, install git first.`,
      );
    }
    // A pull request that turned the folder into a link could have any other analysed in its place.
    if (!existsSync(folder) || realpathSync(folder) !== folder) {
      throw new UserError(`\`working-directory\` is \`${directory}\`, which is missing or a link. Name a real folder.`);
    }
    // In a container job the clone has another owner, and checkout's own exemption ends with its step.
    Object.assign(process.env, withGitSettings([["safe.directory", root.split(path.sep).join("/")]]));
    const repository = await Repository.open(folder);
    const isShallow = (await repository.git.text(["rev-parse", "--is-shallow-repository"])) === "true";
    return new Checkout(repository, isShallow, run, token);
  }

  /** Read from the commit itself, since a shallow clone hides them from `HEAD^`. */
  async parentsOf(commit: string): Promise<string[]> {
    const [headers = ""] = (await this.repository.git.text(["cat-file", "commit", commit])).split("\n\n");
    return headers.match(/(?<=\nparent )[\da-f]+/g) ?? [];
  }

  /** Fetches those of the commits that the clone lacks. A full clone is not made shallow by it. */
  async obtain(...commits: string[]): Promise<void> {
    const found = await Promise.all(commits.map((commit) => this.repository.resolve(commit)));
    const missing = commits.filter((_, index) => found[index] === undefined);
    if (missing.length > 0) await this.fetch(this.isShallow ? ["--depth=1"] : [], missing);
  }

  /** Where `commit` left `branch`, from their whole history. Nothing, where they share none. */
  async mergeBase(branch: string, commit: string): Promise<string | undefined> {
    const { git } = this.repository;
    const tracking = `refs/remotes/origin/${branch}`;
    if (this.isShallow || (await this.repository.resolve(tracking)) === undefined) {
      await this.fetch(this.isShallow ? ["--unshallow"] : [], [commit, `+refs/heads/${branch}:${tracking}`]);
    }
    const { ok, stdout } = await git.attempt(["merge-base", tracking, commit]);
    return ok ? stdout.toString().trim() : undefined;
  }

  private async fetch(depth: string[], wanted: string[]): Promise<void> {
    const from = (remote: string, env?: NodeJS.ProcessEnv): Promise<GitResult> =>
      this.repository.git.attempt(
        ["fetch", "--no-tags", "--no-recurse-submodules", ...depth, "--", remote, ...wanted],
        {
          env,
        },
      );
    // `origin` has no credentials after `persist-credentials: false`, and may be a fork that lacks the base.
    let result = await from("origin");
    if (!result.ok) result = await from(this.run.repositoryUrl, this.credentials());
    if (result.ok) return;
    throw new UserError(
      `Could not fetch the commits to compare (git: ${complaintIn(result.stderr)}). ` +
        "Give the job `permissions: contents: read`, or set `fetch-depth: 0` on `actions/checkout`.",
    );
  }

  /** The token goes to this server alone, in the environment of one process: never on a command line or to disk. */
  private credentials(): NodeJS.ProcessEnv {
    if (this.token === undefined) return {};
    const basic = Buffer.from(`x-access-token:${this.token}`).toString("base64");
    setSecret(basic);
    const header = `http.${this.run.serverUrl}/.extraheader`;
    // The empty value drops checkout's header, if there is one. GitHub refuses a request with two.
    return withGitSettings([
      [header, ""],
      [header, `Authorization: Basic ${basic}`],
    ]);
  }
}

function cloneAround(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : cloneAround(path.dirname(folder));
}

/** The variables that add settings to those which the environment already gives git. */
function withGitSettings(settings: [key: string, value: string][]): NodeJS.ProcessEnv {
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(first + settings.length) };
  settings.forEach(([key, value], index) => {
    env[`GIT_CONFIG_KEY_${first + index}`] = key;
    env[`GIT_CONFIG_VALUE_${first + index}`] = value;
  });
  return env;
}
