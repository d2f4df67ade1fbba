import { debuglog } from "node:util";
import { CommanderError, type Command } from "commander";
import { UserError } from "../user-error.ts";
import { warn } from "./output.ts";

const COULD_NOT_RUN = 2;

/** Runs the command line. Whatever goes wrong, the user gets one line and status 2, since 1 means a finding. */
export async function runProgram(program: Command): Promise<void> {
  // `require-diff check | head` closes the pipe early. That is not an error, and does not change the exit status.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") abort(error);
    });
  }
  process.on("uncaughtException", abort);

  for (const command of [program, ...program.commands]) {
    const help = `require-diff ${command === program ? "" : `${command.name()} `}--help`;
    command.exitOverride().configureOutput({
      outputError: (message) => {
        warn(`${message.replace(/^error: |\.?\s*$/g, "").replaceAll("\n", " ")}. See ${help}.`);
      },
    });
  }
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) explain(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  }
}

function abort(error: unknown): never {
  explain(error);
  process.exit(COULD_NOT_RUN);
}

function explain(error: unknown): void {
  debuglog("require-diff")("%O", error);
  if (error instanceof UserError) warn(error.message);
  else if (error instanceof Error && "syscall" in error) warn(`A system call failed:  ${error.message}.`);
  else warn(`${String(error)}. This is a bug; please report it with the output under NODE_DEBUG=require-diff.`);
}
