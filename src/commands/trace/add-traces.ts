import { chooseCacheFolder } from "../../compare/cache-folder.ts";
import type { Report } from "../../compare/report.ts";
import type { Review } from "../../compare/review.ts";
import { withTraces } from "../../trace/with-traces.ts";
import type { Repository } from "../../git/repository.ts";
import type { ProjectOptions } from "../options.ts";
import { reviewOptions } from "../project.ts";
import { runOptionsOf, type TraceFlags } from "./flags.ts";
import { withProgress } from "./progress.ts";

/** The report of `diff --trace`. */
export async function addTraces(
  repository: Repository,
  review: Review,
  commands: readonly string[],
  flags: ProjectOptions & TraceFlags,
): Promise<Report> {
  const revisions = [review.base.revision, review.head.revision];
  const { cacheDir } = await chooseCacheFolder(repository, revisions, reviewOptions(repository, flags).cacheDir);
  return withProgress((progress) =>
    withTraces(repository, review, commands, { ...runOptionsOf(flags, cacheDir), progress }),
  );
}
