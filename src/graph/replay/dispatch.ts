import { memoize } from "../../collections.ts";
import { type Def, routineOf } from "../../parse/code.ts";
import { bodyFrame, BoundMethod, Closure, type Scope } from "../ruby/frame.ts";
import { Instance, type Method, RubyModule } from "../ruby/ruby-module.ts";
import { Either, either, optionsOf, RubyObject, Sym, type Value } from "../ruby/values.ts";
import { runBlock, runRoutine, takeStep } from "./blocks.ts";
import { MAX_CALLS } from "./limits.ts";
import type { Idiom, Run, Site } from "./run.ts";
import { noteMissedCall } from "./uses.ts";

/** The prefixes of the idioms that do not belong to one class. */
const ANY_OBJECT = "Object#";
const PRIVATE = "Kernel#";
const UNKNOWN_RECEIVER = "?#";
/** The idiom with this name handles all of its owner's other methods, like `method_missing`. */
const OTHER_METHODS = "*";

/** To save time, a method is skipped after this many long runs that did not affect loading. */
const MAX_WASTED_RUNS = 2;
/** A run of up to this many steps is cheap, and does not count as wasted. */
const SHORT_RUN_STEPS = 12;
/** Code that is only scanned for its lazy loads is followed less deeply than code that runs. */
const MAX_CALLS_IN_DRY_RUN = 2;

interface MethodHistory {
  affectsLoading: boolean;
  wastedRuns: number;
}

/** What running each method has done so far in this process. */
class MethodHistories {
  readonly of = memoize<Def, MethodHistory>(() => ({ affectsLoading: false, wastedRuns: 0 }));
}

/** Calls a method: its idiom if there is one, or else its definition in Ruby. */
export function send(site: Site, isPrivate = false): Value {
  const { run, self, name } = site;
  if (self instanceof Either) return eachOption(site, self, (option) => send({ ...site, self: option }, isPrivate));
  const idioms = run.context.idioms.get(name);
  const declared = run.context.loaderFor(name);
  if (declared) return apply(declared, site);

  // Zeitwerk and Bootsnap redefine `Kernel.require`, but it still loads the same file, so we use our own.
  const isKernel = self instanceof RubyModule && self.name === "Kernel";
  for (const owner of isKernel && idioms?.has(PRIVATE) ? [] : ancestorsOf(self)) {
    const idiom = idioms?.get(owner.methodPrefix);
    if (idiom) return apply(idiom, site);
    const method = owner.methods.get(name);
    if (method && owner !== run.object) return invoke(site, method, owner);
  }
  const idiom =
    idioms?.get(prefixOf(self)) ??
    idioms?.get(ANY_OBJECT) ??
    (isPrivate || isKernel ? idioms?.get(PRIVATE) : undefined);
  if (idiom) return apply(idiom, site);
  const topLevel = isPrivate ? run.object.methods.get(name) : undefined;
  if (topLevel) return invoke(site, topLevel, run.object);

  run.possibleErrors += 1;
  noteMissedCall(site);
  const others = run.context.idioms.get(OTHER_METHODS);
  return (others?.get(prefixOf(self)) ?? idioms?.get(UNKNOWN_RECEIVER) ?? others?.get(UNKNOWN_RECEIVER))?.(site);
}

export function sendSuper(site: Site): Value {
  const { frame, call, args, block } = site;
  const { invocation } = frame;
  if (!invocation) return undefined;
  const { name } = invocation;
  const forwarded = {
    ...site,
    name,
    args: call.args.length > 0 ? args : invocation.args,
    block: block ?? invocation.block,
  };
  const ancestors = ancestorsOf(frame.self);
  const idioms = site.run.context.idioms.get(name);
  for (const owner of ancestors.slice(ancestors.indexOf(invocation.owner) + 1)) {
    const method = owner.methods.get(name);
    const idiom = idioms?.get(owner.methodPrefix);
    if (idiom) return apply(idiom, forwarded);
    if (method && owner !== invocation.owner) return invoke(forwarded, method, owner);
  }
  return (idioms?.get(prefixOf(frame.self)) ?? idioms?.get(PRIVATE))?.(forwarded);
}

/** Calls the Ruby definition of a method, such as the `inherited` hook, if there is one. Idioms are not considered. */
export function callHook(site: Site, self: Value, name: string, args: Value[], block: Value = null): Value {
  const owner = ancestorsOf(self).find(({ methods }) => methods.has(name));
  const method = owner?.methods.get(name);
  return owner && method && invoke({ ...site, self, name, args, block }, method, owner);
}

/** Runs the block of a call, which may be a symbol or a method. */
export function yieldTo(site: Site, args: Value[] | undefined): Value {
  const { run, block } = site;
  if (block instanceof Closure) return runBlock(run, block, args);
  if (block instanceof BoundMethod) {
    return send({ ...site, name: block.name, self: block.receiver, args: args ?? [undefined], block: null }, true);
  }
  if (!(block instanceof Sym)) return undefined;
  return send({ ...site, name: block.name, self: args?.[0], args: args?.slice(1) ?? [], block: null });
}

export function ancestorsOf(value: Value): readonly RubyModule[] {
  if (value instanceof RubyModule) return value.singleton.ancestors();
  return value instanceof Instance ? value.of.ancestors() : [];
}

function prefixOf(value: Value): string {
  if (value instanceof RubyObject) return `${value.className}#`;
  if (typeof value === "string") return "String#";
  return typeof value === "number" ? "Numeric#" : value === null ? "NilClass#" : "";
}

function apply(idiom: Idiom, site: Site): Value {
  const index = site.block === null ? site.args.findIndex((arg) => arg instanceof Either) : -1;
  if (index < 0) return idiom(site);
  const rest = site.args.map((arg) => (arg instanceof Either ? undefined : arg));
  return eachOption(site, site.args[index], (option) => idiom({ ...site, args: rest.with(index, option) }));
}

function eachOption({ run }: Site, value: Value, action: (option: Value) => Value): Value {
  return either(
    optionsOf(value).map((option) => (takeStep(run) ? run.conditionally(() => action(option)) : undefined)),
  );
}

function invoke(site: Site, method: Method, owner: RubyModule): Value {
  const { run, self, args, name } = site;
  const { body } = method;
  if (body && "attribute" in body) return access(site, body.attribute);
  const { fileLoad } = run;
  if (body && fileLoad.calls < (run.isDryRun ? MAX_CALLS_IN_DRY_RUN : MAX_CALLS) && takeStep(run)) {
    fileLoad.calls += 1;
    let value: Value;
    if ("def" in body) value = runMethod(site, body, owner);
    else if ("idiom" in body) value = body.idiom(site);
    else value = runBlock(run, asMethod(body.closure, site, owner), args, { self });
    fileLoad.calls -= 1;
    return value;
  }
  run.possibleErrors += 1;
  return run.context.idioms.get(name)?.get(UNKNOWN_RECEIVER)?.(site);
}

function asMethod({ block, frame }: Closure, { name, args }: Site, owner: RubyModule): Closure {
  return new Closure(block, { ...frame, invocation: { name, owner, args, block: null } }, true);
}

function runMethod(
  site: Site,
  { def, file, scope }: { def: Def; file: string; scope: Scope },
  owner: RubyModule,
): Value {
  const { run, self, name, args, block } = site;
  const history = run.stateOf(MethodHistories).of(def);
  const { fileLoad, loadEvents } = run;
  if (!isWorthRunning(run, def, block, history)) {
    run.possibleErrors += 1;
    return undefined;
  }
  run.log.methodsRun.add(def);
  const steps = fileLoad.steps;
  const frame = bodyFrame(file, self, scope);
  frame.invocation = { name, owner, args, block };
  const value = runRoutine(run, routineOf(def), frame, args, block);
  if (run.loadEvents > loadEvents) history.affectsLoading = true;
  else if (fileLoad.steps - steps > SHORT_RUN_STEPS) history.wastedRuns += 1;
  return value;
}

function isWorthRunning(run: Run, def: Def, block: Value, history: MethodHistory): boolean {
  const containsLoad = def.loads ?? (block instanceof Closure && block.block.loads);
  if (containsLoad || history.affectsLoading) return true;
  const isUnconditional = run.fileLoad.unknownConditions === 0;
  const isCalledByFile = run.fileLoad.calls === 1;
  return history.wastedRuns < MAX_WASTED_RUNS && (isUnconditional || isCalledByFile);
}

function access({ run, self, name, args }: Site, attribute: string): Value {
  if (run.isDryRun || !(self instanceof RubyModule || self instanceof Instance)) return undefined;
  if (name.endsWith("=")) run.assign(self.variables, attribute, args[0]);
  return self.variables.get(attribute);
}
