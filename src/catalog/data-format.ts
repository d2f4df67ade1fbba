import { readFileSync } from "node:fs";
import { assetPath } from "../assets.ts";
import type { FormerLibrary } from "./catalog.ts";

export const RUBIES = ["3.1", "3.2", "3.3", "3.4", "4.0"] as const;

/** Versions with spaces between them, or `EVERY_RUBY`. */
export type Rubies = string;
export const EVERY_RUBY = "*";

/** Each row is a prefix, perhaps empty, and then the names that share it: "Net::HTTP:: Get Post", "Time. parse". */
export type Rows = string[];

/** Names, under the versions that have them. */
export type VersionedNames = Record<Rubies, Rows>;

export interface FeatureData {
  builtIn?: Rubies;
  hasEffect?: Rubies;
  loads?: VersionedNames;
  /** Features that it loads in some versions of its gem only. */
  mayLoad?: string[];
  constants?: VersionedNames;
  /** Another library's constants that it loads or autoloads, as `net/http` does `OpenSSL`. */
  borrowed?: VersionedNames;
  globals?: VersionedNames;
  methods?: VersionedNames;
}

export interface CoreData {
  constants: VersionedNames;
  methods: VersionedNames;
  commonMethodNames: VersionedNames;
  ancestors: Record<string, string>;
}

/** The files in `data`, which `npm run catalog` writes. */
export interface DataFiles {
  core: CoreData;
  stdlib: {
    files: Rows;
    bundledGems: Record<string, FormerLibrary>;
    /** The classes that inherit directly from each class. */
    subclasses: Record<string, Rows>;
    features: Record<string, FeatureData>;
  };
  "active-support": { version: string; loadedByRails: Rows; features: Record<string, FeatureData> };
}

const parsed: Partial<DataFiles> = {};

export function readData<Name extends keyof DataFiles>(name: Name): DataFiles[Name] {
  return (parsed[name] ??= JSON.parse(readFileSync(assetPath(`catalog/data/${name}.json`), "utf8")) as DataFiles[Name]);
}

export function holdsOnAny(versions: Rubies | undefined, rubies: readonly string[]): boolean {
  return versions === EVERY_RUBY || rubies.some((ruby) => versions?.includes(ruby));
}

export function holdsOnAll(versions: Rubies | undefined, rubies: readonly string[]): boolean {
  return versions === EVERY_RUBY || rubies.every((ruby) => versions?.includes(ruby));
}

export function rowsWhere(names: VersionedNames | undefined, holds: (versions: Rubies) => boolean): Rows {
  return Object.entries(names ?? {}).flatMap(([versions, rows]) => (holds(versions) ? rows : []));
}

export function expand(rows: Rows): string[] {
  return rows.flatMap((row) => {
    const [prefix = "", ...members] = row.split(" ");
    return members.map((member) => prefix + member);
  });
}
