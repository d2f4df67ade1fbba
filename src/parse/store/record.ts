import { deflateRawSync, inflateRawSync } from "node:zlib";
import { once } from "../../collections.ts";
import type { Block, Code, Def } from "../code.ts";
import type { Facts } from "../facts.ts";
import { childrenOf } from "../walk.ts";

// A record is one file's facts as bytes, which pass between threads and to disk without being copied field by field.
// It has a line of JSON for the small fields, and one for each large field, which is parsed when it is first read.
// The bodies of the methods come last, compressed: they are most of a file, and few of them ever run at load time.
const LARGE_FIELDS = ["constantUses", "methodUses", "program"] as const;

const NEWLINE = 0x0a;

/** Takes the methods' bodies out of `facts`, which must not be used afterwards. */
export function recordOf(facts: Facts): Uint8Array {
  const defs: Partial<Def>[] = defsIn(facts.program);
  const routines = defs.map(({ routine }) => routine);
  for (const def of defs) def.routine = undefined;
  const { constantUses, methodUses, program, ...smallFields } = facts;
  const lines = jsonLines([smallFields, ...LARGE_FIELDS.map((field) => facts[field])]);
  const bodies = routines.length > 0 ? deflateRawSync(jsonLines(routines), { level: 1 }) : Buffer.alloc(0);
  // A small `Buffer` is part of a shared pool, which cannot be handed to another thread.
  const record = Buffer.allocUnsafeSlow(Buffer.byteLength(lines) + bodies.length);
  record.set(bodies, record.write(lines));
  return record;
}

export function factsIn(record: Buffer): Facts {
  return Object.assign(new LargeFields(record), parseLine(record, 0) as Omit<Facts, keyof LargeFields>);
}

class LargeFields {
  #constantUses: Facts["constantUses"] | undefined;
  #methodUses: Facts["methodUses"] | undefined;
  #program: Code[] | undefined;
  readonly #record: Buffer;

  constructor(record: Buffer) {
    this.#record = record;
  }

  get constantUses(): Facts["constantUses"] {
    return (this.#constantUses ??= parseField(this.#record, "constantUses"));
  }

  get methodUses(): Facts["methodUses"] {
    return (this.#methodUses ??= parseField(this.#record, "methodUses"));
  }

  get program(): Code[] {
    return (this.#program ??= programIn(this.#record));
  }
}

function programIn(record: Buffer): Code[] {
  const program = parseField(record, "program");
  const compressed = record.subarray(startOfLine(record, LARGE_FIELDS.length + 1));
  const bodies = once(() => inflateRawSync(compressed).toString().split("\n"));
  for (const [index, def] of defsIn(program).entries()) def.routine = () => JSON.parse(bodies()[index] ?? "") as Block;
  return program;
}

/** The methods that are not inside another, in the order in which they are written. */
function defsIn(codes: readonly (Code | undefined)[], defs: Def[] = []): Def[] {
  for (const code of codes) {
    if (code?.is === "def") defs.push(code);
    else if (code) defsIn(childrenOf(code), defs);
  }
  return defs;
}

function jsonLines(values: unknown[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join("");
}

function parseField<Field extends (typeof LARGE_FIELDS)[number]>(record: Buffer, field: Field): Facts[Field] {
  return parseLine(record, LARGE_FIELDS.indexOf(field) + 1) as Facts[Field];
}

function parseLine(record: Buffer, index: number): unknown {
  const start = startOfLine(record, index);
  return JSON.parse(record.toString("utf8", start, record.indexOf(NEWLINE, start)));
}

function startOfLine(record: Buffer, index: number): number {
  let start = 0;
  for (let line = 0; line < index; line++) start = record.indexOf(NEWLINE, start) + 1;
  return start;
}
