// Where a traced `diff` starts: copy both revisions, boot them, compare the traces, and check the result.
import type { Finding } from "../checks/finding.ts";
import type { Report } from "../compare/report.ts";
import type { Review } from "../compare/review.ts";
import type { Side } from "../compare/sides.ts";
import { notCompared, type TraceChange } from "../compare/trace-change.ts";
import type { Repository } from "../git/repository.ts";
import { UserError } from "../user-error.ts";
import { adviceOn } from "./advice.ts";
import { addFindings } from "./checks/add-findings.ts";
import { bootFailure, newFailure } from "./checks/boot-failure.ts";
import { traceBudgets, unmatchedTraceBudgets } from "./checks/budget.ts";
import { tracedDependencies } from "./checks/forbidden-dependency.ts";
import { diffBoots } from "./compare/diff-boots.ts";
import { copyRevision, type Copy } from "./copy/copy-revision.ts";
import { whatCopyLacks } from "./copy/missing-files.ts";
import { bootRepeatedly, totalsOf, type BootPair } from "./run/repeated-boots.ts";
import { SetupFailed, type Boot, type OptionNames, type RunOptions } from "./run/runner.ts";
import { withRunner } from "./run/with-runner.ts";
import { failedTrace, NO_RUBY } from "./trace.ts";

export interface TraceOptions extends RunOptions {
  optionNames: OptionNames;
  /** Other jobs trace other commands, so a budget that names none of these commands is not a mistake. */
  isShare?: boolean;
}

interface TraceOutcome {
  change: TraceChange;
  findings: Finding[];
}

/** A review's report, plus what each command really loads. A command that cannot run does not affect the rest. */
export async function withTraces(
  repository: Repository,
  review: Review,
  commands: readonly string[],
  options: TraceOptions,
): Promise<Report> {
  const outcomes = await traceAll(repository, review, [...new Set(commands)], options);
  const { report, head } = review;
  const traced = outcomes.flatMap(({ findings }) => findings);
  return {
    ...report,
    findings: addFindings(report.findings, traced),
    traces: outcomes.map(({ change }) => change),
    notes: [...report.notes, ...(options.isShare ? [] : unmatchedTraceBudgets(head.config, commands))],
  };
}

function traceAll(
  repository: Repository,
  review: Review,
  commands: string[],
  options: TraceOptions,
): Promise<TraceOutcome[]> {
  return withRunner(options, async (runner, scratch) => {
    const prepare = async (side: Side): Promise<[Copy, Boot]> => {
      const copy = await copyRevision(repository, side, scratch, options.copy);
      return [copy, await runner(copy).catch(failingBoot)];
    };
    // The base goes first, so that it cannot be affected by anything that the head's setup writes.
    options.progress?.("Preparing the base");
    const [baseCopy, base] = await prepare(review.base);
    options.progress?.("Preparing the head");
    const [headCopy, head] = await prepare(review.head);

    const outcomes: TraceOutcome[] = [];
    for (const command of commands) {
      try {
        const boots = await bootRepeatedly({ base, head }, command, options);
        outcomes.push((await failureOf(boots, baseCopy, headCopy, review, options)) ?? (await compare(boots, review)));
      } catch (error) {
        outcomes.push(couldNotRun(command, error));
      }
    }
    return outcomes;
  }).catch((error: unknown) => commands.map((command) => couldNotRun(command, error)));
}

/** A revision whose setup fails counts as one that does not boot. */
function failingBoot(error: unknown): Boot {
  if (!(error instanceof SetupFailed)) throw error;
  return (command) => Promise.resolve(failedTrace(command, error.message));
}

async function failureOf(
  { base: [before], head: [after] }: BootPair,
  base: Copy,
  head: Copy,
  review: Review,
  options: TraceOptions,
): Promise<TraceOutcome | undefined> {
  const { command } = after;
  if (before.failure) {
    const verdict = after.failure ? "Neither the base nor the head boots." : "The head boots, but the base does not.";
    const advice = after.failure
      ? await adviceOn(before.failure, base, options)
      : ["The trace will be compared once this change is part of the base."];
    const note = [verdict, ...advice, `The base fails with: ${before.failure.message}`].join(" ");
    return { change: notCompared(command, note), findings: [] };
  }
  const failure = newFailure(before, after);
  if (!failure) return undefined;
  const change = notCompared(command, `The head does not boot: ${failure.message}`);
  const lacks = await whatCopyLacks(head, options.optionNames, base);
  return { change, findings: await bootFailure(after, failure, lacks, review) };
}

async function compare(boots: BootPair, review: Review): Promise<TraceOutcome> {
  const [[before], [after]] = [boots.base, boots.head];
  const { command } = after;
  if (before.ruby === undefined || after.ruby === undefined) {
    return { change: notCompared(command, NO_RUBY), findings: [] };
  }
  return {
    change: await diffBoots(boots, review),
    findings: [
      ...(await tracedDependencies(before, after, review)),
      ...traceBudgets(command, totalsOf(boots.base), totalsOf(boots.head), review),
    ],
  };
}

function couldNotRun(command: string, error: unknown): TraceOutcome {
  if (!(error instanceof UserError)) throw error;
  return { change: notCompared(command, error.message), findings: [] };
}
