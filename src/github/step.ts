import { connect, type Api } from "./api.ts";
import { readWorkflowRun, type WorkflowRun } from "./event.ts";
import { readInputs, type Inputs } from "./inputs.ts";
import { checkTraceInputs } from "./trace-inputs.ts";

/** All that the runner gives this step, checked. */
export interface Step {
  inputs: Inputs;
  run: WorkflowRun;
  api: Api;
}

export function readStep(): Step {
  const inputs = readInputs();
  const run = readWorkflowRun();
  checkTraceInputs(inputs, run.event);
  return { inputs, run, api: connect(run, inputs.token) };
}

/** Why the event leaves nothing to do, if it does. */
export function reasonToSkip({ run: { event } }: Step): string | undefined {
  if (event.name === "push" && event.deleted) return "the push deleted its branch or tag";
  if (event.name === "workflow_run" && event.workflow_run.event !== "pull_request") {
    return "the run that finished was not for a pull request";
  }
  return undefined;
}
