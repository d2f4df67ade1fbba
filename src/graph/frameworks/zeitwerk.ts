import { baseName, folderOf, squash } from "../../project/paths.ts";
import { pathOf, workingFolder } from "../idioms/files.ts";
import { type Idioms, instanceOf, methodsOf } from "../idioms/idiom.ts";
import { constantIn, registerAutoload } from "../replay/constants.ts";
import { link } from "../replay/loader.ts";
import type { Run, Site } from "../replay/run.ts";
import { glob } from "../ruby/glob.ts";
import { camelize } from "../ruby/inflection.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import { keywordIn, RubyObject, Table, textsOf, type Value } from "../ruby/values.ts";

class Loaders {
  readonly all: Loader[] = [];
  /** `for_gem` gives the same loader each time that one file calls it. */
  readonly ofGems = new Map<string, Loader>();
}

/** A Zeitwerk loader, which also answers for its own inflector. */
export class Loader extends RubyObject {
  readonly className = "Zeitwerk::Loader";
  readonly roots = new Map<string, RubyModule>();
  readonly ignored = new Set<string>();
  readonly collapsed = new Set<string>();
  readonly notEager = new Set<string>();
  readonly inflections = new Map<string, string>();
  private readonly doneRoots = new Set<string>();
  private setUpBy: string | undefined;

  constructor(private readonly run: Run) {
    super();
    run.stateOf(Loaders).all.push(this);
  }

  setUp(): void {
    if (this.run.idle) return;
    this.setUpBy ??= this.run.activation.file;
    for (const [root, namespace] of this.roots) {
      if (this.doneRoots.has(root) || this.ignored.has(root)) continue;
      this.doneRoots.add(root);
      if (this.run.purpose !== "entry") this.linkAll(root);
      this.register(root, namespace);
    }
  }

  eagerLoad(within?: string): void {
    for (const [root, namespace] of this.run.idle ? [] : this.roots) this.loadAll(root, namespace, within);
  }

  private register(folder: string, namespace: RubyModule): void {
    const { tree } = this.run.stage.project.layout;
    // A file comes before the folder of the same name, and defines that namespace.
    for (const path of this.entriesOf(folder).sort((a, b) => Number(tree.isFolder(a)) - Number(tree.isFolder(b)))) {
      const name = this.constantFor(path);
      const file = tree.file(path);
      const binding = registerAutoload(this.run, namespace, name, file, this.setUpBy);
      if (binding.autoload) binding.autoload.isManaged = true;
      if (file !== undefined) continue;
      if (binding.value instanceof RubyModule) this.register(path, binding.value);
      else (binding.whenDefined ??= []).push((module) => this.register(path, module));
    }
  }

  private linkAll(folder: string): void {
    for (const path of this.entriesOf(folder)) {
      const file = this.run.stage.project.layout.tree.file(path);
      if (file === undefined) this.linkAll(path);
      else if (file !== this.run.activation.file) link(this.run, "autoload", file, file);
    }
  }

  private loadAll(folder: string, namespace: RubyModule, within: string | undefined): void {
    for (const path of this.entriesOf(folder)) {
      const isWanted = within === undefined || `${path}/`.startsWith(`${within}/`) || within.startsWith(`${path}/`);
      if (!isWanted || this.notEager.has(path) || this.notEager.has(folder)) continue;
      const value = constantIn(this.run, namespace, this.constantFor(path));
      if (value instanceof RubyModule && !path.endsWith(".rb")) this.loadAll(path, value, within);
    }
  }

  /** The Ruby files and the folders of them that stand for the constants of one namespace. */
  private entriesOf(folder: string): string[] {
    const { tree } = this.run.stage.project.layout;
    return tree.namesIn(folder).flatMap((name) => {
      const path = folder === "" ? name : `${folder}/${name}`;
      if (name.startsWith(".") || this.ignored.has(path) || this.roots.has(path)) return [];
      if (tree.file(path) !== undefined) return name.endsWith(".rb") ? [path] : [];
      if (tree.realPath(path) !== path || this.firstFileIn(path) === undefined) return [];
      return this.collapsed.has(path) ? this.entriesOf(path) : [path];
    });
  }

  /** An inflector can be any code, so where the file spells the name in its own way, the file is believed. */
  private constantFor(path: string): string {
    const stem = baseName(path).replace(/\.rb$/, "");
    const { sources } = this.run.stage.project.layout;
    const sample = sources.get(path) ?? sources.get(`${path}.rb`) ?? sources.get(this.firstFileIn(path) ?? "");
    const spellings = (sample?.defines ?? [])
      .flatMap((name) => name.split("::"))
      .filter((name) => squash(name) === squash(stem));
    const usual = camelize(stem);
    return this.inflections.get(stem) ?? (spellings.includes(usual) ? usual : (spellings[0] ?? usual));
  }

  private firstFileIn(folder: string): string | undefined {
    const { tree } = this.run.stage.project.layout;
    const paths = tree.namesIn(folder).map((name) => `${folder}/${name}`);
    return paths.find((path) => path.endsWith(".rb")) ?? tree.walk(folder).find((path) => path.endsWith(".rb"));
  }
}

export const ZEITWERK: Idioms = {
  "Zeitwerk::Loader.new": ({ run }) => new Loader(run),
  "Zeitwerk::Loader.for_gem for_gem_extension": ({ run, frame, name, args: [namespace] }) => {
    const { ofGems } = run.stateOf(Loaders);
    const loader = ofGems.get(frame.file) ?? new Loader(run);
    loader.roots.set(
      folderOf(frame.file),
      name !== "for_gem" && namespace instanceof RubyModule ? namespace : run.object,
    );
    ofGems.set(frame.file, loader);
    return loader;
  },
  "Zeitwerk::Loader.eager_load_all": ({ run }) => {
    for (const loader of run.stateOf(Loaders).all) loader.eagerLoad();
    return undefined;
  },
  ...methodsOf("Zeitwerk::Loader#", instanceOf(Loader), {
    push_dir: (loader, site) => {
      const [folder, namespace] = [pathOf(site, site.args[0]), keywordIn(site.args, "namespace")];
      if (folder === undefined) site.run.gap("computed-name", "the folder that it hands to Zeitwerk is computed");
      else loader.roots.set(folder, namespace instanceof RubyModule ? namespace : site.run.object);
      return undefined;
    },
    ignore: (loader, site) => addPaths(loader.ignored, site),
    collapse: (loader, site) => addPaths(loader.collapsed, site),
    do_not_eager_load: (loader, site) => addPaths(loader.notEager, site),
    inflector: (loader) => loader,
    inflect: (loader, { args: [table] }) => {
      for (const [stem, name] of table instanceof Table ? table.pairs.map(textsOf) : []) {
        if (stem !== undefined && name !== undefined) loader.inflections.set(stem, name);
      }
      return undefined;
    },
    setup: (loader) => (loader.setUp(), undefined),
    eager_load: (loader) => (loader.eagerLoad(), undefined),
    eager_load_dir: (loader, site) => (loader.eagerLoad(pathOf(site, site.args[0]) ?? "\0"), undefined),
  }),
};

function addPaths(paths: Set<string>, site: Site): Value {
  const { tree } = site.run.stage.project.layout;
  for (const match of textsOf(site.args).flatMap((pattern) => glob(tree, pattern, workingFolder(site)) ?? [])) {
    paths.add(pathOf(site, match) ?? match);
  }
  return undefined;
}
