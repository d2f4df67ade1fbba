import { withScratchFolder } from "./cleanup.ts";
import { containerRunner } from "./container.ts";
import { hostRunner } from "./host.ts";
import type { Prepare, RunOptions } from "./runner.ts";

/** Lends `work` the means to boot revisions, and then removes all that they left behind. */
export function withRunner<T>(options: RunOptions, work: (prepare: Prepare) => Promise<T>): Promise<T> {
  const { container } = options;
  return withScratchFolder(async (scratch) =>
    work(container ? await containerRunner(scratch, options, container) : hostRunner(scratch, options)),
  );
}
