import { joinPath } from "../../../project/paths.ts";
import type { Idioms } from "../../idioms/idiom.ts";
import { runBlock } from "../../replay/blocks.ts";
import { callbackOf, runCallback } from "../../replay/callbacks.ts";
import { callHook, yieldTo } from "../../replay/dispatch.ts";
import { follow, link } from "../../replay/loader.ts";
import type { Run, Site } from "../../replay/run.ts";
import { Closure } from "../../ruby/frame.ts";
import { Instance } from "../../ruby/ruby-module.ts";
import { textOf, type Value } from "../../ruby/values.ts";
import { loadByConvention } from "./conventions.ts";
import { applicationOf, railsClass, RailsProcess, type Railtie } from "./process.ts";

class Drawn {
  readonly railties = new Set<Railtie>();
}

const NESTING =
  "namespace scope resources resource member collection nested shallow constraints defaults controller concern " +
  "with_options authenticate authenticated unauthenticated devise_scope";

export const ROUTES: Idioms = {
  "ActionDispatch::Routing::RouteSet#draw": ({ run, block }) =>
    block instanceof Closure ? runBlock(run, block, [], { self: newMapper(run) }) : undefined,
  "ActionDispatch::Routing::RouteSet#append prepend": addRoutes,
  [`ActionDispatch::Routing::Mapper#${NESTING}`]: (site) => yieldTo(site, [site.self]),
  // A route names its controller in a string, and loads nothing.
  "ActionDispatch::Routing::Mapper#get post put patch delete match root mount": () => undefined,
  "ActionDispatch::Routing::Mapper#draw": drawFile,
};

export function routesOf(railtie: Railtie, site: Site): Value {
  addRoutes(site);
  if (site.run.isDryRun) return railtie.routes;
  if (!railtie.routes) {
    const routes = new Instance(railsClass(site.run, "ActionDispatch::Routing::RouteSet"));
    railtie.routes = routes;
    callHook(site, routes, "initialize", []);
  }
  return railtie.routes;
}

/** The application's routes come first. */
export function loadRoutes({ run }: Site): Value {
  const { railties, routeBlocks } = run.stateOf(RailsProcess);
  const drawn = run.stateOf(Drawn).railties;
  for (const railtie of run.isDryRun ? [] : [...railties.values()].reverse()) {
    if (drawn.has(railtie) || !railtie.isBooted) continue;
    if (run.isCertain) drawn.add(railtie);
    if (railtie.isCertain) loadByConvention(run, railtie, "config/routes.rb");
    else run.conditionally(() => (loadByConvention(run, railtie, "config/routes.rb"), undefined));
  }
  for (const block of routeBlocks) runCallback(run, block, [], { receiver: { self: newMapper(run) } });
  return undefined;
}

function addRoutes(site: Site): Value {
  const callback = callbackOf(site);
  if (callback) site.run.stateOf(RailsProcess).routeBlocks.push(callback);
  return undefined;
}

function newMapper(run: Run): Instance {
  return new Instance(railsClass(run, "ActionDispatch::Routing::Mapper"));
}

/** `draw :admin` evaluates config/routes/admin.rb in the same mapper. */
function drawFile({ run, self, args }: Site): Value {
  const path = joinPath(applicationOf(run)?.paths?.root ?? "", `config/routes/${textOf(args[0]) ?? ""}.rb`);
  const file = run.tree.file(path);
  if (file !== undefined) follow(run, link(run, "eval", file, file), { self });
  return undefined;
}
