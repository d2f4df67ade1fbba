import { uniqueBy } from "../../collections.ts";
import type { Location } from "../../graph/require-graph.ts";
import { recordsIn, type JournalRecord } from "./journal.ts";
import { LoadTrees } from "./load-trees.ts";
import { NodeIds, type TracedFolders } from "./node-ids.ts";
import { describeExit, type Exit } from "../run/run-process.ts";
import { isInRepository, type BootFailure, type Trace } from "../trace.ts";

type ErrorRecord = JournalRecord & { type: "error" };

const LONGEST_MESSAGE = 600;
/** Ruby 3.1 adds the offending line to a message, with carets beneath it. */
const HIGHLIGHT = /\n\n[^\n]*\n *\^+(?=\n|$)/;

/** Builds a trace from the probe's journal and the command's exit status. */
export function readTrace(command: string, journal: Buffer, exit: Exit, layout: TracedFolders): Trace {
  const ids = new NodeIds(layout);
  const trees = new LoadTrees(ids);
  let ruby: string | undefined;
  let error: ErrorRecord | undefined;
  for (const record of recordsIn(journal)) {
    switch (record.type) {
      case "standard":
      case "path":
        ids.addDirectory(record.directory, record.type === "standard");
        break;
      case "process":
        [ruby, error] = [record.ruby, undefined];
        trees.startProcess(record);
        break;
      case "start":
        trees.start(record);
        break;
      case "end":
      case "abort":
        trees.end(record);
        break;
      case "again":
        trees.requireAgain(record);
        break;
      case "error":
        error = record;
    }
  }
  const outcome = exit.stopped ? "stopped" : exit.status === 0 ? "finished" : "failed";
  const failure = outcome === "failed" ? failureOf(error, exit, ids, layout.root) : undefined;
  return { version: 1, command, ruby, outcome, failure, ...trees.finish() };
}

function failureOf(error: ErrorRecord | undefined, exit: Exit, ids: NodeIds, root: string): BootFailure {
  // A file that does not parse never runs, so only the message names it.
  const [, path, line] = (error?.name === "SyntaxError" && /^([^\n]+?):([1-9]\d{0,8}):/.exec(error.message)) || [];
  const lines = [...(path ? [{ path, line: Number(line) }] : []), ...(error?.backtrace ?? [])];
  const chain = lines.map((frame) => ids.locate(frame)).filter(({ file }) => isInRepository(file));
  const gems = lines.flatMap((frame) => ids.of(frame.path).gem ?? []);
  const message = error && error.name !== "SystemExit" ? `${error.name}: ${error.message}` : describeExit(exit);
  return {
    // Before 3.4, Ruby quotes a name as `name'. In a report, that backtick would start a code span.
    message: message
      .replace(HIGHLIGHT, "")
      .replaceAll(`${root}/`, "")
      .replaceAll("`", "'")
      .trim()
      .slice(0, LONGEST_MESSAGE),
    chain: withoutRepeats(chain.reverse()),
    ...(gems.length > 0 && { gems: uniqueBy(gems, ({ name }) => name) }),
  };
}

/** Of consecutive frames in one file, keeps only the last: the line that leads to the next file. */
function withoutRepeats(chain: readonly Location[]): Location[] {
  return chain.filter(({ file }, index) => chain[index + 1]?.file !== file);
}
