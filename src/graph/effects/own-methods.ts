import { type Call, type Code, type Def, routineOf } from "../../parse/code.ts";
import { childrenOf, contains } from "../../parse/walk.ts";
import { ancestorsOf } from "../replay/dispatch.ts";
import { Instance, type Method, type RubyModule } from "../ruby/ruby-module.ts";
import { DECLARATIONS, isQuery, isSetter, SELF_CONTAINED } from "./known-calls.ts";

const MAX_DEPTH = 2;
const REGISTERS = /^(<<|\[\]=|push|unshift|store|add|concat|update|register.*|append.*)$/;

type MethodOwner = RubyModule | Instance;

/** The repository's own definition of a method, where it has one. */
export function methodOf(receiver: MethodOwner, name: string): Method | undefined {
  return ancestorsOf(receiver)
    .find(({ methods }) => methods.has(name))
    ?.methods.get(name);
}

/** Whether a macro changes nothing but the class that calls it. */
export function changesOnlyReceiver(receiver: MethodOwner, name: string, depth = 0): boolean {
  if (DECLARATIONS.has(name) || SELF_CONTAINED.has(name)) return true;
  const method = methodOf(receiver, name);
  if (!method) return isQuery(name) || name === "raise";
  const { body } = method;
  if (!body || "attribute" in body) return body !== undefined;
  if (!("def" in body) || depth > MAX_DEPTH) return false;
  return !runsAny(routineOf(body.def).body, (code) => {
    if (code.is === "variable" || code.is === "assign") return /^(@@|\$)/.test(code.name);
    if (code.is !== "call") return code.is === "yield";
    if (code.args.some(({ is }) => is === "self") || runsGivenBlock(code)) return true;
    if (code.name === "super") return !/^(initialize|method_added)$/.test(name);
    if (!code.on || code.on.is === "self") return !changesOnlyReceiver(receiver, code.name, depth + 1);
    if (changesReceiver(code)) return !isOwnState(code.on, receiver);
    return !isQuery(code.name) && contains(code.on, isShared);
  });
}

/** Whether `initialize` changes nothing but the new object. */
export function hasHarmlessInitializer(module: RubyModule): boolean {
  const instance = new Instance(module);
  return !methodOf(instance, "initialize") || changesOnlyReceiver(instance, "initialize");
}

/** Whether a hook that Ruby calls, such as `inherited`, stores the class that is passed to it. */
export function hasRegisteringHook(module: RubyModule | undefined, hooks: string[], subject: RubyModule): boolean {
  const bodies = ancestorsOf(module).flatMap(({ methods }) => hooks.flatMap((hook) => methods.get(hook)?.body ?? []));
  return bodies.some((body) => !("def" in body) || registers(body.def, subject));
}

function registers(hook: Def, subject: RubyModule): boolean {
  const { parameters, body } = routineOf(hook);
  const isArgument = (code: Code | undefined): boolean => code?.is === "variable" && code.name === parameters[0]?.name;
  return runsAny(body, (code) => {
    if (code.is === "assign") return /^[@$]/.test(code.name);
    if (code.is !== "call" || code.name === "super") return false;
    if (isArgument(code.on))
      return methodOf(subject, code.name) !== undefined && !changesOnlyReceiver(subject, code.name);
    if (!code.on && methodOf(subject, code.name) && !changesOnlyReceiver(subject, code.name)) return true;
    return changesReceiver(code) || code.args.some((arg) => contains(arg, isArgument));
  });
}

function changesReceiver({ name }: Call): boolean {
  return isSetter(name) || REGISTERS.test(name);
}

function runsGivenBlock({ on, name, pass }: Call): boolean {
  return name === "call" ? on?.is === "variable" : pass?.is === "variable" && /_(eval|exec)$/.test(name);
}

/** Whether a value comes from the receiver's instance variables. A local or a parameter may hold anything. */
function isOwnState(code: Code | undefined, receiver: MethodOwner): boolean {
  if (code?.is !== "call") {
    return !contains(code, (part) => isShared(part) || (part.is === "variable" && !part.name.startsWith("@")));
  }
  if (code.on && code.on.is !== "self") return !isShared(code) && isOwnState(code.on, receiver);
  const body = methodOf(receiver, code.name)?.body;
  const leadsElsewhere = (part: Code): boolean => isShared(part) || (part.is === "call" && !part.on);
  return !isShared(code) && !(body && "def" in body && contains(routineOf(body.def).body, leadsElsewhere));
}

/** Like `contains`, but it leaves out the methods that the code only defines. */
function runsAny(code: Code | undefined, matches: (code: Code) => boolean): boolean {
  if (!code || code.is === "def") return false;
  const parts = code.is === "call" && code.name === "define_method" ? [code.on, ...code.args] : childrenOf(code);
  return matches(code) || parts.some((part) => runsAny(part, matches));
}

function isShared(code: Code): boolean {
  return code.is === "constant" || (code.is === "call" && /^(superclass|ancestors|class)$/.test(code.name));
}
