import type { GemRequirement } from "../gems/gem.ts";

/** What a Gemfile declares, with all the files that it includes. `graph/frameworks/bundler` evaluates it. */
export interface Bundle {
  folder: string;
  gems: GemfileEntry[];
  /** The lowest Ruby that its `ruby` line allows. */
  ruby?: string;
  /** The lockfile's path, where the repository has one. */
  lockfile?: string;
  /** The names of all gems in the lockfile, indirect dependencies included. */
  locked: string[];
  /** What each of those depends on. Absent where there is no lockfile that can be read. */
  dependencies?: ReadonlyMap<string, string[]>;
  /** The lines that may declare gems which are missing from `gems`. */
  gaps: GemfileGap[];
}

export interface GemfileEntry extends GemRequirement {
  file: string;
  line: number;
  groups: string[];
  /** What `Bundler.require` loads for it. Empty for `require: false`, and absent where Bundler uses the gem's name. */
  features?: string[];
  /** Whether Bundler loads it depends on the platform, or on a condition that cannot be decided. */
  conditional: boolean;
  /** The folder of a path gem, from the repository's root. */
  path?: string;
}

export interface GemfileGap {
  file: string;
  line?: number;
  reason: "computed-name" | "syntax" | "limit" | "unreadable";
  message: string;
}
