import type { Location } from "../../graph/require-graph.ts";
import type { Failure, Trace } from "../trace.ts";
import type { Finding, Hop } from "../../checks/finding.ts";
import { judgesOf, markAdded, type TracedChange } from "./traced-change.ts";

const HANGS: Failure = { message: "it was still running at the time limit", chain: [] };
const BUNDLE_FILE = /(?:^|\/)(?:Gemfile(?:\.lock)?|[^/]+\.gemspec)$/;

/** How the head fails where the base does not. A boot that used to end and no longer does has failed too. */
export function newFailure(before: Trace, after: Trace): Failure | undefined {
  if (before.outcome === "finished" && after.outcome === "stopped") return HANGS;
  return before.failure ? undefined : after.failure;
}

export async function bootFailure(command: string, failure: Failure, change: TracedChange): Promise<Finding[]> {
  const lines = failure.chain.filter(({ file }) => change.head.revision.files.has(file));
  const chain = await markAdded(lines, change);
  const { file, line } = placeOf(chain, change);
  const message = `\`${command}\` runs at the base and fails with this change: ${failure.message}`;
  return judgesOf("boot-failure", change).map(({ severity }) => {
    return { kind: "boot-failure", severity, status: "new", file, line, feature: command, message, chain };
  });
}

/** With no backtrace to go by, the changed file that is the likeliest cause. */
function placeOf(chain: readonly Hop[], { changes }: TracedChange): Location {
  const hop = chain.findLast(({ added }) => added) ?? chain.at(-1);
  if (hop) return hop;
  const files = [...changes.touched, ...changes.gone];
  const file = files.find((name) => BUNDLE_FILE.test(name)) ?? files.find((name) => name.endsWith(".rb")) ?? files[0];
  return { file: file ?? ".", line: 1 };
}
