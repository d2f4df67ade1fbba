import { folderOf, joinPath } from "../../../project/paths.ts";
import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import { runBlock } from "../../replay/blocks.ts";
import { callbackOf } from "../../replay/callbacks.ts";
import { callHook } from "../../replay/dispatch.ts";
import type { Idiom, Run, Site } from "../../replay/run.ts";
import { absolutePathOf } from "../../ruby/disk.ts";
import { Closure } from "../../ruby/frame.ts";
import type { RubyModule } from "../../ruby/ruby-module.ts";
import { Pathname, type Value } from "../../ruby/values.ts";
import { runLoadHooks } from "../active-support/load-hooks.ts";
import { autoloadersOf, eagerLoadApplication, setUpAlone } from "./autoloading.ts";
import { boot } from "./boot.ts";
import { configOf } from "./configuration.ts";
import { applicationRootOf } from "./environment.ts";
import { addInitializer } from "./initializers.ts";
import { applicationOf, railsClass, RailsProcess, Railtie } from "./process.ts";
import { loadRoutes, routesOf } from "./routes.ts";
import { loadTasks } from "./tasks.ts";

const BASES = ["Rails::Application", "Rails::Engine", "Rails::Railtie"];

/** Rails forwards a call on a railtie's class to its one object, so both have these. */
const METHODS: Record<string, (railtie: Railtie, site: Site) => Value> = {
  instance: (railtie) => railtie,
  config: configOf,
  paths: ({ paths }) => paths,
  root: ({ paths }) => paths && new Pathname(absolutePathOf(paths.root)),
  configure: (railtie, { run, block }) =>
    block instanceof Closure ? runBlock(run, block, [railtie], { self: railtie }) : undefined,
  initializer: ({ of }, site) => addInitializer(of, site),
  rake_tasks: ({ taskBlocks }, site) => {
    const callback = callbackOf(site);
    if (callback) taskBlocks.push(callback);
    return undefined;
  },
  routes: routesOf,
  reloader: (_, { run }) => railsClass(run, "ActiveSupport::Reloader"),
  autoloaders: autoloadersOf,
  "initialize!": boot,
  "eager_load!": (railtie, { run }) => (railtie.isApplication ? eagerLoadApplication(railtie, run) : undefined),
  "reload_routes! reload_routes_unless_loaded": (_, site) => loadRoutes(site),
  load_tasks: loadTasks,
};

export const RAILTIES: Idioms = {
  "Rails.root": ({ run }) => {
    const root = applicationRootOf(run) ?? applicationOf(run)?.paths?.root;
    return root === undefined ? undefined : new Pathname(absolutePathOf(root));
  },
  "Rails.application": (site) => constructed(applicationOf(site.run), site),
  "Rails.configuration": (site) => {
    const application = applicationOf(site.run);
    return application && configOf(application, site);
  },
  "Rails.autoloaders": (site) => {
    const application = applicationOf(site.run);
    return application && autoloadersOf(application, site);
  },
  ...Object.fromEntries(
    BASES.flatMap((base): [string, Idiom][] => [
      ...Object.entries(methodsOf(`${base}#`, instanceOf(Railtie), METHODS)),
      ...Object.entries(METHODS).map(([names, method]): [string, Idiom] => [`${base}.${names}`, onClass(method)]),
    ]),
  ),
};

/** Registers a class that descends from `Rails::Railtie`. Its `inherited` hook runs too, if Rails was read. */
export function noteRailtie(site: Site, subclass: RubyModule): void {
  const { run, frame } = site;
  const base = subclass.superclass?.ancestors().find(({ name }) => BASES.includes(name));
  if (!base || BASES.includes(subclass.name)) return;
  const marker = base.name === "Rails::Application" ? "config/application.rb" : "lib";
  const root = base.name === "Rails::Railtie" ? undefined : rootAbove(run, frame.file, marker);
  const railtie = new Railtie(subclass, base, root);
  run.stateOf(RailsProcess).railties.set(subclass, railtie);
  if (!railtie.isApplication && applicationRootOf(run) === undefined) setUpAlone(railtie, run);
  // Every boot creates the application. Left to a hook of a development gem, all its state would be conditional.
  if (railtie.isApplication) constructed(railtie, site);
  if (railtie.isApplication && base.kind === "unknown") runLoadHooks(run, "before_configuration", subclass);
}

/** Rails creates a railtie's instance on first use. */
function constructed(railtie: Railtie | undefined, site: Site): Railtie | undefined {
  if (!railtie || railtie.isConstructed || site.run.isDryRun) return railtie;
  railtie.isConstructed = true;
  callHook(site, railtie, "initialize", []);
  return railtie;
}

function onClass(method: (railtie: Railtie, site: Site) => Value): Idiom {
  return (site) => {
    const railtie = constructed(site.run.stateOf(RailsProcess).railties.get(site.self), site);
    if (railtie) return method(railtie, site);
    // `Rails::Engine` declares initializers of its own, which run once for each engine.
    return site.name === "initializer" ? addInitializer(site.self, site) : undefined;
  };
}

/** Rails finds an engine's root by going up from the file that defines its class. */
function rootAbove(run: Run, file: string, marker: string): string | undefined {
  const { tree } = run;
  for (let folder = folderOf(file); ; folder = folderOf(folder)) {
    const path = joinPath(folder, marker);
    if (tree.isFolder(path) || tree.file(path) !== undefined) return folder;
    if (folder === "") return undefined;
  }
}
