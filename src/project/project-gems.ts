import { memoize, once, uniqueBy } from "../collections.ts";
import type { Dependency, ReadGem, UnreadGem } from "../gems/gem.ts";
import { folderOfGem, GemSet } from "./gem-set.ts";
import type { Bundle } from "./bundle.ts";
import type { Package } from "./package.ts";
import { gemFolderOf, isInGem, relativeTo } from "./paths.ts";

/** What decides the gems of a process: the gemspec of a library, or the Gemfile of an application. */
export type GemDeclarer = Package | Bundle;

export interface FoundGems {
  dependencies: Dependency[];
  isWholeBundle: boolean;
  /** Why the lockfile could not be read, as a sentence. */
  problem?: string;
}

/** All the gems that the libraries and applications of one revision depend on. */
export class ProjectGems {
  private readonly skipped = new Set<string>();

  constructor(private readonly found: ReadonlyMap<GemDeclarer, FoundGems> = new Map()) {}

  /** Each version of each gem once. */
  readonly all = once((): Dependency[] =>
    uniqueBy(
      [...this.found.values()].flatMap(({ dependencies }) => dependencies),
      ({ name, version }) => `${name} ${version}`,
    ),
  );

  get unread(): UnreadGem[] {
    return this.all().filter((gem) => gem.contents === undefined);
  }

  get problems(): string[] {
    return [...new Set([...this.found.values()].flatMap(({ problem }) => problem ?? []))];
  }

  /**
   * Skips the gems that the other revision could not read. Otherwise a gem that is just not installed there would seem
   * to have gained or lost all its files. Call this before the first replay.
   */
  skipUnreadIn(other: ProjectGems): void {
    const unread = other.problems.length > 0 ? this.all() : other.unread;
    for (const { name } of unread) this.skipped.add(name);
  }

  readonly declaredBy = memoize((declarer: GemDeclarer | undefined): GemSet => {
    const { dependencies = [], isWholeBundle = false } = (declarer && this.found.get(declarer)) ?? {};
    const problem = "could not be read in the other revision";
    return new GemSet(
      dependencies.map((gem) =>
        gem.contents && this.skipped.has(gem.name) ? { ...gem, contents: undefined, problem } : gem,
      ),
      isWholeBundle,
    );
  });

  /** The gem that contains a path, and the path relative to that gem's root. */
  locate(file: string): { gem: ReadGem; path: string } | undefined {
    const gem = isInGem(file) ? this.byFolder().get(gemFolderOf(file)) : undefined;
    return gem && { gem, path: relativeTo(gemFolderOf(file), file) };
  }

  private readonly byFolder = once(
    () => new Map(this.all().flatMap((gem) => (gem.contents ? [[folderOfGem(gem), gem] as const] : []))),
  );
}
