import path from "node:path";
import type { Report } from "../compare/report.ts";
import { reviewChange, reviewTree } from "../compare/review.ts";
import { notCompared } from "../compare/trace-change.ts";
import type { Repository } from "../git/repository.ts";
import { Checkout } from "./checkout.ts";
import { findHeadLines } from "./head-lines.ts";
import { findRange, type CommitRange } from "./range.ts";
import type { SavedReport } from "./report-schema.ts";
import type { Step } from "./step.ts";

export async function analyseCheckout(step: Step): Promise<SavedReport> {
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

async function review(repository: Repository, { base, head }: CommitRange, step: Step): Promise<Report> {
  const { inputs, run } = step;
  const cacheDir = inputs.cacheDir !== undefined && path.resolve(run.workspace, inputs.cacheDir);
  const options = { config: inputs.config, entries: inputs.entries, readGems: inputs.readGems, cacheDir };
  if (base === undefined) {
    const { report } = await reviewTree(repository, head, options);
    const reason = "This run has no base commit. Trace on `pull_request`, `merge_group` or `push`.";
    return { ...report, traces: (inputs.trace ?? []).map((command) => notCompared(command, reason)) };
  }
  // Trying the fixes costs more analyses, so it is done only if they may be posted as suggestions: by this job, or by a
  // later one that reads its report.
  const triesFixes = inputs.suggestions || inputs.comment === "never" || inputs.share !== undefined;
  const change = await reviewChange(repository, { base, head }, { ...options, triesFixes });
  return inputs.trace ? (await import("./trace-step.ts")).traceStep(repository, change, step, cacheDir) : change.report;
}
