import { debug, info, setFailed } from "@actions/core";
import { failingFindings } from "./compare/verdict.ts";
import { applyLabel } from "./github/accept-label.ts";
import { setOutputs } from "./github/outputs.ts";
import { publish, publishFailure } from "./github/publish.ts";
import type { SavedReport } from "./github/report-schema.ts";
import { openSavedReports } from "./github/saved-reports.ts";
import { readStep, reasonToSkip, type Step } from "./github/step.ts";
import { printable } from "./render/escape.ts";
import { renderText } from "./render/text.ts";
import { count } from "./render/wording.ts";
import { UserError } from "./user-error.ts";

async function perform(step: Step): Promise<void> {
  const { inputs, run } = step;
  const report = await reportFor(step);
  report.findings = await applyLabel(report, step);

  info(renderText(report, { colour: true }));
  setOutputs(report);
  if (inputs.share) return;
  await publish(report, step);

  // The pull request's own run is its gate. A `workflow_run` job that failed would only mark the default branch.
  const failing = run.event.name === "workflow_run" ? [] : failingFindings(report, inputs.failOn);
  if (failing.length > 0) setFailed(`${count(failing.length, "finding fails", "findings fail")} this step.`);
}

async function reportFor(step: Step): Promise<SavedReport> {
  const { inputs, run, api } = step;
  if (inputs.reports !== undefined) return openSavedReports(inputs.reports, run, api);
  const { analyseCheckout } = await import("./github/analyse-checkout.ts");
  return analyseCheckout(step);
}

function fail(error: unknown): string {
  const reason = error instanceof UserError ? error.message : `It stopped unexpectedly: ${String(error)}`;
  setFailed(printable(reason));
  if (error instanceof Error) debug(error.stack ?? "");
  return reason;
}

try {
  const step = readStep();
  const reason = reasonToSkip(step);
  if (reason === undefined) await perform(step).catch((error: unknown) => publishFailure(fail(error), step));
  else info(`Nothing to do: ${reason}.`);
} catch (error) {
  fail(error);
}
