import { memoize } from "../collections.ts";
import type { GemSet } from "../project/gem-set.ts";
import type { Package } from "../project/package.ts";
import { folderOf, isInGem, joinPath } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import type { NodeId } from "./require-graph.ts";
import { pathInRepository } from "./ruby/disk.ts";

export type Resolution =
  | { is: "file"; id: string; alias?: string }
  | { is: "outside"; id: NodeId }
  /** `path` is where the file should be, and `actual` a file that differs from it in letter case alone. */
  | { is: "absent"; path: string; actual?: string }
  /** It is outside the repository, or is a file that a build creates. */
  | { is: "unseen" };

export interface Request {
  feature: string;
  /** `load` takes a name as it is, where `require` adds the extension. */
  isExact: boolean;
  /** The file in which the call is written. */
  from: string;
  /** The folders that the program has put before and after the load path. */
  before: readonly string[];
  after: readonly string[];
  /** What the process can require besides the repository's files. */
  gems?: GemSet;
}

const NATIVE = /\.(so|bundle|dll|o|jar)$/;
const UNSEEN: Resolution = { is: "unseen" };

/** Finds the file behind a feature, as Ruby would. */
export class Resolver {
  private readonly cacheOf = memoize<Package, Map<string, Resolution>>(() => new Map());
  private readonly byAbsolutePath = { exact: new Map<string, Resolution>(), plain: new Map<string, Resolution>() };

  constructor(private readonly project: Project) {}

  resolve(request: Request): Resolution {
    const { feature, isExact, from, before, after } = request;
    if (feature.startsWith("/")) return this.atAbsolutePath(request);
    if (/^\.\.?\//.test(feature)) return this.inWorkingFolder(request) ?? UNSEEN;

    if (isInGem(from)) return this.fromGem(request);

    const found = this.configured(feature) ?? this.inFolders(before.filter(isInRepository), request);
    if (found) return found;
    const usual = this.onLoadPath(request);
    if (usual.is === "file" || (usual.is === "outside" && usual.id.startsWith("stdlib:"))) return usual;
    const isTest = this.project.roleOf(from) === "test";
    const fallback = this.inFolders(
      [...after.filter(isInRepository), ...(isTest ? this.testFolders(from) : [])],
      request,
    );
    return fallback ?? (isExact ? this.inWorkingFolder(request) : undefined) ?? usual;
  }

  /** Whether the repository has a file of its own by this name, on any package's load path. */
  isOwn(feature: string): boolean {
    return this.onLoadPath({ feature, isExact: false, from: "", before: [], after: [] }).is === "file";
  }

  /**
   * A require in a gem resolves directly to another gem's file. One in the repository resolves to a `gem:` node
   * instead.
   */
  private fromGem(request: Request): Resolution {
    const { feature, isExact, from, before, after, gems } = request;
    const own = this.inFolders([...before, ...this.project.packageOf(from).loadPaths], request);
    if (own) return own;
    const file = isExact ? undefined : gems?.fileOf(feature.replace(/\.rb$/, ""));
    if (file !== undefined) return { is: "file", id: file };
    return this.inFolders([...this.project.loadPaths, ...after], request) ?? this.outside([], request);
  }

  private onLoadPath(request: Request): Resolution {
    const owner = this.project.packageOf(request.from);
    const cache = this.cacheOf(owner);
    const key = request.isExact ? `${request.feature}\0` : request.feature;
    let resolution = cache.get(key);
    if (!resolution) {
      const folders = this.project.searchOrderFor(owner);
      cache.set(key, (resolution = this.inFolders(folders, request) ?? this.outside(folders, request)));
    }
    return resolution;
  }

  private outside(folders: readonly string[], request: Request): Resolution {
    const { catalog, tree } = this.project.layout;
    const name = request.feature.replace(/\.rb$/, "").replace(NATIVE, "");
    if (catalog.isStandard(name) || catalog.feature(name)?.id.startsWith("stdlib:")) {
      return { is: "outside", id: `stdlib:${name}` };
    }
    // `redcloth.rb` may be a wrapper that requires the gem `RedCloth`, so a declared gem's name is not a mistake of
    // case.
    const mayBeGem = !name.includes("/") && this.project.declaresGem(name);
    for (const path of mayBeGem ? [] : folders.map((folder) => joinPath(folder, fileNameOf(request)))) {
      const actual = tree.fileInAnyCase(path);
      if (actual !== undefined && actual !== path && actual !== request.from) return { is: "absent", path, actual };
    }
    return { is: "outside", id: `gem:${name}` };
  }

  private atAbsolutePath(request: Request): Resolution {
    const cache = this.byAbsolutePath[request.isExact ? "exact" : "plain"];
    let resolution = cache.get(request.feature);
    if (!resolution) cache.set(request.feature, (resolution = this.atPath(pathInRepository(request.feature), request)));
    return resolution;
  }

  private atPath(folderless: string | undefined, request: Request): Resolution {
    if (folderless === undefined) return UNSEEN;
    const { tree, isGitIgnored } = this.project.layout;
    const path = fileNameOf({ ...request, feature: folderless });
    const found = this.file(path);
    if (found) return found;
    const actual = tree.fileInAnyCase(path);
    if (actual !== undefined && actual !== path) return { is: "absent", path, actual };
    const isBuilt = isGitIgnored(path) || (!request.feature.endsWith(".rb") && this.mayBeNative(folderless));
    return isBuilt || tree.isHidden(path) || this.hasBuildSource(path) ? UNSEEN : { is: "absent", path };
  }

  private mayBeNative(path: string): boolean {
    const { tree } = this.project;
    if (NATIVE.test(path) || ["so", "bundle", "jar", "c"].some((type) => tree.file(`${path}.${type}`))) return true;
    if (isInGem(path)) return this.project.gems.locate(path)?.gem.hasExtensions ?? false;
    return this.project.buildsNativeCode(this.project.packageOf(path));
  }

  /** A grammar or a template next to the missing file, such as `parser.y`, shows that a build creates it. */
  private hasBuildSource(path: string): boolean {
    const stem = path.replace(/\.rb$/, "");
    const recipes = ["y", "ry", "rl", "rex", "kpeg", "treetop", "rb.erb", "rb.in", "rb.example", "rb.sample"];
    return recipes.some((type) => this.project.tree.file(`${stem}.${type}`) !== undefined);
  }

  /** The working folder is unknown, but it is usually the project's root or the script's folder. */
  private inWorkingFolder(request: Request): Resolution | undefined {
    const { from } = request;
    return this.inFolders([this.project.packageOf(from).root, folderOf(from), ""], request);
  }

  private configured(feature: string): Resolution | undefined {
    const { resolve, directory } = this.project.layout.config;
    const path = Object.hasOwn(resolve, feature) ? resolve[feature] : undefined;
    return path === undefined ? undefined : this.file(joinPath(directory, path));
  }

  private testFolders(test: string): string[] {
    const folder = /^(.*?\/)??(tests?|specs?)(?=\/)/.exec(test)?.[0];
    return folder === undefined ? [] : [folder];
  }

  private inFolders(folders: readonly string[], request: Request): Resolution | undefined {
    if (folders.length === 0 || NATIVE.test(request.feature)) return undefined;
    const name = fileNameOf(request);
    for (const folder of folders) {
      const found = this.file(joinPath(folder, name));
      if (found) return found;
    }
    return undefined;
  }

  private file(path: string): Resolution | undefined {
    const id = this.project.tree.file(path);
    if (id === undefined) return undefined;
    return id === path ? { is: "file", id } : { is: "file", id, alias: path };
  }
}

function isInRepository(folder: string): boolean {
  return !isInGem(folder);
}

function fileNameOf({ feature, isExact }: Request): string {
  return isExact || feature.endsWith(".rb") ? feature : `${feature}.rb`;
}
