import { folderOf, joinPath } from "../../project/paths.ts";
import { defaultAutoloadPaths, packsOf } from "../../project/rails-layout.ts";
import { type Idioms, instanceOf, methodsOf } from "../idioms/idiom.ts";
import { requireFeature } from "../idioms/loading.ts";
import { runBlock } from "../replay/blocks.ts";
import { yieldTo } from "../replay/dispatch.ts";
import { follow, link } from "../replay/loader.ts";
import type { Run, Site } from "../replay/run.ts";
import { absolutePathOf, pathInRepository } from "../ruby/disk.ts";
import { Closure } from "../ruby/frame.ts";
import type { RubyModule } from "../ruby/ruby-module.ts";
import { flatten, keywordIn, List, Pathname, RubyObject, textOf, textsOf, type Value } from "../ruby/values.ts";
import { Loader } from "./zeitwerk.ts";

/** An application or an engine. It also answers for its own `config`. */
class Engine extends RubyObject {
  readonly className = "Rails::Engine";
  /** What the program adds to the folders that are autoloaded. */
  readonly extraPaths = new List();
  readonly loader: Loader;
  readonly initializers: Closure[] = [];
  readonly afterwards: Closure[] = [];
  loadsEagerly = false;

  constructor(
    run: Run,
    readonly root: string,
  ) {
    super();
    this.loader = new Loader(run);
  }
}

/** `Rails.autoloaders`. */
class Autoloaders extends RubyObject {
  readonly className = "Rails::Autoloaders";
}

class Engines {
  readonly byRoot = new Map<string, Engine>();
  readonly byClass = new Map<Value, Engine>();
  readonly booted = new Set<Engine>();
  /** The application that is booting, or that booted last. */
  application: Engine | undefined;
}

const ENGINE_METHODS: Record<string, (engine: Engine, site: Site) => Value> = {
  config: (engine) => engine,
  root: ({ root }) => new Pathname(absolutePathOf(root)),
  configure: (engine, { run, block }) =>
    block instanceof Closure ? runBlock(run, block, [], { self: engine }) : undefined,
  initializer: ({ initializers }, { block }) => remember(initializers, block),
  "initialize!": initialize,
  "eager_load!": ({ loader }) => (loader.eagerLoad(), undefined),
};

export const RAILS: Idioms = {
  "Rails.root": ({ run }) => {
    const application = applicationOf(run);
    return application && new Pathname(absolutePathOf(application.root));
  },
  "Rails.application configuration": ({ run }) => applicationOf(run),
  "Rails.groups": () => new List(["default"], true),
  "Rails.autoloaders": ({ run }) => applicationOf(run) && new Autoloaders(),
  "Rails::Autoloaders#main once": ({ run }) => applicationOf(run)?.loader,
  "Rails::Autoloaders#each": (site) => yieldTo(site, [applicationOf(site.run)?.loader]),
  "Kernel#require_dependency": requireDependency,
  ...Object.fromEntries(
    ["Rails::Application.", "Rails::Engine."].flatMap((prefix) =>
      Object.entries(ENGINE_METHODS).map(([names, method]) => [
        prefix + names,
        (site: Site) => {
          const engine = site.run.stateOf(Engines).byClass.get(site.self);
          return engine && method(engine, site);
        },
      ]),
    ),
  ),
  ...methodsOf("Rails::Engine#", instanceOf(Engine), {
    ...ENGINE_METHODS,
    "autoload_paths eager_load_paths autoload_once_paths": ({ extraPaths }) => extraPaths,
    "autoload_paths= eager_load_paths= autoload_once_paths=": ({ extraPaths }, { args }) => (
      extraPaths.add(flatten(args)),
      undefined
    ),
    "autoload_lib autoload_lib_once": ({ root, extraPaths, loader }, { args }) => {
      extraPaths.add([absolutePathOf(joinPath(root, "lib"))]);
      for (const name of textsOf([keywordIn(args, "ignore")])) loader.ignored.add(joinPath(root, `lib/${name}`));
      return undefined;
    },
    "paths reloader": (engine) => engine,
    add: ({ root, extraPaths }, { args }) => {
      const isAutoloaded = ["eager_load", "autoload", "autoload_once"].some(
        (option) => keywordIn(args, option) === true,
      );
      if (isAutoloaded) extraPaths.add(textsOf(args.slice(0, 1)).map((path) => absolutePathOf(joinPath(root, path))));
      return undefined;
    },
    "eager_load=": (engine, { run, args }) => (engine.loadsEagerly = run.isCertain && args[0] === true),
    "to_prepare after_initialize": ({ afterwards }, { block }) => remember(afterwards, block),
  }),
};

/** Rails finds an engine's root above the file that defines its class. */
export function setUpEngine({ run, frame }: Site, subclass: RubyModule): void {
  const parent = subclass.superclass?.name;
  if ((parent !== "Rails::Application" && parent !== "Rails::Engine") || subclass.name === "Rails::Application") return;
  const isApplication = parent === "Rails::Application";
  const marker = isApplication ? "config/application.rb" : "lib";
  const root = rootAbove(frame.file, (folder) => exists(run, joinPath(folder, marker)));
  if (root === undefined) return;
  const engine = engineAt(run, root);
  run.stateOf(Engines).byClass.set(subclass, engine);
  if (isApplication) run.stateOf(Engines).application = engine;
  // An engine's entry is loaded by some application that we never see, and that application will boot it.
  else setUpAutoloads(run, engine);
}

function exists(run: Run, path: string): boolean {
  const { tree } = run.stage.project.layout;
  return tree.isFolder(path) || tree.file(path) !== undefined;
}

function rootAbove(file: string, isRoot: (folder: string) => boolean): string | undefined {
  for (let folder = folderOf(file); ; folder = folderOf(folder)) {
    if (isRoot(folder)) return folder;
    if (folder === "") return undefined;
  }
}

function engineAt(run: Run, root: string): Engine {
  const { byRoot } = run.stateOf(Engines);
  const engine = byRoot.get(root) ?? new Engine(run, root);
  byRoot.set(root, engine);
  return engine;
}

function applicationOf(run: Run): Engine | undefined {
  const { root, isRailsApp } = run.stage.project.packageOf(run.activation.file);
  return isRailsApp ? engineAt(run, root) : run.stateOf(Engines).application;
}

function remember(blocks: Closure[], block: Value): Value {
  if (block instanceof Closure) blocks.push(block);
  return undefined;
}

/** The order in which `initialize!` runs an application's own files. */
function initialize(application: Engine, site: Site): Value {
  const { run } = site;
  const state = run.stateOf(Engines);
  if (run.idle || state.booted.has(application)) return undefined;
  const engines = [
    ...[...state.byRoot.values()].filter((engine) => engine !== application && !state.booted.has(engine)),
    application,
  ];
  for (const engine of engines) state.booted.add(engine);

  for (const file of rubyFilesIn(run, joinPath(application.root, "config/environments"))) {
    run.perhaps(() => (follow(run, link(run, "require", file, file)), undefined));
  }
  // Constants cannot be autoloaded this early, but to say so would be to guess at the version of Rails.
  for (const engine of engines) setUpAutoloads(run, engine);
  for (const engine of engines) {
    for (const file of rubyFilesIn(run, joinPath(engine.root, "config/initializers")))
      follow(run, link(run, "load", file, file));
    for (const block of engine.initializers) runBlock(run, block, [application], { self: engine });
  }
  for (const engine of engines) {
    setUpAutoloads(run, engine);
    for (const block of engine.afterwards) runBlock(run, block, [application]);
    if (application.loadsEagerly) engine.loader.eagerLoad();
    const routes = run.stage.project.layout.tree.file(joinPath(engine.root, "config/routes.rb"));
    if (routes !== undefined) follow(run, link(run, "load", routes, routes));
  }
  return undefined;
}

function setUpAutoloads(run: Run, { root, extraPaths, loader }: Engine): void {
  const { tree, revision } = run.stage.project.layout;
  const roots = [root, ...packsOf(root, revision.files.keys())];
  const extra = textsOf([extraPaths]).flatMap((path) =>
    path.startsWith("/") ? (pathInRepository(path) ?? []) : joinPath(root, path),
  );
  for (const folder of [...roots.flatMap((each) => defaultAutoloadPaths(each, tree)), ...extra]) {
    if (!loader.roots.has(folder)) loader.roots.set(folder, run.object);
    if (!run.loadPath.after.includes(folder)) run.loadPath.after = [...run.loadPath.after, folder];
  }
  loader.setUp();
}

function rubyFilesIn(run: Run, folder: string): string[] {
  const { tree } = run.stage.project.layout;
  return tree
    .walk(folder)
    .filter((path) => path.endsWith(".rb"))
    .sort()
    .flatMap((path) => tree.file(path) ?? []);
}

/** It looks in the autoloaded folders first. Its target is left to the autoloader, so it is never a dead require. */
function requireDependency(site: Site): Value {
  const { run, args } = site;
  const name = textOf(args[0])?.replace(/\.rb$/, "");
  const folders = [...run.stateOf(Engines).byRoot.values()].flatMap(({ loader }) => [...loader.roots.keys()]);
  const file = folders.map((folder) => joinPath(folder, `${name ?? ""}.rb`)).find((path) => exists(run, path));
  return requireFeature(site, "require", name === undefined || file === undefined ? args[0] : absolutePathOf(file));
}
