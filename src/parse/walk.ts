import { type Block, type Code, routineOf } from "./code.ts";

const NONE: readonly Code[] = [];

/** The code directly inside `code`, in the order in which it is written. */
export function childrenOf(code: Code): readonly (Code | undefined)[] {
  switch (code.is) {
    case "text":
      return code.parts;
    case "unknown":
      return code.parts ?? NONE;
    case "array":
      return code.items;
    case "hash":
      return code.pairs.flat();
    case "splat":
    case "defined":
      return [code.of];
    case "constant":
      return typeof code.root === "object" ? [code.root] : NONE;
    case "call":
      return [code.on, ...code.args, code.pass, ...(code.block ? partsOf(code.block) : NONE)];
    case "lambda":
      return partsOf(code.block);
    case "yield":
      return code.args;
    case "if":
      return [code.test, code.yes, code.no];
    case "and":
    case "or":
      return [code.left, code.right];
    case "sequence":
      return code.steps;
    case "try":
      return [
        code.body,
        ...code.rescues.flatMap(({ errors, into, body }) => [...errors, into, body]),
        code.otherwise,
        code.ensure,
      ];
    case "assign":
    case "define":
    case "return":
    case "next":
    case "break":
      return [code.value];
    case "open":
      return [code.superclass, code.body];
    case "singleton":
      return [code.of, code.body];
    case "def":
      return [code.on, ...partsOf(routineOf(code))];
    default:
      return NONE;
  }
}

export function partsOf({ parameters, body }: Block): (Code | undefined)[] {
  return [...parameters.map(({ fallback }) => fallback), body];
}

export function contains(code: Code | undefined, matches: (code: Code) => boolean): boolean {
  return code !== undefined && (matches(code) || childrenOf(code).some((child) => contains(child, matches)));
}

const LOADING_CALLS = new Set(["require", "require_relative", "require_dependency", "load", "autoload"]);

/** Whether a call is written like a load. Only the replay can tell whether it reaches Ruby's own method. */
export function looksLikeLoad(code: Code): boolean {
  if (code.is !== "call" || code.args.length === 0 || !LOADING_CALLS.has(code.name)) return false;
  const { on, name } = code;
  return !on || on.is === "self" || name === "autoload" || (on.is === "constant" && on.path.at(-1) === "Kernel");
}
