import type { Gemfile } from "./gemfile.ts";
import type { Gemspec } from "./gemspec.ts";

/** A folder that is a gem, an application or, failing those, the repository's root. */
export interface Package {
  root: string;
  /** Several where one folder builds several gems, or one gem for several platforms. */
  gemspecs: Gemspec[];
  isRailsApp: boolean;
  /** From the repository's root. */
  loadPaths: string[];
}

/** A Gemfile, with all that it includes. */
export interface Bundle extends Gemfile {
  folder: string;
  /** Its path, where the repository has one. */
  lockfile?: string;
  locked: string[];
}

export interface Entry {
  file: string;
  /** A library is required by other people's programs; a program is run. */
  kind: "library" | "program";
}
