import { Option, type Command } from "commander";
import { depthOption, formatOption, outputOption, projectCommand, type ProjectOptions } from "./options.ts";
import { withTraceFlags, type TraceFlags } from "./trace/flags.ts";

export interface TraceCommandOptions extends ProjectOptions, TraceFlags {
  format: "text" | "json" | "html";
  depth?: number;
  gems?: boolean;
}

const HELP = `
Examples:
  require-diff trace -- ruby -Ilib -e 'require "shop"'
  require-diff trace --gems -- bin/rails runner 1
  require-diff trace --depth 1 -- ruby app.rb     only the top-level requires
  require-diff trace --engine docker -- bin/rails runner 1
  require-diff trace --standalone                 require each file in its own process
  require-diff trace --standalone -- bundle exec ruby

This runs the project's code, on this machine unless --image or --engine is given.
Exits 1 if the command fails, or with --standalone if a file does.`;

export function traceCommand(): Command {
  return withTraceFlags(projectCommand("trace"))
    .summary("run a command and show what it loads")
    .description("Runs a command and shows every file that it loads, with what each costs.")
    .usage("[options] -- <command...>")
    .argument("[command...]", "what to run; with --standalone, how to start Ruby")
    .addOption(new Option("--ref <ref>", "run in a copy of this commit (default: the working tree)"))
    .addOption(depthOption().conflicts("gems"))
    .option("--gems", "show each gem, with what its own files cost")
    .addOption(formatOption(["text", "json", "html"]))
    .addOption(outputOption())
    .addHelpText("after", HELP)
    .action(async (words: string[], options: TraceCommandOptions) => {
      const { traceOne, traceStandalone } = await import("./trace/run.ts");
      await (options.standalone ? traceStandalone : traceOne)(words, options);
    });
}
