import { folderOf, isWithin } from "../../project/paths.ts";
import { pathOf, workingFolder } from "../idioms/files.ts";
import { type Idioms, instanceOf, methodsOf } from "../idioms/idiom.ts";
import type { Site } from "../replay/run.ts";
import { Closure } from "../ruby/frame.ts";
import { glob } from "../ruby/glob.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import { flatten, keywordIn, Table, textOf, truthOf, type Value } from "../ruby/values.ts";
import { Inflector } from "./zeitwerk/inflector.ts";
import { type EagerLoading, Loader, Loaders } from "./zeitwerk/loader.ts";

export { Loader };

export const ZEITWERK: Idioms = {
  "Zeitwerk::Loader.new": (site) => {
    const loader = new Loader(site.run);
    // A subclass may configure itself in `initialize`.
    loader.isFullyKnown = isExactly(site.self, "Zeitwerk::Loader");
    return loader;
  },
  "Zeitwerk::Loader.for_gem for_gem_extension": loaderForGem,
  "Zeitwerk::Loader.eager_load_all": ({ run }) => eagerLoad(run.stateOf(Loaders).all),
  "Zeitwerk::Loader.eager_load_namespace": ({ run, args }) => eagerLoad(run.stateOf(Loaders).all, inNamespace(args[0])),
  "Zeitwerk::Inflector.new": ({ self }) =>
    isExactly(self, "Zeitwerk::Inflector") ? new Inflector() : Inflector.unknown(),
  "Zeitwerk::GemInflector.new": (site) => {
    const file = isExactly(site.self, "Zeitwerk::GemInflector") ? pathOf(site, site.args[0]) : undefined;
    return file === undefined ? Inflector.unknown() : Inflector.forGem(file);
  },
  ...methodsOf("Zeitwerk::Inflector#", instanceOf(Inflector), {
    inflect,
    "*": (inflector) => ((inflector.camelize = () => undefined), undefined),
  }),
  ...methodsOf("Zeitwerk::Loader#", instanceOf(Loader), {
    push_dir: pushFolder,
    ignore: (loader, site) => addPaths(loader, loader.ignored, site),
    collapse: (loader, site) => addPaths(loader, loader.collapsed, site),
    do_not_eager_load: (loader, site) => addPaths(loader, loader.notEager, site),
    "nsfile=": (loader, site) => {
      loader.nsfile = textOf(site.args[0]);
      if (site.args[0] !== undefined) noteSetting(site);
      return site.args[0];
    },
    inflector: ({ inflector }) => inflector,
    "inflector=": (loader, site) => {
      const [inflector] = site.args;
      loader.inflector = inflector instanceof Inflector ? inflector : Inflector.unknown();
      noteSetting(site);
      return inflector;
    },
    on_setup: (loader, { block }) => {
      if (block instanceof Closure) loader.onSetUp.push(block);
      if (loader.setUpBy !== undefined) loader.setUp();
      return undefined;
    },
    on_load: (loader, { run, args, block }) => {
      const isKnown = args.length === 0 || typeof args[0] === "string";
      if (block instanceof Closure && isKnown && !run.isDryRun) loader.onLoad(textOf(args[0]), block);
      return undefined;
    },
    setup: (loader) => (loader.setUp(), undefined),
    eager_load: (loader, { args }) => eagerLoad([loader], { force: truthOf(keywordIn(args, "force")) === true }),
    eager_load_dir: (loader, site) => eagerLoad([loader], atPath(site)),
    eager_load_namespace: (loader, { args }) => eagerLoad([loader], inNamespace(args[0])),
    load_file: (loader, site) => eagerLoad([loader], { ...atPath(site), force: true }),
  }),
};

/**
 * Records that the replay ran a call that configures a loader. A call that it never runs could have changed anything.
 */
export function noteSetting({ run, frame, name }: Site): void {
  run.stateOf(Loaders).settings.add(`${frame.file} ${name}`);
}

function isExactly(value: Value, className: string): boolean {
  return value instanceof RubyModule && value.name === className;
}

function loaderForGem({ run, frame, name, args: [namespace] }: Site): Value {
  const { ofGems } = run.stateOf(Loaders);
  const known = ofGems.get(frame.file);
  if (known) return known;
  const loader = new Loader(run);
  loader.inflector = Inflector.forGem(frame.file);
  addRoot(loader, folderOf(frame.file), name === "for_gem" ? run.object : namespace, run.object);
  ofGems.set(frame.file, loader);
  return loader;
}

function pushFolder(loader: Loader, site: Site): Value {
  const { run, args } = site;
  const folder = pathOf(site, args[0]);
  if (folder === undefined) {
    run.gap("computed-name", "the folder that it gives to Zeitwerk is computed");
    loader.hasUnknownRoot = true;
    loader.isFullyKnown &&= args.length === 1;
  } else addRoot(loader, folder, args.length > 1 ? keywordIn(args, "namespace") : run.object, run.object);
  noteSetting(site);
  return undefined;
}

function addRoot(loader: Loader, folder: string, namespace: Value, object: RubyModule): void {
  loader.roots.set(folder, namespace instanceof RubyModule ? namespace : object);
  loader.isFullyKnown &&= namespace instanceof RubyModule;
}

function addPaths(loader: Loader, paths: Set<string>, site: Site): Value {
  const { tree } = site.run;
  for (const pattern of flatten(site.args).map(textOf)) {
    const matches = pattern === undefined ? undefined : glob(tree, pattern, workingFolder(site));
    loader.isFullyKnown &&= matches !== undefined;
    for (const match of matches ?? []) paths.add(pathOf(site, match) ?? match);
  }
  noteSetting(site);
  return undefined;
}

function inflect(inflector: Inflector, site: Site): Value {
  const [table] = site.args;
  let isKnown = table instanceof Table && !table.isOpen;
  for (const [stem, name] of table instanceof Table ? table.pairs.map((pair) => pair.map(textOf)) : []) {
    if (stem === undefined || name === undefined) isKnown = false;
    else inflector.overrides.set(stem, name);
  }
  if (!isKnown) inflector.camelize = () => undefined;
  noteSetting(site);
  return undefined;
}

function eagerLoad(loaders: readonly Loader[], options?: EagerLoading): Value {
  for (const loader of loaders) if (loader.setUpBy !== undefined) loader.eagerLoad(options);
  return undefined;
}

/** What is at or below a path, and the namespaces on the way to it. */
function atPath(site: Site): EagerLoading {
  const wanted = pathOf(site, site.args[0]);
  return { only: (path) => wanted !== undefined && (isWithin(wanted, path) || isWithin(path, wanted)) };
}

function inNamespace(namespace: Value): EagerLoading {
  if (!(namespace instanceof RubyModule)) return { only: () => false };
  const wanted = `${namespace.name}::`;
  return { only: (_, name) => wanted === "Object::" || name.startsWith(wanted) || wanted.startsWith(`${name}::`) };
}
