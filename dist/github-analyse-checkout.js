import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  Repository,
  complaintIn
} from "./shared-git-working-tree.js";
import {
  reviewChange,
  reviewTree
} from "./shared-compare-review.js";
import "./shared-compare-sides.js";
import "./shared-parse-fact-store.js";
import "./shared-config-config.js";
import "./shared-parse-facts.js";
import "./shared-compare-check.js";
import "./shared-config-dependency-rule.js";
import "./shared-config-target-matcher.js";
import "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-git-revision.js";
import "./shared-parse-limits.js";
import {
  findHeadLines
} from "./shared-github-head-lines.js";
import {
  debug,
  setSecret
} from "./shared-actions-io.js";
import "./shared-zod-2.js";
import {
  UserError
} from "./shared-user-error.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/github/analyse-checkout.ts
import path2 from "node:path";

// src/github/checkout.ts
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
var Checkout = class _Checkout {
  constructor(repository, isShallow, run, token) {
    this.repository = repository;
    this.isShallow = isShallow;
    this.run = run;
    this.token = token;
  }
  repository;
  isShallow;
  run;
  token;
  static async open(run, directory, token) {
    const folder = path.resolve(realpathSync(run.workspace), directory);
    const root = cloneAround(folder);
    if (root === void 0) {
      throw new UserError(
        `There is no clone at ${folder}. Put \`actions/checkout\` before this step; in a container, install git first.`
      );
    }
    if (!existsSync(folder) || realpathSync(folder) !== folder) {
      throw new UserError(`\`working-directory\` is \`${directory}\`, which is missing or a link. Name a real folder.`);
    }
    Object.assign(process.env, withGitSettings([["safe.directory", root.split(path.sep).join("/")]]));
    const repository = await Repository.open(folder);
    const isShallow = await repository.git.text(["rev-parse", "--is-shallow-repository"]) === "true";
    return new _Checkout(repository, isShallow, run, token);
  }
  /** Read from the commit itself, since a shallow clone hides them from `HEAD^`. */
  async parentsOf(commit) {
    const [headers = ""] = (await this.repository.git.text(["cat-file", "commit", commit])).split("\n\n");
    return headers.match(/(?<=\nparent )[\da-f]+/g) ?? [];
  }
  /** Fetches those of the commits that the clone lacks. A full clone is not made shallow by it. */
  async obtain(...commits) {
    const found = await Promise.all(commits.map((commit) => this.repository.resolve(commit)));
    const missing = commits.filter((_, index) => found[index] === void 0);
    if (missing.length > 0) await this.fetch(this.isShallow ? ["--depth=1"] : [], missing);
  }
  /** Where `commit` left `branch`, from their whole history. Nothing, where they share none. */
  async mergeBase(branch, commit) {
    const { git } = this.repository;
    const tracking = `refs/remotes/origin/${branch}`;
    if (this.isShallow || await this.repository.resolve(tracking) === void 0) {
      await this.fetch(this.isShallow ? ["--unshallow"] : [], [commit, `+refs/heads/${branch}:${tracking}`]);
    }
    const { ok, stdout } = await git.attempt(["merge-base", tracking, commit]);
    return ok ? stdout.toString().trim() : void 0;
  }
  async fetch(depth, wanted) {
    const from = (remote, env) => this.repository.git.attempt(
      ["fetch", "--no-tags", "--no-recurse-submodules", ...depth, "--", remote, ...wanted],
      {
        env
      }
    );
    let result = await from("origin");
    if (!result.ok) result = await from(this.run.repositoryUrl, this.credentials());
    if (result.ok) return;
    throw new UserError(
      `Could not fetch the commits to compare (git: ${complaintIn(result.stderr)}). Give the job \`permissions: contents: read\`, or set \`fetch-depth: 0\` on \`actions/checkout\`.`
    );
  }
  /** The token goes to this server alone, in the environment of one process: never on a command line or to disk. */
  credentials() {
    if (this.token === void 0) return {};
    const basic = Buffer.from(`x-access-token:${this.token}`).toString("base64");
    setSecret(basic);
    const header = `http.${this.run.serverUrl}/.extraheader`;
    return withGitSettings([
      [header, ""],
      [header, `Authorization: Basic ${basic}`]
    ]);
  }
};
function cloneAround(folder) {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? void 0 : cloneAround(path.dirname(folder));
}
function withGitSettings(settings) {
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const env = { GIT_CONFIG_COUNT: String(first + settings.length) };
  settings.forEach(([key, value], index) => {
    env[`GIT_CONFIG_KEY_${first + index}`] = key;
    env[`GIT_CONFIG_VALUE_${first + index}`] = value;
  });
  return env;
}

// src/github/range.ts
async function findRange(run, checkout, api) {
  const range = await rangeOf(run, checkout, api);
  const commits = /* @__PURE__ */ new Set([range.base, range.head, range.pull?.head]);
  await checkout.obtain(...[...commits].filter((commit) => commit !== void 0));
  return range;
}
async function rangeOf({ event, sha }, checkout, api) {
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
async function pullRequestRange({ number, base, head }, checkout, api) {
  const pull = { number, head: head.sha };
  const checkedOut = await checkout.repository.commitOf("HEAD");
  const [first, second] = await checkout.parentsOf(checkedOut);
  if (second === head.sha) return { base: first, head: checkedOut, pull };
  const fork = await forkPoint(base.ref, head.sha, checkout, api);
  return { base: fork === void 0 || fork === head.sha ? base.sha : fork, head: head.sha, pull };
}
async function pushBase({ ref, before, created, forced, repository }, sha, checkout, api) {
  if (!created && !forced) return before;
  if (ref === `refs/heads/${repository.default_branch}`) return created ? void 0 : before;
  return forkPoint(repository.default_branch, sha, checkout, api);
}
async function forkPoint(branch, commit, checkout, api) {
  try {
    const request = { ...api.repo, basehead: `${branch}...${commit}`, per_page: 1 };
    return (await api.octokit.repos.compareCommitsWithBasehead(request)).data.merge_base_commit.sha;
  } catch (error) {
    debug(`Asking git for the merge base, since the API answered ${String(error)}`);
    return checkout.mergeBase(branch, commit);
  }
}

// src/github/analyse-checkout.ts
async function analyseCheckout(step) {
  const { inputs, run, api } = step;
  const checkout = await Checkout.open(run, inputs.workingDirectory, inputs.token);
  const { repository } = checkout;
  try {
    const range = await findRange(run, checkout, api);
    const report = await review(repository, range, step);
    const headLines = range.pull ? await findHeadLines(repository, report, range.pull.head) : [];
    return { ...report, github: { pull: range.pull, share: inputs.share, headLines } };
  } finally {
    repository.close();
  }
}
async function review(repository, { base, head }, step) {
  const { inputs, run } = step;
  const cacheDir = inputs.cacheDir !== void 0 && path2.resolve(run.workspace, inputs.cacheDir);
  const options = { config: inputs.config, entries: inputs.entries, cacheDir };
  if (base === void 0) {
    const { report } = await reviewTree(repository, head, options);
    if (inputs.trace) report.notes.push("Nothing was traced, as this run has no base to compare with.");
    return report;
  }
  const change = await reviewChange(repository, { base, head }, options);
  return inputs.trace ? (await import("./github-trace-step.js")).traceStep(repository, change, step, cacheDir) : change.report;
}
export {
  analyseCheckout
};
