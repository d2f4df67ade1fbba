import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  childrenOf
} from "./shared-parse-walk.js";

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
    firstCodeLine: 1,
    ...problem && { problem }
  };
}

// src/parse/store/record.ts
var NEWLINE = 10;
var ENCODER = new TextEncoder();
function recordOf({ program, methodUses, ...summary }) {
  const routines = defsIn(program).map((def) => {
    const { routine } = def;
    def.routine = void 0;
    return routine;
  });
  const text = [summary, methodUses, program, ...routines].map((line) => `${JSON.stringify(line)}
`).join("");
  return ENCODER.encode(text);
}
function factsIn(record) {
  return Object.assign(new Bulk(record), lineAt(record, 0));
}
var Bulk = class {
  #methodUses;
  #program;
  #record;
  constructor(record) {
    this.#record = record;
  }
  get methodUses() {
    return this.#methodUses ??= lineAt(this.#record, lineAfter(this.#record, 0));
  }
  get program() {
    return this.#program ??= programAt(this.#record, lineAfter(this.#record, lineAfter(this.#record, 0)));
  }
};
function programAt(record, start) {
  const program = lineAt(record, start);
  let next = start;
  for (const def of defsIn(program)) {
    const own = next = lineAfter(record, next);
    def.routine = () => lineAt(record, own);
  }
  return program;
}
function defsIn(codes, defs = []) {
  for (const code of codes) {
    if (code?.is === "def") defs.push(code);
    else if (code) defsIn(childrenOf(code), defs);
  }
  return defs;
}
function lineAt(record, start) {
  return JSON.parse(record.toString("utf8", start, lineAfter(record, start)));
}
function lineAfter(record, start) {
  return record.indexOf(NEWLINE, start) + 1;
}

export {
  emptyFacts,
  recordOf,
  factsIn
};
