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
  private other?: ProjectGems;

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
    this.other = other;
  }

  /** A repository can have several bundles, with different versions of a gem. The same bundle decides, if it exists. */
  private couldNotRead(declarer: GemDeclarer, name: string): boolean {
    const same = [...this.found].filter(([each]) => keyOf(each) === keyOf(declarer));
    const isUnread = (gem: Dependency): boolean => gem.name === name && gem.contents === undefined;
    return (same.length > 0 ? same : [...this.found]).some(
      ([, { problem, dependencies }]) => problem !== undefined || dependencies.some(isUnread),
    );
  }

  readonly declaredBy = memoize((declarer: GemDeclarer | undefined): GemSet => {
    const { dependencies = [], isWholeBundle = false } = (declarer && this.found.get(declarer)) ?? {};
    const problem = "could not be read in the other revision";
    return new GemSet(
      dependencies.map((gem) =>
        gem.contents && declarer && this.other?.couldNotRead(declarer, gem.name)
          ? { ...gem, contents: undefined, problem }
          : gem,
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

function keyOf(declarer: GemDeclarer): string {
  return "gemspecs" in declarer ? `gem ${declarer.root}` : `bundle ${declarer.folder}`;
}
