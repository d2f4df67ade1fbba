import fs from "node:fs";
import path from "node:path";
import { afterEach } from "@jest/globals";
import { commit, GEMSPEC, git, scratchFolder, type Files } from "../../support/repository.ts";
import { GIT_HEADER, GitHubServer } from "./github-server.ts";
import { payloadOf, runAction, type Job } from "./runner.ts";

export const RULES = `rules:
  - name: no-network
    forbid: net/http
    reason: The shop must work offline.
`;
export const PRICE = "module Shop\n  class Price\n  end\nend\n";
export const SHOP: Files = {
  "shop.gemspec": GEMSPEC,
  ".require-diff.yml": RULES,
  "lib/shop.rb": 'require "shop/price"\n',
  "lib/shop/price.rb": PRICE,
};

/** Changes to `SHOP` that give one error, one warning, and nothing. */
export const BREACH: Files = { "lib/shop/price.rb": `require "net/http"\n${PRICE}CLIENT = Net::HTTP\n` };
export const DEAD_REQUIRE: Files = { "lib/shop/price.rb": `require "weakref"\n${PRICE}` };
export const HARMLESS: Files = { "README.md": "A shop.\n" };

export interface CheckoutInputs {
  /** `fetch-depth: 0` */
  full?: boolean;
  /** `persist-credentials` */
  credentials?: boolean;
  /** `ssh-key` */
  ssh?: boolean;
  filter?: string;
  sparse?: string;
  /** `path` */
  workspace?: string;
}

const servers: GitHubServer[] = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.stop();
});

/** A repository on a GitHub of its own, with one pull request from `feature` into `main`. */
export class Scenario {
  readonly origin = scratchFolder();
  readonly github = new GitHubServer(this.origin);
  /** Where the branch left `main`. The payload names this as the base, however far `main` has moved. */
  base = "";
  head = "";
  /** GitHub's test merge. */
  merge = "";

  static async open(change: Files, { base = SHOP, meanwhile = { "CHANGELOG.md": "Moved on.\n" } as Files } = {}) {
    const scenario = new Scenario();
    servers.push(scenario.github);
    await scenario.github.start();
    scenario.base = commit(scenario.origin, base);
    git(scenario.origin, "config", "uploadpack.allowAnySHA1InWant", "true");
    git(scenario.origin, "config", "uploadpack.allowFilter", "true");
    git(scenario.origin, "branch", "feature");
    commit(scenario.origin, meanwhile);
    scenario.push(change);
    return scenario;
  }

  /** Adds a commit to the pull request. One that conflicts leaves no test merge. */
  push(change: Files) {
    git(this.origin, "switch", "-q", "feature");
    this.head = this.github.pull.head = commit(this.origin, change);
    git(this.origin, "switch", "-q", "--detach", "main");
    try {
      git(this.origin, "merge", "-q", "--no-ff", "-m", "test merge", "feature");
      this.merge = git(this.origin, "rev-parse", "HEAD");
      git(this.origin, "update-ref", "refs/pull/7/merge", this.merge);
    } catch {
      git(this.origin, "merge", "--abort");
      this.merge = "";
    }
  }

  /**
   * Leaves what `actions/checkout` leaves. The test's own fetches read `origin` from disk, since the server runs in this
   * process. The action's fetches go to the server, which refuses them without credentials.
   */
  checkout(sha = this.merge, { full = false, credentials = true, ssh = false, ...partial }: CheckoutInputs = {}) {
    const { sparse, filter = sparse && "blob:none", workspace = scratchFolder() } = partial;
    git(workspace, "init", "-q");
    git(workspace, "remote", "add", "origin", `file://${this.origin}`);
    const extent = [
      full ? "+refs/heads/*:refs/remotes/origin/*" : "--depth=1",
      ...(filter ? [`--filter=${filter}`] : []),
    ];
    git(workspace, "fetch", "-q", "origin", sha, ...extent);
    if (sparse) git(workspace, "sparse-checkout", "set", sparse);
    git(workspace, "checkout", "-q", "--detach", sha);
    git(workspace, "remote", "set-url", "origin", ssh ? "git@127.0.0.1:acme/shop" : `${this.github.url}/acme/shop`);
    if (credentials) git(workspace, "config", `http.${this.github.url}/.extraheader`, `AUTHORIZATION: ${GIT_HEADER}`);
    return workspace;
  }

  /** The job that the pull request starts as it now stands. */
  job(workspace = this.checkout()): Job {
    const payload = payloadOf("pull_request", "synchronize");
    const pull = payload.pull_request;
    Object.assign(pull, { number: 7, labels: this.github.pull.labels.map((name) => ({ name })) });
    Object.assign(pull.base, { ref: "main", sha: this.base });
    Object.assign(pull.head, { ref: "feature", sha: this.head });
    return { eventName: "pull_request", payload, sha: this.merge || this.head, workspace };
  }

  pushJob(branch: string, before: string, sha: string, more = {}): Job {
    const created = /^0+$/.test(before);
    const payload = { ...payloadOf("push"), ref: `refs/heads/${branch}`, before, after: sha, created, deleted: false };
    payload.repository.default_branch = "main";
    return { eventName: "push", payload: { ...payload, ...more }, sha, workspace: this.checkout(sha) };
  }

  mergeGroupJob(): Job {
    const payload = payloadOf("merge_group", "checks_requested");
    const base_sha = git(this.origin, "rev-parse", "main");
    const head_ref = `refs/heads/gh-readonly-queue/main/pr-7-${base_sha}`;
    Object.assign(payload.merge_group, { base_sha, head_sha: this.merge, head_ref });
    return { eventName: "merge_group", payload, sha: this.merge, workspace: this.checkout() };
  }

  /** The job that the end of the pull request's workflow starts. */
  workflowRunJob(workspace: string, more = {}): Job {
    const payload = payloadOf("workflow_run", "completed");
    const head = { head_sha: this.head, head_branch: "feature", head_repository: { id: 1, full_name: "fork/shop" } };
    Object.assign(payload.workflow_run, {
      event: "pull_request",
      conclusion: "success",
      pull_requests: [],
      ...head,
      ...more,
    });
    return { eventName: "workflow_run", payload, sha: this.base, workspace };
  }

  run(inputs: Job["inputs"] = {}, job = this.job()) {
    return runAction(this.github, { ...job, inputs });
  }

  /** The body of the pull request's only comment. */
  get comment() {
    if (this.github.comments.length !== 1) throw new Error(`There are ${this.github.comments.length} comments`);
    return this.github.comments[0]!.body;
  }

  link(sha: string, place: string) {
    return `(${this.github.url}/acme/shop/blob/${sha}/${place})`;
  }
}

/** A workspace with no checkout, whose folder `reports` holds the files, as `actions/download-artifact` leaves it. */
export function downloaded(...files: string[]) {
  const workspace = scratchFolder();
  fs.mkdirSync(path.join(workspace, "reports"));
  for (const file of files) fs.copyFileSync(file, path.join(workspace, "reports", path.basename(file)));
  return workspace;
}
