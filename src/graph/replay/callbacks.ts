import type { Link } from "../links.ts";
import { Closure } from "../ruby/frame.ts";
import type { Value } from "../ruby/values.ts";
import { type Receiver, runBlock } from "./blocks.ts";
import { newFileLoad, type Run, type Site } from "./run.ts";

/** A block that a framework keeps, to run it later from somewhere else. */
export interface Callback {
  closure: Closure;
  /** The line that handed it over. */
  line: number;
  /** False where that line may not have run. */
  isCertain: boolean;
}

export interface CallbackOptions {
  receiver?: Receiver;
  /** The `when` that the survey gives to the block's loads, since they do not happen while the block's file loads. */
  when?: "conditional" | "lazy";
}

export function callbackOf({ run, block, call }: Site): Callback | undefined {
  return block instanceof Closure && !run.isDryRun
    ? { closure: block, line: call.line, isCertain: run.isCertain }
    : undefined;
}

/** Runs a callback as if its own file were loading, so that a line of the block is the cause of what it loads. */
export function runCallback(run: Run, callback: Callback, args: Value[], options: CallbackOptions = {}): Value {
  const { closure, line, isCertain } = callback;
  const { file } = closure.frame;
  const caller = run.fileLoad;
  const by: Link = { from: caller.file, to: file, line: caller.line, kind: "eval", when: "conditional", feature: file };
  const isConditional = !(isCertain && run.isCertain);
  run.fileLoad = { ...newFileLoad(file, true, caller, by), line };
  if (run.purpose !== "entry") run.fileLoad.loadsAs = options.when ?? "conditional";
  const body = (): Value => runBlock(run, closure, args, options.receiver);
  const value = isConditional ? run.conditionally(body) : body();
  run.fileLoad = caller;
  run.jump = undefined;
  return value;
}
