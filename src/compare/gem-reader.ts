import type { GemReader } from "../gems/gem.ts";
import type { GemOptions } from "../gems/options.ts";
import type { Repository } from "../git/repository.ts";
import type { Revision } from "../git/revision.ts";

export const READ_GEMS = ["off", "installed", "download"] as const;

export interface GemReaderOptions extends Pick<GemOptions, "onProgress"> {
  /** Default: `off`. The command line and the action pass their own default. */
  readGems?: (typeof READ_GEMS)[number];
}

/** `trusted` is the revision that may name gem sources: the base of a change. */
export async function gemReaderFor(
  repository: Repository,
  trusted: Revision,
  cacheDir: string | undefined,
  { readGems: mode = "off", onProgress }: GemReaderOptions,
): Promise<GemReader | undefined> {
  if (mode === "off") return undefined;
  const { openGems } = await import("../gems/open-gems.ts");
  const workingTree = repository.isBare ? undefined : () => repository.workingTree();
  return openGems({ mode, root: repository.root, base: trusted, cacheDir, env: process.env, workingTree, onProgress });
}
