import type { Finding } from "../../checks/finding.ts";
import type { BootFailure, Trace } from "../trace.ts";
import { likeliestCause } from "./failure-cause.ts";
import { changedLinesOf, configsChecking, markAdded, type Change } from "./traced-change.ts";

const HANGS: BootFailure = { message: "it was still running at the time limit", chain: [] };

/** How the head fails, if the base does not. A boot that used to end and no longer does has failed too. */
export function newFailure(before: Trace, after: Trace): BootFailure | undefined {
  if (before.outcome === "finished" && after.outcome === "stopped") return HANGS;
  return before.failure ? undefined : after.failure;
}

/** `advice` holds sentences about what the head's copy lacks. */
export async function bootFailure(
  trace: Trace,
  failure: BootFailure,
  advice: string[],
  change: Change,
): Promise<Finding[]> {
  const { command } = trace;
  const lines = failure.chain.filter(({ file }) => change.head.revision.files.has(file));
  const chain = await markAdded(lines, changedLinesOf(change).head);
  const { file, line } = await likeliestCause(trace, { ...failure, chain }, change);
  const message = [`\`${command}\` runs at the base and fails with this change: ${failure.message}`, ...advice].join(
    "\n",
  );
  return configsChecking("boot-failure", change).map(({ severity }) => {
    return { kind: "boot-failure", severity, status: "new", file, line, feature: command, message, chain };
  });
}
