import { lstatSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../user-error.ts";
import { statusOf, type Api } from "./api.ts";
import type { WorkflowRun } from "./event.ts";
import { mergeShares } from "./merge-shares.ts";
import { savedReportSchema, type SavedReport } from "./report-schema.ts";

const MOST_MEGABYTES = 32;

/** The reports that earlier jobs saved, merged into one. A fork's job can write anything into them. */
export async function openSavedReports(folder: string, run: WorkflowRun, api: Api): Promise<SavedReport> {
  const files = jsonFilesIn(path.resolve(run.workspace, folder));
  if (files.reduce((bytes, file) => bytes + lstatSync(file).size, 0) > MOST_MEGABYTES * 2 ** 20) {
    throw new UserError(`The reports in \`${folder}\` exceed ${MOST_MEGABYTES} MB. Keep only saved reports there.`);
  }
  const [first, ...others] = files.map(readReport);
  if (!first) {
    throw new UserError(
      `There is no saved report in \`${folder}\`. Check that the jobs before this one ran to their end and uploaded ` +
        "their `report` output, and that this job downloads it to that folder.",
    );
  }
  const report = mergeShares([first, ...others]);
  if (!(await belongsTo(run, report, api))) {
    throw new UserError(`The report in \`${folder}\` is for another commit or pull request. Download this run's own.`);
  }
  return report;
}

export function hasSavedReports(folder: string, workspace: string): boolean {
  return jsonFilesIn(path.resolve(workspace, folder)).length > 0;
}

/** Links are not followed, since an artifact may hold them. */
function jsonFilesIn(place: string): string[] {
  const stats = lstatSync(place, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return readdirSync(place).flatMap((name) => jsonFilesIn(path.join(place, name)));
  return stats?.isFile() && place.endsWith(".json") ? [place] : [];
}

function readReport(file: string): SavedReport {
  const fault = (reason: string): UserError =>
    new UserError(
      `${file} is not a saved report: ${reason}. Upload the action's \`report\` output as it is, ` +
        "and use the same release of require-diff in both jobs.",
    );
  let json: unknown;
  try {
    json = JSON.parse(readFileSync(file, "utf8"));
  } catch {
    throw fault("it is not JSON");
  }
  const { data, error } = savedReportSchema.safeParse(json);
  if (data) return data;
  throw fault(`\`${error.issues[0]?.path.join(".") ?? ""}\` is missing or wrong`);
}

/** Whether GitHub confirms that the report is about this run's commit and pull request. */
async function belongsTo({ event, sha }: WorkflowRun, report: SavedReport, { octokit, repo }: Api): Promise<boolean> {
  const { pull } = report.github;
  if (event.name === "pull_request") {
    return pull?.number === event.pull_request.number && pull.head === event.pull_request.head.sha;
  }
  if (event.name !== "workflow_run") return pull === undefined && report.head === sha;

  const { head_sha, head_branch, head_repository } = event.workflow_run;
  if (pull?.head !== head_sha) return false;
  // The payload names no pull request for a fork. The commit alone is not enough: anyone can push it to a fork of theirs.
  try {
    const { head } = (await octokit.pulls.get({ ...repo, pull_number: pull.number })).data;
    const source = head.repo as { id: number } | null;
    return head.ref === head_branch && source !== null && source.id === head_repository?.id;
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw new UserError(`GitHub did not confirm the report's pull request (${String(error)}). Run this job again.`);
  }
}
