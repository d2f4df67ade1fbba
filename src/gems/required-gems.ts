import path from "node:path";
import { groupBy } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { readFieldsOf, unreadFieldsOf } from "./dependency.ts";
import type { Finder } from "./finder.ts";
import type { Dependency, GemRequirement } from "./gem.ts";
import { gemfileSourcesFor } from "./named-sources.ts";
import { GemProblem, isGemName } from "./release.ts";

/** Chooses versions level by level, with no backtracking: the requirements nearest to the project decide. */
export async function readRequired(
  finder: Finder,
  revision: Revision,
  folder: string,
  requirements: readonly GemRequirement[],
  ruby: string | undefined,
): Promise<Dependency[]> {
  const search = { revision, folder: path.posix.normalize(folder) };
  const sources = await gemfileSourcesFor(revision, search.folder);
  const gems = new Map<string, Dependency>();

  async function choose(name: string, constraints: string[]): Promise<[Dependency, GemRequirement[]]> {
    try {
      if (!isGemName(name)) throw new GemProblem("has an invalid name");
      const opened = await finder.fitting(
        search,
        { name, constraints },
        sources.byGem.get(name) ?? sources.global,
        ruby,
      );
      const dependencies = opened.requirements.map((requirement) => requirement.name);
      return [{ name, version: opened.version, dependencies, ...readFieldsOf(opened) }, opened.requirements];
    } catch (error) {
      return [{ name, dependencies: [], ...unreadFieldsOf(error) }, []];
    }
  }

  for (let level = requirements; level.length > 0;) {
    const undecided = level.filter(({ name }) => name !== "bundler" && !gems.has(name));
    const chosen = await Promise.all(
      [...groupBy(undecided, ({ name }) => name)].map(([name, all]) =>
        choose(
          name,
          all.flatMap((each) => each.constraints),
        ),
      ),
    );
    for (const [gem] of chosen) gems.set(gem.name, gem);
    level = chosen.flatMap(([, next]) => next);
  }
  return [...gems.values()];
}
