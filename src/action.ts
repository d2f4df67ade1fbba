import { debug, info, setFailed } from "@actions/core";
import { notCompared } from "./compare/trace-change.ts";
import { failingFindings } from "./compare/verdict.ts";
import { applyLabel } from "./github/accept-label.ts";
import { annotateTraces } from "./github/annotations.ts";
import { setOutputs } from "./github/outputs.ts";
import { publish, publishFailure } from "./github/publish.ts";
import type { SavedReport } from "./github/report-schema.ts";
import { hasSavedReports, openSavedReports } from "./github/saved-reports.ts";
import { readStep, reasonToSkip, type Step } from "./github/step.ts";
import { printable } from "./render/escape.ts";
import { renderText } from "./render/text.ts";
import { tracesNotCompared } from "./render/trace/outline.ts";
import { count } from "./render/wording.ts";
import { UserError } from "./user-error.ts";

async function perform(step: Step): Promise<void> {
  const { inputs, run } = step;
  const firstRun = run.event.name === "workflow_run" ? run.event.workflow_run : undefined;
  if (
    firstRun &&
    firstRun.conclusion !== "success" &&
    inputs.reports &&
    !hasSavedReports(inputs.reports, run.workspace)
  ) {
    const reason = "The workflow that analyses this commit failed before it saved a report.";
    info(reason);
    return publishFailure(reason, step, firstRun.html_url);
  }
  const report = await reportFor(step);
  report.findings = await applyLabel(report, step);

  info(renderText(report, { colour: true, manual: run.manualUrl }));
  setOutputs(report, run.temporaryFolder);
  const skipped = tracesNotCompared(report);
  annotateTraces(skipped);
  if (inputs.share) return;
  await publish(report, step);

  // A `workflow_run` job that failed would mark the default branch. The first run is the pull request's check.
  if (firstRun) return;
  const failing = failingFindings(report, inputs.failOn);
  if (failing.length > 0) setFailed(`${count(failing.length, "finding fails", "findings fail")} this step.`);
  if (inputs.traceRequired && skipped.length > 0) {
    setFailed(`${count(skipped.length, "trace was", "traces were")} not compared, and \`trace-required\` is set.`);
  }
}

async function reportFor(step: Step): Promise<SavedReport> {
  const { inputs, run, api } = step;
  if (inputs.reports !== undefined) {
    const report = await openSavedReports(inputs.reports, run, api);
    const untraced = (inputs.trace ?? []).filter(
      (command) => !report.traces.some((trace) => trace.command === command),
    );
    const reason = "A step with `reports` runs nothing. Set `trace` on the job that saves the report.";
    return { ...report, traces: [...report.traces, ...untraced.map((command) => notCompared(command, reason))] };
  }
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
