import { joinPath } from "../../../project/paths.ts";
import { runCallback } from "../../replay/callbacks.ts";
import { follow, link } from "../../replay/loader.ts";
import type { Site } from "../../replay/run.ts";
import type { RubyModule } from "../../ruby/ruby-module.ts";
import { truthOf, type Value } from "../../ruby/values.ts";
import { runLoadHooks } from "../active-support/load-hooks.ts";
import { addToLoadPath, eagerLoadEverything, setUpAutoloader } from "./autoloading.ts";
import { eagerLoadSetting } from "./configuration.ts";
import { environmentsOf, LOCAL_ENVIRONMENTS } from "./environment.ts";
import { loadByConvention } from "./conventions.ts";
import { declare, type Initializer, initializersOf, inOrder } from "./initializers.ts";
import { railsClass, RailsProcess, railsVersionOf, type Railtie } from "./process.ts";
import { loadRoutes } from "./routes.ts";

/** One of Rails' own initializers that the replay carries out itself, so that it works where Rails was not read. */
interface BootStep {
  before?: string;
  run?: (railtie: Railtie, site: Site, application: Railtie) => void;
  /** Rails' own block runs first, for the files that it loads. */
  keepsBlock?: true;
}

/** An initializer, with the railtie that it runs on. */
interface Bound extends Initializer {
  railtie: Railtie;
  step: BootStep | undefined;
}

const BOOTSTRAP: Record<string, BootStep> = {
  ":load_environment_hook": {},
  ":setup_once_autoloader": {},
  ":bootstrap_hook": {
    run: (application, { run }) => {
      setUpAutoloader(application, run, "once");
      // Before Rails 7, an initializer could autoload any class.
      if (railsVersionOf(run) < 7) setUpAutoloader(application, run, "main");
      runLoadHooks(run, "before_initialize", application);
    },
  },
};

const ENGINE: Record<string, BootStep> = {
  ":load_environment_config": { before: ":load_environment_hook", run: loadEnvironment },
  ":set_load_path": { before: ":bootstrap_hook", run: (engine, { run }) => addToLoadPath(engine, run) },
  ":set_autoload_paths": { before: ":bootstrap_hook" },
  ":add_routing_paths": {},
  ":load_config_initializers": {
    run: (engine, { run }) => {
      run.stateOf(RailsProcess).phase = "initializers";
      loadByConvention(run, engine, "config/initializers");
    },
  },
  ":engines_blank_point": {},
};

const FINISHER: Record<string, BootStep> = {
  ":add_generator_templates": {
    keepsBlock: true,
    run: (application, { run }) => {
      const rails = run.stateOf(RailsProcess);
      rails.phase = "ready";
      run.log.earlyLoads = rails.earlyLoads;
      setUpAutoloader(application, run, "main");
    },
  },
  ":setup_main_autoloader": {},
  ":let_zeitwerk_take_over": {},
  ":build_middleware_stack": { keepsBlock: true },
  ":run_prepare_callbacks": {
    run: (application, { run }) => {
      for (const block of run.stateOf(RailsProcess).prepareBlocks.splice(0)) runCallback(run, block, [application]);
    },
  },
  ":eager_load!": { run: eagerLoadEverything },
  ":finisher_hook": { run: (application, { run }) => runLoadHooks(run, "after_initialize", application) },
  ":set_routes_reloader_hook": { keepsBlock: true, run: drawRoutes },
};

/** `initialize!` runs the initializers of every railtie, between Rails' own first and last ones. */
export function boot(application: Railtie, site: Site): Value {
  const { run } = site;
  if (run.isDryRun || application.isBooted) return undefined;
  const rails = run.stateOf(RailsProcess);
  const railties = [...rails.railties.values()].filter(({ isApplication, isBooted }) => !isApplication && !isBooted);
  const bind = (railtie: Railtie, owner: RubyModule, steps: Record<string, BootStep>): Bound[] =>
    withSteps(initializersOf(run, owner), steps).map((each) => ({ ...each, railtie, step: steps[each.name ?? ""] }));
  const ofRailtie = (railtie: Railtie): Bound[] => {
    railtie.isBooted = true;
    const classes = railtie.of.ancestors().filter((each) => rails.railties.has(each));
    return [
      ...(railtie.paths ? bind(railtie, railsClass(run, "Rails::Engine"), ENGINE) : []),
      ...classes.reverse().flatMap((each) => bind(railtie, each, {})),
    ];
  };

  const initializers = [
    ...bind(application, railsClass(run, "Rails::Application::Bootstrap"), BOOTSTRAP),
    ...[...railties, application].flatMap(ofRailtie),
    ...bind(application, railsClass(run, "Rails::Application::Finisher"), FINISHER),
  ];
  for (const { railtie, callback, step } of inOrder(initializers)) {
    const initialize = (): Value => {
      if (callback && (!step || step.keepsBlock))
        runCallback(run, callback, [application], { receiver: { self: railtie } });
      step?.run?.(railtie, site, application);
      return undefined;
    };
    if (railtie.isCertain) initialize();
    else run.conditionally(initialize);
  }
  run.assign(application.variables, "@initialized", true);
  return application;
}

/** If Rails was not read, the tables above are all that we know of its initializers. */
function withSteps(declared: Initializer[], steps: Record<string, BootStep>): Initializer[] {
  if (declared.length > 0) return declared;
  const initializers: Initializer[] = [];
  for (const [name, { before }] of Object.entries(steps)) declare(initializers, { name, before });
  return initializers;
}

function loadEnvironment({ paths }: Railtie, { run }: Site): void {
  const environments = environmentsOf(run);
  for (const environment of environments) {
    const file = run.tree.file(joinPath(paths?.root ?? "", `config/environments/${environment}.rb`));
    if (file === undefined) continue;
    const load = (): Value => {
      const by = link(run, "require", file, file);
      by.convention = "environment";
      if (environments.length > 1) by.environments = [environment];
      follow(run, by, environments.length > 1 && run.purpose === "entry" ? { isConditional: true } : undefined);
      return undefined;
    };
    if (environments.length > 1) run.conditionally(load);
    else load();
  }
}

/** Since Rails 8, development and test draw their routes on first use, unless they eager load. */
function drawRoutes(application: Railtie, site: Site): void {
  const { run } = site;
  const isEager = truthOf(eagerLoadSetting(run.stateOf(RailsProcess)));
  if (railsVersionOf(run) < 8 || isEager === true || run.purpose !== "entry") loadRoutes(site);
  else if (run.railsEnv === undefined || !LOCAL_ENVIRONMENTS.includes(run.railsEnv))
    run.conditionally(() => loadRoutes(site));
  runLoadHooks(run, "after_routes_loaded", application);
}
