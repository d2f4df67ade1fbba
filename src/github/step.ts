import { realpathSync } from "node:fs";
import path from "node:path";
import { connect, type Api } from "./api.ts";
import type { CommentKey } from "./comment.ts";
import { readWorkflowRun, type WorkflowRun } from "./event.ts";
import { readInputs, type Inputs } from "./inputs.ts";
import { checkTraceInputs } from "./trace-inputs.ts";

/** Everything that the runner gives this step, validated. */
export interface Step {
  inputs: Inputs;
  run: WorkflowRun;
  api: Api;
  commentKey: CommentKey;
}

export function readStep(): Step {
  const inputs = readInputs();
  const run = readWorkflowRun();
  checkTraceInputs(inputs, run.event);
  const workingDirectory = relativeTo(run.workspace, inputs.workingDirectory);
  const keyFor = (folder: string): string | undefined => inputs.commentKey ?? (folder === "." ? undefined : folder);
  const commentKey = {
    name: keyFor(workingDirectory),
    formerName: keyFor(path.posix.normalize(inputs.workingDirectory).replace(/\/$/, "")),
  };
  return { inputs: { ...inputs, workingDirectory }, run, api: connect(run, inputs.token), commentKey };
}

/** The reason why there is nothing to do for this event. Undefined if the action should run. */
export function reasonToSkip({ run: { event } }: Step): string | undefined {
  if (event.name === "push" && event.deleted) return "the push deleted its branch or tag";
  if (event.name !== "workflow_run") return undefined;
  const { event: trigger, conclusion } = event.workflow_run;
  if (trigger !== "pull_request") return "the run that finished was not for a pull request";
  return conclusion === "skipped" || conclusion === "action_required" ? "the first workflow did not run" : undefined;
}

/** The workspace differs from runner to runner, and may be reached through a symbolic link. */
function relativeTo(workspace: string, folder: string): string {
  for (const root of [workspace, realpathSync(workspace)]) {
    const segments = path.relative(root, path.resolve(root, folder)).split(path.sep);
    if (segments[0] !== "..") return segments.join("/") || ".";
  }
  return folder;
}
