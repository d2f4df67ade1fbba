import { append } from "../../../collections.ts";
import type { Idioms } from "../../idioms/idiom.ts";
import { type Callback, callbackOf, runCallback } from "../../replay/callbacks.ts";
import type { Run, Site } from "../../replay/run.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { keywordIn, textOf, type Value } from "../../ruby/values.ts";

interface Hook {
  callback: Callback;
  /** With `yield: true`, the block keeps its own `self`. */
  style: "class_eval" | "yield";
}

interface Base {
  value: Value;
  isCertain: boolean;
}

class LoadHooks {
  readonly hooks = new Map<string, Hook[]>();
  readonly bases = new Map<string, Base[]>();
  /** How many hooks on a framework's class are running. */
  running = 0;
}

export const LOAD_HOOKS: Idioms = {
  "ActiveSupport.on_load": (site) =>
    onLoad(site, textOf(site.args[0]), keywordIn(site.args, "yield") === true ? "yield" : "class_eval"),
  "ActiveSupport.run_load_hooks": ({ run, args }) => runLoadHooks(run, textOf(args[0]), args[1]),
};

export function onLoad(site: Site, name: string | undefined, style: Hook["style"]): Value {
  const { hooks, bases } = site.run.stateOf(LoadHooks);
  const callback = callbackOf(site);
  if (name === undefined || !callback) return undefined;
  append(hooks, name, { callback, style });
  for (const base of bases.get(name)?.slice() ?? []) runHook(site.run, { callback, style }, base);
  return undefined;
}

export function runLoadHooks(run: Run, name: string | undefined, value: Value): Value {
  const { hooks, bases } = run.stateOf(LoadHooks);
  if (name === undefined || run.isDryRun) return undefined;
  const base = { value, isCertain: run.isCertain };
  const earlier = bases.get(name)?.find((each) => each.value === value);
  if (earlier && (earlier.isCertain || !base.isCertain)) return undefined;
  if (earlier) earlier.isCertain = true;
  else append(bases, name, base);
  for (const hook of hooks.get(name)?.slice() ?? []) runHook(run, hook, base);
  return undefined;
}

/** Whether the running code waited for a framework's class with `on_load`. */
export function isInLoadHook(run: Run): boolean {
  return run.stateOf(LoadHooks).running > 0;
}

function runHook(run: Run, { callback, style }: Hook, { value, isCertain }: Base): void {
  const state = run.stateOf(LoadHooks);
  const waiting = { ...callback, isCertain: callback.isCertain && isCertain };
  if (style === "yield") {
    runCallback(run, waiting, [value]);
    return;
  }
  const receiver = { self: value, definee: value instanceof RubyModule ? value : undefined };
  state.running += 1;
  runCallback(run, waiting, [value], { receiver, when: "lazy" });
  state.running -= 1;
}
