import type { Gemspec } from "./gemspec.ts";

/** The folder of a gem or of an application. Any other file belongs to the package at the repository's root. */
export interface Package {
  root: string;
  /** Several where one folder builds several gems, or one gem for several platforms. */
  gemspecs: Gemspec[];
  isRailsApp: boolean;
  /** From the repository's root. */
  loadPaths: string[];
}

export interface Entry {
  file: string;
  /** A library is required by other people's programs; a program is run. */
  kind: "library" | "program";
}
