export interface TreeFile {
  /** The git object id of the file's bytes, also for an uncommitted file. */
  blob: string;
  type: "file" | "executable" | "symlink" | "submodule";
  /** In the working tree, but not in the index. */
  untracked?: boolean;
}

/** One state of the repository: a commit, or the working tree. */
export interface Revision {
  /** Absent for the working tree and for the empty tree before a first commit. */
  commit?: string;
  /** Keyed by the path from the repository's root, with forward slashes, in git's order. */
  files: ReadonlyMap<string, TreeFile>;
  /**
   * A file's bytes, or a symbolic link's target. Calls that overlap are pipelined, so ask for a batch at once.
   * Rejects with `FileTooLarge` rather than hold more than `maxBytes` in memory.
   */
  read(path: string, maxBytes?: number): Promise<Buffer>;
  /** Like `read`, for code that cannot wait. It starts a process for each file, so use it for a few files only. */
  readSync(path: string, maxBytes: number): Buffer;
}

/** The hash function that gave an object id. */
export function hashNameOf(id: string): "sha1" | "sha256" {
  return id.length === 64 ? "sha256" : "sha1";
}

export class FileTooLarge extends Error {
  constructor(
    readonly path: string,
    /** Where reading stopped at the limit, the file may be larger than this. */
    readonly size: number,
  ) {
    super(`${path} has ${size} bytes`);
  }
}

/** What differs between two revisions. */
export interface Changes {
  /** Head's paths that are new, edited or renamed. */
  touched: ReadonlySet<string>;
  /** Base's paths that head lacks, the old names of renamed files included. */
  gone: ReadonlySet<string>;
  /** From the path at base to the path at head. */
  renames: ReadonlyMap<string, string>;
}
