#!/usr/bin/env node
import { Command } from "commander";
import { checkCommand } from "./commands/check.ts";
import { diffCommand } from "./commands/diff.ts";
import { graphCommand } from "./commands/graph.ts";
import { initCommand } from "./commands/init.ts";
import { inlineCommand } from "./commands/inline.ts";
import { runProgram } from "./commands/run-program.ts";
import { traceCommand } from "./commands/trace.ts";
import { usesCommand } from "./commands/uses.ts";
import { whyCommand } from "./commands/why.ts";

/** Set by the build. */
declare const __VERSION__: string;

const HELP = `
Start with:
  require-diff diff     what your branch and your uncommitted edits change
  require-diff check    everything that is wrong today
  require-diff init     the same on every pull request

It reads git, needs no Ruby and no configuration, and runs none of your code
unless you ask for a trace. Rules go in .require-diff.yml.

Exit status: 0 nothing fails, 1 an error was found, 2 it could not run.`;

const program = new Command("require-diff")
  .description("Shows what a change does to a Ruby project's require graph.")
  .version(__VERSION__)
  .addHelpText("after", HELP)
  .addCommand(diffCommand())
  .addCommand(checkCommand())
  .addCommand(graphCommand())
  .addCommand(whyCommand())
  .addCommand(usesCommand())
  .addCommand(traceCommand())
  .addCommand(inlineCommand())
  .addCommand(initCommand());

await runProgram(program);
