import { setFlagsFromString } from "node:v8";
import { once } from "../collections.ts";

/** V8 is tuned for programs that run for minutes. This one is over before heavy optimisation has paid for itself. */
export const tuneV8ForShortRun = once(() => {
  // V8 would start to optimise the grammar's huge lexer after a few files, and Node waits for that before it exits.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // A walk over a tree is compiled again for each new shape that it meets, and with it all that was inlined into it.
  setFlagsFromString("--no-turbo-inlining");
  // Later versions wait longer by themselves, and reject the flag.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=600000");
});
