import type { Call, Code } from "../../parse/code.ts";
import { Closure, type Frame } from "../ruby/frame.ts";
import { List, type Value } from "../ruby/values.ts";
import { takeStep } from "./blocks.ts";
import { send, sendSuper } from "./dispatch.ts";
import type { Run, Site } from "./run.ts";
import { noteUse } from "./uses.ts";

export function runCall(call: Call, frame: Frame, run: Run): Value {
  const self = call.on ? run.evaluate(call.on, frame) : frame.self;
  const args = evaluateAll(call.args, frame, run);
  const closure = call.block && new Closure(call.block, frame);
  const block = closure ?? run.evaluate(call.pass, frame);
  if (run.jump) return undefined;
  run.noteLine(call.line, frame);
  noteUse(run, frame, call.name, call.line);
  takeStep(run);

  const site: Site = { run, frame, call, name: call.name, self, args, block };
  const value = call.name === "super" && !call.on ? sendSuper(site) : send(site, !call.on || call.on.is === "self");
  if (!closure) return value;
  if (!closure.hasRun && closure.block.loads) run.postpone("block", closure);
  return endBreak(run, frame) ? undefined : value;
}

/** Expands splats. A splat of unknown length adds a single unknown value. */
export function evaluateAll(codes: readonly Code[], frame: Frame, run: Run): Value[] {
  const values: Value[] = [];
  for (const code of codes) {
    const value = run.evaluate(code.is === "splat" ? code.of : code, frame);
    if (code.is !== "splat" || !(value instanceof List)) values.push(value);
    else for (const item of value.isOpen ? [...value.items, undefined] : value.items) values.push(item);
  }
  return values;
}

function endBreak(run: Run, frame: Frame): boolean {
  const ends = run.jump?.kind === "break" && run.jump.target.outer === frame;
  if (ends) run.jump = undefined;
  return ends;
}
