import { setFlagsFromString } from "node:v8";
import { once } from "../collections.ts";

/**
 * Node 20 optimises code too eagerly for a program that runs for seconds. These flags save about a fifth of the CPU time of
 * an uncached `diff` of Rails. They save nothing on Node 24, so no version but 20 gets them.
 */
export const tuneV8ForShortRun = once(() => {
  if (!process.versions.node.startsWith("20.")) return;
  // V8 recompiles a tree walk for each new shape of node that it meets. Inlining makes each of those compilations
  // larger.
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=600000");
});
