import fs from "node:fs";
import path from "node:path";
import { closure, groupBy } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { readText } from "./read-files.ts";
import { BuiltIn, Finder } from "./finder.ts";
import type { Dependency, GemReader, GemRequirement, LockedGems, ReadGem, UnreadGem } from "./gem.ts";
import { type LockedSpec, parseLockfile } from "./lockfile.ts";
import { byPlatform, GemProblem, isWellNamed, leavesFolder, type OpenedGem } from "./release.ts";
import type { Environment } from "./settings.ts";

export interface GemOptions {
  mode: "installed" | "download";
  /** The repository's folder on disk. */
  root: string;
  /** The trusted revision. Only its lockfiles, Gemfiles and `.bundle/config` can name a source or a folder to read. */
  base: Revision;
  /** Where downloads are kept. Without it, they are held in memory. */
  cacheDir?: string;
  env: Environment;
  /** The working tree. It tells whether the `.bundle/config` on disk is the user's own or a commit's. */
  workingTree?: () => Promise<Revision>;
  /** Called when a download starts or ends. */
  onProgress?: (progress: { done: number; total: number }) => void;
}

export function openGems({ root, base, env }: GemOptions): GemReader {
  const finder = new Finder(fs.realpathSync(root), base, env);

  async function readLocked(revision: Revision, file: string, roots?: readonly string[]): Promise<LockedGems> {
    const folder = path.posix.dirname(file);
    let lockfile;
    try {
      lockfile = parseLockfile((await readText(revision, file)) ?? "");
    } catch (error) {
      return { gems: [], ...problemOf(error) };
    }
    const isOwn = ({ source }: LockedSpec): boolean =>
      source.type === "PATH" && !leavesFolder(path.posix.join(folder, source.remotes[0] ?? ""));
    const groups = groupBy(lockfile.specs.toSorted(byPlatform), ({ name }) => name);
    const ofAny = (name: string): string[] => groups.get(name)?.flatMap((spec) => spec.dependencies) ?? [];
    const anywhere = closure(roots ?? lockfile.dependencies, ofAny);
    const gems = await Promise.all(
      [...groups.values()].map(async (variants): Promise<Dependency[]> => {
        const [best] = variants;
        if (!best || best.name === "bundler" || isOwn(best) || (roots && !anywhere.has(best.name))) return [];
        const identity = ({ name, version, line, dependencies }: LockedSpec) => ({
          name,
          version,
          dependencies,
          lockedAt: { file, line },
        });
        try {
          if (!variants.every(isWellNamed)) throw new GemProblem("has an invalid name or version");
          const opened = await finder.locked(folder, best, variants);
          const chosen = variants.find(({ platform }) => platform === opened.platform) ?? best;
          return [{ ...identity(chosen), ...filesOf(opened) }];
        } catch (error) {
          return [{ ...identity(best), ...problemOf(error) }];
        }
      }),
    );
    const chosen = new Map(gems.flat().map((gem) => [gem.name, gem]));
    const here = closure(roots ?? lockfile.dependencies, (name) => chosen.get(name)?.dependencies ?? ofAny(name));
    return { gems: gems.flat().filter(({ name }) => here.has(name) || !anywhere.has(name)) };
  }

  async function readRequired(
    _revision: Revision,
    folder: string,
    requirements: readonly GemRequirement[],
    ruby: string | undefined,
  ): Promise<Dependency[]> {
    const gems = new Map<string, Dependency>();
    for (let wanted = requirements; wanted.length > 0;) {
      const open = wanted.filter(({ name }) => name !== "bundler" && !gems.has(name));
      const level = [...groupBy(open, ({ name }) => name)].map(async ([name, same]) => {
        try {
          const constraints = same.flatMap((requirement) => requirement.constraints);
          const opened = await finder.fitting(folder, name, constraints, ruby);
          const dependencies = opened.requirements.map((requirement) => requirement.name);
          return {
            gem: { name, version: opened.version, dependencies, ...filesOf(opened) },
            next: opened.requirements,
          };
        } catch (error) {
          return { gem: { name, dependencies: [], ...problemOf(error) }, next: [] };
        }
      });
      const found = await Promise.all(level);
      for (const { gem } of found) gems.set(gem.name, gem);
      wanted = found.flatMap(({ next }) => next);
    }
    return [...gems.values()];
  }

  return { readLocked, readRequired };
}

function filesOf(opened: OpenedGem): Pick<ReadGem, "contents" | "requirePaths" | "executables" | "hasExtensions"> {
  const { contents, requirePaths, executables, hasExtensions, platform } = opened;
  return { contents, requirePaths, executables, hasExtensions: hasExtensions || platform !== "ruby" };
}

function problemOf(error: unknown): Pick<UnreadGem, "problem" | "version" | "hasEmptyFolder"> {
  if (error instanceof BuiltIn) return { problem: error.message, version: error.version, hasEmptyFolder: true };
  if (error instanceof GemProblem) return { problem: error.message };
  throw error;
}
