import type { FileTree } from "../../../project/file-tree.ts";
import { joinPath } from "../../../project/paths.ts";
import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import type { Site } from "../../replay/run.ts";
import { absolutePathOf, pathInRepository } from "../../ruby/disk.ts";
import { glob } from "../../ruby/glob.ts";
import { flatten, keywordIn, List, Pathname, RubyObject, textOf, textsOf, type Value } from "../../ruby/values.ts";

const USES = ["autoload", "autoload_once", "eager_load", "load_path"] as const;
type PathUse = (typeof USES)[number];

/** The keys of `config.paths` that affect loading. Any other key maps to the path of the same name. */
const DEFAULTS: Record<string, { glob?: string; use?: PathUse }> = {
  app: { glob: "{*,*/concerns}", use: "eager_load" },
  "config/initializers": { glob: "**/*.rb" },
  "lib/tasks": { glob: "**/*.rake" },
  lib: { use: "load_path" },
  vendor: { use: "load_path" },
  "test/mailers/previews": { use: "autoload" },
  // These three are methods of `config`.
  autoload_paths: { use: "autoload" },
  autoload_once_paths: { use: "autoload_once" },
  eager_load_paths: { use: "eager_load" },
};
const NOT_RUBY = /(^|\/)app\/(assets|javascript|views)(\/concerns)?$/;

/** A list of files or folders, such as `config.paths["app/models"]` or `config.autoload_paths`. */
export class PathList extends List {
  override readonly className = "Rails::Paths::Path";
  readonly uses = new Set<PathUse>();
  glob: string | undefined;

  constructor(
    readonly root: string,
    items: Value[],
  ) {
    super(items);
  }

  /** The files and folders that exist, from the repository's root. */
  existent(tree: FileTree): string[] {
    const paths = textsOf([this]).flatMap((path) =>
      path.startsWith("/") ? (pathInRepository(path) ?? []) : joinPath(this.root, path),
    );
    return [...new Set(paths.flatMap((path) => this.expand(tree, path)))];
  }

  private expand(tree: FileTree, path: string): string[] {
    if (!tree.isFolder(path)) return tree.file(path) === undefined ? [] : [path];
    if (this.glob === undefined) return [path];
    return (glob(tree, this.glob, absolutePathOf(path)) ?? []).map((match) => joinPath(path, match)).sort();
  }
}

/** `config.paths`. */
export class Paths extends RubyObject {
  readonly className = "Rails::Paths::Root";
  private readonly lists = new Map<string, PathList>();

  constructor(public root: string) {
    super();
    for (const [key, { glob, use }] of Object.entries(DEFAULTS)) {
      const list = this.set(key, key.endsWith("_paths") ? [] : [key]);
      list.glob = glob;
      if (use) list.uses.add(use);
    }
  }

  get(key: string): PathList {
    return this.lists.get(key) ?? this.set(key, [key]);
  }

  set(key: string, items: Value[]): PathList {
    const list = new PathList(this.root, items);
    this.lists.set(key, list);
    return list;
  }

  hasUnknownFolder(): boolean {
    const autoloaded = [...this.lists.values()].filter(({ uses }) => uses.size > Number(uses.has("load_path")));
    return flatten(autoloaded).some((path) => textOf(path) === undefined);
  }

  foldersFor(use: PathUse, tree: FileTree): string[] {
    const lists = [...this.lists.values()].filter(({ uses }) => uses.has(use));
    return lists.flatMap((list) => list.existent(tree)).filter((path) => tree.isFolder(path) && !NOT_RUBY.test(path));
  }
}

export const PATHS: Idioms = {
  ...methodsOf("Rails::Paths::Root#", instanceOf(Paths), {
    "[]": (paths, { args: [key] }) => (typeof key === "string" ? paths.get(key) : undefined),
    "[]=": (paths, { args: [key, value] }) => {
      if (typeof key === "string") paths.get(key).items = [value];
      return value;
    },
    add: (paths, { args }) => {
      const key = textOf(args[0]);
      if (key === undefined) return undefined;
      const list = paths.set(key, [keywordIn(args, "with") ?? key]);
      list.glob = textOf(keywordIn(args, "glob"));
      for (const use of USES) if (keywordIn(args, use) === true) list.uses.add(use);
      return list;
    },
    path: ({ root }) => new Pathname(absolutePathOf(root)),
  }),
  ...methodsOf("Rails::Paths::Path#", instanceOf(PathList), {
    // A folder that is added under a condition is kept, so that its constants are not reported as missing.
    "<< push append unshift prepend concat": (list, { run, args }) => (run.isDryRun || list.add(args), list),
    "+ |": (list, { args }) => new PathList(list.root, [...list.items, ...args]),
    "- delete": (list, { name, args }) => {
      const absolute = (path: string): string =>
        path.startsWith("/") ? path : absolutePathOf(joinPath(list.root, path));
      const unwanted = textsOf(args).map(absolute);
      const items = textsOf([list]).filter((path) => !unwanted.includes(absolute(path)));
      return name === "-" ? new PathList(list.root, items) : Object.assign(list, { items });
    },
    "existent existent_directories expanded to_a": (list, site) => new List(existentIn(list, site)),
    first: (list, site) => existentIn(list, site)[0],
    "autoload! autoload_once! eager_load! load_path!": (list, { name }) => {
      for (const use of USES) if (name === `${use}!`) list.uses.add(use);
      return undefined;
    },
  }),
};

function existentIn(list: PathList, { run }: Site): string[] {
  return list.existent(run.tree).map(absolutePathOf);
}
