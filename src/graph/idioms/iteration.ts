import { yieldTo } from "../replay/dispatch.ts";
import type { Site } from "../replay/run.ts";
import { Closure } from "../ruby/frame.ts";
import { List, type Value } from "../ruby/values.ts";
import type { Idioms } from "./idiom.ts";

/** Methods that run their block before they return, whatever their receiver. */
export const BLOCKS_THAT_RUN_AT_ONCE: Idioms = {
  "?#each each_pair each_key each_value each_with_index each_with_object reverse_each each_line each_child":
    runConditionally,
  "?#map collect flat_map filter_map select filter reject find detect any? all? none? inject reduce": runConditionally,
  "?#times upto downto with_index sort_by fetch": runConditionally,
  "?#synchronize open silence_warnings with_warnings": runOnce,
  "Kernel#loop catch": runOnce,
};

/**
 * Runs a call's block for each item, and once more conditionally if the list may have other items. Returns the results.
 */
export function iterate(
  site: Site,
  list: List,
  argsOf: (item: Value, index: number) => Value[] = (item) => [item],
): List {
  const { run, block } = site;
  const results = new List([], list.isOpen);
  let mayHaveEnded = false;
  for (const [index, item] of list.items.slice().entries()) {
    const turn = (): Value => yieldTo(site, argsOf(item, index));
    results.add([mayHaveEnded ? run.conditionally(turn) : turn()]);
    if (run.jump) return new List(results.items, true);
    mayHaveEnded ||= block instanceof Closure && block.mayHaveBroken;
  }
  if (list.isOpen) runConditionally(site);
  return results;
}

function runConditionally(site: Site): Value {
  site.run.conditionally(() => yieldTo(site, undefined));
  return undefined;
}

function runOnce(site: Site): Value {
  return yieldTo(site, undefined);
}
