import type { Report } from "../compare/report.ts";
import { fails } from "../compare/verdict.ts";
import { installedManual, manualPages } from "./manual.ts";
import { toJson, wantsColour, writeOutput, type OutputOptions } from "./output.ts";

export interface ReportOptions extends OutputOptions {
  format: keyof typeof RENDERERS;
}

const RENDERERS = {
  text: async (report, options) =>
    (await import("../render/text.ts")).renderText(report, { colour: wantsColour(options), manual: installedManual() }),
  markdown: async (report) => (await import("../render/markdown.ts")).renderMarkdown(report),
  json: toJson,
  sarif: async (report) =>
    (await import("../render/sarif.ts")).renderSarif(report, manualPages(report.findings.map(({ kind }) => kind))),
  html: async (report, options) => (await import("./report-page.ts")).reportPage(report, options),
} satisfies Record<string, (report: Report, options: OutputOptions) => string | Promise<string>>;

export const REPORT_FORMATS = Object.keys(RENDERERS);

/** Prints a report, and makes its verdict the exit status. */
export async function printReport(report: Report, options: ReportOptions): Promise<void> {
  writeOutput(await RENDERERS[options.format](report, options), options);
  if (fails(report)) process.exitCode = 1;
}
