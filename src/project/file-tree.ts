import { memoize, once } from "../collections.ts";
import type { Revision } from "../git/revision.ts";
import { baseName, folderOf, gemFolderOf, isInGem } from "./paths.ts";
import { Symlinks } from "./symlinks.ts";

/** A revision's paths, seen as the file system that Ruby would see. */
export class FileTree {
  /** Maps each path to itself. Returning the same string object for a file makes later comparisons of ids fast. */
  private readonly regularFiles = new Map<string, string>();
  /** The gems that nothing has looked into yet, each with a way to list its files. */
  private readonly unlistedGems = new Map<string, () => readonly string[]>();
  private lowerCaseIndex: Map<string, string> | undefined;

  private constructor(
    private readonly files: Revision["files"],
    readonly symlinks: Symlinks,
  ) {
    for (const [path, { type }] of files)
      if ((type === "file" || type === "executable") && !isInGem(path)) this.regularFiles.set(path, path);
  }

  static async of(revision: Revision): Promise<FileTree> {
    return new FileTree(revision.files, await Symlinks.of(revision));
  }

  /** Makes a gem's files appear below its folder. They are never listed as part of the repository's own folders. */
  addGem(folder: string, listFiles: () => readonly string[]): void {
    this.unlistedGems.set(folder, listFiles);
  }

  /** The regular file that a path leads to, through any symbolic links that stay in the repository. */
  file(path: string): string | undefined {
    this.listGemAround(path);
    const direct = this.regularFiles.get(path);
    if (direct !== undefined || this.symlinks.targets.size === 0) return direct;
    return this.regularFiles.get(this.realPath(path) ?? "");
  }

  realPath(path: string): string | undefined {
    return this.symlinks.realPath(path);
  }

  isFolder(path: string): boolean {
    return this.namesIn(path).length > 0;
  }

  /** The names in a folder, sorted as `Dir.glob` sorts them. */
  namesIn(folder: string): readonly string[] {
    this.listGemAround(folder);
    const direct = this.folders().get(folder);
    if (direct) return direct;
    const real = this.realPath(folder);
    return (real === undefined ? undefined : this.folders().get(real)) ?? [];
  }

  /** Every file and folder below a folder, depth first. As in Ruby, links to folders are not entered. */
  walk(folder: string, maxDepth = Infinity, found: string[] = []): string[] {
    for (const name of this.namesIn(folder)) {
      const path = folder === "" ? name : `${folder}/${name}`;
      found.push(path);
      if (maxDepth > 1 && !this.files.has(path)) this.walk(path, maxDepth - 1, found);
    }
    return found;
  }

  readonly rubyFilesBelow = memoize((folder: string): readonly string[] =>
    this.walk(folder).filter((path) => path.endsWith(".rb")),
  );

  /** The file that a path names where letter case does not count, as on macOS and Windows. */
  fileInAnyCase(path: string): string | undefined {
    this.lowerCaseIndex ??= new Map([...this.files.keys()].map((file) => [file.toLowerCase(), file]));
    return this.lowerCaseIndex.get(path.toLowerCase());
  }

  /** Whether a path leads where we cannot see: into a submodule, or out of the repository. */
  isHidden(path: string): boolean {
    const real = this.realPath(path);
    if (real === undefined) return true;
    for (let prefix = real; prefix !== ""; prefix = folderOf(prefix)) {
      if (this.files.get(prefix)?.type === "submodule") return true;
    }
    return false;
  }

  private listGemAround(path: string): void {
    const root = isInGem(path) ? gemFolderOf(path) : "";
    const files = this.unlistedGems
      .get(root)?.()
      .map((file) => `${root}/${file}`);
    if (!files) return;
    this.unlistedGems.delete(root);
    for (const file of files) this.regularFiles.set(file, file);
    for (const [folder, names] of foldersOf(files, root)) this.folders().set(folder, names);
  }

  private readonly folders = once(() =>
    foldersOf(
      [...this.files.keys()].filter((file) => !isInGem(file)),
      "",
    ),
  );
}

/** The sorted names in each folder from `root` down. */
function foldersOf(files: readonly string[], root: string): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const file of files) {
    for (let path = file; path !== root; path = folderOf(path)) {
      const names = index.get(folderOf(path));
      if (names?.push(baseName(path))) break;
      index.set(folderOf(path), [baseName(path)]);
    }
  }
  for (const names of index.values()) names.sort();
  return index;
}
