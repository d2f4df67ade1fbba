import type { Report } from "../compare/report.ts";
import { fails } from "../compare/verdict.ts";
import { toJson, wantsColour, writeOutput, type OutputOptions } from "./output.ts";

export interface ReportOptions extends OutputOptions {
  format: keyof typeof RENDERERS;
}

const RENDERERS = {
  text: async (report, colour) => (await import("../render/text.ts")).renderText(report, { colour }),
  markdown: async (report) => (await import("../render/markdown.ts")).renderMarkdown(report),
  json: toJson,
  sarif: async (report) => (await import("../render/sarif.ts")).renderSarif(report),
  html: async (report) => (await import("../render/html/report.ts")).renderReportHtml(report),
} satisfies Record<string, (report: Report, colour: boolean) => string | Promise<string>>;

export const REPORT_FORMATS = Object.keys(RENDERERS);

/** Prints a report, and makes its verdict the exit status. */
export async function printReport(report: Report, options: ReportOptions): Promise<void> {
  writeOutput(await RENDERERS[options.format](report, wantsColour(options)), options);
  if (fails(report)) process.exitCode = 1;
}
