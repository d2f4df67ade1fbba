import type { LoadKind } from "../../config/config.ts";
import { registerAutoload } from "../replay/constants.ts";
import { follow } from "../replay/loader.ts";
import { request } from "../replay/requests.ts";
import type { Idiom, Site } from "../replay/run.ts";
import { LoadPath } from "../replay/variables.ts";
import { expandPath, pathInRepository } from "../ruby/disk.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import { flatten, textOf, textsOf, truthOf, type Value } from "../ruby/values.ts";
import { workingFolder } from "./files.ts";
import type { Idioms } from "./idiom.ts";
import { wrappedIn, wrapperFor } from "./wrapped-loads.ts";

export const LOADING: Idioms = {
  "Kernel#require": (site) => requireFeature(site, "require", site.args[0]),
  "Kernel#require_relative": (site) => requireFeature(site, "require_relative", site.args[0]),
  "Kernel#load": load,
  "Kernel#autoload": (site) => autoload(site, site.frame.scope.module, site.args[0], site.args[1]),
  "Module#autoload": (site) => {
    const owner = site.self instanceof RubyModule && site.self.name !== "Kernel" ? site.self : site.frame.scope.module;
    return site.args.length === 2 ? autoload(site, owner, site.args[0], site.args[1]) : undefined;
  },
  "$LOAD_PATH#unshift prepend insert": (site) => addToLoadPath(site, "before"),
  "$LOAD_PATH#<< push append concat": (site) => addToLoadPath(site, "after"),
  // After `$LOAD_PATH.unshift(dir) unless $LOAD_PATH.include?(dir)` the folder is there either way, so always add it.
  "$LOAD_PATH#include? member?": () => false,
  // A binstub ends in `load Gem.bin_path("rake", "rake")`, which runs a file outside the repository.
  "Gem.bin_path activate_bin_path": () => "/executable-of-a-gem",
  "?#*": helperNamedAfterFolder,
};

export function requireFeature(site: Site, kind: "require" | "require_relative", name: Value): Value {
  if (site.args.length === 0) return undefined;
  const link = request(site, kind, name);
  const { wrapper } = site.run.fileLoad;
  if (link) follow(site.run, link, wrapper && wrappedIn(site.run, wrapper, link));
  return undefined;
}

export function autoload(site: Site, owner: RubyModule, constant: Value, feature: Value): Value {
  const link = request(site, "autoload", feature);
  const name = textOf(constant);
  if (link && name !== undefined && !site.run.isDryRun)
    registerAutoload(site.run, owner.attached ?? owner, name, link.to);
  return null;
}

/** The idiom for a project's own helper, as the `loaders` key declares it. */
export function declaredLoader(kind: LoadKind): Idiom {
  return (site) => {
    const { args, self, frame } = site;
    if (kind === "load") return load({ ...site, args: args.slice(0, 1) });
    if (kind !== "autoload") {
      for (const name of flatten(args)) requireFeature(site, kind, name);
      return undefined;
    }
    const owner = self instanceof RubyModule ? self : frame.scope.module;
    return autoload(site, owner, args.length > 1 ? args[0] : undefined, args[args.length > 1 ? 1 : 0]);
  };
}

function load(site: Site): Value {
  const { run, frame, args } = site;
  // In a method or a block, `load(data)` with an unknown argument is usually the receiver's own `load`, not Kernel's.
  const isOwnMethod =
    run.object.methods.has("load") || (args[0] === undefined && frame.self !== run.main && run.isDryRun);
  if (args.length === 0 || isOwnMethod) return undefined;
  const link = request(site, "load", args[0]);
  const { wrapper } = run.fileLoad;
  if (link && args.length > 1 && truthOf(args[1]) !== false) follow(run, link, wrapperFor(run, args[1]));
  else if (link) follow(run, link, wrapper && wrappedIn(run, wrapper, link));
  return undefined;
}

function addToLoadPath(site: Site, where: "before" | "after"): Value {
  const { run, args } = site;
  const folders = textsOf(args).flatMap((path) => pathInRepository(expandPath(path, workingFolder(site))) ?? []);
  if (run.isDryRun && run.lazyReason !== "method") return new LoadPath();
  const others = run.loadPath[where].filter((folder) => !folders.includes(folder));
  run.loadPath[where] = where === "before" ? [...folders, ...others] : [...others, ...folders];
  run.loadEvents += 1;
  return new LoadPath();
}

/** An unknown helper such as `require_shop_core "cart"` is assumed to load `shop/core/cart.rb`, if that file exists. */
function helperNamedAfterFolder(site: Site): Value {
  const name = site.name.startsWith("require_") ? textOf(site.args[0]) : undefined;
  if (name === undefined) return undefined;
  const folder = site.name.slice("require_".length);
  const features = [`${folder.replaceAll("_", "/")}/${name}`, `${folder}/${name}`];
  const feature = features.find((each) => site.run.context.resolver.isOwn(each));
  return feature === undefined ? undefined : requireFeature(site, "require", feature);
}
