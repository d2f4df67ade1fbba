import { Option, type Command } from "commander";
import type { Report } from "../compare/report.ts";
import {
  formatOption,
  outputOption,
  projectCommand,
  readGemsOption,
  refOption,
  type ProjectOptions,
} from "./options.ts";
import { printReport, REPORT_FORMATS, type ReportOptions } from "./print-report.ts";

interface CheckOptions extends ProjectOptions, ReportOptions {
  fix?: boolean;
}

const HELP = `
Examples:
  require-diff check                  the working tree
  require-diff check --fix            delete dead requires and add missing ones
  require-diff check --standalone     can each file be required on its own?
  require-diff check --format sarif --output require-diff.sarif

Exits 1 if any error is left. Warnings fail nothing, unless "severity" in
.require-diff.yml makes them errors.`;

export function checkCommand(): Command {
  return projectCommand("check")
    .addOption(readGemsOption())
    .summary("list every finding in one revision")
    .description("Lists every finding in one revision, however old it is.")
    .addOption(refOption())
    .addOption(new Option("--fix", "delete dead and duplicate requires, and add missing ones").conflicts("ref"))
    .addOption(formatOption(REPORT_FORMATS))
    .addOption(outputOption())
    .addHelpText("after", HELP)
    .action(async (options: CheckOptions) => printReport(await (options.fix ? fixed : checked)(options), options));
}

async function checked(options: CheckOptions): Promise<Report> {
  const { reviewOptions, withRepository } = await import("./project.ts");
  const { reviewTree } = await import("../compare/review.ts");
  return withRepository(options, async (repository) => {
    const { report } = await reviewTree(repository, options.ref, reviewOptions(repository, options));
    return report;
  });
}

async function fixed(options: CheckOptions): Promise<Report> {
  const { withWorkspace } = await import("./project.ts");
  const { fixAll } = await import("./fix/fix-all.ts");
  return withWorkspace(options, fixAll);
}
