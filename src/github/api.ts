import { debug } from "@actions/core";
import { defaults } from "@actions/github/lib/utils";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { setTimeout as sleep } from "node:timers/promises";
import type { WorkflowRun } from "./event.ts";

const RETRIES = 2;
const LONGEST_WAIT_SECONDS = 60;
const REQUEST_TIMEOUT_MS = 30_000;
const WORKFLOW_LOGIN = "github-actions[bot]";

/** GitHub's API, and the repository that the run belongs to. */
export interface Api {
  octokit: Octokit;
  repo: WorkflowRun["repo"];
}

interface Authored {
  user: { login: string; type: string } | null;
}

export function connect({ repo }: WorkflowRun, token: string | undefined): Api {
  const mayWait = (seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean =>
    seconds <= LONGEST_WAIT_SECONDS && retries < RETRIES;
  // The toolkit's defaults include GitHub Enterprise's address and the runner's proxy.
  const proxiedFetch = defaults.request?.fetch as typeof fetch;
  const timedFetch: typeof fetch = (url, init) =>
    proxiedFetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
  const octokit = new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl: defaults.baseUrl,
    userAgent: "require-diff",
    request: { fetch: timedFetch },
    // Rate limits (403 and 429) are left to the throttling plugin, which waits as long as GitHub asks.
    retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
    log: { debug, info: debug, warn: debug, error: debug },
  });
  stopAfterRateLimit(octokit);
  return { octokit, repo };
}

/** GitHub may ban a client that keeps sending requests during a rate limit, so later requests fail without being sent. */
function stopAfterRateLimit(octokit: Octokit): void {
  let rateLimit: Error | undefined;
  octokit.hook.before("request", () => {
    if (rateLimit) throw rateLimit;
  });
  octokit.hook.error("request", (error) => {
    if (statusOf(error) === 429 || /rate limit/i.test(error.message)) rateLimit = error;
    throw error;
  });
}

/**
 * Creates something at most once. GitHub may store a comment and still answer 502, so the client's own retries are
 * turned off. `attempt` must first check whether the thing exists, and pass `once` to the request that creates it.
 */
export async function withoutRepeating<T>(attempt: (once: { request: { retries: 0 } }) => Promise<T>): Promise<T> {
  for (let retries = 0; ; retries++) {
    try {
      return await attempt({ request: { retries: 0 } });
    } catch (error) {
      const wasPost = (error as { request?: { method?: string } }).request?.method === "POST";
      if (!wasPost || (statusOf(error) ?? 0) < 500 || retries === RETRIES) throw error;
      await sleep(1000 * 2 ** retries);
    }
  }
}

/** The comments that this token wrote. Anybody can copy a marker into a comment of their own. */
export async function ownComments<T extends Authored>(api: Api, comments: T[]): Promise<T[]> {
  if (comments.length === 0) return [];
  const login = await ownLogin(api, comments);
  return comments.filter((comment) => comment.user?.login === login);
}

async function ownLogin({ octokit }: Api, comments: Authored[]): Promise<string> {
  try {
    return (await octokit.users.getAuthenticated()).data.login;
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  // An app's token may not ask who its user is. GraphQL can name the app, but that is only needed if another bot has
  // commented.
  if (comments.every(({ user }) => user?.type !== "Bot" || user.login === WORKFLOW_LOGIN)) return WORKFLOW_LOGIN;
  const { viewer } = await octokit.graphql<{ viewer: { login: string } }>("{ viewer { login } }");
  return viewer.login.replace(/(\[bot\])?$/, "[bot]");
}

/** Whether the token lacks a permission. A rate limit, a locked conversation and an IP allow list also give 403. */
export function isRefusal(error: unknown): boolean {
  return statusOf(error) === 403 && /Resource not accessible by/i.test(String(error));
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}
