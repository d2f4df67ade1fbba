import type { Report } from "../compare/report.ts";
import { renderReportHtml } from "../render/html/report.ts";
import type { ProjectOptions } from "./options.ts";
import { withGraph } from "./with-graph.ts";

/** A report lists only what changed. The page shows those changes within the whole graph of the head. */
export function reportPage(report: Report, options: ProjectOptions): Promise<string> {
  return withGraph({ ...options, ref: report.head, trustedRef: report.base }, (graph) =>
    renderReportHtml(report, graph),
  );
}
