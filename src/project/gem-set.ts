import { memoize, once } from "../collections.ts";
import type { Dependency, ReadGem, UnreadGem } from "../gems/gem.ts";
import { GEMS_FOLDER, joinPath, relativeTo, normalizeName } from "./paths.ts";

/** The gems that one Ruby process can require. */
export class GemSet {
  readonly read: readonly ReadGem[];
  readonly unread: readonly UnreadGem[];

  constructor(
    dependencies: readonly Dependency[] = [],
    /** They are all the gems of an application's lockfile, so Bundler lets the process require no others. */
    readonly isWholeBundle = false,
  ) {
    this.read = dependencies.filter((gem) => gem.contents !== undefined);
    this.unread = dependencies.filter((gem) => gem.contents === undefined);
  }

  /** The file that `require feature` loads, if a gem that was read has it. */
  fileOf(feature: string): string | undefined {
    return this.filesByFeature().get(feature);
  }

  /** Every name by which a file of a gem that was read can be required. */
  readonly features = once(() => [...this.filesByFeature().keys()]);

  /**
   * The files whose paths end as a constant or one of its namespaces is spelled, the closest match first. For
   * `Pooler::Pool::SIZE` they are `pooler/pool.rb` and `pooler.rb`.
   */
  readonly filesNamedAfter = memoize((constant: string): string[] => {
    const names = constant.replace(/^::/, "").split("::");
    return names.flatMap((_, index) => {
      const spelling = normalizeName(names.slice(0, names.length - index).join(""));
      return this.filesBySpelling().get(spelling) ?? [];
    });
  });

  private readonly filesByFeature = once(() => {
    const files = new Map<string, string>();
    for (const gem of this.read) {
      for (const [feature, file] of featuresOf(gem)) if (!files.has(feature)) files.set(feature, file);
    }
    return files;
  });

  private readonly filesBySpelling = once(() => {
    const files = new Map<string, string[]>();
    for (const [feature, file] of this.filesByFeature()) {
      files.set(normalizeName(feature), [...(files.get(normalizeName(feature)) ?? []), file]);
    }
    return files;
  });
}

export function folderOfGem({ name, version }: ReadGem): string {
  return `${GEMS_FOLDER}/${name}-${version}`;
}

/** Each Ruby file on a gem's load path, after the name by which it is required. */
function featuresOf(gem: ReadGem): [string, string][] {
  const rubyFiles = gem.contents.paths.filter((path) => path.endsWith(".rb"));
  return gem.requirePaths
    .map((folder) => joinPath("", folder))
    .flatMap((folder) =>
      rubyFiles
        .filter((path) => folder === "" || path.startsWith(`${folder}/`))
        .map((path): [string, string] => [
          relativeTo(folder, path).slice(0, -".rb".length),
          `${folderOfGem(gem)}/${path}`,
        ]),
    );
}
