import { joinPath } from "../../../project/paths.ts";
import { type Idioms, instanceOf, methodsOf } from "../../idioms/idiom.ts";
import { callbackOf } from "../../replay/callbacks.ts";
import { callHook } from "../../replay/dispatch.ts";
import type { Site } from "../../replay/run.ts";
import { absolutePathOf } from "../../ruby/disk.ts";
import { Instance, type RubyModule } from "../../ruby/ruby-module.ts";
import { either, flatten, keywordIn, Pathname, textOf, textsOf, type Value } from "../../ruby/values.ts";
import { onLoad } from "../active-support/load-hooks.ts";
import { Options } from "./options.ts";
import { loadersOf } from "./autoloading.ts";
import { railsClass, RailsProcess, type Railtie } from "./process.ts";

const CLASSES = ["Rails::Application", "Rails::Engine", "Rails::Railtie"].map((name) => `${name}::Configuration`);

/** A railtie's `config`. If Rails was read, its own class provides the defaults and every method not listed here. */
class Configuration extends Instance {
  override readonly className = "Rails::Railtie::Configuration";

  constructor(
    of: RubyModule,
    readonly railtie: Railtie,
  ) {
    super(of);
  }
}

const METHODS: Record<string, (config: Configuration, site: Site) => Value> = {
  root: ({ railtie: { paths } }) => paths && new Pathname(absolutePathOf(paths.root)),
  paths: ({ railtie }) => railtie.paths,
  "autoload_paths autoload_once_paths eager_load_paths": ({ railtie }, { name }) => railtie.paths?.get(name),
  "autoload_paths= autoload_once_paths= eager_load_paths=": ({ railtie }, { run, name, args }) => {
    const list = railtie.paths?.get(name.slice(0, -1));
    if (list && !run.isDryRun) list.items = flatten(args);
    return args[0];
  },
  "autoload_lib autoload_lib_once": autoloadLib,
  eager_load: (_, { run }) => eagerLoadSetting(run.stateOf(RailsProcess)),
  "eager_load=": (_, { run, args: [value] }) => {
    if (run.isDryRun) return value;
    const rails = run.stateOf(RailsProcess);
    // One environment's file may load another's, and either may be the one that runs.
    rails.settings.set(
      "eager_load",
      run.isCertain && run.purpose === "entry" ? value : either([eagerLoadSetting(rails), value]),
    );
    if (value === true) rails.eagerLoadLines.push({ file: run.fileLoad.file, line: run.fileLoad.line });
    return value;
  },
  eager_load_namespaces: (_, { run }) => run.stateOf(RailsProcess).eagerLoadNamespaces,
  load_defaults: (config, site) => {
    const rails = site.run.stateOf(RailsProcess);
    const [version] = site.args;
    rails.defaultsVersion = Math.max(rails.defaultsVersion, Number(textOf(version) ?? version) || 0);
    return callHook(site, config, site.name, [typeof version === "number" ? version.toFixed(1) : version]);
  },
  to_prepare: (_, site) => toPrepare(site),
  "before_configuration before_initialize before_eager_load after_initialize after_routes_loaded": (_, site) =>
    onLoad(site, site.name, "yield"),
  "respond_to?": ({ of }, { run, args }) => {
    const name = textOf(args[0]);
    if (name === undefined) return undefined;
    if (run.stateOf(RailsProcess).settings.has(name) || of.ancestors().some(({ methods }) => methods.has(name)))
      return true;
    return of.isFromGem && run.gems.unread.every(({ hasEmptyFolder }) => hasEmptyFolder) ? false : undefined;
  },
  "*": sharedSetting,
};

export const CONFIGURATION: Idioms = {
  ...Object.fromEntries(
    CLASSES.flatMap((name) => Object.entries(methodsOf(`${name}#`, instanceOf(Configuration), METHODS))),
  ),
  "Rails::Railtie::Configuration.eager_load_namespaces": ({ run }) => run.stateOf(RailsProcess).eagerLoadNamespaces,
  "ActiveSupport::Reloader.to_prepare": toPrepare,
};

export function configOf(railtie: Railtie, site: Site): Instance {
  if (railtie.config) return railtie.config;
  const config = new Configuration(railsClass(site.run, `${railtie.base.name}::Configuration`), railtie);
  if (site.run.isDryRun) return config;
  railtie.config = config;
  callHook(site, config, "initialize", railtie.paths ? [new Pathname(absolutePathOf(railtie.paths.root))] : []);
  return config;
}

export function eagerLoadSetting({ settings }: RailsProcess): Value {
  return settings.has("eager_load") ? settings.get("eager_load") : false;
}

function toPrepare(site: Site): Value {
  const callback = callbackOf(site);
  if (callback) site.run.stateOf(RailsProcess).prepareBlocks.push(callback);
  return undefined;
}

function autoloadLib({ railtie }: Configuration, { run, name, args }: Site): Value {
  const { paths } = railtie;
  if (!paths || run.isDryRun) return undefined;
  const isOnce = name === "autoload_lib_once";
  for (const key of [isOnce ? "autoload_once_paths" : "autoload_paths", "eager_load_paths"])
    paths.get(key).add(["lib"]);
  const loader = loadersOf(railtie, run)[isOnce ? "once" : "main"];
  for (const ignored of textsOf([keywordIn(args, "ignore")]))
    loader.ignored.add(joinPath(paths.root, `lib/${ignored}`));
  return undefined;
}

/** Any other name is a setting, which one railtie writes and all can read. */
function sharedSetting(_: Configuration, { run, name, args }: Site): Value {
  const { settings } = run.stateOf(RailsProcess);
  if (run.isDryRun) return undefined;
  if (name.endsWith("=")) {
    if (args[0] instanceof Options) args[0].name ??= name.slice(0, -1);
    run.assign(settings, name.slice(0, -1), args[0]);
    return args[0];
  }
  // A framework that was not read still has its settings, but we know only those that the application assigns.
  if (!settings.has(name) && /^(active|action)_[a-z]+$/.test(name)) settings.set(name, new Options(true, name));
  return args.length === 0 ? settings.get(name) : undefined;
}
