import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  childrenOf
} from "./parse-walk.shared.js";
import {
  once
} from "./collections.shared.js";

// src/parse/store/record.ts
import { deflateRawSync, inflateRawSync } from "node:zlib";
var LARGE_FIELDS = ["constantUses", "methodUses", "program"];
var NEWLINE = 10;
function recordOf(facts) {
  const defs = defsIn(facts.program);
  const routines = defs.map(({ routine }) => routine);
  for (const def of defs) def.routine = void 0;
  const { constantUses, methodUses, program, ...smallFields } = facts;
  const lines = jsonLines([smallFields, ...LARGE_FIELDS.map((field) => facts[field])]);
  const bodies = routines.length > 0 ? deflateRawSync(jsonLines(routines), { level: 1 }) : Buffer.alloc(0);
  const record = Buffer.allocUnsafeSlow(Buffer.byteLength(lines) + bodies.length);
  record.set(bodies, record.write(lines));
  return record;
}
function factsIn(record) {
  return Object.assign(new LargeFields(record), parseLine(record, 0));
}
var LargeFields = class {
  #constantUses;
  #methodUses;
  #program;
  #record;
  constructor(record) {
    this.#record = record;
  }
  get constantUses() {
    return this.#constantUses ??= parseField(this.#record, "constantUses");
  }
  get methodUses() {
    return this.#methodUses ??= parseField(this.#record, "methodUses");
  }
  get program() {
    return this.#program ??= programIn(this.#record);
  }
};
function programIn(record) {
  const program = parseField(record, "program");
  const compressed = record.subarray(startOfLine(record, LARGE_FIELDS.length + 1));
  const bodies = once(() => inflateRawSync(compressed).toString().split("\n"));
  for (const [index, def] of defsIn(program).entries()) def.routine = () => JSON.parse(bodies()[index] ?? "");
  return program;
}
function defsIn(codes, defs = []) {
  for (const code of codes) {
    if (code?.is === "def") defs.push(code);
    else if (code) defsIn(childrenOf(code), defs);
  }
  return defs;
}
function jsonLines(values) {
  return values.map((value) => `${JSON.stringify(value)}
`).join("");
}
function parseField(record, field) {
  return parseLine(record, LARGE_FIELDS.indexOf(field) + 1);
}
function parseLine(record, index) {
  const start = startOfLine(record, index);
  return JSON.parse(record.toString("utf8", start, record.indexOf(NEWLINE, start)));
}
function startOfLine(record, index) {
  let start = 0;
  for (let line = 0; line < index; line++) start = record.indexOf(NEWLINE, start) + 1;
  return start;
}

export {
  recordOf,
  factsIn
};
