import { Finder } from "./finder.ts";
import type { GemReader } from "./gem.ts";
import { readLocked } from "./locked-gems.ts";
import type { GemOptions } from "./options.ts";
import { readRequired } from "./required-gems.ts";

/** Nothing is read until a gem is asked for. No Ruby is needed, and none of a gem's code is run. */
export function openGems(options: GemOptions): GemReader {
  const finder = new Finder(options);
  return {
    readLocked: (...search) => readLocked(finder, ...search),
    readRequired: (...search) => readRequired(finder, ...search),
  };
}
