import type { Frame } from "../ruby/frame.ts";
import { Instance, RubyModule } from "../ruby/ruby-module.ts";
import type { EarlyUse } from "./log.ts";
import type { Run, Site } from "./run.ts";

/** Records that a name in a method or a block is used while a file loads, so that a later require would be too late. */
export function noteUse(run: Run, frame: Frame, name: string, line: number): void {
  if (run.purpose !== "survey" || run.isDryRun || run.fileLoad.loadsAs || !(frame.invocation ?? frame.outer)) return;
  let uses = run.log.earlyUses.get(frame.file);
  if (!uses) run.log.earlyUses.set(frame.file, (uses = new Map<string, EarlyUse>()));
  const { file, line: loadingLine, unknownConditions } = run.fileLoad;
  if (!uses.has(name))
    uses.set(name, { line, loading: { file, line: loadingLine }, isCertain: unknownConditions === 0 });
}

/** Notes a call that found no method, if all of its receiver's methods are in files that were replayed. */
export function noteMissedCall({ run, frame, call, self, name }: Site): void {
  if (run.purpose !== "entry" || !run.isCertain || run.hasLoadedUnseen) return;
  const module = self instanceof Instance ? self.of : self;
  if (!(module instanceof RubyModule) || module.name === "") return;
  const isOpaque = (each: RubyModule): boolean => each.isForeign || each.methods.has("method_missing");
  if ((module === self ? module.singleton : module).ancestors().some(isOpaque)) return;
  const loading = { file: run.fileLoad.file, line: run.fileLoad.line };
  const receiver = { module: module.name, isInstance: module !== self };
  run.log.misses.push({ file: frame.file, line: call.line, scope: frame.scope.id, name, loading, receiver });
}
