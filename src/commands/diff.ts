import type { Command } from "commander";
import { UserError } from "../user-error.ts";
import { collect, formatOption, outputOption, projectCommand, readGemsOption, type ProjectOptions } from "./options.ts";
import { printReport, REPORT_FORMATS, type ReportOptions } from "./print-report.ts";
import { refuseTraceFlags, withTraceFlags, type TraceFlags } from "./trace/flags.ts";

interface DiffOptions extends ProjectOptions, ReportOptions, TraceFlags {
  trace?: string[];
  base?: string;
  head?: string;
}

const HELP = `
Examples:
  require-diff diff                             this branch, with uncommitted edits
  require-diff diff --base HEAD                 uncommitted edits alone
  require-diff diff --base v1.2.0 --head v1.3.0 two releases
  require-diff diff --format markdown           the pull request's comment
  require-diff diff --trace "ruby app.rb"       with what really loads

Exits 1 if the change adds an error. Findings that the base already had are left out.`;

export function diffCommand(): Command {
  return withTraceFlags(projectCommand("diff").addOption(readGemsOption()))
    .summary("show what a change loads, breaks and fixes")
    .description("Compares two revisions: what each entry now loads, and the findings that are new or fixed.")
    .option("--base <ref>", "the commit to compare with (default: the merge base with the default branch)")
    .option("--head <ref>", "the commit to check (default: the working tree)")
    .option("--trace <command>", "also run this at both revisions, and compare what it loads (repeatable)", collect)
    .addOption(formatOption(REPORT_FORMATS))
    .addOption(outputOption())
    .addHelpText("after", HELP)
    .allowExcessArguments()
    .action(runDiff);
}

async function runDiff(options: DiffOptions, { args: [stray] }: Command): Promise<void> {
  if (stray !== undefined) {
    throw new UserError(
      `Unexpected argument "${stray}". Name commits with --base and --head, and quote a traced command.`,
    );
  }
  if (!options.trace) refuseTraceFlags(options);
  const { reviewOptions, withRepository } = await import("./project.ts");
  const { reviewChange } = await import("../compare/review.ts");
  await withRepository(options, async (repository) => {
    const review = await reviewChange(repository, options, reviewOptions(repository, options));
    const { changes } = review;
    const report = options.trace
      ? await (await import("./trace/add-traces.ts")).addTraces(repository, review, options.trace, options)
      : review.report;
    if (options.base === undefined && changes.touched.size + changes.gone.size === 0) {
      report.notes.push("No file differs from the default branch. Name another `--base`, or run `require-diff check`.");
    }
    await printReport(report, options);
  });
}
