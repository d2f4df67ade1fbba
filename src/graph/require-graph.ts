import type { LoadKind } from "../config/config.ts";

/** A path from the repository's root, `stdlib:FEATURE`, `gem:FEATURE`, or `<gems>/NAME-VERSION/PATH`. */
export type NodeId = string;

export type When = "eager" | "conditional" | "lazy";

/**
 * `autoload` is a registration, which is always lazy. `constant` is a use of a constant that autoloads its file,
 * and `eval` is a file that is read and evaluated.
 */
export type EdgeKind = LoadKind | "constant" | "eval";

export interface Location {
  file: string;
  line: number;
}

export interface Edge {
  from: string;
  to: NodeId;
  line: number;
  kind: EdgeKind;
  when: When;
  /** The feature as the program names it; for a `constant` edge, the constant. */
  feature: string;
  /** For an edge to a `gem:` or `stdlib:` node, the file of a read gem that has that feature. */
  gemFile?: string;
  /** The gem's file that holds the call. It differs from `from` where that file called a method of the gem. */
  writtenInGem?: string;
}

export interface Load {
  id: NodeId;
  /** False where the load depends on a condition that cannot be decided. */
  certain: boolean;
  /** The edge that loaded it. The entry has none. */
  by?: Edge;
}

export interface EntryLoads {
  entry: string;
  /** Each node once, in the order in which they start to load. */
  loads: ReadonlyMap<NodeId, Load>;
  /** The same, with the files of the gems that were read, and the libraries that those require. */
  loadsWithGems: ReadonlyMap<NodeId, Load>;
  /** The gems of which it loads any file, in the order in which they start to load. */
  gems(): readonly LoadedGem[];
}

/** What one entry loads of one gem. */
export interface LoadedGem {
  name: string;
  version: string;
  /** In load order. `path` is from the gem's own root. */
  files: (Load & { path: string })[];
  /** The standard libraries and unread features that this gem is the first to require. */
  libraries: NodeId[];
  /** The gem that is the first to require it. Absent where the repository's own code is. */
  requiredBy?: string;
}

/** Something that could not be analysed. */
export interface Gap {
  file: string;
  line?: number;
  reason: "computed-name" | "syntax" | "limit" | "unreadable";
  message: string;
}

export interface Reference {
  /** A constant's full name, `Owner.method`, `#method` or `$global`. */
  name: string;
  line: number;
  provider: NodeId;
}

/** What one revision loads, as the commands that explore it see it. */
export interface RequireGraph {
  /** From the repository's root, in search order. */
  loadPaths: readonly string[];
  entries: readonly EntryLoads[];
  /** Every analysed file. */
  files: readonly string[];
  gaps: readonly Gap[];
  /** Those in excluded and vendored files too. */
  allGaps(): readonly Gap[];
  /** In the order of their lines. */
  edgesFrom(file: string): readonly Edge[];
  /** The edges that start in a gem, or that end in one. `edgesFrom` ends at a `gem:` node instead. */
  gemEdgesFrom(file: string): readonly Edge[];
  /** The full names of the constants that a file defines, leaving out namespaces that it merely reopens. */
  definitionsIn(file: string): readonly string[];
  /** What a file refers to directly and another file or library defines. */
  referencesIn(file: string): readonly Reference[];
  /** The nodes that define a constant, given its full name. */
  providersOf(constant: string): readonly NodeId[];
}

export function isOutside(id: NodeId): boolean {
  return id.startsWith("stdlib:") || id.startsWith("gem:");
}

/** The feature of an outside node; a file's path is returned as it is. */
export function featureOf(id: NodeId): string {
  return isOutside(id) ? id.slice(id.indexOf(":") + 1) : id;
}
