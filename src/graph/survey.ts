import type { Project } from "../project/project.ts";
import { runBlock } from "./replay/blocks.ts";
import { start } from "./replay/loader.ts";
import { activationOf, Run, type Stage } from "./replay/run.ts";

/** Runs every file of the project once, to learn all that each defines and all that it may load. */
export function survey(stage: Stage): Run {
  const run = new Run(stage, "survey");
  const { project } = stage;
  const entries = [...project.layout.entries, ...project.layout.otherEntries].map(({ file }) => file);
  for (const file of entries) start(run, file);
  for (const file of remainingFiles(project)) {
    const { before, after } = run.loadPath;
    start(run, file);
    // One script's additions to the load path mean nothing to the next.
    Object.assign(run.loadPath, { before, after });
  }
  lookThroughPostponed(run);
  startLazyGemFiles(run);
  return run;
}

/** A gem that is only required in a method, or autoloaded, defines names too. */
function startLazyGemFiles(run: Run): void {
  const { project } = run.stage;
  run.idle = undefined;
  for (const { from, gemFile } of run.log.links.slice()) {
    if (gemFile === undefined || !project.isSource(from)) continue;
    run.gems = project.gemsFor(from);
    run.activation = activationOf("", true);
    start(run, gemFile);
  }
}

/** Runs a test by itself, so that nothing that it defines or loads is taken for the project's. */
export function glance(stage: Stage, file: string): Run {
  const run = new Run(stage, "glance");
  start(run, file);
  lookThroughPostponed(run);
  return run;
}

/** Libraries come before what uses them, and a file before the files in the folder of its name. */
function remainingFiles(project: Project): string[] {
  const rank = (file: string): number => (!project.isSource(file) ? 2 : project.featureOf(file) === undefined ? 1 : 0);
  return project.layout.ownFiles
    .map((file) => ({ file, order: rank(file) * 1000 + file.split("/").length }))
    .sort((a, b) => a.order - b.order)
    .map(({ file }) => file);
}

/** By now every class and method is known, which tells a class's own `load` from Ruby's. */
function lookThroughPostponed(run: Run): void {
  for (const { why, file, closure, rescues, loadPath, gems } of run.postponed) {
    run.gems = gems;
    run.idle = why;
    run.activation = { ...activationOf(file, false), rescues };
    Object.assign(run.loadPath, loadPath);
    runBlock(run, closure, undefined);
    run.jump = undefined;
  }
}
