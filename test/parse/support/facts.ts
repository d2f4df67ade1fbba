import { extractFacts } from "../../../src/parse/extract.ts";
import type { Syntax } from "../../../src/parse/facts.ts";
import { loadsInProgram } from "./loads.ts";

export function factsOf(source: string | Uint8Array, syntax: Syntax = "ruby") {
  return extractFacts(typeof source === "string" ? Buffer.from(source) : source, syntax);
}

/** Each load as `LINE NAME "FEATURE" in NESTING`. */
export function loadsOf(source: string | Uint8Array, syntax?: Syntax) {
  return loadsInProgram(factsOf(source, syntax).program);
}
