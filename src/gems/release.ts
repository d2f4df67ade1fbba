import path from "node:path";
import type { GemContents, GemRequirement, UnreadGem } from "./gem.ts";
import { compareGemVersions, isPrerelease, satisfies } from "./versions.ts";

/** One version of a gem, built for one platform. The platform of a source gem is `ruby`. */
export interface Release {
  name: string;
  version: string;
  platform: string;
  /** The SHA-256 of its `.gem` file in hexadecimal, where a lockfile or a source states one. */
  checksum?: string;
}

/** What a gemspec says that affects loading. */
export interface Specification {
  requirePaths: string[];
  executables: string[];
  hasExtensions: boolean;
  /** Runtime dependencies only. */
  requirements: GemRequirement[];
}

export interface OpenedGem extends Specification {
  platform: string;
  contents: GemContents;
}

/** Why a gem cannot be read. The message follows the gem's name in a note, as in "is not installed". */
export class GemProblem extends Error {
  /** What is still known about the gem. */
  known?: Pick<UnreadGem, "version" | "hasEmptyFolder">;
}

export function problemWithEmptyFolder({ version }: Release): GemProblem {
  return Object.assign(new GemProblem("is installed with an empty folder"), {
    known: { version, hasEmptyFolder: true },
  });
}

/** Tries each place in turn. If all fail, the first one's problem is thrown. */
export async function firstThatWorks<Place, Result>(
  places: readonly Place[],
  attempt: (place: Place) => Promise<Result>,
): Promise<Result> {
  let problem: GemProblem | undefined;
  for (const place of places) {
    try {
      return await attempt(place);
    } catch (error) {
      if (!(error instanceof GemProblem)) throw error;
      problem ??= error;
    }
  }
  throw problem ?? new GemProblem("has no source");
}

/** As in `nokogiri-1.16.0-x86_64-linux`: the name of the release's folder, gemspec and archive. */
export function fullNameOf({ name, version, platform }: Release): string {
  return platform === "ruby" ? `${name}-${version}` : `${name}-${version}-${platform}`;
}

/**
 * A name, version or platform comes from a pull request and goes into paths and URLs, so it must follow RubyGems'
 * rules.
 */
export function isWellNamed({ name, version, platform }: Release): boolean {
  return isGemName(name) && /^\d+(\.[\da-z]+)*$/i.test(version) && /^\w[\w.-]*$/.test(platform);
}

export function isGemName(name: string): boolean {
  return /^\w[\w.-]{0,199}$/.test(name);
}

const PREFERRED_PLATFORMS = [/^x86_64-linux(-gnu)?$/, /linux(-gnu)?$/, /linux/, /^ruby$/, /darwin/, /^(?!.*java)/, /^/];

/** Linux builds first, since that is where applications run, then the source gem, then the rest. */
export function byPlatform(left: Release, right: Release): number {
  const rank = ({ platform }: Release): number => PREFERRED_PLATFORMS.findIndex((pattern) => pattern.test(platform));
  return rank(left) - rank(right);
}

/** The releases that meet the constraints, best first. A prerelease counts only where a constraint names one. */
export function newestFirst<Item extends Release>(releases: readonly Item[], constraints: readonly string[]): Item[] {
  const allowsPrerelease = constraints.some(isPrerelease);
  return releases
    .filter(({ version }) => (allowsPrerelease || !isPrerelease(version)) && satisfies(version, constraints))
    .sort((left, right) => compareGemVersions(right.version, left.version) || byPlatform(left, right));
}

/** Require paths as plain folders of the gem, with `.` for its root. Those that lead out of it are dropped. */
export function pathsInsideGem(requirePaths: readonly string[]): string[] {
  return requirePaths
    .map((folder) => path.posix.normalize(folder).replace(/(?<=.)\/$/, ""))
    .filter((folder) => !leavesFolder(folder));
}

export function leavesFolder(relativePath: string): boolean {
  return /^([/\\]|[a-z]:)/i.test(relativePath) || relativePath.split(/[/\\]/).includes("..");
}
