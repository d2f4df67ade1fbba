import { setOutput } from "@actions/core";
import { mkdtempSync, writeFileSync } from "node:fs";
import path from "node:path";
import { renderReportHtml } from "../render/html/report.ts";
import { movedFiles, standingOf, type Standing } from "../render/outline.ts";
import type { SavedReport } from "./report-schema.ts";

/** Saves the report outside the checkout, and sets the step's outputs. */
export function setOutputs(report: SavedReport, temporaryFolder: string): void {
  const total = (standing: Standing): number => report.findings.filter((one) => standingOf(one) === standing).length;
  setOutput("errors", total("error"));
  setOutput("warnings", total("warning"));
  setOutput("added", movedFiles(report, "added"));
  setOutput("removed", movedFiles(report, "removed"));

  const folder = mkdtempSync(path.join(temporaryFolder, "require-diff-"));
  const { share } = report.github;
  // Each share has its own file name, so that all can be downloaded into one folder.
  const name = share ? `require-diff-${share.index}-of-${share.total}` : "require-diff";
  const save = (extension: string, content: string): string => {
    const file = path.join(folder, `${name}.${extension}`);
    writeFileSync(file, content);
    return file;
  };
  setOutput("report", save("json", `${JSON.stringify(report)}\n`));
  setOutput("html", save("html", renderReportHtml(report)));
}
