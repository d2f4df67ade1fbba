import { isInGem } from "../../../project/paths.ts";
import type { Idioms } from "../../idioms/idiom.ts";
import { runCallback } from "../../replay/callbacks.ts";
import { yieldTo } from "../../replay/dispatch.ts";
import type { Site } from "../../replay/run.ts";
import type { Value } from "../../ruby/values.ts";
import { loadByConvention } from "./conventions.ts";
import { RailsProcess, type Railtie } from "./process.ts";

export const TASKS: Idioms = {
  // Rake runs a namespace's block as the file loads, and a task's block only when the task is invoked.
  "Kernel#namespace": (site) =>
    site.run.purpose === "entry" && /(\.rake|Rakefile)$/.test(site.frame.file) ? yieldTo(site, [undefined]) : undefined,
};

/** Loads the tasks of the repository's own railties. The survey reads each of these files by itself. */
export function loadTasks(application: Railtie, { run }: Site): Value {
  if (run.purpose !== "entry") return undefined;
  for (const railtie of run.stateOf(RailsProcess).railties.values()) {
    if (!railtie.isCertain) continue;
    for (const block of railtie.taskBlocks.filter(({ closure }) => !isInGem(closure.frame.file)))
      runCallback(run, block, [application], { receiver: { self: railtie } });
    if (!isInGem(railtie.paths?.root ?? "")) loadByConvention(run, railtie, "lib/tasks");
  }
  return application;
}
