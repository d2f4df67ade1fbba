import type { Catalog } from "../catalog/catalog.ts";
import { closure, memoize, once } from "../collections.ts";
import type { Config } from "../config/config.ts";
import type { Revision } from "../git/revision.ts";
import type { Facts } from "../parse/facts.ts";
import { UserError } from "../user-error.ts";
import { mayBeGeneratorTemplate, type Role } from "./file-roles.ts";
import type { FileTree } from "./file-tree.ts";
import { folderOfGem, type GemSet } from "./gem-set.ts";
import type { Bundle } from "./bundle.ts";
import type { Entry, Package } from "./package.ts";
import { folderOf, isInGem, isWithin, joinPath, relativeTo, normalizeName } from "./paths.ts";
import { type GemDeclarer, ProjectGems } from "./project-gems.ts";
import { compareVersions } from "./ruby-version.ts";
import type { Sources } from "./sources.ts";

const BUILDS_NATIVE_CODE =
  /(extconf\.rb|Cargo\.toml|CMakeLists\.txt|Makefile|configure|\.([ch](c|h|pp|xx)?|mm?|cu|f(90)?|rs|go|zig|swift|java|so|jar|t?gz|zip))$/;

export interface Layout {
  revision: Revision;
  config: Config;
  tree: FileTree;
  sources: Sources;
  roles: ReadonlyMap<string, Role>;
  /** The files that are analysed whether or not anything loads them: no tests, nothing vendored or excluded. */
  ownFiles: readonly string[];
  /** The first is the repository's root. */
  packages: [Package, ...Package[]];
  bundles: ReadonlyMap<string, Bundle>;
  /** The lowest supported Ruby, where the project states one. */
  ruby: string | undefined;
  catalog: Catalog;
  entries: Entry[];
  /** The detected entries that the configuration does not select. What they load must still work. */
  otherEntries: Entry[];
  isExcluded: (file: string) => boolean;
  /** Whether `.gitignore` matches a path. A build step may create such a file. */
  isGitIgnored: (path: string) => boolean;
}

/** How one revision is laid out: its packages, their load paths and entries, and what each file is for. */
export class Project {
  /** Empty where gems are not read. */
  gems = new ProjectGems();
  private readonly packagesByFolder: Map<string, Package>;
  private readonly searchOrders = new Map<Package, string[]>();

  constructor(readonly layout: Layout) {
    this.packagesByFolder = new Map(layout.packages.map((owner) => [owner.root, owner]));
  }

  get catalog(): Catalog {
    return this.layout.catalog;
  }

  get revision(): Revision {
    return this.layout.revision;
  }

  get sources(): Sources {
    return this.layout.sources;
  }

  get tree(): FileTree {
    return this.layout.tree;
  }

  /** Undefined for a file of the repository that has not been fetched. */
  factsOf(file: string): Facts | undefined {
    return this.sources.get(file);
  }

  roleOf(file: string): Role | undefined {
    return this.layout.roles.get(file);
  }

  /** Lets the replay go into these gems. Each becomes a package, with files in the tree and facts on demand. */
  addGems(gems: ProjectGems): void {
    this.gems = gems;
    for (const gem of gems.all().filter((each) => each.contents !== undefined)) {
      const root = folderOfGem(gem);
      const loadPaths = gem.requirePaths.map((path) => joinPath(root, path)).filter((path) => isWithin(root, path));
      this.packagesByFolder.set(root, { root, gemspecs: [], isRailsApp: false, loadPaths });
      this.layout.tree.addGem(root, () => gem.contents.paths);
    }
    this.sources.addGems(gems);
  }

  /** The gems that a process can require when it starts from this file. */
  gemsFor(file: string): GemSet {
    return this.gems.declaredBy(this.gemDeclarerOf(file));
  }

  gemDeclarerOf(file: string): GemDeclarer | undefined {
    const [owner, bundle] = [this.packageOf(file), this.bundleOf(file)];
    const hasOwnBundle = bundle !== undefined && !isWithin(bundle.folder, owner.root);
    return owner.gemspecs.length > 0 && !owner.isRailsApp && !hasOwnBundle ? owner : bundle;
  }

  get loadPaths(): string[] {
    return this.searchOrderFor(this.layout.packages[0]);
  }

  /** Refuses a configured entry that does not exist. It would load nothing, and so every check would pass. */
  requireEntries(): void {
    const { config, tree } = this.layout;
    const absent = config.entries?.find((entry) => tree.file(joinPath(config.directory, entry)) === undefined);
    if (absent === undefined) return;
    throw new UserError(
      `The entry ${absent} is not a file in the repository. Correct it in \`entries\` or \`--entry\`.`,
    );
  }

  /** False where the project does not say what it supports. */
  supportsRubyBefore(version: string): boolean {
    return this.layout.ruby !== undefined && compareVersions(this.layout.ruby, version) < 0;
  }

  readonly packageOf = memoize((file: string): Package => this.packageAt(folderOf(file)));

  bundleOf(file: string): Bundle | undefined {
    for (let folder = folderOf(file); ; folder = folderOf(folder)) {
      const bundle = this.layout.bundles.get(folder);
      if (bundle ?? folder === "") return bundle;
    }
  }

  /** A package finds its own files first, and then those of the other packages. */
  searchOrderFor(owner: Package): string[] {
    let order = this.searchOrders.get(owner);
    if (!order) {
      const others = this.layout.packages.filter(({ isRailsApp }) => !isRailsApp);
      order = [...new Set([owner, ...others].flatMap(({ loadPaths }) => loadPaths))];
      this.searchOrders.set(owner, order);
    }
    return order;
  }

  /** The name by which `require` finds a file, if it is on its package's load path. */
  readonly featureOf = memoize((file: string): string | undefined => {
    const folders = this.packageOf(file).loadPaths.filter((folder) => isWithin(folder, file));
    const nearest = folders.sort((a, b) => b.length - a.length)[0];
    return nearest === undefined || !file.endsWith(".rb") ? undefined : relativeTo(nearest, file).slice(0, -3);
  });

  /** Whether other people's programs may load the file. */
  isPublic(file: string): boolean {
    const { entries } = this.layout;
    const owner = this.packageOf(file);
    const hasUsers = owner.gemspecs.length > 0 || entries.some(({ kind }) => kind === "library");
    return hasUsers && !isInGem(file) && this.featureOf(file) !== undefined;
  }

  /** The project's own code, as opposed to tests, tooling and templates. Other files may rely only on such code. */
  isSource(file: string): boolean {
    const role = this.layout.roles.get(file);
    return role === "source" || role === "vendored" || (role === undefined && !isInGem(file));
  }

  isTemplate(file: string): boolean {
    return this.layout.roles.get(file) === "template" || mayBeGeneratorTemplate(file);
  }

  /** A template that a Rails application renders in its own process. */
  isView(file: string): boolean {
    const { root, isRailsApp } = this.packageOf(file);
    return isRailsApp && this.layout.roles.get(file) === "template" && isWithin(joinPath(root, "app"), file);
  }

  /** Whether findings in this file are reported. Those in vendored files, excluded files and gems are not. */
  isReported(file: string): boolean {
    const { roles, config, isExcluded } = this.layout;
    const isOwn = roles.get(file) !== "vendored" && !isInGem(file);
    return isOwn && isWithin(config.directory, file) && !isExcluded(file);
  }

  /** Every gem that a gemspec, a Gemfile or a lock file of the repository names. */
  readonly declaredGems = once((): ReadonlySet<string> => {
    const gemspecs = this.layout.packages.flatMap((owner) => owner.gemspecs);
    const bundles = [...this.layout.bundles.values()];
    return new Set([
      ...gemspecs.flatMap((gemspec) => [...gemspec.dependencies, ...gemspec.developmentDependencies]),
      ...bundles.flatMap(({ gems, locked }) => [...gems.map(({ name }) => name), ...locked]),
    ]);
  });

  /** The names of a package's own gems and their dependencies, followed through the gemspecs in the repository. */
  readonly dependenciesOf = memoize(({ gemspecs }: Package): ReadonlySet<string> => {
    const all = this.layout.packages.flatMap((owner) => owner.gemspecs);
    const dependencies = (name: string): string[] =>
      all.filter((each) => each.name === name).flatMap((each) => each.dependencies);
    return closure(
      gemspecs.map(({ name }) => name),
      dependencies,
    );
  });

  /** An extension may also be a Rakefile that only runs a task on installation, and `ext` may hold only scripts. */
  readonly buildsNativeCode = memoize(({ root, gemspecs }: Package): boolean => {
    const folder = gemspecs.some(({ hasExtensions }) => hasExtensions) ? root : joinPath(root, "ext");
    return this.tree.walk(folder).some((path) => BUILDS_NATIVE_CODE.test(path));
  });

  declaresGem(name: string): boolean {
    return [...this.declaredGems()].some((gem) => normalizeName(gem) === normalizeName(name) && !this.buildsGem(gem));
  }

  buildsGem(name: string): boolean {
    return this.layout.packages.some(({ gemspecs }) => gemspecs.some((gemspec) => gemspec.name === name));
  }

  private packageAt(folder: string): Package {
    let owner = this.packagesByFolder.get(folder);
    if (!owner) this.packagesByFolder.set(folder, (owner = this.packageAt(folderOf(folder))));
    return owner;
  }
}
