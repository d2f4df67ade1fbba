import type { Catalog } from "../catalog/catalog.ts";
import type { Config } from "../config/config.ts";
import type { Revision } from "../git/revision.ts";
import type { Role } from "./file-roles.ts";
import type { FileTree } from "./file-tree.ts";
import type { Bundle, Entry, Package } from "./package.ts";
import { folderOf, isWithin, relativeTo } from "./paths.ts";
import type { Sources } from "./sources.ts";

export interface Layout {
  revision: Revision;
  config: Config;
  tree: FileTree;
  sources: Sources;
  roles: ReadonlyMap<string, Role>;
  /** The first is the repository's root. */
  packages: [Package, ...Package[]];
  bundles: ReadonlyMap<string, Bundle>;
  /** The lowest supported Ruby, where the project states one. */
  ruby: string | undefined;
  catalog: Catalog;
  entries: Entry[];
  /** Entries by convention that the configuration does not select. What they load must still keep working. */
  otherEntries: Entry[];
  isExcluded: (file: string) => boolean;
  /** Whether `.gitignore` covers a path, which a build step may then supply. */
  isGenerated: (path: string) => boolean;
}

/** How one revision is laid out: its packages, their load paths and entries, and what each file is for. */
export class Project {
  private readonly packagesByFolder: Map<string, Package>;
  private readonly searchOrders = new Map<Package, string[]>();

  constructor(readonly layout: Layout) {
    this.packagesByFolder = new Map(layout.packages.map((owner) => [owner.root, owner]));
  }

  get loadPaths(): string[] {
    return this.searchOrderFor(this.layout.packages[0]);
  }

  packageOf(file: string): Package {
    return this.packageAt(folderOf(file));
  }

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

  /** The name by which `require` finds a file, if it lies on its package's load path. */
  featureOf(file: string): string | undefined {
    const folders = this.packageOf(file).loadPaths.filter((folder) => isWithin(folder, file));
    const nearest = folders.sort((a, b) => b.length - a.length)[0];
    return nearest === undefined || !file.endsWith(".rb") ? undefined : relativeTo(nearest, file).slice(0, -3);
  }

  /** Whether other people's programs may load the file. */
  isPublic(file: string): boolean {
    const { entries } = this.layout;
    const owner = this.packageOf(file);
    const hasUsers = owner.gemspecs.length > 0 || entries.some(({ kind }) => kind === "library");
    return hasUsers && this.featureOf(file) !== undefined;
  }

  /** The project's own code, as opposed to tests, tooling and templates. Only such code supplies other code. */
  isSource(file: string): boolean {
    const role = this.layout.roles.get(file);
    return role === "source" || role === "vendored" || role === undefined;
  }

  /** Whether findings in the file are the project's to mend. */
  isReported(file: string): boolean {
    const { roles, config, isExcluded } = this.layout;
    return roles.get(file) !== "vendored" && isWithin(config.directory, file) && !isExcluded(file);
  }

  private packageAt(folder: string): Package {
    let owner = this.packagesByFolder.get(folder);
    if (!owner) this.packagesByFolder.set(folder, (owner = this.packageAt(folderOf(folder))));
    return owner;
  }
}
