import { isWithin, joinPath, normalizeName } from "../../../project/paths.ts";
import { runBlock } from "../../replay/blocks.ts";
import { AutoloadListeners, constantIn, registerAutoload } from "../../replay/constants.ts";
import { link } from "../../replay/loader.ts";
import type { Run } from "../../replay/run.ts";
import type { Closure } from "../../ruby/frame.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { RubyObject } from "../../ruby/values.ts";
import { capitalizeWords, Inflector, stemOf } from "./inflector.ts";

/** Zeitwerk's state in one process. */
export class Loaders {
  readonly all: Loader[] = [];
  /** `for_gem` returns the same loader each time that one file calls it. */
  readonly ofGems = new Map<string, Loader>();
  /** The calls that configured a loader and that we understood, each as "FILE METHOD". */
  readonly settings = new Set<string>();
}

/** A file or a folder that maps to a constant. */
export interface ManagedPath {
  path: string;
  isFolder: boolean;
  /** The file that has to define the constant. A folder has one only through `nsfile`. */
  file?: string;
}

export interface EagerLoading {
  /** Leaves out the files and folders that it rejects, given each with its constant's full name. */
  only?: (path: string, constant: string) => boolean;
  /** Also loads what `do_not_eager_load` names. */
  force?: boolean;
}

/** A `Zeitwerk::Loader`. */
export class Loader extends RubyObject {
  readonly className = "Zeitwerk::Loader";
  readonly roots = new Map<string, RubyModule>();
  readonly ignored = new Set<string>();
  readonly collapsed = new Set<string>();
  readonly notEager = new Set<string>();
  readonly onSetUp: Closure[] = [];
  inflector = new Inflector();
  /** The name of the file that defines a folder's namespace from inside it. */
  nsfile: string | undefined;
  /**
   * False if we cannot tell which files it manages, or under which namespaces. None of them is then reported as
   * misnamed.
   */
  isFullyKnown = true;
  /** One of its roots has an unknown path. If that is inside another root, the files there map to other constants. */
  hasUnknownRoot = false;
  /** The file that called `setup`. */
  setUpBy: string | undefined;
  private readonly registeredRoots = new Set<string>();

  constructor(private readonly run: Run) {
    super();
    run.stateOf(Loaders).all.push(this);
  }

  /** It may be called again after more roots were added. */
  setUp(): void {
    if (this.run.isDryRun) return;
    this.setUpBy ??= this.run.fileLoad.file;
    for (const [root, namespace] of this.activeRoots()) {
      if (this.registeredRoots.has(root)) continue;
      this.registeredRoots.add(root);
      if (this.run.purpose !== "entry") this.linkAll(root);
      this.register(root, namespace);
    }
    for (const block of this.onSetUp.splice(0)) runBlock(this.run, block, []);
  }

  /** Like Zeitwerk, it loads all the files of a folder before those of its subfolders. */
  eagerLoad({ only = () => true, force = false }: EagerLoading = {}): void {
    for (const root of this.run.isDryRun ? [] : this.activeRoots()) {
      const queue = [root];
      for (const [folder, namespace] of queue) {
        for (const { path, isFolder } of this.pathsIn(folder)) {
          const name = this.constantFor(path);
          if (!(force || this.isEager(path)) || !only(path, namespace.nameOf(name))) continue;
          const value = constantIn(this.run, namespace, name);
          if (isFolder && value instanceof RubyModule) queue.push([path, value]);
        }
      }
    }
  }

  /** Runs a block after this loader has autoloaded a constant. Without a name, any constant will do. */
  onLoad(constant: string | undefined, block: Closure): void {
    this.run.stateOf(AutoloadListeners).all.push(({ name, value, autoload }) => {
      const isOwn = autoload?.isManaged === true && autoload.registrars.includes(this.setUpBy ?? "");
      if (!isOwn || (constant !== undefined && constant !== name)) return;
      runBlock(this.run, block, constant === undefined ? [name, value, undefined] : [value, undefined]);
    });
  }

  activeRoots(): [folder: string, namespace: RubyModule][] {
    return [...this.roots].filter(([root]) => !this.ignored.has(root));
  }

  /** An exclusion applies down to the next root folder. */
  isEager(path: string): boolean {
    const isRootBelow = (folder: string): boolean =>
      [...this.roots.keys()].some((root) => root !== folder && isWithin(folder, root) && isWithin(root, path));
    return ![...this.notEager].some((excluded) => isWithin(excluded, path) && !isRootBelow(excluded));
  }

  /** The files and folders that map to the constants of one namespace. */
  pathsIn(folder: string): ManagedPath[] {
    const { tree } = this.run;
    return this.entriesOf(folder).flatMap((path): ManagedPath[] => {
      const file = tree.file(path);
      if (file !== undefined) return this.isNsfile(path) ? [] : [{ path, isFolder: false, file }];
      const nsfile = this.nsfile && this.entriesOf(path).find((inner) => this.isNsfile(inner));
      return [{ path, isFolder: true, file: nsfile ? tree.file(nsfile) : undefined }];
    });
  }

  /**
   * The constant for a path. If the file spells it differently, such as `CSV` for `Csv`, the file's spelling is used.
   * Either a custom inflector allows it, or the file is reported as misnamed and its uses need no further findings.
   */
  constantFor(path: string): string {
    const { sources } = this.run.project.layout;
    const stem = stemOf(path);
    const expected = this.inflector.nameFor(path) ?? capitalizeWords(stem);
    if (this.inflector.overrides.has(stem)) return expected;
    const sample = sources.get(path) ?? sources.get(`${path}.rb`) ?? sources.get(this.firstFileIn(path) ?? "");
    const spellings = (sample?.defines ?? [])
      .flatMap((name) => name.split("::"))
      .filter((name) => normalizeName(name) === normalizeName(stem));
    return spellings.includes(expected) ? expected : (spellings[0] ?? expected);
  }

  private register(folder: string, namespace: RubyModule): void {
    // A file defines the namespace for the folder of the same name, so files are registered first.
    const paths = this.pathsIn(folder).sort((a, b) => Number(a.isFolder) - Number(b.isFolder));
    for (const { path, isFolder, file } of paths) {
      const binding = registerAutoload(this.run, namespace, this.constantFor(path), file, this.setUpBy);
      if (binding.autoload) binding.autoload.isManaged = true;
      if (!isFolder) continue;
      if (binding.value instanceof RubyModule) this.register(path, binding.value);
      else (binding.whenDefined ??= []).push((module) => this.register(path, module));
    }
  }

  private linkAll(folder: string): void {
    for (const { path, isFolder, file } of this.pathsIn(folder)) {
      if (file !== undefined && file !== this.run.fileLoad.file) link(this.run, "autoload", file, file);
      if (isFolder) this.linkAll(path);
    }
  }

  /** The Ruby files of a folder and the subfolders that hold any, with collapsed folders replaced by their contents. */
  private entriesOf(folder: string): string[] {
    const { tree } = this.run;
    return tree.namesIn(folder).flatMap((name) => {
      const path = joinPath(folder, name);
      if (name.startsWith(".") || this.ignored.has(path) || this.roots.has(path)) return [];
      if (tree.file(path) !== undefined) return name.endsWith(".rb") ? [path] : [];
      if (tree.realPath(path) !== path || this.firstFileIn(path) === undefined) return [];
      return this.collapsed.has(path) ? this.entriesOf(path) : [path];
    });
  }

  private isNsfile(path: string): boolean {
    return this.nsfile !== undefined && path.endsWith(`/${this.nsfile}`);
  }

  private firstFileIn(folder: string): string | undefined {
    const { tree } = this.run;
    const paths = tree.namesIn(folder).map((name) => `${folder}/${name}`);
    return paths.find((path) => path.endsWith(".rb")) ?? tree.walk(folder).find((path) => path.endsWith(".rb"));
  }
}
