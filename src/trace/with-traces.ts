import type { Side } from "../compare/sides.ts";
import { bootFailure, newFailure } from "./checks/boot-failure.ts";
import type { Finding } from "../checks/finding.ts";
import { traceBudgets, unmatchedTraceBudgets } from "./checks/budget.ts";
import { tracedDependencies } from "./checks/forbidden-dependency.ts";
import { bootRepeatedly, totalsOf, type BootPair } from "./run/repeated-boots.ts";
import { SetupFailed, type Boot, type Prepare, type RunOptions } from "./run/runner.ts";
import { failedTrace, NO_RUBY } from "./trace.ts";
import { withRunner } from "./run/with-runner.ts";
import { UserError } from "../user-error.ts";
import type { Report } from "../compare/report.ts";
import type { Review } from "../compare/review.ts";
import { notCompared, type TraceChange } from "../compare/trace-change.ts";
import { diffBoots } from "./compare/diff-boots.ts";
import { addFindings } from "./checks/add-findings.ts";

export interface TraceOptions extends RunOptions {
  /** Other jobs trace other commands, so a budget that names none of these is no mistake. */
  isShare?: boolean;
}

interface Outcome {
  change: TraceChange;
  findings: Finding[];
}

/** A review's report, with what each command really loads. Whatever keeps a command from running leaves the rest whole. */
export async function withTraces(review: Review, commands: readonly string[], options: TraceOptions): Promise<Report> {
  const outcomes = await traceAll(review, [...new Set(commands)], options);
  const { report, head } = review;
  return {
    ...report,
    findings: addFindings(
      report.findings,
      outcomes.flatMap(({ findings }) => findings),
    ),
    traces: outcomes.map(({ change }) => change),
    notes: [...report.notes, ...(options.isShare ? [] : unmatchedTraceBudgets(head.config, commands))],
  };
}

function traceAll(review: Review, commands: readonly string[], options: RunOptions): Promise<Outcome[]> {
  return withRunner(options, async (prepare) => {
    // The base goes first, so that nothing which the head's setup writes can reach it.
    options.progress?.("Preparing the base");
    const base = await prepareOrFail(prepare, review.base);
    options.progress?.("Preparing the head");
    const head = await prepareOrFail(prepare, review.head);

    const outcomes: Outcome[] = [];
    for (const command of commands) {
      const judged = bootRepeatedly({ base, head }, command, options).then((boots) => judge(boots, review));
      outcomes.push(await judged.catch((error: unknown) => couldNotRun(command, error)));
    }
    return outcomes;
  }).catch((error: unknown) => commands.map((command) => couldNotRun(command, error)));
}

/** A revision whose setup fails is one that does not boot. */
async function prepareOrFail(prepare: Prepare, side: Side): Promise<Boot> {
  try {
    return await prepare(side);
  } catch (error) {
    if (!(error instanceof SetupFailed)) throw error;
    return (command) => Promise.resolve(failedTrace(command, error.message));
  }
}

async function judge(boots: BootPair, review: Review): Promise<Outcome> {
  const [[before], [after]] = [boots.base, boots.head];
  const { command } = after;
  if (before.failure) {
    const revisions = after.failure
      ? "Neither the base nor the head boots. The base says"
      : "The head boots, but the base does not";
    return { change: notCompared(command, `${revisions}: ${before.failure.message}`), findings: [] };
  }
  const failure = newFailure(before, after);
  if (failure) {
    const change = notCompared(command, `The head does not boot: ${failure.message}`);
    return { change, findings: await bootFailure(command, failure, review) };
  }
  if (before.ruby === undefined || after.ruby === undefined) {
    return { change: notCompared(command, NO_RUBY), findings: [] };
  }
  const change = await diffBoots(boots, review);
  return {
    change,
    findings: [
      ...(await tracedDependencies(before, after, review)),
      ...traceBudgets(command, totalsOf(boots.base), totalsOf(boots.head), review),
    ],
  };
}

function couldNotRun(command: string, error: unknown): Outcome {
  if (!(error instanceof UserError)) throw error;
  return { change: notCompared(command, error.message), findings: [] };
}
