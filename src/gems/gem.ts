import type { Revision } from "../git/revision.ts";

/** A gem that a revision depends on, whether or not its files could be read. */
export type Dependency = ReadGem | UnreadGem;

interface GemName {
  name: string;
  /** The lockfile line that pins it. A gem that was resolved from a gemspec has none. */
  lockedAt?: { file: string; line: number };
  /** The names of its runtime dependencies, as far as they are known. */
  dependencies: string[];
}

export interface ReadGem extends GemName {
  version: string;
  /** Both revisions of a change get the same object for the same gem. */
  contents: GemContents;
  requirePaths: string[];
  executables: string[];
  /** It has native extensions, either as source or already built. */
  hasExtensions: boolean;
}

export interface GemContents {
  /** Its regular files, by their paths from the gem's own root, sorted. A folder is listed on first use. */
  readonly paths: readonly string[];
  /** Throws `FileTooLarge` rather than return more than `maxBytes`. */
  read(path: string, maxBytes?: number): Buffer;
}

export interface UnreadGem extends GemName {
  /** Absent where there is no lockfile and no version could be chosen. */
  version?: string;
  contents?: undefined;
  /** Why it was not read. A note puts this after the gem's name, as in "is not installed". */
  problem: string;
  /** It is installed, but its files are in Ruby's own library folder. That is so for a default gem, such as `json`. */
  hasEmptyFolder?: boolean;
}

/** A line such as `add_dependency "rack", ">= 2.0", "< 4"`. */
export interface GemRequirement {
  name: string;
  constraints: string[];
}

/**
 * Finds gems and opens their files, for both revisions of a change. A gem that cannot be read is returned as unread,
 * and is not an error.
 */
export interface GemReader {
  /**
   * The gems in a lockfile, except `bundler` and the `PATH` gems that are in the repository. With `roots`, only the
   * gems of those names and what they depend on.
   */
  readLocked(revision: Revision, lockfile: string, roots?: readonly string[]): Promise<LockedGems>;
  /** The gems that satisfy these requirements, and their runtime dependencies, for the project in `folder`. */
  readRequired(
    revision: Revision,
    folder: string,
    requirements: readonly GemRequirement[],
    ruby: string | undefined,
  ): Promise<Dependency[]>;
}

export interface LockedGems {
  gems: Dependency[];
  /** Why the lockfile itself could not be read, as in "has merge conflict markers". */
  problem?: string;
}
