import type { Block, Parameter } from "../../parse/code.ts";
import { Closure, type Frame } from "../ruby/frame.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import { either, List, Sym, Table, type Value } from "../ruby/values.ts";
import { MAX_RECURSION, MAX_STEPS } from "./limits.ts";
import type { Run } from "./run.ts";

/** What `instance_eval` and `class_eval` change for a block. */
export interface Receiver {
  self: Value;
  definee?: RubyModule;
}

/** False once the loading file has used up its steps. */
export function takeStep(run: Run): boolean {
  run.fileLoad.steps += 1;
  if (run.fileLoad.steps === MAX_STEPS) {
    run.gap("limit", `its load-time code takes more than ${MAX_STEPS} steps`);
    run.log.unseen.add(run.fileLoad.file);
    run.hasLoadedUnseen = true;
  }
  return run.fileLoad.steps < MAX_STEPS;
}

/** With no `args`, nothing is known of them. */
export function runBlock(run: Run, closure: Closure, args: Value[] | undefined, receiver?: Receiver): Value {
  if (!takeStep(run) || closure.running >= MAX_RECURSION) return undefined;
  closure.hasRun = true;
  const { block, frame: outer } = closure;
  const frame: Frame = { ...outer, locals: new Map(), outer, exits: undefined, isLambda: closure.isLambda };
  if (receiver) {
    frame.self = receiver.self;
    frame.definee = receiver.definee ?? (receiver.self instanceof RubyModule ? receiver.self.singleton : outer.definee);
  }
  if (block.parameters.length === 0) frame.locals.set("_1", args?.[0]).set("it", args?.[0]);
  const [only] = args?.length === 1 && block.parameters.length > 1 ? args : [null];
  const spread = only === undefined ? undefined : only instanceof List ? only.items : args;
  closure.running += 1;
  const value = runRoutine(run, block, frame, spread, null);
  closure.running -= 1;
  closure.mayHaveBroken ||= frame.exits?.some(({ kind }) => kind === "break") ?? false;
  return value;
}

export function runRoutine(run: Run, routine: Block, frame: Frame, args: Value[] | undefined, block: Value): Value {
  bind(run, routine.parameters, frame, args, block);
  run.depth += 1;
  let value = run.evaluate(routine.body, frame);
  run.depth -= 1;
  if (run.jump?.target === frame) {
    value = run.jump.value;
    // A `break` also ends the loop that runs the block, which is left to find and clear it.
    if (run.jump.kind !== "break") run.jump = undefined;
  }
  return frame.exits ? either([...frame.exits.map((exit) => exit.value), value]) : value;
}

function bind(run: Run, parameters: Parameter[], frame: Frame, args: Value[] | undefined, block: Value): void {
  const takesKeywords = parameters.some(({ kind }) => kind === "keyword" || kind === "options");
  const last = args?.at(-1);
  const keywords = takesKeywords && last instanceof Table ? last : new Table();
  const positional = args?.slice(0, keywords === last ? -1 : undefined);
  const valueOf = ({ name, kind, fallback }: Parameter): Value => {
    if (kind === "block") return args && block;
    if (!positional) return undefined;
    if (kind === "rest") return new List(positional.splice(0));
    if (kind === "options") return keywords;
    if (kind !== "keyword") return positional.length > 0 ? positional.shift() : run.evaluate(fallback, frame);
    if (keywords.has(new Sym(name)) || keywords.isOpen) return keywords.get(new Sym(name));
    return run.evaluate(fallback, frame);
  };
  for (const parameter of parameters) {
    const value = valueOf(parameter);
    if (!parameter.name.startsWith("(")) frame.locals.set(parameter.name, value);
    else
      for (const [index, name] of parameter.name.slice(1, -1).split(",").entries()) {
        frame.locals.set(name, value instanceof List ? value.items[index] : undefined);
      }
  }
}
