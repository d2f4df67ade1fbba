import { absolutePathOf } from "../ruby/disk.ts";
import { type Frame, localsHolding } from "../ruby/frame.ts";
import { Instance, RubyModule } from "../ruby/ruby-module.ts";
import { RubyObject, type Value } from "../ruby/values.ts";
import type { Run } from "./run.ts";

export class LoadPath extends RubyObject {
  readonly className = "$LOAD_PATH";
}

export function readVariable(name: string, frame: Frame, run: Run): Value {
  if (name === "$LOAD_PATH" || name === "$:") return new LoadPath();
  if (name === "$0" || name === "$PROGRAM_NAME") return programName(run);
  // We cannot know what an instance variable or a global will hold when the method is eventually called.
  if (run.isDryRun && /^[@$]/.test(name)) return undefined;
  return variablesHolding(name, frame, run)?.get(name);
}

export function writeVariable(name: string, value: Value, frame: Frame, run: Run): Value {
  const variables = run.isDryRun && /^[@$]/.test(name) ? undefined : variablesHolding(name, frame, run);
  if (variables) run.assign(variables, name, value);
  return value;
}

export function variablesHolding(name: string, frame: Frame, run: Run): Map<string, Value> | undefined {
  if (name.startsWith("$")) return run.globals;
  if (name.startsWith("@@")) {
    const module = frame.scope.module.attached ?? frame.scope.module;
    return (module.ancestors().find(({ variables }) => variables.has(name)) ?? module).variables;
  }
  if (!name.startsWith("@")) return localsHolding(name, frame);
  return frame.self instanceof RubyModule || frame.self instanceof Instance ? frame.self.variables : undefined;
}

/** A survey does not know which of its files will be run as a program. */
function programName({ program, purpose }: Run): Value {
  if (purpose !== "entry") return undefined;
  return program === undefined ? "/another-program" : absolutePathOf(program);
}
