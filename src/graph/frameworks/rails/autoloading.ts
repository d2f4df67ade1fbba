import { joinPath } from "../../../project/paths.ts";
import { packsOf } from "../../../project/rails-layout.ts";
import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import { requireFeature } from "../../idioms/loading.ts";
import { send, yieldTo } from "../../replay/dispatch.ts";
import type { Run, Site } from "../../replay/run.ts";
import { absolutePathOf } from "../../ruby/disk.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { RubyObject, textOf, truthOf, type Value } from "../../ruby/values.ts";
import { camelizeWithAcronyms } from "../active-support/inflections.ts";
import { runLoadHooks } from "../active-support/load-hooks.ts";
import { Loader, Loaders } from "../zeitwerk/loader.ts";
import { eagerLoadSetting } from "./configuration.ts";
import { Paths } from "./paths.ts";
import { applicationOf, railsClass, RailsProcess, railsVersionOf, type Railtie } from "./process.ts";

type LoaderPair = NonNullable<Railtie["loaders"]>;

/** `Rails.autoloaders`. */
class Autoloaders extends RubyObject {
  readonly className = "Rails::Autoloaders";

  constructor(readonly loaders: LoaderPair) {
    super();
  }
}

export const AUTOLOADING: Idioms = {
  ...methodsOf("Rails::Autoloaders#", instanceOf(Autoloaders), {
    main: ({ loaders }) => loaders.main,
    once: ({ loaders }) => loaders.once,
    each: ({ loaders }, site) => (yieldTo(site, [loaders.main]), yieldTo(site, [loaders.once])),
    "zeitwerk_enabled?": () => true,
  }),
  "ActiveSupport::Dependencies.autoload_paths autoload_once_paths": ({ run, name }) =>
    applicationOf(run)?.paths?.get(name),
  "Kernel#require_dependency": requireDependency,
};

export function loadersOf(railtie: Railtie, run: Run): LoaderPair {
  if (railtie.loaders) return railtie.loaders;
  const [main, once] = [new Loader(run), new Loader(run)];
  main.inflector.camelize = (stem) => camelizeWithAcronyms(run, stem);
  once.inflector = main.inflector;
  return (railtie.loaders = { main, once });
}

export function autoloadersOf(railtie: Railtie, { run }: Site): Value {
  return new Autoloaders(loadersOf(railtie, run));
}

/** An engine's gem is loaded without an application, so its folders are set up as an application would do it. */
export function setUpAlone(engine: Railtie, run: Run): void {
  if (!engine.paths) return;
  addToLoadPath(engine, run);
  addRoots(engine, loadersOf(engine, run).main, run, "main").setUp();
}

export function setUpAutoloader(application: Railtie, run: Run, which: keyof LoaderPair): void {
  const loader = loadersOf(application, run)[which];
  for (const engine of run.stateOf(RailsProcess).railties.values()) {
    if (!engine.isBooted || (engine.isApplication && engine !== application)) continue;
    const own = engine === application ? undefined : engine.loaders?.[which];
    addRoots(engine, own ?? loader, run, which);
    if (own) adopt(own, loader);
  }
  loader.isFullyKnown &&= usesZeitwerk(run);
  loader.setUp();
}

/**
 * The survey may load an engine before the application. The application's loader settings apply to the engine's folders
 * too.
 */
function adopt(own: Loader, { inflector, ignored, collapsed }: Loader): void {
  own.inflector = inflector;
  for (const path of ignored) own.ignored.add(path);
  for (const path of collapsed) own.collapsed.add(path);
  own.setUp();
}

/**
 * The classic autoloader, which Rails 7 removed, derives a file's name from the constant, and never checks files in
 * advance.
 */
function usesZeitwerk(run: Run): boolean {
  const { defaultsVersion, settings } = run.stateOf(RailsProcess);
  const config = applicationOf(run)?.config;
  const choice = textOf(settings.get("autoloader") ?? config?.variables.get("@autoloader"));
  return railsVersionOf(run) >= 7 || (defaultsVersion >= 6 && choice !== "classic");
}

export function addToLoadPath(engine: Railtie, run: Run): void {
  const { tree } = run;
  const uses = ["load_path", "eager_load", "autoload", "autoload_once"] as const;
  const folders = pathsOf(engine, run).flatMap((paths) => uses.flatMap((use) => paths.foldersFor(use, tree)));
  run.loadPath.after = [...new Set([...run.loadPath.after, ...folders])];
}

/** What `config.eager_load` does at the end of the boot. The survey runs every file of the repository anyway. */
export function eagerLoadEverything(application: Railtie, site: Site): void {
  const { run } = site;
  const rails = run.stateOf(RailsProcess);
  const isEager = truthOf(eagerLoadSetting(rails));
  if (isEager === false || run.purpose !== "entry") return;
  const eagerLoad = (): Value => {
    runLoadHooks(run, "before_eager_load", application);
    const firstLink = run.log.links.length;
    for (const loader of run.stateOf(Loaders).all) loader.eagerLoad();
    for (const self of [railsClass(run, "Rails"), ...rails.eagerLoadNamespaces.items]) {
      const load = (): Value => send({ ...site, self, name: "eager_load!", args: [], block: null });
      if (self instanceof RubyModule && self.constant?.state === "conditional") run.conditionally(load);
      else load();
    }
    markAsEagerLoads(run, firstLink);
    return undefined;
  };
  if (isEager) eagerLoad();
  else run.conditionally(eagerLoad);
}

export function eagerLoadApplication(application: Railtie, run: Run): Value {
  const { main, once } = loadersOf(application, run);
  for (const loader of [main, once]) loader.eagerLoad();
  return undefined;
}

/** The line that turns eager loading on is the cause of these links. */
function markAsEagerLoads(run: Run, firstLink: number): void {
  const lines = run.stateOf(RailsProcess).eagerLoadLines;
  const environments = lines.flatMap(({ file }) => run.loads.get(file)?.by?.environments ?? []);
  const declaredAt = lines.find(({ file }) => file.endsWith("/production.rb")) ?? lines.at(-1);
  for (const link of run.log.links.slice(firstLink)) {
    if (link.from !== run.fileLoad.file) continue;
    Object.assign(link, { convention: "eager-load", declaredAt }, environments.length > 0 && { environments });
  }
}

/** We assume that the `app` folder of a Packwerk package is autoloaded like the application's own. */
function pathsOf({ paths, isApplication }: Railtie, run: Run): Paths[] {
  if (!paths) return [];
  const packs = isApplication ? packsOf(paths.root, run.project.revision.files.keys()) : [];
  return [paths, ...packs.map((root) => new Paths(root))];
}

function addRoots(engine: Railtie, loader: Loader, run: Run, which: keyof LoaderPair): Loader {
  const { tree } = run;
  for (const paths of pathsOf(engine, run)) {
    loader.hasUnknownRoot ||= paths.hasUnknownFolder();
    const [once, eager] = [paths.foldersFor("autoload_once", tree), paths.foldersFor("eager_load", tree)];
    const main = [...paths.foldersFor("autoload", tree), ...eager].filter((folder) => !once.includes(folder));
    for (const folder of which === "once" ? once : main) {
      if (loader.roots.has(folder)) continue;
      loader.roots.set(folder, run.object);
      if (!eager.includes(folder)) loader.notEager.add(folder);
    }
  }
  return loader;
}

/** `require_dependency` searches the autoloaded folders first. It is never reported as a dead require. */
function requireDependency(site: Site): Value {
  const { run, args } = site;
  const name = textOf(args[0])?.replace(/\.rb$/, "");
  const file = run.loadPath.after
    .map((folder) => joinPath(folder, `${name ?? ""}.rb`))
    .find((path) => run.tree.file(path) !== undefined);
  return requireFeature(site, "require", name === undefined || file === undefined ? args[0] : absolutePathOf(file));
}
