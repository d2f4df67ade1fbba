import { withScratchFolder } from "./cleanup.ts";
import { containerRunner } from "./container.ts";
import { hostRunner } from "./host.ts";
import type { Runner, RunOptions } from "./runner.ts";

/** Gives `work` a runner and a folder for copies of revisions. The folder is removed afterwards. */
export function withRunner<T>(options: RunOptions, work: (runner: Runner, scratch: string) => Promise<T>): Promise<T> {
  const { container } = options;
  return withScratchFolder(async (scratch) =>
    work(container ? await containerRunner(scratch, options, container) : hostRunner(options), scratch),
  );
}
