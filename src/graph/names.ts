import { isDeepStrictEqual } from "node:util";
import type { Feature } from "../catalog/catalog.ts";
import { append, memoize, once } from "../collections.ts";
import { baseName, normalizeName } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { isRailsFramework } from "../project/rails-layout.ts";
import type { Resolver } from "./resolver.ts";

const NONE: readonly string[] = [];

/**
 * Which files and libraries define a constant, judging by the parsed files and the catalogue alone, without a replay.
 */
export class Names {
  private readonly byFullName = new Map<string, string[]>();
  private readonly byLastName = new Map<string, string[]>();

  constructor(
    private readonly project: Project,
    private readonly resolver: Resolver,
    private readonly files: readonly string[],
  ) {
    for (const file of files) {
      for (const name of project.factsOf(file)?.defines ?? NONE) {
        append(this.byFullName, name, file);
        append(this.byLastName, lastName(name), file);
      }
    }
  }

  definersOf(fullName: string): readonly string[] {
    return this.byFullName.get(fullName) ?? NONE;
  }

  /** The files that define a constant of this name in any namespace. */
  definersOfAny(name: string): readonly string[] {
    return this.byLastName.get(name) ?? NONE;
  }

  readonly isCore = memoize((fullName: string) => this.project.catalog.coreConstant(fullName));

  /** The catalogued features that define a constant, except those whose source is this repository. */
  readonly librariesOf = memoize((fullName: string): readonly Feature[] =>
    this.project.catalog.constantProviders(fullName).filter((feature) => this.isOutside(feature)),
  );

  readonly isOutside = memoize(
    ({ name }: Feature): boolean => !this.resolver.isOwn(name) && !this.isOwnFeature(name.split("/")[0] ?? ""),
  );

  /** Whether a class or module that the repository opens probably belongs to Ruby, a library or a gem. */
  readonly isForeign = memoize((fullName: string): boolean => {
    // RubyGems is the one library whose main constant is not named after its file.
    if (/^Gem\b/.test(fullName) && this.isOwnFeature("rubygems")) return false;
    if (this.isCore(fullName) === "always" || this.librariesOf(fullName).length > 0) return true;
    if (this.isOwnFeature(fullName)) return false;
    const parent = fullName.slice(0, Math.max(0, fullName.lastIndexOf("::")));
    if (parent !== "") return this.isForeign(parent);
    return isRailsFramework(fullName) || this.outsideNames().has(normalizeName(fullName));
  });

  /** Whether the load path has a file named after a constant, and one named after its outermost namespace. */
  isOwn(fullName: string): boolean {
    return [fullName, fullName.split("::")[0] ?? ""].every((name) => this.isOwnFeature(name));
  }

  /** Whether both revisions declare and require the same gems, so that the same constants are foreign to them. */
  knowsSameGemsAs(other: Names): boolean {
    return isDeepStrictEqual(this.outsideNames(), other.outsideNames());
  }

  /** Whether a file on the load path has this name, written either as a feature or as a constant. */
  private isOwnFeature(name: string): boolean {
    return this.ownFeatures().has(normalizeName(name));
  }

  private readonly ownFeatures = once(
    () => new Set(this.files.flatMap((file) => this.project.featureOf(file) ?? []).map(normalizeName)),
  );

  /** The first word of each gem that is declared or required. */
  private readonly outsideNames = once((): Set<string> => {
    const required = this.files.flatMap((file) => this.project.factsOf(file)?.features ?? NONE);
    // A program may add any folder to the load path.
    const offPath = new Set(
      this.files
        .filter((file) => this.project.featureOf(file) === undefined)
        .map((file) => baseName(file).replace(/\.rb$/, "")),
    );
    const outside = [...new Set(required)].filter(
      (name) => !/^[./]/.test(name) && !this.resolver.isOwn(name) && !offPath.has(name),
    );
    const gems = [...this.project.declaredGems()].filter((name) => !this.project.buildsGem(name));
    return new Set(
      [...outside, ...gems].flatMap((name) => [normalizeName(name), normalizeName(name.split(/[/-]/)[0] ?? "")]),
    );
  });
}

export function lastName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf(":") + 1);
}

/** Whether a file's path ends as a constant's name does, as `lib/shop/line_item.rb` does for `LineItem`. */
export function isNamesake(file: string, constant: string): boolean {
  const segments = file.replace(/\.rb$/, "").split("/");
  return normalizeName(segments.slice(-constant.split("::").length).join("")) === normalizeName(constant);
}
