import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/parse/facts.ts
function emptyFacts(problem) {
  return {
    program: [],
    scopeParents: [0],
    defines: [],
    methodNames: [],
    features: [],
    constantUses: [],
    methodUses: [],
    globalUses: [],
    mentions: [],
    ignores: [],
    statementLines: [],
    ...problem && { problem }
  };
}

// src/parse/code.ts
var CASE_SUBJECT = "case subject";
function routineOf(def) {
  if (typeof def.routine === "function") def.routine = def.routine();
  return def.routine;
}
function stepsOf(code) {
  return code.is === "sequence" ? code.steps : [code];
}
function literalText(code) {
  if (code?.is === "symbol") return code.name;
  return code?.is === "literal" && typeof code.value === "string" ? code.value : void 0;
}

// src/parse/walk.ts
var NONE = [];
function childrenOf(code) {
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
      return [code.on, ...code.args, code.pass, ...code.block ? partsOf(code.block) : NONE];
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
        code.ensure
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
function partsOf({ parameters, body }) {
  return [...parameters.map(({ fallback }) => fallback), body];
}
function contains(code, matches) {
  return code !== void 0 && (matches(code) || childrenOf(code).some((child) => contains(child, matches)));
}
var LOADING_CALLS = /* @__PURE__ */ new Set(["require", "require_relative", "require_dependency", "load", "autoload"]);
function looksLikeLoad(code) {
  if (code.is !== "call" || code.args.length === 0 || !LOADING_CALLS.has(code.name)) return false;
  const { on, name } = code;
  return !on || on.is === "self" || name === "autoload" || on.is === "constant" && on.path.at(-1) === "Kernel";
}

export {
  CASE_SUBJECT,
  routineOf,
  stepsOf,
  literalText,
  childrenOf,
  partsOf,
  contains,
  looksLikeLoad,
  emptyFacts
};
