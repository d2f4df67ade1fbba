import { isInGem } from "../../../project/paths.ts";
import type { EarlyLoad } from "../../replay/log.ts";
import type { Run, Site } from "../../replay/run.ts";
import type { Location } from "../../require-graph.ts";
import type { RubyModule } from "../../ruby/ruby-module.ts";
import { isInLoadHook, runLoadHooks } from "../active-support/load-hooks.ts";
import { applicationRootOf } from "./environment.ts";
import { HOOKED_CLASSES } from "./hooked-classes.ts";
import { railsClass, RailsProcess } from "./process.ts";

/**
 * Records each use or reopening of a class with load hooks, such as `ActiveRecord::Base`, before the initializers have
 * finished.
 */
export function noteHookedClass(run: Run, module: RubyModule, at: Location, isReopened: boolean): void {
  const hooked = HOOKED_CLASSES.get(module.name);
  if (!hooked || run.purpose !== "entry" || run.isDryRun) return;
  const rails = run.stateOf(RailsProcess);
  if (!rails.hasImaginedApplication && applicationRootOf(run) === undefined) return;

  // The class's own file, and the files which that loads, also refer to it. Those uses are not early loads.
  const isLoading = [...(module.constant?.definers.keys() ?? [])].some(
    (file) => isInGem(file) && run.loading.has(file),
  );
  if (rails.phase !== "ready" && !isInLoadHook(run) && !isLoading) {
    const { name: constant } = module;
    const isFirst = !rails.earlyLoads.some((each) => each.constant === constant);
    const use = { constant, hook: hooked.hooks[0], isCertain: run.isCertain, isReopened, isFirst, laterSettings: [] };
    rails.earlyLoads.push({ ...at, ...use, ...(isInGem(at.file) && { ownLine: ownLineOf(run) }) });
  }
  // A class that was not read cannot run its hooks itself.
  if (module.kind === "unknown") for (const hook of hooked.hooks) runLoadHooks(run, hook, module);
}

/** Rails copies `config.active_record` to `ActiveRecord::Base` once, and ignores what is set after that. */
export function noteSetting({ run, frame, call }: Site, group: string, key: string): void {
  const { phase, earlyLoads } = run.stateOf(RailsProcess);
  const first = earlyLoads.find(({ constant }) => HOOKED_CLASSES.get(constant)?.settings === group);
  if (!first || phase !== "initializers" || isInGem(frame.file) || isInLoadHook(run)) return;
  const hasWriter = (name: string): boolean =>
    railsClass(run, name)
      .singleton.ancestors()
      .some(({ methods }) => methods.has(`${key}=`));
  // Settings of the module, such as `ActiveRecord` rather than `ActiveRecord::Base`, are copied again after the boot.
  if (hasWriter(first.constant.replace(/::\w+$/, ""))) return;
  const name = `config.${group}.${key}`;
  first.laterSettings.push({ file: frame.file, line: call.line, name, isKnownLost: hasWriter(first.constant) });
}

/** The line of the repository that led to the gem's code that is running. */
function ownLineOf({ fileLoad, loads }: Run): EarlyLoad["ownLine"] {
  if (!isInGem(fileLoad.file)) return { file: fileLoad.file, line: fileLoad.line };
  const seen = new Set<string>();
  let by = loads.get(fileLoad.file)?.by;
  while (by && isInGem(by.from) && !seen.has(by.from)) {
    seen.add(by.from);
    by = loads.get(by.from)?.by;
  }
  return by && !by.convention ? (by.declaredAt ?? { file: by.from, line: by.line }) : undefined;
}
