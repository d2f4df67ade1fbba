import { context } from "@actions/github";
import os from "node:os";
import * as z from "zod";
import { urlPath } from "../render/escape.ts";
import { UserError } from "../user-error.ts";

export const commitId = z.string().regex(/^([\da-f]{40}|[\da-f]{64})$/);
const pointer = z.object({ sha: commitId, ref: z.string() });

const eventSchema = z.discriminatedUnion("name", [
  z.object({
    name: z.literal("pull_request"),
    pull_request: z.object({
      number: z.int(),
      base: pointer,
      head: pointer,
      labels: z.array(z.object({ name: z.string() })),
    }),
  }),
  z.object({
    name: z.literal("merge_group"),
    merge_group: z.object({ base_sha: commitId, head_sha: commitId, head_ref: z.string() }),
  }),
  z.object({
    name: z.literal("push"),
    ref: z.string(),
    before: commitId,
    created: z.boolean(),
    deleted: z.boolean(),
    forced: z.boolean(),
    repository: z.object({ default_branch: z.string() }),
  }),
  z.object({
    name: z.literal("workflow_run"),
    workflow_run: z.object({
      event: z.string(),
      conclusion: z.string().nullish(),
      html_url: z.url(),
      head_sha: commitId,
      head_branch: z.string().nullable(),
      head_repository: z.object({ id: z.int(), full_name: z.string().optional() }).nullable(),
    }),
  }),
  z.object({ name: z.literal("other") }),
]);

/** The parts of a webhook's payload that the action reads, under GitHub's own names. */
export type Event = z.infer<typeof eventSchema>;
export type EventNamed<Name extends Event["name"]> = Extract<Event, { name: Name }>;

/** The workflow run that this step is part of. */
export interface WorkflowRun {
  event: Event;
  /** The commit that the event is about. For a pull request, GitHub's test merge. */
  sha: string;
  repo: { owner: string; repo: string };
  workspace: string;
  /** The runner empties this folder after the job. */
  temporaryFolder: string;
  serverUrl: string;
  repositoryUrl: string;
  /** The page that shows the job's summary. */
  url: string;
  /** The `docs` folder of the version that is running. An action that is used by its path has none. */
  manualUrl?: string;
}

export function readWorkflowRun(): WorkflowRun {
  const workspace = process.env.GITHUB_WORKSPACE;
  if (!context.eventName || !workspace) {
    throw new UserError("This is a step of a GitHub workflow. Anywhere else, run `require-diff diff`.");
  }
  const { repo, serverUrl, sha, runId } = context;
  const repositoryUrl = `${serverUrl}/${repo.owner}/${repo.repo}`;
  const url = `${repositoryUrl}/actions/runs/${runId}`;
  const temporaryFolder = process.env.RUNNER_TEMP ?? os.tmpdir();
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = process.env;
  const manualUrl = action && ref ? `${serverUrl}/${action}/blob/${urlPath(ref)}/docs` : undefined;
  const event = readEvent(context.eventName);
  return { event, sha, repo, workspace, temporaryFolder, serverUrl, repositoryUrl, url, manualUrl };
}

/** The pull request that the run is for, and the head that it had then. */
export interface PullRequest {
  number: number;
  head: string;
}

function readEvent(eventName: string): Event {
  if (eventName === "pull_request_target") {
    throw new UserError(
      "`pull_request_target` would run on a fork's files with a token that can write. " +
        "Run on `pull_request`, and comment on forks from a `workflow_run` workflow with the `reports` input.",
    );
  }
  const isKnown = eventSchema.options.some((option) => option.shape.name.value === eventName);
  const { data, error } = eventSchema.safeParse({ ...context.payload, name: isKnown ? eventName : "other" });
  if (data) return data;
  const fields = error.issues.map((issue) => `\`${issue.path.join(".")}\``).join(", ");
  throw new UserError(`The \`${eventName}\` payload in GITHUB_EVENT_PATH has no valid ${fields}.`);
}
