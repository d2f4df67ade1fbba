import type { Block, Code, Def } from "../code.ts";
import type { Facts } from "../facts.ts";
import { childrenOf } from "../walk.ts";

// A record is one file's facts as lines of JSON: the summary, the method uses, the program, then each method's
// routine. As bytes it passes between threads and to disk for nothing, and a line is parsed only if it is read.
type Summary = Omit<Facts, "program" | "methodUses">;

const NEWLINE = 0x0a;
const ENCODER = new TextEncoder();

/** Takes the routines out of `facts`, which is of no use afterwards. */
export function recordOf({ program, methodUses, ...summary }: Facts): Uint8Array {
  const routines = defsIn(program).map((def: Partial<Def>) => {
    const { routine } = def;
    def.routine = undefined;
    return routine;
  });
  const text = [summary, methodUses, program, ...routines].map((line) => `${JSON.stringify(line)}\n`).join("");
  // `Buffer.from` may give part of a pool, which cannot be handed to another thread.
  return ENCODER.encode(text);
}

export function factsIn(record: Buffer): Facts {
  return Object.assign(new Bulk(record), lineAt(record, 0) as Summary);
}

class Bulk {
  #methodUses: Facts["methodUses"] | undefined;
  #program: Code[] | undefined;
  readonly #record: Buffer;

  constructor(record: Buffer) {
    this.#record = record;
  }

  get methodUses(): Facts["methodUses"] {
    return (this.#methodUses ??= lineAt(this.#record, lineAfter(this.#record, 0)) as Facts["methodUses"]);
  }

  get program(): Code[] {
    return (this.#program ??= programAt(this.#record, lineAfter(this.#record, lineAfter(this.#record, 0))));
  }
}

function programAt(record: Buffer, start: number): Code[] {
  const program = lineAt(record, start) as Code[];
  let next = start;
  for (const def of defsIn(program)) {
    const own = (next = lineAfter(record, next));
    def.routine = () => lineAt(record, own) as Block;
  }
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

function lineAt(record: Buffer, start: number): unknown {
  return JSON.parse(record.toString("utf8", start, lineAfter(record, start)));
}

function lineAfter(record: Buffer, start: number): number {
  return record.indexOf(NEWLINE, start) + 1;
}
