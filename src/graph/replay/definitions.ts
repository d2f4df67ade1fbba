import {
  type Call,
  type Code,
  type Constant,
  type Def,
  type Define,
  type Open,
  routineOf,
  stepsOf,
} from "../../parse/code.ts";
import { looksLikeLoad } from "../../parse/walk.ts";
import { bodyFrame, Closure, type Frame, type Scope } from "../ruby/frame.ts";
import { type Binding, Instance, type Method, RubyModule } from "../ruby/ruby-module.ts";
import { either, type Value } from "../ruby/values.ts";
import { find, newModule, noteOrigin, readConstant, setConstant } from "./constants.ts";
import { callHook } from "./dispatch.ts";
import type { Run } from "./run.ts";

export function runOpen(code: Open, frame: Frame, run: Run): Value {
  const { target, kind } = code;
  const owner = ownerOf(target, frame, run);
  const superclass = code.superclass && run.evaluate(code.superclass, frame);
  run.noteLine(target.line, frame);
  const name = target.path.at(-1) ?? "";
  const module = owner && !run.isDryRun ? openModule(run, owner, name, code) : detached(owner, name, kind);

  if (module.isForeign && !code.superclass)
    run.context.onForeignClass(run, module, { file: frame.file, line: target.line }, true);
  if (!run.isDryRun && (code.superclass ?? stepsOf(code.body).some(isContent))) module.contributors.add(frame.file);
  if (code.superclass && !run.isDryRun && superclass !== run.object) (module.subclassedIn ??= []).push(frame.file);
  if (superclass instanceof RubyModule && !module.superclass && !run.isDryRun && superclass !== run.object) {
    module.inherit(superclass);
    const call: Call = { is: "call", name: "inherited", args: [], line: target.line };
    const site = { run, frame, call, name: call.name, self: superclass, args: [module], block: null };
    run.context.onInherit(site, module);
    callHook(site, superclass, site.name, site.args);
  }
  const scope: Scope = { module, parent: frame.scope, id: code.scope };
  const scopes = run.scopes.get(frame.file);
  if (scopes && owner && !run.isDryRun) scopes[code.scope] ??= scope;
  return run.evaluate(code.body, { ...bodyFrame(frame.file, module, scope), invocation: frame.invocation });
}

export function runSingleton(code: Extract<Code, { is: "singleton" }>, frame: Frame, run: Run): Value {
  const of = run.evaluate(code.of, frame);
  const module = of instanceof RubyModule ? of.singleton : new RubyModule("", "class");
  const scope: Scope = { module, parent: frame.scope, id: frame.scope.id };
  return run.evaluate(code.body, { ...bodyFrame(frame.file, module, scope), invocation: frame.invocation });
}

export function runDefine({ target, value }: Define, frame: Frame, run: Run): Value {
  const owner = ownerOf(target, frame, run);
  const result = run.evaluate(value, frame);
  run.noteLine(target.line, frame);
  if (owner) defineConstant(run, owner, target.path.at(-1) ?? "", result);
  return result;
}

export function defineConstant(run: Run, owner: RubyModule, name: string, value: Value): void {
  if (run.isDryRun) return;
  const binding = (owner.attached ?? owner).binding(name);
  if (value instanceof RubyModule && value.name === "") {
    value.name = binding.name;
    value.contributors.add(run.fileLoad.file);
  }
  noteDefiner(run, binding);
  setConstant(
    run,
    binding,
    binding.state !== "unset" && run.fileLoad.unknownConditions > 0 ? either([binding.value, value]) : value,
  );
}

export function runDef(def: Def, frame: Frame, run: Run): Value {
  const receiver = def.on && run.evaluate(def.on, frame);
  const owner = def.on ? (receiver instanceof RubyModule ? receiver.singleton : undefined) : frame.definee;
  const { file, scope } = frame;
  if (owner && !run.isDryRun) {
    // If a condition decides which of two definitions applies, the method's body is treated as unknown.
    const isContested = run.fileLoad.unknownConditions > 0 && owner.methods.has(def.name) && !def.loads;
    defineMethod(run, owner, def.name, isContested ? undefined : { def, file, scope });
  }
  if (def.loads && run.purpose !== "entry") {
    const self = owner && (owner.attached ?? new Instance(owner));
    run.postpone("method", new Closure(routineOf(def), bodyFrame(file, self, scope), true));
  }
  return undefined;
}

export function defineMethod(run: Run, owner: RubyModule, name: string, body?: Method["body"]): void {
  if (run.isDryRun) return;
  const { file } = run.fileLoad;
  const earlier = owner.methods.get(name)?.definedBy;
  // A spread leaves room for the array to grow, which takes much memory when there is one for every method.
  const definedBy = earlier?.includes(file) ? earlier : earlier ? [...earlier, file] : [file];
  owner.methods.set(name, { definedBy, body });
}

function ownerOf(target: Constant, frame: Frame, run: Run): RubyModule | undefined {
  if (!target.root && target.path.length === 1) return frame.scope.module.attached ?? frame.scope.module;
  const owner = readConstant(target, frame, run, target.path.length - 1);
  return owner instanceof RubyModule ? owner : undefined;
}

/** `class Foo` triggers an autoload of `Foo`, and looks for it only in the enclosing module, not in outer scopes. */
function openModule(run: Run, owner: RubyModule, name: string, { kind }: Open): RubyModule {
  if (owner === run.object && name === "Object") return owner;
  // Unlike `class`, `module` does not require an autoloaded file again while that file is still loading.
  find(run, [owner], name, kind === "class");
  const binding = owner.binding(name);
  const standIn = owner.standIns.get(name);
  if (standIn && binding.state === "unset") noteOrigin(run, standIn);
  const module = binding.value instanceof RubyModule ? binding.value : (standIn ?? newModule(run, binding.name, kind));
  if (module.kind === "unknown") module.kind = kind;
  noteDefiner(run, binding);
  setConstant(run, binding, module);
  return module;
}

function detached(owner: RubyModule | undefined, name: string, kind: Open["kind"]): RubyModule {
  const known = owner?.constants.get(name)?.value;
  return known instanceof RubyModule ? known : new RubyModule(owner?.nameOf(name) ?? "", kind);
}

function noteDefiner({ fileLoad: { file, line } }: Run, { definers }: Binding): void {
  if (!definers.has(file)) definers.set(file, line);
}

function isContent(step: Code): boolean {
  return (
    !/^(open|define|literal)$/.test(step.is) &&
    !looksLikeLoad(step) &&
    !(step.is === "call" && step.name === "private_constant")
  );
}
