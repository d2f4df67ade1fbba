import type { Project } from "../project/project.ts";
import { runBlock } from "./replay/blocks.ts";
import { start } from "./replay/loader.ts";
import { newFileLoad, Run, type ReplayContext } from "./replay/run.ts";

/** What a survey found. Its readers get this in place of the `Run`, so they cannot replay anything further. */
export type Survey = Pick<
  Run,
  "project" | "names" | "catalog" | "factsOf" | "log" | "object" | "topScope" | "modules" | "scopes" | "coreMixins"
>;

/** Runs every file of the project once, to learn all that each defines and all that it may load. */
export function survey(context: ReplayContext): Run {
  const run = new Run(context, "survey");
  const { project } = context;
  const entries = [...project.layout.entries, ...project.layout.otherEntries].map(({ file }) => file);
  for (const file of entries) start(run, file);
  for (const file of remainingFiles(project)) {
    const { before, after } = run.loadPath;
    start(run, file);
    // What one script adds to the load path must not affect the next.
    Object.assign(run.loadPath, { before, after });
  }
  lookThroughPostponed(run);
  startLazyGemFiles(run);
  return run;
}

/** Replays the gems that are only required in a method, or autoloaded, to learn which names they define. */
function startLazyGemFiles(run: Run): void {
  const { project } = run;
  run.lazyReason = undefined;
  for (const { from, gemFile } of run.log.links.slice()) {
    if (gemFile === undefined || !project.isSource(from)) continue;
    run.gems = project.gemsFor(from);
    run.fileLoad = newFileLoad("", true);
    start(run, gemFile);
  }
}

/** Replays a test separately, so that what it defines and loads is not mistaken for part of the project. */
export function replayTest(context: ReplayContext, file: string): Run {
  const run = new Run(context, "test");
  start(run, file);
  lookThroughPostponed(run);
  return run;
}

/** Library files come before the code that uses them, and `shop.rb` before the files in `shop/`. */
function remainingFiles(project: Project): string[] {
  const rank = (file: string): number => (!project.isSource(file) ? 2 : project.featureOf(file) === undefined ? 1 : 0);
  return project.layout.ownFiles
    .map((file) => ({ file, order: rank(file) * 1000 + file.split("/").length }))
    .sort((a, b) => a.order - b.order)
    .map(({ file }) => file);
}

/**
 * This runs last, when every class and method is known, so that a class's own `load` is not mistaken for `Kernel#load`.
 */
function lookThroughPostponed(run: Run): void {
  for (const { why, file, closure, rescues, loadPath, gems } of run.postponed) {
    run.gems = gems;
    run.lazyReason = why;
    run.fileLoad = { ...newFileLoad(file, false), rescues };
    Object.assign(run.loadPath, loadPath);
    runBlock(run, closure, undefined);
    run.jump = undefined;
  }
}
