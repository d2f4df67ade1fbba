import path from "node:path";
import { closure, groupBy } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { readFieldsOf, unreadFieldsOf } from "./dependency.ts";
import type { Finder, GemSearch } from "./finder.ts";
import type { Dependency, LockedGems } from "./gem.ts";
import { type LockedSpec, type Lockfile, parseLockfile } from "./lockfile.ts";
import { readText } from "./read-files.ts";
import { byPlatform, GemProblem, isWellNamed, leavesFolder } from "./release.ts";

export async function readLocked(
  finder: Finder,
  revision: Revision,
  file: string,
  roots?: readonly string[],
): Promise<LockedGems> {
  const text = await readText(revision, file);
  if (text === undefined) return { gems: [], problem: "is not a regular file, or is too large" };
  let lockfile: Lockfile;
  try {
    lockfile = parseLockfile(text);
  } catch (error) {
    return { gems: [], problem: unreadFieldsOf(error).problem };
  }

  const search = { revision, folder: path.posix.dirname(file), lockfile: file };
  const variantsByName = groupBy(lockfile.specs.toSorted(byPlatform), ({ name }) => name);
  const onAnyPlatform = (name: string): string[] => variantsByName.get(name)?.flatMap((v) => v.dependencies) ?? [];
  const reachable = closure(roots ?? lockfile.dependencies, onAnyPlatform);

  const names = new Set(lockfile.specs.map(({ name }) => name).filter((name) => !roots || reachable.has(name)));
  const gems = await Promise.all(
    [...names].flatMap((name) => {
      const [best, ...others] = variantsByName.get(name) ?? [];
      if (!best || name === "bundler" || isInRepository(best, search.folder)) return [];
      return read(finder, search, [best, ...others.filter(({ version }) => version === best.version)]);
    }),
  );

  // A lockfile lists the dependencies of every platform's build, so drop those that the chosen builds do not need. For
  // example, nokogiri's source gem needs mini_portile2, and its Linux build does not.
  const chosen = new Map(gems.map((gem) => [gem.name, gem.dependencies]));
  const needed = closure(roots ?? lockfile.dependencies, (name) => chosen.get(name) ?? onAnyPlatform(name));
  return { gems: gems.filter(({ name }) => needed.has(name) || !reachable.has(name)) };
}

function isInRepository({ source }: LockedSpec, folder: string): boolean {
  const [remote = ""] = source.remotes;
  return source.type === "PATH" && !/^(~|\/|[a-z]:)/i.test(remote) && !leavesFolder(path.posix.join(folder, remote));
}

async function read(
  finder: Finder,
  search: Required<GemSearch>,
  variants: [LockedSpec, ...LockedSpec[]],
): Promise<Dependency> {
  const rowOf = (platform?: string): Pick<Dependency, "name" | "dependencies" | "lockedAt"> & { version: string } => {
    const { name, version, dependencies, line } = variants.find((each) => each.platform === platform) ?? variants[0];
    return { name, version, dependencies, lockedAt: { file: search.lockfile, line } };
  };
  try {
    if (!variants.every(isWellNamed)) throw new GemProblem("has an invalid name or version");
    const opened = await finder.locked(search, variants);
    return { ...rowOf(opened.platform), ...readFieldsOf(opened) };
  } catch (error) {
    return { ...rowOf(), ...unreadFieldsOf(error) };
  }
}
