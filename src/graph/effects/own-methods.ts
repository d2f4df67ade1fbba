import { type Code, type Def, routineOf } from "../../parse/code.ts";
import { childrenOf, contains } from "../../parse/walk.ts";
import { ancestorsOf } from "../replay/dispatch.ts";
import { Instance, type Method, type RubyModule } from "../ruby/ruby-module.ts";
import { DECLARATIONS, isQuery, SELF_CONTAINED } from "./known-calls.ts";

const MAX_DEPTH = 2;
const REGISTERS = /^(<<|\[\]=|push|unshift|store|add|register.*|append.*)$/;

type Receiver = RubyModule | Instance;

/** The repository's own definition of a method, where it has one. */
export function methodOf(receiver: Receiver, name: string): Method | undefined {
  return ancestorsOf(receiver)
    .find(({ methods }) => methods.has(name))
    ?.methods.get(name);
}

/** Whether a macro changes nothing but the class that calls it. */
export function keepsToItself(receiver: Receiver, name: string, depth = 0): boolean {
  if (DECLARATIONS.has(name) || SELF_CONTAINED.has(name)) return true;
  const method = methodOf(receiver, name);
  if (!method) return isQuery(name) || name === "raise";
  const { body } = method;
  if (!body || "attribute" in body) return body !== undefined;
  if (!("def" in body) || depth > MAX_DEPTH) return false;
  return !runsAny(routineOf(body.def).body, (code) => {
    if (code.is === "variable" || code.is === "assign") return /^(@@|\$)/.test(code.name);
    if (code.is !== "call") return false;
    if (code.args.some(({ is }) => is === "self")) return true;
    if (code.name === "super") return !/^(initialize|method_added)$/.test(name);
    if (!code.on || code.on.is === "self") return !keepsToItself(receiver, code.name, depth + 1);
    return !isQuery(code.name) && contains(code.on, isShared);
  });
}

/** Whether making an object of a class changes nothing but that object. */
export function isQuietlyMade(module: RubyModule): boolean {
  const instance = new Instance(module);
  return !methodOf(instance, "initialize") || keepsToItself(instance, "initialize");
}

/** Whether a method that Ruby calls by itself, such as `inherited`, records the class that it is told of. */
export function hasRegisteringHook(module: RubyModule | undefined, hooks: string[], subject: RubyModule): boolean {
  const bodies = ancestorsOf(module).flatMap(({ methods }) => hooks.flatMap((hook) => methods.get(hook)?.body ?? []));
  return bodies.some((body) => !("def" in body) || registers(body.def, subject));
}

function registers(hook: Def, subject: RubyModule): boolean {
  const { parameters, body } = routineOf(hook);
  const isArgument = (code: Code | undefined): boolean => code?.is === "variable" && code.name === parameters[0]?.name;
  return contains(body, (code) => {
    if (code.is === "assign") return contains(code.value, isArgument) && /^[@$]/.test(code.name);
    if (code.is !== "call" || code.name === "super") return false;
    if (isArgument(code.on) && methodOf(subject, code.name) && !keepsToItself(subject, code.name)) return true;
    return REGISTERS.test(code.name) || code.args.some(isArgument);
  });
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
