import type { Revision } from "../git/revision.ts";
import type { Environment } from "./settings.ts";

export interface GemOptions {
  mode: "installed" | "download";
  /** The repository's folder on disk. */
  root: string;
  /** The trusted revision. Only its lockfiles, Gemfiles and `.bundle/config` can name a source or a folder to read. */
  base: Revision;
  /** Where downloads are kept between runs. */
  cacheDir?: string;
  env: Environment;
  /** The working tree. It tells whether the `.bundle/config` on disk is the user's own or a commit's. */
  workingTree?: () => Promise<Revision>;
  /** Called when a download is queued, and when it ends. */
  onProgress?: (progress: { done: number; total: number }) => void;
}
