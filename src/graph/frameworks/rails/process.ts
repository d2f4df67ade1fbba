import type { Callback } from "../../replay/callbacks.ts";
import { constantIn } from "../../replay/constants.ts";
import type { EarlyLoad } from "../../replay/log.ts";
import type { Run } from "../../replay/run.ts";
import { Instance, RubyModule } from "../../ruby/ruby-module.ts";
import { List, type Value } from "../../ruby/values.ts";
import type { Location } from "../../require-graph.ts";
import type { Loader } from "../zeitwerk/loader.ts";
import { applicationRootOf } from "./environment.ts";
import { Paths } from "./paths.ts";

/** The one object of a subclass of `Rails::Railtie`, `Rails::Engine` or `Rails::Application`. */
export class Railtie extends Instance {
  override readonly className = "Rails::Railtie";
  /** A plain railtie has no folders. */
  readonly paths: Paths | undefined;
  readonly taskBlocks: Callback[] = [];
  config: Instance | undefined;
  routes: Value;
  /** For an application, `Rails.autoloaders`. An engine has loaders only where no application boots it. */
  loaders: { main: Loader; once: Loader } | undefined;
  isConstructed = false;
  isBooted = false;

  constructor(
    of: RubyModule,
    /** Rails' own class that it descends from. */
    readonly base: RubyModule,
    root: string | undefined,
  ) {
    super(of);
    this.paths = root === undefined ? undefined : new Paths(root);
  }

  get isApplication(): boolean {
    return this.base.name === "Rails::Application";
  }

  /** False where its class is defined under a condition, as in a gem of the development group. */
  get isCertain(): boolean {
    return this.of.constant?.state !== "conditional";
  }
}

/** What Rails keeps in one process. */
export class RailsProcess {
  /** By class, in the order of their definitions. */
  readonly railties = new Map<Value, Railtie>();
  /** What all `config` objects share, such as `active_record`. */
  readonly settings = new Map<string, Value>();
  readonly eagerLoadNamespaces = new List();
  readonly prepareBlocks: Callback[] = [];
  readonly routeBlocks: Callback[] = [];
  /** The lines that set `config.eager_load = true`. */
  readonly eagerLoadLines: Location[] = [];
  readonly earlyLoads: EarlyLoad[] = [];
  /** A gem is replayed as if an application were loading it. */
  hasImaginedApplication = false;
  /** The argument of `config.load_defaults`. Rails is at least as new. */
  defaultsVersion = 0;
  /** `initializers` lasts from the first file in config/initializers to the last initializer of any railtie. */
  phase: "configuration" | "initializers" | "ready" = "configuration";
}

/** The survey can run several applications. Each file belongs to the one whose folder contains it. */
export function applicationOf(run: Run): Railtie | undefined {
  const applications = [...run.stateOf(RailsProcess).railties.values()].filter(({ isApplication }) => isApplication);
  const root = applicationRootOf(run);
  return applications.findLast(({ paths }) => paths?.root === root) ?? applications.at(-1);
}

/** The lowest major version that Rails can have here. */
export function railsVersionOf(run: Run): number {
  const gems = [...run.gems.read, ...run.gems.unread];
  const locked = gems.find(({ name }) => name === "railties" || name === "rails")?.version;
  return Math.max(parseInt(locked ?? "0", 10), Math.floor(run.stateOf(RailsProcess).defaultsVersion));
}

/** One of Rails' classes, which is autoloaded if its gem was read, and is a stand-in otherwise. */
export function railsClass(run: Run, name: string): RubyModule {
  return name.split("::").reduce((owner, part) => {
    const value = constantIn(run, owner, part);
    return value instanceof RubyModule ? value : new RubyModule(owner.nameOf(part), "unknown", true);
  }, run.object);
}
