import type { Facts } from "../../../src/parse/facts.ts";

/** Facts as plain data, with all that is stored lazily unpacked. */
export function plain(facts: Facts): Facts {
  const whole = { ...facts, program: facts.program, constantUses: facts.constantUses, methodUses: facts.methodUses };
  return JSON.parse(JSON.stringify(whole, (_, value) => (typeof value === "function" ? value() : value)));
}
