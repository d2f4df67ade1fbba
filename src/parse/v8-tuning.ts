import { setFlagsFromString } from "node:v8";
import { once } from "../collections.ts";

/**
 * Node 20 optimises code too eagerly for a program that runs for seconds. These flags save about a fifth of the CPU time of
 * an uncached `diff` of Rails. They save nothing on Node 24, so no version but 20 gets them.
 */
export const tuneV8ForShortRun = once(() => {
  if (!process.versions.node.startsWith("20.")) return;
  // A walk over a tree is compiled again for each new shape that it meets, along with all that was inlined into it.
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=600000");
});
