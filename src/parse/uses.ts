import type { Call, Constant, Variable } from "./code.ts";
import type { ConstantUse, Facts, MethodUse, Use } from "./facts.ts";
import type { Guards } from "./guards.ts";
import { pathOf, receiverOf, type VariableClasses } from "./receivers.ts";

/** Where in a file some code is. */
export interface Place {
  scope: number;
  /** The lexical name of the scope, with its trailing `::`. */
  prefix: string;
  /** The name of the method that it is in. */
  method: string | undefined;
  later: boolean;
  guards: Guards;
  /** It is the value of a constant or the body of a predicate, so a `defined?` here is a test for other code to use. */
  isFlag: boolean;
  locals: VariableClasses;
  instanceVariables: VariableClasses;
}

/**
 * Collects the constants, methods and globals that a file uses. They are listed only at the end, because later code
 * can show what a variable holds, or that a method is only called behind a check.
 */
export class Uses {
  private readonly constants: [Constant, Place][] = [];
  private readonly calls: [Call, Place][] = [];
  private readonly globals: [Variable, Place][] = [];
  /** Constants that a flag tests for, as in `HAS_JSON = defined?(JSON)`. */
  readonly flagged = new Set<string>();

  addConstant(constant: Constant, place: Place): void {
    this.constants.push([constant, place]);
  }

  addCall(call: Call, place: Place): void {
    this.calls.push([call, place]);
  }

  addGlobal(variable: Variable, place: Place): void {
    this.globals.push([variable, place]);
  }

  list(): Pick<Facts, "constantUses" | "methodUses" | "globalUses"> {
    const guardedMethods = this.methodsCalledOnlyBehindChecks();
    const isGuarded = (name: string, { guards, method }: Place): boolean =>
      guards.covers(name) || (method !== undefined && guardedMethods.has(method));

    const constants = new FirstUses<ConstantUse>();
    for (const [constant, place] of this.constants) {
      const use = { name: pathOf(constant), line: constant.line, scope: place.scope };
      constants.add(use, `${use.scope}`, place, isGuarded(use.name, place) || this.flagged.has(constant.path[0] ?? ""));
    }
    const methods = new FirstUses<MethodUse>();
    for (const [{ on: receiver, name, line }, place] of this.calls) {
      const on = receiverOf(receiver, (variable) => variablesFor(variable, place)?.classOf(variable));
      const scope = on === undefined || /^[#~]/.test(on) ? undefined : place.scope;
      methods.add({ name, line, on, scope }, on === undefined ? "" : `${scope} ${on}`, place, isGuarded(name, place));
    }
    const globals = new FirstUses<Use>();
    for (const [{ name, line = 1 }, place] of this.globals)
      globals.add({ name, line }, "", place, isGuarded(name, place));
    return { constantUses: constants.uses, methodUses: methods.uses, globalUses: globals.uses };
  }

  /** After `set_up if defined?(Rails)`, the body of `set_up` is guarded too, unless the file has another call to it. */
  private methodsCalledOnlyBehindChecks(): Set<string> {
    const methods = new Set<string>();
    for (const [{ name }, { guards }] of this.calls) if (guards.coversAll) methods.add(name);
    if (methods.size > 0) for (const [{ name }, { guards }] of this.calls) if (!guards.coversAll) methods.delete(name);
    return methods;
  }
}

/** Globals and class variables are shared too widely to follow. */
export function variablesFor(name: string, place: Place): VariableClasses | undefined {
  if (name.startsWith("$") || name.startsWith("@@")) return undefined;
  return name.startsWith("@") ? place.instanceVariables : place.locals;
}

/** If several uses differ only in their line, this keeps the first. */
class FirstUses<Kind extends Use> {
  readonly uses: Kind[] = [];
  private readonly seen = new Set<string>();

  add(use: Kind, context: string, { later }: Place, isGuarded: boolean): void {
    const key = `${use.name} ${later ? "L" : "-"}${isGuarded ? "G" : "-"}${context}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (later) use.later = true;
    if (isGuarded) use.guarded = true;
    this.uses.push(use);
  }
}
