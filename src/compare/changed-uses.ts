import type { Need } from "../graph/usage/need.ts";
import type { Compared } from "./pair.ts";

/** The names that a changed file uses on this side, and does not use on the other. */
export function usesOnlyIn({ analysis, other, changed }: Compared): Need[] {
  const keyOf = ({ name, isLater }: Need): string => `${name} ${isLater}`;
  return [...changed.files].flatMap((file) => {
    const counterpart = other.idOf(file);
    const kept = new Set(other.analysis.needsAround(counterpart).namedIn(counterpart).map(keyOf));
    return analysis
      .needsAround(file)
      .namedIn(file)
      .filter((need) => !need.isNamespace && !kept.has(keyOf(need)));
  });
}
